"""Windows and Mac, on temporary folders and a stand-in registry."""

import sys
from dataclasses import replace
from importlib.metadata import distribution
from pathlib import Path

import pytest

from rcdesign_xl import __version__, assets, udfs
from rcdesign_xl.addin import doctor, rehearsal
from rcdesign_xl.addin.install import install, uninstall
from rcdesign_xl.addin.machine import EXCEL_KEY, Machine
from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.functions import FUNCTIONS
from rcdesign_xl.workbook.live import LiveBook
from tests.addin.test_vba import BUILDING_CALLS, CALLS
from tests.support import stand_in

OPTIONS = EXCEL_KEY + r"\Options"
XLWINGS = distribution("xlwings")


class Registry(dict):
    def values(self, key):
        return dict(self.get(key, {}))

    def put(self, key, name, value):
        self.setdefault(key, {})[name] = value

    def delete(self, key, name):
        del self[key][name]


@pytest.fixture
def windows(tmp_path, monkeypatch):
    home = tmp_path / "Diseño & Cálculo d'A"
    python = home / "env" / "Scripts" / "python.exe"
    python.parent.mkdir(parents=True)
    python.touch()
    (home / "env" / f"xlwings64-{XLWINGS.version}.dll").touch()
    monkeypatch.setattr(doctor, "probe", lambda interpreter: ([__version__, XLWINGS.version, "1"], 1.0))
    registry = Registry(
        {OPTIONS: {"OPEN": '/R "SOLVER.XLAM"', "OPEN1": '"C:\\my_rcdesign_xl.xlam"', "Pos": "1,2"}}
    )
    return Machine("win32", home, home / "AppData" / "Roaming", python, "cp1252", registry)


def failures(machine):
    return [finding.subject for finding in doctor.examine(machine) if not finding.sound]


def files(machine):
    return {path for path in machine.home.rglob("*") if path.is_file()}


def test_windows_install_is_repeatable_and_uninstall_undoes_it(windows):
    before, others = files(windows), windows.registry.values(OPTIONS)
    remedies = [finding.remedy for finding in doctor.examine(windows) if not finding.sound]
    assert remedies == ["Cierre Excel y ejecute «rcdesign-xl install»."] * 3
    for _ in range(2):
        install(windows)
    assert (
        windows.registry[OPTIONS] == others | {"OPEN2": f'/R "{windows.addin}"'} and failures(windows) == []
    )
    assert windows.config.read_bytes() == f'"INTERPRETER_WIN","{windows.interpreter}"\r\n'.encode("cp1252")
    windows.registry.put(OPTIONS, "OPEN3", "later.xlam")
    for _ in range(2):
        uninstall(windows)
    assert files(windows) == before and windows.registry[OPTIONS] == others | {"OPEN2": "later.xlam"}


def test_mac(windows):
    mac = replace(windows, system="darwin", encoding="mac_roman", registry=None)
    before = files(mac)
    install(mac)
    assert files(mac) - before == {mac.addin, mac.config, mac.mac_script} and failures(mac) == []
    assert mac.config.read_text("mac_roman") == f'"INTERPRETER_MAC","{mac.interpreter}"\n'
    uninstall(mac)
    assert files(mac) == before and "El script para Mac es el de esta versión" in failures(mac)


def test_the_places_are_those_that_xlwings_reads():
    vba = Path(XLWINGS.locate_file("xlwings/xlwings_custom_addin.bas")).read_text("latin-1")
    assert 'Environ("USERPROFILE") & "\\." & PROJECT_NAME & "\\" & PROJECT_NAME & ".conf"' in vba
    assert "ParentFolder(ParentFolder(PYTHON_WIN))" in vba and "Input #iFileNum, sVarName, sVarValue" in vba
    source = Path(XLWINGS.locate_file("xlwings/cli.py")).read_text("utf-8")
    assert "/Library/Application Scripts/com.microsoft.Excel" in source


@pytest.mark.parametrize("folder", ["100%PATH%", "计算"])
def test_a_path_that_excel_would_misread_is_refused(windows, folder):
    with pytest.raises(UnusableBook, match="nombre sencillo"):
        install(replace(windows, interpreter=windows.home / folder / "python.exe"))
    assert not windows.addin.exists()


