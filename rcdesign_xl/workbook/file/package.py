"""The zip that a workbook is: its parts, their relationships and their content types."""

import copy
import io
import posixpath
import zipfile
import zlib
from dataclasses import dataclass
from itertools import count
from string import digits
from urllib.parse import unquote

from lxml import etree

from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.file import limits
from rcdesign_xl.workbook.file.markup import Element, damaged, parse, remove, serialise
from rcdesign_xl.workbook.file.zipping import Packed, as_stored, pack, write_zip

CONTENT_TYPES = "[Content_Types].xml"
PLAIN_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
MACRO_WORKBOOK = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"

_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_COUNTED_ELSEWHERE = 0xFFFF  # in Zip64
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


@dataclass(frozen=True)
class Relationship:
    id: str
    kind: str  # the last word of its type, such as "worksheet"
    target: str  # a part's name


def _relationships_part(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", name + ".rels")


class Package:
    """Parts are unpacked and parsed on demand; only those marked with `touch` are rewritten.

    Part names ignore letter case, as the format demands.
    """

    def __init__(self, data: bytes) -> None:
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS as error:
            raise UnusableBook(
                "El archivo está incompleto o dañado, quizá por una descarga o una copia interrumpida. "
                "Cópielo de nuevo, o use una copia anterior."
            ) from error
        # One wrong length in the zip's index makes zipfile skip the entries after it, without a word.
        end = data.rfind(b"PK\x05\x06")
        if int.from_bytes(data[end + 10 : end + 12], "little") not in (
            len(self._zip.infolist()),
            _COUNTED_ELSEWHERE,
        ):
            raise damaged("su índice no contiene todas sus partes")
        entries = [entry for entry in self._zip.infolist() if not entry.is_dir()]
        limits.check_contents(len(entries), sum(entry.file_size for entry in entries))
        self._entries = {entry.filename.lower(): entry for entry in entries}
        if len(self._entries) < len(entries):
            raise damaged("tiene dos partes con el mismo nombre")
        self._data = data
        self._sound: set[str] = set()  # parts that have passed their checksum
        self._replaced: dict[str, bytes] = {}
        self._trees: dict[str, Element] = {}
        self._touched: set[str] = set()

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._entries

    def read(self, part: str) -> bytes:
        key = part.lower()
        if key in self._touched:
            return serialise(self._trees[key])
        if key in self._replaced:
            return self._replaced[key]
        if key not in self._entries:
            raise damaged(f"le falta la parte «{part}»")
        entry = self._entries[key]
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged(f"«{part}» usa una compresión que Excel no admite")
        try:
            with self._zip.open(entry) as stream:
                # Asking for a size bounds the memory even where the zip understates it.
                data = stream.read(entry.file_size + 1)
        except _ZIP_ERRORS as error:
            raise damaged(f"no se puede descomprimir «{part}»") from error
        if len(data) != entry.file_size or entry.header_offset + entry.compress_size > len(self._data):
            raise damaged(f"«{part}» no tiene el tamaño que declara")
        self._sound.add(key)
        return data

    def tree(self, part: str, data: bytes | None = None) -> Element:
        """The part's root. `data` saves unpacking a part that the caller has just read."""
        key = part.lower()
        if key not in self._trees:
            self._trees[key] = parse(self.read(part) if data is None else data, part)
        return self._trees[key]

    def touch(self, part: str) -> None:
        """Note that the part's tree was edited."""
        self._touched.add(part.lower())

    def replace(self, part: str, data: bytes) -> None:
        key = part.lower()
        self._replaced[key] = data
        self._trees.pop(key, None)
        self._touched.discard(key)

    def add(self, like: str, data: bytes, content_type: str) -> str:
        """A new part, under the first free name that differs from `like` only in its number."""
        stem, extension = posixpath.splitext(like)
        names = (f"{stem.rstrip(digits)}{number}{extension}" for number in count(1))
        part = next(name for name in names if name not in self)
        self._create(part, data)
        if content_type and self.content_type(part) != content_type:
            types = self.tree(CONTENT_TYPES)
            etree.SubElement(
                types, types.tag.replace("Types", "Override"), PartName=f"/{part}", ContentType=content_type
            )
            self.touch(CONTENT_TYPES)
        return part

    def _create(self, part: str, data: bytes) -> None:
        self._entries[part.lower()] = zipfile.ZipInfo(part)
        self.replace(part, data)

    def link(
        self, source: str, kind: str, target: str, id: str | None = None, *, external: bool = False
    ) -> str:
        """`kind` is the relationship's whole type. Returns its id."""
        part = _relationships_part(source)
        if part not in self:
            self._create(part, f'<Relationships xmlns="{_RELATIONSHIPS}"/>'.encode())
        taken = {link.get("Id") for link in self.tree(part)}
        id = id or next(each for number in count(1) if (each := f"rId{number}") not in taken)
        link = etree.SubElement(self.tree(part), f"{{{_RELATIONSHIPS}}}Relationship", Id=id, Type=kind)
        link.set(
            "Target", target if external else posixpath.relpath(f"/{target}", f"/{posixpath.dirname(source)}")
        )
        if external:
            link.set("TargetMode", "External")
        self.touch(part)
        return id

    def link_elements(self, source: str) -> list[Element]:
        """Every relationship as it is written, those to the outside too."""
        part = _relationships_part(source)
        return self.tree(part).findall("{*}Relationship") if part in self else []

    def fork(self) -> "Package":
        """A copy whose edits do not reach this package."""
        other = copy.copy(self)
        other._entries = dict(self._entries)
        other._replaced = self._replaced | {key: self.read(key) for key in self._touched}
        other._trees, other._touched = {}, set()
        return other

    def relationships(self, source: str, *kinds: str) -> list[Relationship]:
        """From a part ("" is the package itself) to other parts: those of the given kinds, or all."""
        found = []
        for link in self.link_elements(source):
            kind = link.get("Type", "").rpartition("/")[2]
            if link.get("TargetMode") == "External" or (kinds and kind not in kinds):
                continue
            path = posixpath.join("/", posixpath.dirname(source), link.get("Target", ""))
            target = posixpath.normpath(path).lstrip("/")
            found.append(
                Relationship(link.get("Id", ""), kind, target if target in self else unquote(target))
            )
        return found

    def unlink(self, source: str, relationship: Relationship) -> None:
        """Remove a relationship, and the parts that nothing else leads to."""
        before = self._reachable()
        for link in self.tree(_relationships_part(source)).findall("{*}Relationship"):
            if link.get("Id") == relationship.id:
                remove(link)
                self.touch(_relationships_part(source))
        for part in before - self._reachable():
            self._delete(part)
            self._delete(_relationships_part(part))

    def _reachable(self) -> set[str]:
        seen, pending = {""}, [""]
        while pending:
            targets = {link.target.lower() for link in self.relationships(pending.pop())}
            pending += targets - seen
            seen |= targets
        return seen

    def _delete(self, part: str) -> None:
        self._entries.pop(part, None)
        self._touched.discard(part)
        for declaration in self.tree(CONTENT_TYPES).findall("{*}Override"):
            if declaration.get("PartName", "").lower() == "/" + part:
                remove(declaration)
                self.touch(CONTENT_TYPES)

    def type_declaration(self, part: str) -> Element | None:
        """The element of [Content_Types].xml that gives the part its type."""
        types = self.tree(CONTENT_TYPES)
        for override in types.iterfind("{*}Override"):
            if override.get("PartName", "").lower() == "/" + part.lower():
                return override
        for default in types.iterfind("{*}Default"):
            if part.lower().endswith("." + default.get("Extension", "").lower()):
                return default
        return None

    def content_type(self, part: str) -> str:
        declaration = self.type_declaration(part)
        return "" if declaration is None else declaration.get("ContentType", "")

    def parts_of_type(self, content_type: str) -> list[str]:
        overrides = self.tree(CONTENT_TYPES).iterfind("{*}Override")
        names = [o.get("PartName", "")[1:] for o in overrides if o.get("ContentType") == content_type]
        return [name for name in names if name in self]

    def to_bytes(self) -> bytes:
        return write_zip({entry.filename: self._packed(key) for key, entry in self._entries.items()})

    def _packed(self, key: str) -> Packed:
        if key in self._touched or key in self._replaced:
            return pack(self.read(key))
        if key not in self._sound:
            self.read(key)  # refuses a damaged part, instead of passing it on
        return as_stored(self._data, self._entries[key])
