"""Reads the terrain model: at points, and in every cell that a line passes through."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain
from statistics import median
from typing import NamedTuple

import numpy as np
from qgis.core import Qgis, QgsCsException, QgsPointXY, QgsRectangle

from ....core.problem.network import JUNCTION, Floats, Ints
from ..drawing.projection import Ground
from ..drawing.proximity import Paths, Segments, counted_off
from ..elements import Node
from ..fields.units import Unit, unit_named
from ..snapshot import Terrain

LOWEST, HIGHEST = -500.0, 9000.0  # m; beyond them a number is a mark for "no data"
WIDE_DISAGREEMENT = 10.0  # m
_CLOSE_AGREEMENT = 3.0  # m
_NODES_COMPARED = 200
_TILE = 512  # cells
_CELL_TYPES = {
    getattr(Qgis.DataType, name): np.dtype("uint8" if name == "Byte" else name.lower())
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}


class Samples(NamedTuple):
    """Heights along some paths, in order of path and then of share. NaN where there is none."""

    path: Ints
    share: Floats
    height: Floats  # m


class Relief:
    """A terrain model with its unit: that of the layers, unless the nodes' own elevations show the other."""

    def __init__(self, terrain: Terrain, ground: Ground, unit: Unit, nodes: Sequence[Node]) -> None:
        self.name, self.unit = terrain.name, unit
        self._provider, self._ground = terrain.provider, ground
        self._transform = ground.transform(ground.crs, terrain.crs)
        known = [node for node in nodes if node.kind == JUNCTION and "elevation" in node.values]
        pairs = [
            (n.values["elevation"], self._cell(n.place)) for n in known[:: len(known) // _NODES_COMPARED + 1]
        ]
        pairs = [(own, cell) for own, cell in pairs if LOWEST <= cell * unit_named("ft").factor <= HIGHEST]

        def misfit(one: Unit) -> float:
            return median(abs(own - cell * one.factor) for own, cell in pairs)

        other = unit_named("ft" if unit.label == "m" else "m")
        if len(pairs) > 2 and misfit(unit) > WIDE_DISAGREEMENT and misfit(other) < _CLOSE_AGREEMENT:
            self.unit = other
        self.misfit = misfit(self.unit) if pairs else None  # m, from the elevations that nodes have

    def at(self, place: QgsPointXY | None) -> float | None:
        height = self._cell(place) * self.unit.factor
        return height if LOWEST <= height <= HIGHEST else None

    def cells_per_metre(self, path: Sequence[QgsPointXY]) -> float:
        """Roughly, to judge how many paths can be read at once."""
        tips = self._in_cells([path[0], path[-1]])
        density = np.abs(tips[1] - tips[0]).sum() / max(self._ground.gap(path[0], path[-1]), 1e-3)
        return float(np.nan_to_num(density))

    def along(self, paths: Paths) -> Samples:
        """A sample for each cell, midway through it. Those of a path's first and last cells are its ends."""
        segments = Segments(paths, self._ground)
        vertices = self._in_cells(list(chain.from_iterable(paths)))
        tail = np.arange(len(segments.path), dtype=np.int64) + segments.path
        start, run = vertices[tail], vertices[tail + 1] - vertices[tail]
        size = np.array([self._provider.xSize(), self._provider.ySize()], dtype=np.int64)
        segment, begin, finish = _chords(start, run, size)
        cell = np.floor(start[segment] + ((begin + finish) / 2)[:, None] * run[segment])
        is_inside = ((cell >= 0) & (cell < size)).all(axis=1)
        cell = np.where(is_inside[:, None], cell, -1).astype(np.int64)
        path = segments.path[segment]
        enters = np.flatnonzero(np.r_[True, (np.diff(cell, axis=0) != 0).any(axis=1) | (np.diff(path) != 0)])
        leaves = np.r_[enters[1:], len(path)] - 1
        first, last = (
            segments.share_of_path(segment[i], at[i]) for i, at in ((enters, begin), (leaves, finish))
        )
        path, share = path[enters], (first + last) / 2
        share[np.r_[np.diff(path) != 0, True]] = 1.0
        share[np.r_[True, np.diff(path) != 0]] = 0.0
        return Samples(path, share, self._heights(cell[enters]))

    def _cell(self, place: QgsPointXY | None) -> float:
        if place is None or (moved := self._moved(place)) is None:
            return math.nan
        value, found = self._provider.sample(moved, 1)
        return value if found else math.nan

    def _moved(self, place: QgsPointXY) -> QgsPointXY | None:
        try:
            return self._transform.transform(place) if self._transform else place
        except QgsCsException:
            return None

    def _in_cells(self, places: Sequence[QgsPointXY]) -> Floats:
        """Column and row, with their fractions."""
        xy = np.array([(math.nan,) * 2 if p is None else (p.x(), p.y()) for p in map(self._moved, places)])
        box = self._provider.extent()
        cells_per_unit = (self._provider.xSize() / box.width(), -self._provider.ySize() / box.height())
        return (xy - (box.xMinimum(), box.yMaximum())) * cells_per_unit

    def _heights(self, cells: Ints) -> Floats:
        """Tile by tile, so that a model of any size is read only where the pipes are."""
        heights = np.full(len(cells), np.nan)
        inside = np.flatnonzero(cells[:, 0] >= 0)
        tile = cells[inside, 1] // _TILE * self._provider.xSize() + cells[inside, 0] // _TILE
        order = np.argsort(tile, kind="stable")
        for rows in np.split(inside[order], np.flatnonzero(np.diff(tile[order])) + 1) if len(inside) else ():
            corner = cells[rows].min(axis=0)
            column, row = (cells[rows] - corner).T
            heights[rows] = self._block(
                int(corner[0]), int(corner[1]), int(column.max()) + 1, int(row.max()) + 1
            )[row, column]
        heights *= self.unit.factor
        return np.where((heights >= LOWEST) & (heights <= HIGHEST), heights, np.nan)

    def _block(self, column: int, row: int, width: int, height: int) -> Floats:
        provider, box = self._provider, self._provider.extent()
        across, down = box.width() / provider.xSize(), box.height() / provider.ySize()
        left, top = box.xMinimum() + column * across, box.yMaximum() - row * down
        block = provider.block(
            1, QgsRectangle(left, top - height * down, left + width * across, top), width, height
        )
        if not block.isValid() or block.dataType() not in _CELL_TYPES:
            return np.full((height, width), np.nan)
        stored = np.frombuffer(bytes(block.data()), _CELL_TYPES[block.dataType()]).reshape(height, width)
        values = stored.astype(float)
        if block.hasNoDataValue():
            values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        for blank in provider.userNoDataValues(1):
            values[(values >= blank.min()) & (values <= blank.max())] = np.nan
        return values


def _chords(start: Floats, run: Floats, size: Ints) -> tuple[Ints, Floats, Floats]:
    """Cuts segments at the grid's lines: each chord's segment, and the shares at which it begins and ends."""
    every = np.arange(len(start), dtype=np.int64)
    owners, cuts = [every], [np.zeros(len(start))]
    for axis in (0, 1):
        tips = np.array([start[:, axis], start[:, axis] + run[:, axis]])
        tips = np.floor(np.where(np.isfinite(tips).all(axis=0), tips, -1).clip(-1, size[axis]))
        owner, rank = counted_off(tips.max(axis=0) - tips.min(axis=0))
        owners.append(owner)
        cuts.append((tips.min(axis=0)[owner] + 1 + rank - start[owner, axis]) / run[owner, axis])
    segment, begin = np.concatenate(owners), np.concatenate(cuts).clip(0, 1)
    order = np.lexsort((begin, segment))
    segment, begin = segment[order], begin[order]
    finish = np.where(np.r_[np.diff(segment) == 0, False], np.r_[begin[1:], 1.0], 1.0)
    is_real = finish - begin > 1e-12
    return segment[is_real], begin[is_real], finish[is_real]