@pytest.mark.parametrize(
    ("damage", "subject"),
    [
        (lambda m: m.addin.write_bytes(b"old"), "es el de esta versión"),
        (lambda m: m.interpreter.unlink(), "Python que existe"),
        (lambda m: next(m.home.rglob("*.dll")).unlink(), "biblioteca"),
        (lambda m: m.registry.delete(OPTIONS, "OPEN2"), "carga el complemento"),
        (lambda m: m.registry.put(EXCEL_KEY + r"\Security", "VBAWarnings", 4), "macros"),
        (
            lambda m: m.registry.put(
                EXCEL_KEY + r"\Resiliency\DisabledItems", "1", assets.ADDIN.encode("utf-16-le")
            ),
            "deshabilitado",
        ),
        (
            lambda m: (m.home / "AppData/Local/Packages/Microsoft.Office.Desktop_8").mkdir(parents=True),
            "Office no es",
        ),
        (lambda m: Path(f"{m.addin}:Zone.Identifier").touch(), "bloquea"),
    ],
)
def test_doctor_finds_each_failure(windows, damage, subject):
    install(windows)
    damage(windows)
    (found,) = failures(windows)
    assert subject in found


@pytest.mark.parametrize(
    ("answer", "seconds", "subject"),
    [
        ([], 0, "arranca"),
        (["0.0", XLWINGS.version, "1"], 1, "misma versión"),
        ([__version__, XLWINGS.version, "0"], 1, "hablar"),
        ([__version__, XLWINGS.version, "1"], 40, "demora"),
    ],
)
def test_doctor_judges_the_interpreter(windows, monkeypatch, answer, seconds, subject):
    install(windows)
    monkeypatch.setattr(doctor, "probe", lambda interpreter: (answer, seconds))
    (found,) = failures(windows)
    assert subject in found


def test_the_probe_runs_a_real_interpreter(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(assets.FOLDER.parents[1]))
    assert doctor.probe(Path(sys.executable))[0][:2] == [__version__, XLWINGS.version]
    assert doctor.probe(tmp_path / "python")[0] == []


@pytest.mark.skipif(sys.platform != "linux", reason="what Linux is told")
def test_on_linux(command):
    results = [command(*words.split()) for words in ("install", "uninstall", "doctor", "doctor --excel")]
    assert [result.status for result in results] == [0, 0, 0, 1]
    assert all("funcionan sin él" in result.out for result in results)


class StandInSession:
    """Its formulas are evaluated by our own functions, but one; and one of its buttons is dead."""

    def open(self, path):
        self.excel, self.path = stand_in.Excel(), path
        self.opened = self.excel.open(path)

    def book(self):
        return LiveBook(self.opened.in_xlwings(), self.opened.references)

    def select(self, cell):
        self.selected = f"{cell.row} {cell.sheet}"

    def press(self, macro):
        files = rehearsal.ASKING_BUTTONS | {"ImportarModelo": rehearsal.EXPORT_NAME}
        if macro in ("AceptarOpcion", "VerDetalle"):
            self.excel.answers = [self.selected]
        else:
            self.excel.answers = [str(self.path.with_name(files[macro])) if macro in files else True]
        if macro not in ("CalcularViga", "ProponerMuro"):
            stand_in.press(
                self.excel, f"from rcdesign_xl import macros; macros.{(CALLS | BUILDING_CALLS)[macro]}"
            )

    def evaluate(self, formula):
        return (
            "#N/A"
            if formula.startswith("=SD(")
            else eval(formula[1:-1] + ",libro=book)", vars(udfs) | {"book": self.book()})
        )

    def close(self):
        self.closed = True


def test_the_rehearsal_notices_a_dead_button_and_a_wrong_function(windows, monkeypatch):
    assert {*rehearsal.BUTTONS, *rehearsal.ASKING_BUTTONS} == set(CALLS)
    assert {edit.macro for edit in rehearsal.edits(None)} == set(BUILDING_CALLS)
    # test_vba.py presses each of the others.
    monkeypatch.setattr(rehearsal, "BUTTONS", ("CalcularViga", "CalcularTodo"))
    session = StandInSession()
    findings = list(rehearsal.rehearse(session, windows))
    assert [finding.subject for finding in findings if not finding.sound] == [
        "Botón CalcularViga",
        "Botón ProponerMuro",
        "Función SD",
    ]
    assert session.closed and set(rehearsal.CALLS) == set(FUNCTIONS)
