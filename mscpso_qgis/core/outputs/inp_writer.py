"""Writes a design into the user's own INP text. Everything but the changed numbers stays byte for byte."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from ..errors import OutputError
from ..i18n import tr
from ..inputs.inp.rows import LINE_END, WORD, InpText, safe_id, split_words
from ..problem.model import Model, PipeChange
from ..problem.network import Network
from ..toolkit import MAX_ID_BYTES
from ..units import Quantity

_ID, _DIAMETER, _ROUGHNESS = 0, 4, 5
Edit = tuple[int, int, str]  # the text between two offsets gives way to another


def write_inp(model: Model, changes: Sequence[PipeChange]) -> bytes:
    """Twins follow the last pipe, in the order of `changes`."""
    inp, network = InpText(model.text), model.network
    ending = LINE_END.search(model.text)
    newline = ending[0] if ending else "\n"
    pipes = {name: (line, start) for name, line, start in _lines(inp, "PIPES")}
    edits: list[Edit] = []
    twins: dict[str, str] = {}  # each parent's id to its twin's, as it is written
    added = []
    for change in changes:
        line, start = pipes[network.link_ids[change.link]]
        if change.twin_id is None:
            edits.append((start, start + len(line), _with_words(line, _new_numbers(network, change))))
        else:
            twin = twins[network.link_ids[change.link]] = _twin_name(change.twin_id, line, model.encoding)
            added.append(_twin_line(network, change, twin, line))
    if added:
        edits.append(_after(*max(pipes.values(), key=lambda pipe: pipe[1]), added, newline))
        vertices = list(_lines(inp, "VERTICES"))
        copies = [
            _with_words(_without_comment(line), {_ID: twins[name]})
            for name, line, _ in vertices
            if name in twins
        ]
        if copies:
            edits.append(_after(*vertices[-1][1:], copies, newline))
    pieces, done = [], 0
    for start, end, text in sorted(edits):
        pieces += [model.text[done:start], text]
        done = end
    return "".join([*pieces, model.text[done:]]).encode(model.encoding)


def _lines(inp: InpText, name: str) -> Iterator[tuple[str, str, int]]:
    """The id, text and offset of each row."""
    for section in inp.sections:
        for _, line, start in inp.lines(section) if section.name == name else ():
            words = split_words(line.partition(";")[0])
            if words:
                yield safe_id(words[0]), line, start


def _after(line: str, start: int, lines: list[str], newline: str) -> Edit:
    return start + len(line), start + len(line), "".join(newline + one for one in lines)


def _without_comment(line: str) -> str:
    return line.partition(";")[0].rstrip(" \t")


def _new_numbers(network: Network, change: PipeChange) -> dict[int, str]:
    numbers = {}
    if not math.isclose(change.diameter, network.diameter[change.link], rel_tol=1e-12):
        numbers[_DIAMETER] = f"{network.file_units.from_si(Quantity.DIAMETER, change.diameter):.12g}"
    if not math.isclose(change.roughness, network.roughness[change.link], rel_tol=1e-12):
        numbers[_ROUGHNESS] = f"{change.roughness:.12g}"
    return numbers


def _words(line: str) -> list[re.Match[str]]:
    return [word for word in WORD.finditer(line.partition(";")[0]) if word[0].strip('"').strip()]


def _with_words(line: str, words: dict[int, str]) -> str:
    """Where spaces align the columns, they stay aligned."""
    old = _words(line)
    for column in sorted(words, reverse=True):
        start, end = old[column].span()
        rest = line[end:].lstrip(" ")
        gap = len(line) - end - len(rest)
        if gap > 1 or (gap and rest.startswith("\t")):
            gap = max(1, gap + end - start - len(words[column]))
        line = line[:start] + words[column] + " " * gap + rest
    return line


def _twin_line(network: Network, change: PipeChange, twin: str, parent: str) -> str:
    """A twin is open, even where its parent's row says closed and [STATUS] opens it."""
    line = _with_words(
        parent[: _words(parent)[_ROUGHNESS].end()], {_ID: twin, **_new_numbers(network, change)}
    )
    gap = "\t" if "\t" in line else " "
    status = "CV" if network.check_valve[change.link] else "Open"
    return gap.join([line, f"{network.minor_loss[change.link]:.12g}", status])


def _twin_name(twin_id: str, parent: str, encoding: str) -> str:
    """Where the parent's id has a stand-in, the twin is still named after the id that the user wrote."""
    written = split_words(parent.partition(";")[0])[0]
    for name in (twin_id.replace(safe_id(written), written, 1), twin_id.replace("␣", " ")):
        data = name.encode(encoding, errors="ignore")
        fits = len(name.encode() if encoding.startswith("utf") else data) <= MAX_ID_BYTES
        if fits and data.decode(encoding) == name and safe_id(name) == twin_id:
            return f'"{name}"' if " " in name or "\t" in name else name
    raise OutputError(tr("The new pipe {pipe} cannot be named in this INP file.", pipe=twin_id))
