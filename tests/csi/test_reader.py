"""Every container and spelling of the made-up frame gives the same model; and the programs' traps."""

import copy

import pandas as pd
import pytest
from pytest import approx

from rcdesign_xl.csi.model import Shape
from rcdesign_xl.csi.reader import read_model
from rcdesign_xl.csi.units import Dimension, FileUnits, UnreadableExport, unit_size
from rcdesign_xl.units import TF, TF_M
from tests.support import made_up

TABLES = made_up.Frame().tables()
COLUMNS = "Element Forces - Columns"
ETABS_9 = "Story;Column;Load;Loc;P;V2;V3;T;M2;M3\nS1;C1;SU05 MAX;0;-20;1;1;0;1;-1\nS1;C1;SU05 MIN;0;-29;-1;0;0;-2;-8\n"
E2K = """$ PROGRAM INFORMATION
  UNITS  "TON"  "M"
  STORY "S1"  HEIGHT 3.1
  STORY "BASE"  ELEV 0
  MATERIAL  "H280"  DESIGNTYPE "CONCRETE"  FY 42000  FC 2800
  FRAMESECTION  "C40X80"  MATERIAL "H280"  SHAPE "Rectangular"  D 0.4  B 0.8
  CONCRETESECTION  "C40X80"  TYPE "COLUMN"  PATTERN "R-3-6"  COVER 0.06  REBAR "#5"  DESIGNCHECK "DESIGN"
  POINT "4"  1 2
  LINE  "C1"  COLUMN  "4"  "4"  1
  LINEASSIGN  "C1"  "S1"  SECTION "C40X80"
  LINEASSIGN  "C1"  "S1"  ANG  90
"""
S2K = """TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=7   Station=0   OutputCase="U 1"   CaseType=Combination   P=-10,5   V2=1   V3=0 _
        T=0   M2=0   M3=2
TABLE:  "CONNECTIVITY - FRAME"
   Frame=7   JointI=1   JointJ=2
TABLE:  "JOINT COORDINATES"
   Joint=1   XorR=0   Y=0   Z=0
   Joint=2   XorR=0   Y=0   Z=3
TABLE:  "PROGRAM CONTROL"
   LicenseNum=3010*SECRET   CurrUnits="KN, m, C"
"""
PRINTED = """SAP2000 v16.1.1    1/1/26 0:00:00

Table:  Element Forces - Frames

       Frame     Station  OutputCase           P          V2          V3           T          M2          M3
                       m                      KN          KN          KN        KN-m        KN-m        KN-m

          12     1.50000     COMB 1       -0.604     -14.371  -1.760E-15      0.0000  -4.330E-16        13.2
          12     1.50000     COMB 1       -0.604     -14.371  -1.760E-15      0.0000   2.207E-15         1.5
"""


def file(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    return tmp_path / name


def changed(change):
    tables = copy.deepcopy(TABLES)
    change(tables[COLUMNS])
    return tables


@pytest.fixture(scope="module")
def clean():
    return read_model([made_up.EXAMPLE])


def test_the_shipped_example_is_the_generators(tmp_path, clean):
    assert made_up.write_csv(tmp_path / "a.csv", TABLES).read_text("utf-8") == made_up.EXAMPLE.read_text(
        "utf-8"
    )
    assert len(clean.members) == 27 + 36 and clean.sections["V30x50"].depth == 500


def test_the_made_up_forces_are_in_equilibrium(clean):
    rows = clean.forces[(clean.forces.storey == "Piso 1") & (clean.forces.station == 0)]
    totals = rows.groupby("case")[["P", "V2", "V3"]].sum()
    assert totals.loc["Dead", "P"] / TF == approx(-36 * 5 * 1.5)
    assert (totals.loc["EX", "V2"] / TF, totals.loc["EY", "V3"] / TF) == approx((3 * 1.6 * 6,) * 2)
    # Overturning: 9.6 tf at 3, 6 and 9 m, against the columns' moments and their axial couple.
    pushed = rows[rows.case == "EX"]
    couple = sum(
        -P * clean.members["Piso 1", label].start[0] for P, label in zip(pushed.P, pushed.label, strict=True)
    )
    assert (couple + pushed.M3.sum()) / TF_M == approx(9.6 * 18)


def upper_headers(rows):
    rows[0] = [f" {name.upper()} " for name in rows[0]]


def reordered(rows):
    rows[:] = [row[::-1] for row in rows]


def with_clutter(rows):
    rows[5:5] = [[], [""] * 3]
    rows[:0] = [["Edificio de prueba"], []]
    rows.append(["", "", "", "", "", "total", 99.0])


@pytest.mark.parametrize(
    "write",
    [
        lambda path: made_up.write_xlsx(path, TABLES),
        lambda path: made_up.write_csv(path, TABLES, ",", "utf-8-sig"),
        lambda path: made_up.write_csv(path, TABLES, ";", "cp1252", ","),
        lambda path: made_up.write_csv(path, TABLES, ",", "utf-8", ","),
        lambda path: made_up.write_csv(path, TABLES, "\t", "utf-16"),
        *(
            lambda path, how=how: made_up.write_csv(path, changed(how))
            for how in (upper_headers, reordered, with_clutter)
        ),
    ],
)
def test_the_same_model_however_it_is_written(tmp_path, clean, write):
    model = read_model([write(tmp_path / "modelo.dat")])
    pd.testing.assert_frame_equal(model.forces, clean.forces)
    assert (model.members, model.sections, model.concrete) == (clean.members, clean.sections, clean.concrete)


def test_an_accent_is_the_same_however_it_is_composed(tmp_path):
    path = made_up.write_csv(tmp_path / "modelo.csv", TABLES, ",", "utf-8")
    path.write_text(path.read_text("utf-8").replace("Piso 1", "So\u0301tano"), "utf-8")
    assert ("Sótano", "C0-0") in read_model([path]).members


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda rows: rows[3].__setitem__(6, "x"), "fila 5, columna P"),
        (lambda rows: rows[3].__setitem__(6, "1,234"), "separador de miles"),
        (lambda rows: rows[1].__setitem__(6, "tonf-m"), "no es una unidad válida para P"),
        (lambda rows: rows[0].__setitem__(11, "Momento"), "le falta la columna M3"),
        (lambda rows: rows.pop(1), "no indica sus unidades"),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, change, cause):
    with pytest.raises(UnreadableExport, match=cause):
        read_model([made_up.write_csv(tmp_path / "a.csv", changed(change))])


