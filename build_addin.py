"""Build the templates (.xlsm) and the add-in (.xlam) from their sources, on any system, with no Excel."""

import argparse
import os
from functools import partial
from pathlib import Path

from rcdesign_xl import assets
from rcdesign_xl.codes.registry import CODES
from rcdesign_xl.units import UNIT_SYSTEMS
from vba_shim import modules, package, xlwings_vba
from workbook_template.build import write_template


def build(folder: Path = assets.FOLDER) -> list[Path]:
    """The same sources give the same bytes."""
    layouts = {
        assets.template_name(code.key, units.name): partial(write_template, code, units)
        for code in CODES.values()
        for units in UNIT_SYSTEMS.values()
    }
    templates = package.macro_workbooks(
        list(layouts.values()), modules.of_workbook(), modules.WORKBOOK_EVENTS
    )
    files = {
        **dict(zip(layouts, templates, strict=True)),
        assets.ADDIN: package.addin(modules.of_addin(), modules.ribbon()),
        assets.MAC_SCRIPT: xlwings_vba.mac_script(),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        draft = folder / f".{name}.{os.getpid()}"
        try:
            draft.write_bytes(content)
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)
    return [folder / name for name in files]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=assets.FOLDER, help="folder (default: %(default)s)")
    for path in build(parser.parse_args().out):
        print(path)


if __name__ == "__main__":
    main()
