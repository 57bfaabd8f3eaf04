"""The claims as a Markdown table, and the claims and figures as one HTML page."""
from html import escape
from pathlib import Path
from urllib.parse import quote

from commands import Output

STYLE = """
body { max-width: 68rem; margin: 2rem auto; padding: 0 1rem; color: #1c2733; font: 15px/1.5 system-ui, sans-serif }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #d8dde3 }
h3 { margin: 1.2rem 0 0.2rem; font-size: 1rem }
.scrolls { overflow-x: auto }
table { border-collapse: collapse; font-size: 0.9rem }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid #d8dde3; text-align: left; vertical-align: top }
.row { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; break-inside: avoid }
svg { max-width: 100%; height: auto; font: 12px system-ui, sans-serif }
"""
HEADINGS = ["Claim", "Sonde's figure", "Size", "Held?"]


def verdict(held: bool) -> str:
    return "Yes" if held else "No"


def wins(lower: list[float], higher: list[float]) -> tuple[str, str]:
    """For how many numbers of sensors the first list is the lower, and the verdict on a claim that it always is."""
    lost = [str(k) for k, (a, b) in enumerate(zip(lower, higher), 1) if not a < b]
    count = f"{len(lower) - len(lost)} of {len(lower)} sizes"
    if 0 < len(lost) <= len(lower) // 4:
        return count, f"Not at {', '.join(lost)} sensor{'' if lost == ['1'] else 's'}"
    return count, verdict(not lost)


class Page:
    def __init__(self, folder: Path, title: str) -> None:
        self.folder = folder
        self.title = title
        self.claims: list[list[str]] = []
        self.parts: list[str] = []

    def claim(self, claim: str, figure: str, size: str, held: str) -> None:
        self.claims.append([claim, figure, size, held])

    def section(self, title: str, text: str, reports: dict[str, Output]) -> None:
        links = [
            f'<a href="{quote(output.folder.relative_to(self.folder).as_posix())}/report.html">{escape(name)}</a>'
            for name, output in reports.items()
        ]
        self.parts.append(f"<h2>{escape(title)}</h2><p>{escape(text)}</p>")
        if links:
            self.parts.append(f"<p>Sonde's reports: {', '.join(links)}.</p>")

    def figures(self, title: str, *pictures: str) -> None:
        self.parts.append(f'<h3>{escape(title)}</h3><div class="row">{"".join(pictures)}</div>')

    def table(self, headings: list[str], rows: list[list[str]]) -> None:
        self.parts.append(html_table(headings, rows))

    def save(self) -> str:
        """Writes both files, and gives the Markdown."""
        lines = [HEADINGS, ["---"] * len(HEADINGS), *self.claims]
        markdown = "".join(f"| {' | '.join(line)} |\n" for line in lines)
        (self.folder / "claims.md").write_text(markdown, encoding="utf-8")
        (self.folder / "index.html").write_text(
            '<!DOCTYPE html><html lang="en"><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{escape(self.title)}</title><style>{STYLE}</style><h1>{escape(self.title)}</h1>"
            f"{html_table(HEADINGS, self.claims)}{''.join(self.parts)}</html>",
            encoding="utf-8",
        )
        return markdown


def html_table(headings: list[str], rows: list[list[str]]) -> str:
    def row(cells: list[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    return f'<div class="scrolls"><table>{row(headings, "th")}{"".join(row(each, "td") for each in rows)}</table></div>'
