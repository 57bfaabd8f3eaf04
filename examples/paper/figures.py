"""Small SVG figures, drawn here so that the script needs nothing but Python."""
import math
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

# Colors that suit color-blind readers: Okabe and Ito's, viridis, and ColorBrewer's RdBu.
BLUE, VERMILION, GREEN, PINK, BLACK, GRAY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#8a949e"
RISING = ("440154", "3b528b", "21918c", "5ec962", "fde725")
DIVERGING = ("2166ac", "92c5de", "f7f7f7", "f4a582", "b2182b")


class Colors(NamedTuple):
    low: float
    high: float
    stops: tuple[str, ...] = RISING

    def of(self, value: float) -> str:
        if math.isnan(value):
            return "none"
        position = min(max((value - self.low) / (self.high - self.low), 0), 1) * (len(self.stops) - 1)
        index = min(int(position), len(self.stops) - 2)
        pairs = zip(bytes.fromhex(self.stops[index]), bytes.fromhex(self.stops[index + 1]))
        return "#" + bytes(round(a + (b - a) * (position - index)) for a, b in pairs).hex()


class Line(NamedTuple):
    label: str
    color: str
    values: Sequence[float]
    band: Sequence[float] = ()  # how far it reaches to each side


def svg(width: float, height: float, parts: list[str]) -> str:
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(parts)}</svg>'


def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escape(words)}</text>'


def upright(x: float, y: float, words: str) -> str:
    return text(x, y, words, more=f'transform="rotate(-90 {x} {y})"')


def box(x: float, y: float, width: float, height: float, fill: str) -> str:
    shape = f'x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}"'
    return f'<rect {shape} fill="{fill}" shape-rendering="crispEdges"/>'


def cells(
    title: str, rows: Sequence[Sequence[float]], colors: Colors, axes: tuple[str, str], dots: Sequence[dict] = ()
) -> str:
    """A map of square cells, the first row at the bottom. Dots have an x and a y from 0 to 1."""
    left, top, width = 20, 22, 160
    side = width / len(rows[0])
    height = side * len(rows)
    parts = [text(left, 14, title, "start")]
    for j, row in enumerate(rows):
        parts += [box(left + i * side, top + height - (j + 1) * side, side, side, colors.of(v)) for i, v in enumerate(row)]
    for dot in dots:
        x, y = left + side / 2 + dot["x"] * (width - side), top + height - side / 2 - dot["y"] * (height - side)
        parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5" fill="#fff" stroke="#000"/>')
    parts += [text(left + width / 2, top + height + 14, axes[0]), upright(13, top + height / 2, axes[1])]
    bar = top + height + 22
    parts += [box(left + 4 * i, bar, 4, 7, colors.of(colors.low + (colors.high - colors.low) * i / 39)) for i in range(40)]
    parts += [text(left, bar + 20, f"{colors.low:g}", "start"), text(left + width, bar + 20, f"{colors.high:g}", "end")]
    return svg(left + width + 4, math.ceil(bar + 24), parts)


def ticks(low: float, high: float) -> list[float]:
    """Round numbers that span the range."""
    rough = (high - low) / 5 or 1
    step = min(s for s in (m * 10 ** math.floor(math.log10(rough)) for m in (1, 2, 5, 10)) if s >= rough)
    first = math.floor(low / step)
    return [step * i for i in range(first, max(first + 1, math.ceil(high / step)) + 1)]


def chart(xs: Sequence[float], lines: list[Line], axes: tuple[str, str]) -> str:
    left, top, width, height = 62, 10, 400, 220
    edges = [
        [[value + sign * reach for value, reach in zip(line.values, line.band or [0] * len(xs))] for sign in (-1, 1)]
        for line in lines
    ]
    x_ticks = ticks(xs[0], xs[-1])
    y_ticks = ticks(min(min(lower) for lower, _ in edges), max(max(upper) for _, upper in edges))

    def across(x: float) -> float:
        return left + width * (x - x_ticks[0]) / (x_ticks[-1] - x_ticks[0])

    def up(y: float) -> float:
        return top + height * (y_ticks[-1] - y) / (y_ticks[-1] - y_ticks[0])

    def points(values: Sequence[float]) -> list[str]:
        return [f"{across(x):.1f},{up(y):.1f}" for x, y in zip(xs, values)]

    parts = [text(left + width / 2, top + height + 34, axes[0]), upright(13, top + height / 2, axes[1])]
    parts += [text(across(x), top + height + 16, f"{x:g}") for x in x_ticks]
    parts += [box(left, up(y), width, 1, "#e6e9ed") + text(left - 6, up(y) + 4, f"{y:g}", "end") for y in y_ticks]
    for i, (line, (lower, upper)) in enumerate(zip(lines, edges)):
        outline = " ".join(points(lower) + points(upper)[::-1])
        parts.append(f'<polygon points="{outline}" fill="{line.color}" fill-opacity="0.16"/>')
        parts.append(f'<polyline points="{" ".join(points(line.values))}" fill="none" stroke="{line.color}" stroke-width="2"/>')
        x, y = left + i % 2 * width / 2, top + height + 56 + i // 2 * 17
        parts.append(box(x, y - 5, 16, 3, line.color) + text(x + 22, y, line.label, "start"))
    return svg(left + width + 14, top + height + 50 + (len(lines) + 1) // 2 * 17, parts)
