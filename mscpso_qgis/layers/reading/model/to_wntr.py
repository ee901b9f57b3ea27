"""Puts the nodes and links into a WNTR model: an empty one, or the template's."""

from __future__ import annotations

import math
import warnings
from collections.abc import Sequence
from typing import Any

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR
from ..elements import Link, Node
from ..fields.conventions import Conventions
from ..problems import Findings, some
from ..values.template import Template
from .from_wntr import TAG_OPTIONS, link_values


def base_model(template: Template | None, conventions: Conventions) -> Any:
    from wntr.network import WaterNetworkModel

    wn = template.wn if template else WaterNetworkModel()
    hydraulic = wn.options.hydraulic
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # WNTR cautions that roughness is not converted; it is set afterwards
        hydraulic.headloss = conventions.model.headloss
    hydraulic.inpfile_units = conventions.model.flow
    if template is None:
        wn.options.time.duration = round(3600 * conventions.options.get("hours", 0))
        for key, (name, default) in TAG_OPTIONS.items():
            setattr(hydraulic, name, conventions.options.get(key, default))
    return wn


def fill_model(wn: Any, nodes: Sequence[Node], links: Sequence[Link], findings: Findings) -> None:
    """The template's elements are changed in place where they can be, as its controls refer to them."""
    old_nodes, old_links = dict(wn.nodes()), dict(wn.links())
    kept_nodes = {node.name for node in nodes if node.name == node.template_name}
    kept_links = {
        link.name
        for link in links
        if link.name == link.template_name and _is_same_class(link, old_links[link.name])
    }
    gone = [one for name, one in old_links.items() if name not in kept_links]
    gone += [one for name, one in old_nodes.items() if name not in kept_nodes]
    returning = {link.name for link in links if link.name == link.template_name} - kept_links
    _drop_controls(wn, gone, returning, findings)
    for name in old_links.keys() - kept_links:
        wn.remove_link(name, force=True)
    for name in old_nodes.keys() - kept_nodes:
        wn.nodes.clear_usage(name) if wn.nodes.get_usage(name) else None
        wn.remove_node(name, force=True)
    for index, node in enumerate(nodes):
        _put_node(wn, node, node.name in kept_nodes)
        if index % 2000 == 0:
            findings.stop_if_cancelled()
    for index, link in enumerate(links):
        _put_link(wn, link, link.name in kept_links)
        if index % 2000 == 0:
            findings.stop_if_cancelled()


def _is_same_class(link: Link, old: Any) -> bool:
    if link.kind == PUMP:
        return bool(link.values.get("curve")) == (old.pump_type == "HEAD")
    return link.kind == PIPE or link.values["valve_type"] == old.valve_type


def _drop_controls(wn: Any, gone: Sequence[Any], returning: set[str], findings: Findings) -> None:
    """A pump that only changes between curve and power is still the one that its controls name."""
    lost = {id(one): one.name for one in gone if not (one.name in returning and hasattr(one, "pump_type"))}
    touched = []
    for name, control in list(wn.controls()):
        if names := [lost[id(one)] for one in control.requires() if id(one) in lost]:
            wn.remove_control(name)
            touched += names
    if touched:
        findings.warnings.append(
            tr(
                "The template's controls and rules that use these are left out with them: {ids}.",
                ids=some(touched),
            )
        )


def _put_node(wn: Any, node: Node, exists: bool) -> None:
    values = node.values
    if not exists:
        add = {JUNCTION: wn.add_junction, RESERVOIR: wn.add_reservoir}.get(node.kind, wn.add_tank)
        add(node.name)
    made = wn.get_node(node.name)
    if node.place is not None:
        made.coordinates = (node.place.x(), node.place.y())
    if node.kind == RESERVOIR:
        made.base_head, made.head_pattern_name = values["head"], values.get("head_pattern")
        return
    made.elevation = values["elevation"]
    if node.kind == JUNCTION:
        made.emitter_coefficient = values.get("emitter") or None
        _set_demand(made, node)
        return
    made.min_level, made.max_level = values["min_level"], values["max_level"]
    made.init_level, made.diameter = values["init_level"], values["tank_diameter"]
    made.min_vol, made.overflow = values.get("min_volume", 0.0), values.get("overflow", False)
    if (values.get("volume_curve") or None) != made.vol_curve_name:
        made.vol_curve_name = values.get("volume_curve")


def _set_demand(junction: Any, node: Node) -> None:
    """A layer holds the sum of a junction's demand categories, so a new sum scales them all."""
    demand, pattern = node.values.get("demand") or 0.0, node.values.get("pattern")
    categories = list(junction.demand_timeseries_list)
    if not categories:
        junction.add_demand(demand, pattern)
        return
    if pattern != node.fallbacks.get("pattern"):
        for category in categories:
            category.pattern_name = pattern
    total = sum(category.base_value for category in categories)
    if total == 0:
        categories[0].base_value += demand
    elif not math.isclose(demand, total, rel_tol=1e-9):
        for category in categories:
            category.base_value *= demand / total


def _put_link(wn: Any, link: Link, exists: bool) -> None:
    from wntr.network import LinkStatus

    values, (start, end) = link.values, (node.name for node in link.ends)
    if exists:
        pass
    elif link.kind == PIPE:
        wn.add_pipe(link.name, start, end)
    elif link.kind == PUMP:
        by_curve = bool(values.get("curve"))
        wn.add_pump(
            link.name, start, end, "HEAD" if by_curve else "POWER", values["curve" if by_curve else "power"]
        )
    else:
        setting = values["curve" if values["valve_type"] == "GPV" else "setting"]
        wn.add_valve(link.name, start, end, valve_type=values["valve_type"], initial_setting=setting)
    made = wn.get_link(link.name)
    if made.start_node is not wn.get_node(start) or made.end_node is not wn.get_node(end):
        _reconnect(wn, made, start, end)
    if exists or len(link.path) > 2:
        made.vertices = [(point.x(), point.y()) for point in link.path[1:-1]]
    status = values.get("status")
    if status == "closed":
        made.initial_status = LinkStatus.Closed
    else:
        made.initial_status = (
            LinkStatus.Active if link.kind not in (PIPE, PUMP) and status != "open" else LinkStatus.Open
        )
    if link.kind == PUMP:
        _set_pump(made, values)
        return
    made.diameter, made.minor_loss = values["diameter"], values.get("minor_loss", 0.0)
    if link.kind == PIPE:
        made.length, made.roughness = values["length"], values["roughness"]
        made.check_valve = values.get("check_valve", False) and status != "closed"
    elif values["valve_type"] == "GPV":
        made.headloss_curve_name = values["curve"]
    else:
        made.initial_setting = values["setting"]


def _reconnect(wn: Any, link: Any, start: str, end: str) -> None:
    # WNTR's setters each unregister the old node, and fail where that is gone or is now the other end.
    usage = (link.name, link.link_type)
    for attribute, name in (("start_node", start), ("end_node", end)):
        wn.nodes.add_usage(getattr(link, attribute).name, usage)
        setattr(link, attribute, wn.get_node(name))
    wn.nodes.add_usage(start, usage)


def _set_pump(pump: Any, values: dict[str, Any]) -> None:
    if values.get("curve"):
        pump.pump_curve_name = values["curve"]
    else:
        pump.power = values["power"]
    if not math.isclose(speed := values.get("speed", 1.0), link_values(pump)["speed"]):
        pump.base_speed, pump.initial_setting = speed, None
    if (values.get("speed_pattern") or None) != (pump.speed_pattern_name or None):
        pump.speed_pattern_name = values.get("speed_pattern")
