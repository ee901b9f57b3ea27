"""The elements of a WNTR model as the quantities that layers hold."""

from __future__ import annotations

from typing import Any

from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR

# The hydraulic options that a tag carries, with WNTR's names and EPANET's defaults.
TAG_OPTIONS = {
    "multiplier": ("demand_multiplier", 1.0),
    "gravity": ("specific_gravity", 1.0),
    "viscosity": ("viscosity", 1.0),
    "emitter": ("emitter_exponent", 0.5),
}


def node_values(node: Any) -> dict[str, Any]:
    kind = node.node_type.lower()
    if kind == JUNCTION:
        demands = list(node.demand_timeseries_list)
        main = next((demand for demand in demands if demand.base_value), demands[0] if demands else None)
        return {
            "elevation": node.elevation,
            "demand": sum(demand.base_value for demand in demands),
            # EPANET's default pattern need not exist.
            "pattern": main.pattern_name if main is not None and main.pattern is not None else None,
            "emitter": node.emitter_coefficient or None,
        }
    if kind == RESERVOIR:
        return {"head": node.base_head, "head_pattern": node.head_pattern_name or None}
    return {
        "elevation": node.elevation,
        "init_level": node.init_level,
        "min_level": node.min_level,
        "max_level": node.max_level,
        "tank_diameter": node.diameter,
        "min_volume": node.min_vol,
        "volume_curve": node.vol_curve_name if node.vol_curve_name != "*" else None,
        "overflow": bool(node.overflow),
    }


def link_values(link: Any) -> dict[str, Any]:
    kind = link.link_type.lower()
    status = str(getattr(link.initial_status, "name", link.initial_status)).lower().replace("opened", "open")
    if kind == PIPE:
        return {
            "length": link.length,
            "diameter": link.diameter,
            "roughness": link.roughness,
            "minor_loss": link.minor_loss,
            "status": status,
            "check_valve": bool(link.check_valve),
        }
    if kind == PUMP:
        by_power = link.pump_type == "POWER"
        # A speed under [STATUS] replaces the pump's own.
        speed = link.initial_setting if isinstance(link.initial_setting, float) else link.base_speed
        return {
            "status": status,
            "curve": None if by_power else link.pump_curve_name,
            "power": link.power if by_power else None,
            "speed": speed,
            "speed_pattern": link.speed_pattern_name or None,
        }
    by_curve = link.valve_type == "GPV"
    return {
        "status": status,
        "diameter": link.diameter,
        "minor_loss": link.minor_loss,
        "valve_type": link.valve_type,
        "setting": None if by_curve else link.initial_setting,
        "curve": link.headloss_curve_name if by_curve else None,
    }


def unwritten_options(wn: Any) -> dict[str, float]:
    """What a tag records of a model. `template` marks one that layers alone cannot stand for."""
    hydraulic = wn.options.hydraulic
    options = {
        key: float(getattr(hydraulic, name))
        for key, (name, default) in TAG_OPTIONS.items()
        if getattr(hydraulic, name) != default
    }
    varies = any(any(value != 1 for value in pattern.multipliers) for _, pattern in wn.patterns())
    if varies or wn.num_controls or wn.options.time.duration or hydraulic.demand_model in ("PDA", "PDD"):
        options["template"] = 1
    return options