@pytest.mark.parametrize(
    ("spelling", "dimension", "size"),
    [
        ("KN-m", "MOMENT", 1e6),
        ("Tonf", "FORCE", TF),
        ("tonf/m²", "STRESS", TF / 1e6),
        ("N/mm2", "STRESS", 1),
        ("KN-s2/m", "MASS", 1),
        ("kg", "MASS", 1e-3),
        ("kip-in", "MOMENT", 112_984.83),
    ],
)
def test_units(spelling, dimension, size):
    assert unit_size(spelling, Dimension[dimension]) == approx(size)


def test_etabs_9_takes_its_units_from_the_user_or_the_model_beside_it(tmp_path):
    forces = file(tmp_path, "fuerzas.csv", ETABS_9)
    assert read_model([forces], FileUnits.parse("kN-m")).forces.P.tolist() == [-20e3, -29e3]
    e2k = file(tmp_path, "modelo.$ET", E2K)
    assert read_model([forces]).forces[["case", "step", "M3"]].values.tolist()[1] == [
        "SU05",
        "Min",
        approx(-8 * TF_M),
    ]
    model = read_model([forces, e2k])
    member, section = model.members["S1", "C1"], model.sections["C40X80"]
    assert (member.start, member.end, member.angle) == ((1000, 2000, 0), (1000, 2000, 3100), 90)
    assert (section.depth, section.width, section.bars_along_depth, section.bars_along_width) == (
        400,
        800,
        3,
        6,
    )


def test_sap2000_text(tmp_path):
    model = read_model([file(tmp_path, "a.$2k", S2K)])
    assert model.forces[["label", "case", "P", "M3"]].values.tolist() == [["7", "U 1", -10_500, 2e6]]
    assert model.members["", "7"].shape is Shape.COLUMN and "SECRET" not in str(model.read + model.skipped)


def test_printed_text_keeps_a_repeated_station_and_drops_noise(tmp_path):
    forces = read_model([file(tmp_path, "a.txt", PRINTED)]).forces
    assert forces[["case", "station", "V3", "M3"]].values.tolist() == [
        ["COMB 1", 1500, 0, 13.2e6],
        ["COMB 1", 1500, 0, 1.5e6],
    ]


def test_files_of_different_runs(tmp_path):
    title = "Frame Assignments - Section Properties"
    other = {title: [[*row[:3], row[3].replace("C50", "C60")] for row in TABLES[title]]}
    with pytest.raises(UnreadableExport, match="modelos distintos: 27 elementos"):
        read_model([made_up.EXAMPLE, made_up.write_csv(tmp_path / "a.csv", other)])


def test_a_plane_analysis_is_pointed_out(tmp_path):
    tables = made_up.Frame().tables([("U", "Combination", "", {"Dead": 1.2, "EX": 1})])
    assert "pórtico plano" in read_model([made_up.write_csv(tmp_path / "a.csv", tables)]).warnings[0]
