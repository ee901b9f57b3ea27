"""The first half of reading: every layer's features as nodes and links, placed but not yet connected."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from qgis.core import QgsRectangle

from ...core.i18n import tr
from ...core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE
from ..results.read_back import ResultReader
from .drawing.geometry import place_link, place_node
from .drawing.projection import Ground
from .elements import Element, Link, Node
from .fields.attribute_table import Sheet
from .fields.attributes import AttributeReader
from .fields.conventions import Conventions
from .fields.vocabulary import NODE_ATTRIBUTES
from .parameters import (
    KIND_OF_ROLE,
    LAYER_PARAMETERS,
    NO_FIELD,
    NODES,
    PIPES,
    PUMPS,
    RESERVOIRS,
    TANKS,
    VALVES,
)
from .problems import Findings, some
from .snapshot import Snapshot
from .validation.required_values import interpret_link, interpret_node
from .validation.wrong_units import check_diameters, check_roughness

# Links first, as their end-node fields tell which field of the nodes is the id.
_READING_ORDER = (PIPES, PUMPS, VALVES, RESERVOIRS, TANKS, NODES)


@dataclass(eq=False)
class Gathered:
    ground: Ground
    readers: dict[str, AttributeReader] = field(default_factory=dict)  # by role
    nodes: list[Node] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)  # one for each feature
    pieces: dict[Link, list[Link]] = field(default_factory=dict)  # of a feature whose parts do not meet
    more_demands: list[Node] = field(default_factory=list)

    def held_kinds(self) -> set[str]:
        """The kinds of element for which the layers speak, so that one missing from them is gone."""
        held = {PIPE, *(element.kind for element in (*self.nodes, *self.links))}
        held |= {KIND_OF_ROLE[role] for role in self.readers if role != NODES}
        for role, kinds in ((PIPES, (PUMP, VALVE)), (NODES, (JUNCTION, RESERVOIR, TANK))):
            reader = self.readers.get(role)
            if reader and reader.sheet.tag and reader.has_types:
                held.update(kinds)
        return held


def open_sheets(snapshot: Snapshot, findings: Findings) -> dict[str, Sheet]:
    overrides = {
        name: snapshot.values[name]
        for name, parameter in LAYER_PARAMETERS.items()
        if parameter.kind == "field" and snapshot.values[name]
    }
    sheets = {role: Sheet(layer, overrides, findings) for role, layer in snapshot.layers.items()}
    for name, wanted in overrides.items():
        owner = sheets.get(LAYER_PARAMETERS[name].parent)
        family = [s for s in sheets.values() if owner is None or s.names.family == owner.names.family]
        if wanted != NO_FIELD and not any(s.names.named(wanted, NODE_ATTRIBUTES["id"]) for s in family):
            facts = {"name": name, "field": wanted, "layers": some(sheet.layer.name for sheet in family)}
            findings.error(
                "missing_value", tr("{name} is “{field}”, which is no field of {layers}.", **facts)
            )
    if not sheets[PIPES].rows:
        findings.error("missing_value", tr("“{layer}” has no features.", layer=sheets[PIPES].layer.name))
    return sheets


def gather(
    snapshot: Snapshot, sheets: Mapping[str, Sheet], conventions: Conventions, findings: Findings
) -> Gathered:
    pipes = sheets[PIPES]
    metres = conventions.model.of("length").factor
    ground = Ground(
        pipes.layer.crs, pipes.extent() or QgsRectangle(0, 0, 0, 0), snapshot.transform_context, metres
    )
    gathered = Gathered(ground)
    read: dict[str, list[Element]] = {}
    for role in (role for role in _READING_ORDER if role in sheets):
        links = [element for elements in read.values() for element in elements if isinstance(element, Link)]
        referred_to = {link.values.get(side, "") for link in links for side in ("from_node", "to_node")} - {
            ""
        }
        reader = gathered.readers[role] = AttributeReader(sheets[role], conventions, findings)
        read[role] = reader.read(referred_to, lacks_source=not (read.get(RESERVOIRS) or read.get(TANKS)))
        if reader.sheet.names.is_result:
            ResultReader(reader, conventions, findings).apply(read[role])
        reader.log_fields()
    _drop_repeated(read, sheets, findings)
    if pipes.names.is_result and NODES in sheets and not sheets[NODES].names.is_result:
        _forget_made_up_ends(read)
    for role in sheets:
        _place(read[role], gathered.readers[role], conventions, gathered, findings)
    if snapshot.more_demands is not None and NODES in sheets and not sheets[NODES].names.is_result:
        sheet = Sheet(
            snapshot.more_demands, {"NODE_ID_FIELD": NO_FIELD, "NODE_TYPE_FIELD": NO_FIELD}, findings
        )
        sheet.schema = conventions.fields.schema
        for point in AttributeReader(sheet, conventions, findings).read((), lacks_source=False):
            if isinstance(point, Node):
                place_node(point, ground.transform(sheet.layer.crs, ground.crs), findings)
                gathered.more_demands.append(point)
    return gathered


def _drop_repeated(read: dict[str, list[Element]], sheets: Mapping[str, Sheet], findings: Findings) -> None:
    """A result layer has every node, so the layers of sources that were given with it repeat some."""
    if NODES not in read or not sheets[NODES].names.is_result:
        return
    sources = [node for node in read[NODES] if node.kind in (RESERVOIR, TANK)]
    for role in (RESERVOIRS, TANKS):
        own = read.get(role, [])
        labels = {node.label for node in own}
        # Ids that were made up for the results are not in the user's layer.
        all_of_them = own and "" in labels
        repeated = {n for n in sources if n.label in labels or (all_of_them and n.kind == KIND_OF_ROLE[role])}
        for unnamed, named in zip(
            (n for n in own if not n.label),
            (n for n in sources if n in repeated and n.label not in labels),
            strict=False,
        ):
            unnamed.label = named.label
        if repeated:
            read[NODES] = [node for node in read[NODES] if node not in repeated]
            facts = {"layer": sheets[role].layer.name, "ids": some(n.label for n in sources if n in repeated)}
            findings.warnings.append(
                tr("These are read from “{layer}”, and not from the result layer: {ids}.", **facts)
            )


def _forget_made_up_ends(read: dict[str, list[Element]]) -> None:
    """Result pipes also name the nodes that their run made up, which the user's own nodes layer lacks."""
    labels = {node.label for elements in read.values() for node in elements if isinstance(node, Node)}
    for link in read[PIPES]:
        for side in ("from_node", "to_node"):
            if link.values.get(side) not in labels:
                link.values.pop(side, None)


def _place(
    elements: list[Element],
    reader: AttributeReader,
    conventions: Conventions,
    gathered: Gathered,
    findings: Findings,
) -> None:
    layer, ground = reader.sheet.layer, gathered.ground
    if elements and layer.crs.isValid() != ground.crs.isValid() and ground.has_crs:
        findings.warnings.append(
            tr("“{layer}” has no CRS, and is taken to be in that of the pipes.", layer=layer.name)
        )
    transform = ground.transform(layer.crs, ground.crs)
    pipes = [element for element in elements if isinstance(element, Link) and element.kind == PIPE]
    check_diameters(pipes, reader, conventions, findings)
    check_roughness(pipes, reader, conventions, findings)
    for index, element in enumerate(elements):
        if index % 2000 == 0:
            findings.stop_if_cancelled()
        if isinstance(element, Node):
            interpret_node(element, reader.units, findings)
            place_node(element, transform, findings)
            gathered.nodes.append(element)
        elif isinstance(element, Link):
            interpret_link(element, reader.units, findings)
            pieces = place_link(element, transform, findings)
            gathered.links.append(element)
            if len(pieces) > 1:
                gathered.pieces[element] = pieces
