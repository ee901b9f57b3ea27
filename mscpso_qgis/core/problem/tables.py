"""The user's four tables: as raw cells, and as checked rows in SI units. `None` means the default."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass

SIZE, FIXED, REPLACE, PARALLEL = ACTIONS = ("size", "fixed", "replace", "parallel")

Cell = str | int | float | None


@dataclass(frozen=True)
class RawTable:
    """Cells from somewhere other than a file, such as a layer or the dialog. The header is a row too."""

    name: str  # for messages
    rows: Sequence[Sequence[Cell]]


TableSource = str | os.PathLike[str] | RawTable


@dataclass(frozen=True)
class CatalogSize:
    diameter: float
    cost: float  # per metre
    roughness: float | None = None  # in the network file's convention
    name: str = ""
    material: str = ""
    series: str = ""


@dataclass(frozen=True)
class NodeLimit:
    where: str  # the table and row, for messages
    node: int  # index into the network
    min_pressure: float | None = None
    max_pressure: float | None = None
    min_head: float | None = None


@dataclass(frozen=True)
class PipeOption:
    where: str
    link: int
    action: str | None = None
    series: tuple[str, ...] | None = None  # spelled as in the catalogue
    group: str | None = None
    cost_factor: float | None = None


@dataclass(frozen=True)
class LoadCaseRow:
    where: str
    case: str
    node: int | None = None  # None: the whole network
    demand_factor: float | None = None
    extra_demand: float | None = None
    min_pressure: float | None = None
    max_pressure: float | None = None
    closed_pipe: int | None = None


@dataclass(frozen=True)
class Tables:
    """Where two rows give the same cell of one node or pipe, the later row wins."""

    catalog: tuple[CatalogSize, ...]  # by rising diameter
    node_limits: tuple[NodeLimit, ...] = ()
    pipe_options: tuple[PipeOption, ...] = ()
    load_cases: tuple[LoadCaseRow, ...] = ()
    fire_nodes: tuple[int, ...] = ()
