"""The status that EPANET would give each switch next, from the flows and heads that it has now."""

from __future__ import annotations

import numpy as np

from ...problem.network import Floats, Ints
from ...problem.state import ACTIVE, FORCED_OPEN, OPEN, SHORT_OF_FLOW
from ...units import FOOT
from .switches import AT_LIMIT, CLOSED, STALLED, SwitchStates, has_rows
from .tanks import HEAD_TOLERANCE

_FLOW_TOLERANCE = 1e-4 * FOOT**3


def next_statuses(states: SwitchStates, flow: Floats, drop: Floats, gauge: Floats) -> Ints:
    """`drop` is from a link's start to its end, and `gauge` is the pressure that a valve is to hold."""
    switches, now = states.switches, states.status
    status = now.copy()
    status[now < CLOSED] = OPEN
    backwards, uphill = flow < -_FLOW_TOLERANCE, drop < -HEAD_TOLERANCE
    if has_rows(rows := switches.check_valves):
        status[rows][drop[rows] > HEAD_TOLERANCE] = OPEN
        status[rows][backwards[rows] | uphill[rows]] = CLOSED
    if has_rows(rows := switches.stalling):
        # A pump against a shut link sits at its shut-off head, where rounding must not stall it.
        margin = np.where(backwards[rows] | (now[rows] == STALLED), HEAD_TOLERANCE, 10 * HEAD_TOLERANCE)
        status[rows][(drop[rows] + states.shutoff < -margin) & (status[rows] >= OPEN)] = STALLED
    if has_rows(rows := switches.gauged):
        excess = gauge - states.target[rows]
        excess[switches.reducing.stop - rows.start :] *= -1
        spare = drop[rows] - states.open_loss[rows] * flow[rows] ** 2
        regulated = _pressure_valves(now[rows], excess, drop[rows], spare)
        regulated[backwards[rows] & (now[rows] != CLOSED)] = CLOSED
        regulated[switches.powerless[rows] & (regulated == ACTIVE)] = FORCED_OPEN
        np.copyto(status[rows], regulated, where=states.has_setting[rows])
    if has_rows(rows := switches.flow_control):
        regulated = now[rows].copy()
        regulated[(now[rows] == SHORT_OF_FLOW) & (flow[rows] >= states.target[rows])] = ACTIVE
        regulated[backwards[rows] | uphill[rows]] = SHORT_OF_FLOW
        np.copyto(status[rows], regulated, where=states.has_setting[rows])
    if len(switches.at_tanks) and (states.full.any() or states.empty.any()):
        _shut_at_tanks(states, status, flow, drop)
    return status


def _pressure_valves(now: Ints, excess: Floats, drop: Floats, spare: Floats) -> Ints:
    """`excess` is how far the gauge is past the setting, on the side that shuts the valve."""
    status = now.copy()
    status[(now == ACTIVE) & (excess + spare < -HEAD_TOLERANCE)] = OPEN
    status[(now == OPEN) & (excess >= HEAD_TOLERANCE)] = ACTIVE
    opens = (now == CLOSED) & (excess < -HEAD_TOLERANCE) & (drop > HEAD_TOLERANCE)
    status[opens] = np.where((excess + drop)[opens] < 0, OPEN, ACTIVE)
    return status


def _shut_at_tanks(states: SwitchStates, status: Ints, flow: Floats, drop: Floats) -> None:
    switches = states.switches
    rows, outward = switches.at_tanks, switches.outward
    enters, fall = flow[rows] * outward < -_FLOW_TOLERANCE, drop[rows] * outward
    fills, drains = enters | (fall < -HEAD_TOLERANCE), ~enters & (fall > HEAD_TOLERANCE)
    if len(pumps := switches.pumps_at_tanks):
        fills[pumps], drains[pumps] = outward[pumps] < 0, outward[pumps] > 0
    own = status[rows]
    own[((states.full & fills) | (states.empty & drains)) & (own >= OPEN)] = AT_LIMIT
    status[rows] = own
