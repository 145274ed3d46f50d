"""Packs VBA modules into .xlsm and .xlam files."""

import io
import re
import tempfile
import zipfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from pyopenvba import ExcelFile, VBAModuleKind

from vba_shim.source import portable

Layout = Callable[[BinaryIO, bytes | None], None]

_RIBBON = "customUI/customUI14.xml"
_RIBBON_RELATIONSHIP = (
    f'<Relationship Id="rIdRibbon" Target="{_RIBBON}" '
    'Type="http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"/>'
)
_PROPERTIES = "docProps/core.xml"
_ADDIN_PROPERTIES = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<cp:coreProperties '
    'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>rcdesign-xl</dc:title>'
    "<dc:description>Diseño sismorresistente de hormigón armado</dc:description></cp:coreProperties>"
)


def macro_workbooks(layouts: Sequence[Layout], modules: Mapping[str, str], events: str = "") -> list[bytes]:
    """They must all have the same sheets. The first is written twice: once only to learn them, which VBA must list."""
    plain = io.BytesIO()
    layouts[0](plain, None)
    project = _project_for(plain.getvalue(), modules, events)
    return [_with_project(layout, project) for layout in layouts]


def _with_project(layout: Layout, project: bytes) -> bytes:
    final = io.BytesIO()
    layout(final, project)
    parts = _unzip(final.getvalue())
    if b"sheet.macroEnabled" not in parts["[Content_Types].xml"]:
        raise ValueError("the layout did not take the VBA project, and Excel would refuse it as .xlsm")
    # The time of the build is all that would differ between two builds.
    parts[_PROPERTIES] = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", parts[_PROPERTIES])
    return _zip(parts)


def addin(modules: Mapping[str, str], ribbon: bytes) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "addin.xlam")
        with ExcelFile.create_new(path) as file:
            file.vba_project().delete_module("Module1")
            _add(file, modules)
            file.save()
        parts = _unzip(path.read_bytes())
    end = b"</Relationships>"
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(end, _RIBBON_RELATIONSHIP.encode() + end)
    return _zip(parts | {_RIBBON: ribbon, _PROPERTIES: _ADDIN_PROPERTIES.encode()})


def _project_for(workbook: bytes, modules: Mapping[str, str], events: str) -> bytes:
    code_name = re.search(rb'<workbookPr[^>]* codeName="(\w+)"', _unzip(workbook)["xl/workbook.xml"])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "workbook.xlsm")
        path.write_bytes(workbook)
        with ExcelFile(path) as file:
            file.add_vba_project()
            _add(file, modules)
            if events:
                file.set_module(code_name[1].decode() if code_name else "ThisWorkbook", portable(events))
            file.save()
        return _unzip(path.read_bytes())["xl/vbaProject.bin"]


def _add(file: Any, modules: Mapping[str, str]) -> None:
    for name, text in modules.items():
        kind = VBAModuleKind.other if text.startswith("VERSION 1.0 CLASS") else VBAModuleKind.standard
        file.vba_project().add_module(name, portable(text), kind=kind)


def _unzip(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _zip(parts: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            entry = zipfile.ZipInfo(name)  # dated 1980
            entry.create_system = 0
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return content.getvalue()
