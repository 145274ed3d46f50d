"""`design`: every sheet's lightest proposal, written into a file."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rcdesign_xl.workbook import proposing
from rcdesign_xl.workbook.book import UnusableBook
from rcdesign_xl.workbook.file.opening import read_file
from rcdesign_xl.workbook.file.saving import write_atomically
from rcdesign_xl.workbook.files import HIDDEN_INPUTS, open_ours
from rcdesign_xl.workbook.run import Outcome, calculate
from rcdesign_xl.workbook.upgrade import free_name


@dataclass(frozen=True)
class Designed:
    proposals: list[proposing.Stored]
    outcome: Outcome
    backup: Path | None

    @property
    def lines(self) -> Iterator[str]:
        for proposal in self.proposals:
            yield proposal["member"] + ": ningún armado cumple" * (not proposal["alternatives"])
            yield from (f"  {line}" for line in proposal["message"])
            for number, each in enumerate(proposal["alternatives"], 1):
                ratio = f", D/C {each['ratio']:.3f} ({each['governing']})" if each["governing"] else ""
                yield f"  {number}. {each['kg_per_m']:.1f} kg/m{ratio}" + ": aceptada" * (number == 1)
                yield from (f"     {line}" for line in each["description"])
        if self.backup:
            yield f"El libro anterior quedó en {self.backup}"


def design_file(path: Path, out: Path | None, progress: proposing.Progress) -> Designed:
    book, proposals = open_ours(path), []
    for topic in proposing.SHEETS:
        proposals += proposing.propose_sheet(book, topic, progress)
        proposing.accept(book, [topic])
        book.invalidate(HIDDEN_INPUTS)
    if not proposals:
        raise UnusableBook("El libro no tiene ningún elemento con dimensiones y cargas.")
    # A member that got no bars may leave its sheet unfinished, which Resumen then reports.
    outcome = calculate(
        book, None if all(each["alternatives"] for each in proposals) else "resumen", progress
    )
    in_place = out is None or (out.exists() and out.samefile(path))
    backup = free_name(path, "respaldo", path.suffix) if in_place else None
    if backup:
        write_atomically(backup, read_file(path), overwrite=False)
    book.save(out or path)
    return Designed(proposals, outcome, backup)
