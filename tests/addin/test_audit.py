"""Built and patched files against the Open XML schemas, by a program that shares no code with ours."""

import zipfile

import pytest
from openxml_audit import OpenXmlValidator

from rcdesign_xl import assets
from tests.addin.test_build import TEMPLATES
from tests.support import made_up


def errors_in(path):
    return [str(error) for error in OpenXmlValidator().validate(path).errors]


@pytest.mark.parametrize("name", [assets.ADDIN, *TEMPLATES])
def test_a_built_file(name):
    assert errors_in(assets.FOLDER / name) == []


def test_a_patched_workbook_and_its_copy_without_macros(command, example, tmp_path):
    copy = tmp_path / "revisor.xlsx"
    assert command("import", example, made_up.EXAMPLE).status == 0
    assert command("report", example, "--out", copy).status == 0
    assert errors_in(example) == errors_in(copy) == []


def test_the_audit_can_fail(tmp_path):
    with zipfile.ZipFile(assets.addin_path()) as source, zipfile.ZipFile(tmp_path / "a.xlam", "w") as spoiled:
        for name in source.namelist():
            spoiled.writestr(name, source.read(name).replace(b"<sheets>", b"<hojas/><sheets>"))
    assert "hojas" in " ".join(errors_in(tmp_path / "a.xlam"))
