"""Pictures of a workbook's printed pages: python -m tests.support.render BOOK FOLDER [SHEET]"""

import subprocess
import sys
import tempfile
from pathlib import Path


def render(book, folder, sheet=""):
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
        convert = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, book]
        subprocess.run(convert, check=True, capture_output=True)
    pdf = folder / f"{book.stem}.pdf"
    text = subprocess.run(
        ["pdftotext", "-layout", pdf, "-"], check=True, capture_output=True, text=True
    ).stdout
    for number, page in enumerate(text.split("\f")[:-1], 1):
        if sheet in page.strip().partition("\n")[0]:
            picture = folder / f"{book.stem}-{number:02}"
            pages = ["-f", str(number), "-l", str(number), "-singlefile"]
            subprocess.run(["pdftoppm", "-r", "100", "-png", *pages, pdf, picture], check=True)
            yield picture.with_name(f"{picture.name}.png")


if __name__ == "__main__":
    print(*render(Path(sys.argv[1]), Path(sys.argv[2]), *sys.argv[3:]), sep="\n")
