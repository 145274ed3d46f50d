"""A whole building: python -m benchmarks.building

About 2,000 members and 200,000 rows of forces, half of them Max/Min pairs; then, in this process, the reader
and the engine alone at that size and at ten times it.
"""

import tempfile
import time
from pathlib import Path

import numpy as np

import build_addin
from benchmarks.measure import measure
from rcdesign_xl.building import verdicts
from rcdesign_xl.building.assembly import Assembly, WallContext
from rcdesign_xl.building.loads import Forces, Role, strength_demands
from rcdesign_xl.building.schedule import Element
from rcdesign_xl.csi.model import COMPONENTS
from rcdesign_xl.csi.reader import read_model
from rcdesign_xl.workbook import entry
from rcdesign_xl.workbook.files import new_workbook, open_ours
from rcdesign_xl.workbook.importing.importer import import_files
from rcdesign_xl.workbook.importing.members import class_of
from rcdesign_xl.workbook.run import open_project
from rcdesign_xl.workbook.sheets import catalog, secciones
from tests.support import made_up

CASES = [
    (f"U{i}", "Combination", "", {"Dead": 1.2, "Live": 1 + i / 20, "EX": (i - 5) / 10}) for i in range(10)
] + [
    (f"S{i}", "Combination", step, {"Dead": 0.9 + i / 15, "EX": 1 - i / 6, "EY": 0.3 + i / 6})
    for i in range(5)
    for step in ("Max", "Min")
]


def engine(path: Path, types: list) -> str:
    start = time.perf_counter()
    model = read_model([path])
    read = time.perf_counter()
    table, index = model.forces, {key: i for i, key in enumerate(model.members)}
    case, cases = table["case"].factorize()
    member = np.array([index[key] for key in zip(table["storey"], table["label"], strict=True)])
    step = table["step"].map({"": 0, "Max": 1, "Min": 2}).to_numpy(int)
    values = table[list(COMPONENTS)].to_numpy() * [-1, 1, 1, 1, 1, 1]
    demands = strength_demands(
        Forces(member, case, step, table["station"].to_numpy(), values, list(cases)),
        dict.fromkeys(cases, Role.STRENGTH),
    )
    elements = [
        Element(*key, class_of(m.shape), m.section, None, m.start, m.end) for key, m in model.members.items()
    ]
    list(
        verdicts.judge(
            Assembly(elements, types, demands, WallContext()), nec=True, progress=lambda step: None
        )
    )
    return f"{len(elements)} members, {len(table)} rows: reader {read - start:.1f} s, engine {time.perf_counter() - read:.1f} s"


def main() -> None:
    build_addin.build()
    with tempfile.TemporaryDirectory() as folder:
        book, export = Path(folder, "libro.xlsm"), Path(folder, "modelo.xlsx")
        new_workbook(book)
        typed = open_ours(book)
        import_files(typed, [made_up.EXAMPLE])
        entry.assign(typed, catalog.SHEETS, [f"{name}={value}" for name, value in made_up.BEAM_BARS.items()])
        typed.save(book)
        made_up.write_xlsx(export, made_up.Frame(bays=9, storeys=7).tables(CASES))
        print(
            "import and check:",
            measure("-m", "rcdesign_xl", "import", book, export, "--out", Path(folder, "otro.xlsm"), runs=1),
        )
        print("calc:", measure("-m", "rcdesign_xl", "calc", Path(folder, "otro.xlsm"), runs=1), flush=True)
        types = open_project(typed).model(secciones.SHEET)
        for bays in (9, 30):
            print(
                engine(
                    made_up.write_csv(
                        Path(folder, "modelo.csv"), made_up.Frame(bays, storeys=7).tables(CASES)
                    ),
                    types,
                ),
                flush=True,
            )


if __name__ == "__main__":
    main()
