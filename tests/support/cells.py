"""Reading and typing cells by defined name."""

from rcdesign_xl.workbook.file import FileBook


def value(book, name, row=0):
    return book.read(book.locate(name).cell(row))[0][0]


def column(book, name):
    """Without its blanks."""
    return [row[0] for row in book.read(book.locate(name)) if row[0] is not None]


def put(book, name, content, row=0):
    book.write(book.locate(name).cell(row), [[content]])


def edit(path, **contents):
    book = FileBook.open(path)
    for name, content in contents.items():
        put(book, name, content)
    book.save(path)


def sets(**values):
    return [word for name, content in values.items() for word in ("--set", f"{name}={content}")]
