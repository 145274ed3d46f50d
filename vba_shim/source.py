"""VBA source text as Excel needs it."""

import re

_LONGEST_LINE = 1023
_STRING_OR_COMMENT = re.compile(r"\"[^\"]*\"|'.*")


def literal(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def portable(source: str) -> str:
    """ASCII with CRLF, which reads the same in every code page. Accents in strings become ChrW calls."""
    lines = []
    for line in source.splitlines():
        escaped = _STRING_OR_COMMENT.sub(_escape, line)
        if not escaped.isascii() or (escaped != line and re.search(r"\bConst\b", line)):
            raise ValueError(f"VBA may leave ASCII only in a string that is not a Const: {line}")
        if len(escaped) > _LONGEST_LINE:
            raise ValueError(f"VBA refuses a line this long: {line}")
        lines.append(escaped + "\r\n")
    return "".join(lines)


def _escape(token: re.Match[str]) -> str:
    if token[0].startswith("'"):
        return token[0]
    return "".join(char if char.isascii() else f'" & ChrW({ord(char)}) & "' for char in token[0])
