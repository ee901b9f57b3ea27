"""The report's map: width by diameter, colour by change, and violations marked by shape."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...i18n import tr, with_decimal_mark
from ...problem.model import Point
from ...problem.network import JUNCTION, PIPE
from ...result import LinkResult, Result
from ...units import Quantity
from ..fields import CHANGE_LABELS, pipes_of
from ..palette import CHANGE_COLOURS, INK, VIOLATION_FILL, line_widths
from ..schematic import known_points, link_paths, node_positions
from .markup import Markup, join, legend, line_sample, note, svg, tag

_WIDTH, _MAX_HEIGHT, _MARGIN = 760, 640, 28
_LABELLED_UP_TO = 45  # pipes
_TWIN_OFFSET = 9.0
_LABEL_SIZE = (36, 12)


def network_map(result: Result) -> Markup:
    positions = node_positions(result.model)
    paths = link_paths(result.model, positions)
    page = _Page([*positions, *(point for path in paths for point in path)])
    nodes = [page.place(point) for point in positions]
    pipes = pipes_of(result)
    boldness = min(3.0, max(0.7, 30 / math.sqrt(len(result.links) + 1)))
    widths = {d: w * boldness for d, w in line_widths(p.diam_new or 0.0 for p in pipes).items()}
    lines = [(link, [page.place(point) for point in paths[link.link]]) for link in result.links]
    lines = [(link, _beside(line) if link.is_twin else line) for link, line in lines]

    strokes: dict[tuple[bool, str, float], list[list[Point]]] = defaultdict(list)
    for link, line in lines:
        if link.type == PIPE:
            colour, width = CHANGE_COLOURS[link.change], widths[link.diam_new or 0.0]
            strokes[link.change != "same", colour, width].append(line)
    broken = [line for link, line in lines if link.violation]
    devices = [line for link, line in lines if link.type != PIPE]
    halo = max(widths.values(), default=1.0) + 2 * boldness
    drawing = [
        _stroke(broken, INK, halo + 2, stroke_dasharray="3 3", stroke_linecap="butt"),
        _stroke(broken, VIOLATION_FILL, halo),
        *(_stroke(group, colour, width) for (_, colour, width), group in sorted(strokes.items())),
        _stroke(devices, INK, 2.0, stroke_dasharray="1 4"),
    ]
    for node, point in zip(result.nodes, nodes, strict=True):
        if node.violation:
            drawing.append(_triangle(point, 3 + 2 * boldness))
        elif node.type != JUNCTION:
            drawing.append(_square(point))
        elif len(pipes) <= 400:
            drawing.append(tag("circle", cx=point[0], cy=point[1], r=boldness, fill=INK))
    labelled = len(pipes) <= _LABELLED_UP_TO
    if labelled:
        taken: list[Point] = []
        for link, line in lines:
            if link.diam_new:
                taken.append(_free_place(line, 17 if link.is_twin else 4, taken))
                drawing.append(_size_label(result, link, taken[-1]))
        drawing += [
            tag("text", node.id[:16], x=x + 8, y=y - 8, class_="node")
            for node, (x, y) in zip(result.nodes, nodes, strict=True)
        ]
    caption = _caption(result, labelled)
    picture = svg(_WIDTH, page.height, tr("Map of the design"), *drawing)
    return tag("figure", picture, _legend(result, widths, bool(devices)), caption)


class _Page:
    """Fits map coordinates to the picture."""

    def __init__(self, points: Sequence[Point]) -> None:
        xs, ys = [x for x, _ in points], [y for _, y in points]
        wide, tall = max(xs) - min(xs), max(ys) - min(ys)
        self._centre = (min(xs) + wide / 2, min(ys) + tall / 2)
        in_degrees = max(wide, tall) < 1 and abs(self._centre[0]) <= 180 and abs(self._centre[1]) < 85
        squeeze = math.cos(math.radians(self._centre[1])) if in_degrees else 1.0
        span = max(wide * squeeze / (_WIDTH - 2 * _MARGIN), tall / (_MAX_HEIGHT - 2 * _MARGIN)) or 1.0
        self._scale = (squeeze / span, 1 / span)
        self.height = round(tall / span) + 2 * _MARGIN

    def place(self, point: Point) -> Point:
        return (
            _WIDTH / 2 + (point[0] - self._centre[0]) * self._scale[0],
            self.height / 2 - (point[1] - self._centre[1]) * self._scale[1],
        )


def _beside(line: list[Point]) -> list[Point]:
    dx, dy = line[-1][0] - line[0][0], line[-1][1] - line[0][1]
    length = math.hypot(dx, dy) or 1.0
    shift = min(_TWIN_OFFSET, length / 4) / length
    return [(x + dy * shift, y - dx * shift) for x, y in line]


def _stroke(lines: Iterable[Sequence[Point]], colour: str, width: float, **more: str) -> Markup:
    """Many lines as one element, which keeps a city's map small."""
    outline = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in lines)
    style = {"stroke_linecap": "round", "stroke_linejoin": "round", **more}
    return tag("path", d=outline, fill="none", stroke=colour, stroke_width=width, **style)


