"""No number is misread, and no row of forces goes in silence."""

import pytest
import xlsxwriter
from pytest import approx

from rcdesign_xl.csi.model import Shape
from rcdesign_xl.csi.reader import read_model
from rcdesign_xl.csi.units import FileUnits, UnreadableExport
from rcdesign_xl.units import TF, TF_M
from tests.support import made_up
from tests.support.exports import INPUTS, forces, model_of

HEADER = "Story;Column;Output Case;Step Type;Station;P;V2;V3;T;M2;M3\n"


def table(*rows):
    return HEADER + "".join(f"N1;C1;1.2;;{station};{P};1;0;0;0;2\n" for station, P in rows)


def test_points_are_thousands_where_the_comma_is_decimal():
    rows = read_model([INPUTS / "thousands-separators.csv"], FileUnits.parse("kgf-m")).forces
    assert (rows.P / TF).tolist() == approx([-62.5, -61.5]) and rows.station.tolist() == [0, 2500]
    assert (rows.M3 / TF_M).tolist() == approx([6.3, -2.2])


@pytest.mark.parametrize(
    ("rows", "kilonewtons"),
    [
        ([("2.5", "62,500")], [62_500]),
        ([("2.5", "62.500")], [62.5]),
        ([("2,5", "62,500")], [62.5]),
        ([("0.000", "62.500")], [62.5]),
        ([("0", "1.062.500"), ("3", "1.500")], [1_062_500, 1500]),
        ([("0", "1,062.5"), ("3", "1,500"), ("3", "7.25")], [1062.5, 1500, 7.25]),
        ([("0", "1.062,5"), ("3", "1 062,5"), ("3", "−1,5E+02")], [1062.5, 1062.5, -150]),
    ],
)
def test_the_decimal_mark_is_the_one_that_the_file_shows(tmp_path, rows, kilonewtons):
    assert (model_of(tmp_path, table(*rows)).forces.P / 1000).tolist() == kilonewtons


def test_another_table_of_the_file_may_show_the_mark(tmp_path):
    text = "TABLE: Material Properties - Concrete Data\nMaterial;Fc\n;kN/m²\nH;28.000\nTABLE: Forces\n"
    assert model_of(tmp_path, text + table(("2,5", "1"))).concrete == {"H": approx(28)}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([("0", "62.500")], "fila 2, columna P: «62.500» puede tener decimales o miles"),
        ([("0", "62,500")], "fila 2, columna P: «62,500» puede tener decimales o miles"),
        ([("0", "62.5"), ("3", "61,5")], "fila 3, columna P: «61,5» mezcla"),
    ],
)
def test_a_file_that_does_not_show_its_mark_is_refused(tmp_path, rows, cause):
    with pytest.raises(UnreadableExport, match=cause):
        model_of(tmp_path, table(*rows))


def test_labels_are_filled_down():
    model = read_model([INPUTS / "labels-not-repeated.csv"], FileUnits.parse("kgf-m"))
    assert model.forces[["storey", "label", "case"]].values.tolist() == [
        ["Piso 1", "C1", case] for case in ("Comb1", "Comb1", "Comb2")
    ]
    assert (model.forces.P.min() / TF, model.forces.M3.min() / TF_M) == approx((-362.5, -92.2))
    assert "en 2 filas de fuerzas" in model.warnings[0]


def test_a_step_is_filled_down_only_within_its_case(tmp_path):
    rows = ("N1;C1;S;Max;0", ";;;;3", ";;;Min;0", ";;;;3", ";C2;U;;0", "N2;;;;0")
    model = model_of(tmp_path, HEADER + "".join(f"{row};-5;1;0;0;0;2\n" for row in rows))
    assert model.forces.step.tolist() == ["Max", "Max", "Min", "Min", "", ""]
    assert list(model.members) == [("N1", "C1"), ("N1", "C2"), ("N2", "C2")]


def test_forces_of_no_member_are_refused_and_totals_are_named(tmp_path):
    with pytest.raises(UnreadableExport, match="fila 2: tiene fuerzas"):
        model_of(tmp_path, HEADER + "N1;;U;;0;-5;1;0;0;0;2\n")
    model = model_of(tmp_path, table(("0", "-5")) + ";;;;Máximo;-5;1;0;0;0;2\nNota del autor\n")
    assert len(model.forces) == 1 and "(fila 3)" in model.warnings[0]


def test_a_header_that_comes_again_continues_the_table_or_begins_another(tmp_path):
    untitled = [
        forces(kind, (label, "U", 5)).partition("\n")[2]
        for kind, label in [("Column", "C1")] * 2 + [("Beam", "B1")]
    ]
    model = model_of(tmp_path, "".join(untitled))
    assert model.forces.label.tolist() == ["C1", "C1", "B1"] and model.members["N1", "B1"].shape is Shape.BEAM


def test_forces_that_are_not_used_get_a_warning(tmp_path):
    model = model_of(
        tmp_path,
        forces("Column", ("C1", "U", 5)) + forces("Beam", ("B1", "U", 5)).replace("Output Case", "Carga"),
    )
    assert "«Element Forces - Beams» de a.csv parece tener fuerzas" in model.warnings[0]


def test_a_sheet_of_numbers_without_a_header_gets_a_warning(tmp_path):
    rows = made_up.Frame(bays=1, storeys=1).tables()["Element Forces - Columns"]
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name, part in (("Una", rows[:8]), ("Sigue", rows[8:])):
            sheet = book.add_worksheet(name)
            for i, row in enumerate(part):
                sheet.write_row(i, 0, row)
    assert "hoja Sigue, sin encabezados" in read_model([tmp_path / "a.xlsx"]).warnings[0]


def test_members_of_one_label_are_not_merged_for_want_of_their_storey(tmp_path):
    rows = "".join(f"C1;{name};U;0;-5;1;0;0;0;2\n" for name in (11, 12))
    with pytest.raises(UnreadableExport, match="le falta el piso"):
        model_of(tmp_path, "Column;Unique Name;Output Case;Station;P;V2;V3;T;M2;M3\n" + rows)
