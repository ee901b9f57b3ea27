"""What reading the layers returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry

from ...core.errors import InputError
from ...core.i18n import tr, translatable
from ...core.problem.model import Model
from ...core.units import Units
from .problems import ERROR, PROBLEM_LABELS, Problem, by_kind

if TYPE_CHECKING:
    from .demand.totals import Demand
    from .elements import Element
    from .fields.units import FieldUnits

_ERRORS_LISTED, _LEAST_OF_A_KIND = 10, 3
# By kind of error: the parameters whose suggested values may settle it, and what else would.
_SETTLED_BY = {
    "dangling_end": ("SNAP_TOLERANCE",),
    "unconnected_node": ("SNAP_TOLERANCE",),
    "empty_geometry": ("ISLANDS",),
    "island": ("SNAP_TOLERANCE", "JOIN_CROSSINGS", "ISLANDS"),
}
_SETTINGS = {
    "SNAP_TOLERANCE": translatable("Set SNAP_TOLERANCE to {value:g} to close the gaps."),
    "JOIN_CROSSINGS": translatable("Turn on JOIN_CROSSINGS to join the pipes that cross."),
    "ISLANDS": translatable("Set ISLANDS to skip to leave out what no source reaches."),
}
_OTHERWISE = {
    "dangling_end": translatable("Draw a node at each end, or give a DEM."),
    "unconnected_node": translatable("If the points are customers beside the mains, give them as CONSUMERS."),
    "duplicate_id": translatable(
        "Name another field in PIPE_ID_FIELD or NODE_ID_FIELD, or have it read none."
    ),
    "unknown_node": translatable(
        "To connect by the drawing, have FROM_NODE_FIELD and TO_NODE_FIELD read no field."
    ),
    "missing_elevation": translatable("Give a DEM, or name the field in ELEVATION_FIELD."),
    "off_dem": translatable("Give a DEM that covers the network, and check its CRS."),
}


@dataclass(frozen=True, eq=False)
class SourceLayer:
    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    field_of: Mapping[str, str]  # by quantity
    factor_of: Mapping[str, float]  # one unit of the field in SI; roughness in the network file's convention


@dataclass(frozen=True, eq=False)
class Origin:
    """Where a node or link came from. One that was made up, or taken from the template, has no role."""

    role: str | None
    feature_id: int | None
    attributes: list[Any]
    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem
    parts: int = 1  # how many links its feature became
    element: Element | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Reading:
    model: Model | None  # None when a problem is an error
    problems: tuple[Problem, ...]  # errors first
    log: tuple[str, ...]
    warnings: tuple[str, ...]  # the same as the model's
    notes: tuple[str, ...]  # those of the warnings that repeat no problem
    summary: str
    understood: tuple[tuple[str, str], ...]  # headings and their texts
    units: Units  # of the network file
    demand: Demand
    pipe_count: int
    unsized: tuple[Problem, ...]  # pipes with no diameter, which are errors only for a check
    settings: Mapping[str, float | str | bool]  # values of parameters that would settle errors
    crs: QgsCoordinateReferenceSystem  # of the pipes, the model's coordinates and the problems
    layers: Mapping[str, SourceLayer]  # by role
    links: tuple[Origin, ...] = ()  # in the network's order
    nodes: tuple[Origin, ...] = ()
    field_units: FieldUnits | None = None

    def understood_lines(self) -> list[str]:
        return [f"{heading}: {text}" for heading, text in self.understood]

    def remedy(self, kind: str) -> str:
        """The settings that would settle the errors of a kind. Empty where only an edit would."""
        names = [name for name in _SETTLED_BY.get(kind, ()) if name in self.settings]
        sentences = [tr(_SETTINGS[name], value=self.settings[name]) for name in names]
        return " ".join(sentences) or (tr(_OTHERWISE[kind]) if kind in _OTHERWISE else "")

    def require_model(self) -> Model:
        if self.model is not None:
            return self.model
        errors = [problem for problem in self.problems if problem.severity == ERROR]
        groups = by_kind(errors)
        each = max(_ERRORS_LISTED // len(groups), _LEAST_OF_A_KIND)
        lines = [tr("The layers cannot be used as they are. Problems to mend: {count}.", count=len(errors))]
        for kind, group in groups.items():
            lines.append(f"{tr(PROBLEM_LABELS[kind])} ({len(group)}). {self.remedy(kind)}".rstrip())
            lines += [f"- {self._placed(problem)}" for problem in group[:each]]
        if more := sum(len(group[each:]) for group in groups.values()):
            lines.append(tr("{count} more are not listed. mscpso:check_layers maps them all.", count=more))
        raise InputError("\n".join(lines))

    def _placed(self, problem: Problem) -> str:
        if problem.point is None:
            return problem.message
        place = problem.point.toString(6 if self.crs.isGeographic() else 2).replace(",", ", ")
        return tr("{problem} (at {place})", problem=problem.message, place=place)
