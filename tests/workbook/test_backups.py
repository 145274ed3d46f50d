"""Nothing that `--out` names is lost."""

import pytest


@pytest.mark.parametrize(
    ("action", "name"),
    [
        (["calc"], "otro proyecto.xlsm"),
        (["calc"], "fuerzas.xlsx"),
        (["detail", "--restore"], "otro proyecto.xlsm"),
        (["upgrade"], "otro proyecto.xlsm"),
        (["report"], "fuerzas.xlsx"),
        (["report"], "impreso de SAP.txt"),
        (["report"], "arquitectura.dxf"),
        (["report"], "estudio de suelos.pdf"),
    ],
)
def test_another_file_is_kept_and_named(command, pristine_example, tmp_path, action, name):
    other = tmp_path / name
    other.write_bytes(b"meses de trabajo")
    result = command(action[0], pristine_example, *action[1:], "--out", other)
    backup = other.with_stem(f"{other.stem} (respaldo)")
    assert backup.read_bytes() == b"meses de trabajo" != other.read_bytes() and str(backup) in result.out
    if other.suffix in (".pdf", ".dxf"):  # our own earlier report is simply replaced
        command("report", pristine_example, "--out", other)
        assert set(tmp_path.iterdir()) == {other, backup}


def test_no_backup_is_left_of_a_file_that_was_not_replaced(command, example):
    export = example.with_name("fuerzas.csv")
    export.write_bytes(b"TABLE")
    assert command("calc", example, "--out", export).status == 2
    assert command("upgrade", example, "--out", example).status == 2
    assert command("calc", example, "--out", example, "--json").json["backup"] is None
    assert set(example.parent.iterdir()) == {example, export}