def _triangle(point: Point, size: float) -> Markup:
    x, y = point
    outline = f"M{x:.1f} {y - size:.1f}l{size:.1f} {1.7 * size:.1f}h{-2 * size:.1f}z"
    return tag("path", d=outline, fill=VIOLATION_FILL, stroke=INK, stroke_width=1.2)


def _square(point: Point) -> Markup:
    return tag("rect", x=point[0] - 5.5, y=point[1] - 5.5, width=11, height=11, fill=INK, stroke="#fff")


def _free_place(line: list[Point], drop: float, taken: Sequence[Point]) -> Point:
    """Near the middle, but off other labels: two sizes on top of each other read as a third."""
    (x1, y1), (x2, y2) = line[(len(line) - 1) // 2], line[(len(line) + 1) // 2]
    places = [(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share + drop) for share in (0.5, 0.3, 0.7)]
    wide, tall = _LABEL_SIZE
    return min(
        places, key=lambda one: sum(abs(one[0] - x) < wide and abs(one[1] - y) < tall for x, y in taken)
    )


def _size_label(result: Result, link: LinkResult, place: Point) -> Markup:
    size = result.units.from_si(Quantity.DIAMETER, link.diam_new or 0.0)
    text = with_decimal_mark(f"{'+' if link.is_twin else ''}{size:.5g}")
    return tag("text", text, x=place[0], y=place[1], class_="size")


def _legend(result: Result, widths: dict[float, float], has_devices: bool) -> Markup:
    changes = {pipe.change for pipe in pipes_of(result)}
    symbols = [
        (line_sample(CHANGE_COLOURS[change], 4), tr(label))
        for change, label in CHANGE_LABELS.items()
        if change in changes
    ]
    symbols.append((_square((14.0, 7.0)), tr("Reservoir or tank")))
    if has_devices:
        symbols.append((line_sample(INK, 2, "2 3"), tr("Pump or valve")))
    if any(node.violation for node in result.nodes):
        symbols.append((_triangle((14.0, 7.5), 6.5), tr("Node outside a limit")))
    if any(link.violation for link in result.links):
        sample = join([line_sample(INK, 10, "3 3"), line_sample(VIOLATION_FILL, 7)])
        symbols.append((sample, tr("Pipe outside a limit")))
    sizes = [diameter for diameter in widths if diameter]
    sizes = sizes[:: -math.ceil(len(sizes) / 8) or 1][::-1]
    return legend(
        symbols, [(line_sample("#555", widths[d]), result.units.show(Quantity.DIAMETER, d)) for d in sizes]
    )


def _caption(result: Result, labelled: bool) -> Markup:
    sentences = []
    if labelled:
        unit = result.units.label(Quantity.DIAMETER)
        sentences.append(tr("Pipes show their diameter in {unit}, and nodes their id.", unit=unit))
    if len(known_points(result.model)) < len(result.nodes):
        sentences.append(tr("Nodes with no coordinates are placed schematically."))
    return note(" ".join(sentences))
