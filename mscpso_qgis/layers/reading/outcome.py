"""What reading the layers returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.problem.model import Model
from .problems import ERROR, Problem

if TYPE_CHECKING:
    from .elements import Element
    from .fields.units import FieldUnits

_ERRORS_LISTED = 10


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
    summary: str
    crs: QgsCoordinateReferenceSystem  # of the pipes, the model's coordinates and the problems
    layers: Mapping[str, SourceLayer]  # by role
    links: tuple[Origin, ...] = ()  # in the network's order
    nodes: tuple[Origin, ...] = ()
    field_units: FieldUnits | None = None

    def require_model(self) -> Model:
        if self.model is not None:
            return self.model
        errors = [problem for problem in self.problems if problem.severity == ERROR]
        lines = [tr("The layers cannot be used as they are. Problems to mend: {count}.", count=len(errors))]
        lines += [f"- {self._placed(problem)}" for problem in errors[:_ERRORS_LISTED]]
        if len(errors) > _ERRORS_LISTED:
            lines.append(
                tr(
                    "{count} more are not listed. mscpso:check_layers maps them all.",
                    count=len(errors) - _ERRORS_LISTED,
                )
            )
        raise InputError("\n".join(lines))

    def _placed(self, problem: Problem) -> str:
        if problem.point is None:
            return problem.message
        place = problem.point.toString(6 if self.crs.isGeographic() else 2).replace(",", ", ")
        return tr("{problem} (at {place})", problem=problem.message, place=place)
