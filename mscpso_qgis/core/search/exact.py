"""Problems that can be settled: few enough designs to try them all, or flows that no design changes."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from ..hydraulics.loops import branches
from ..problem.limits import MAX_HEADLOSS, MAX_PRESSURE, MAX_VELOCITY, MIN_PRESSURE, MIN_VELOCITY
from ..problem.network import VALVE, Flags, Floats, Ints
from ..problem.problem import Problem
from .effort import SECOND
from .moment import Layout, Period, Point
from .referee import NEAR_MISS, Referee
from .response import Responder
from .scorer import Scorer

_ENUMERATION_WORK = 0.6 * SECOND
_BATCH = 4096
_MOST_ROWS = 20_000
_NODES_TIMES_PIPES = 3_000_000  # bounds HiGHS's tree by a count, so that the outcome repeats


def is_enumerable(scorer: Scorer) -> bool:
    counts = scorer.problem.choices.count.tolist()
    return (
        len(counts) < 40
        and scorer.engine.work_of(math.prod(counts)) * min(len(scorer.problem.cases), 4) <= _ENUMERATION_WORK
    )


def enumerate_designs(scorer: Scorer, referee: Referee) -> None:
    """Try every design from the cheapest up, until one passes."""
    choices = scorer.problem.choices
    designs = np.indices(choices.count.tolist(), dtype=np.int16).reshape(choices.variable_count, -1)
    designs = designs[:, np.argsort(choices.price(designs), kind="stable")]
    first = 0
    while first < designs.shape[1]:
        batch, revision = designs[:, first : first + _BATCH], scorer.revision
        scores, done = scorer.score(batch), _BATCH
        for column in np.flatnonzero(scores.violation <= NEAR_MISS).tolist():
            if referee.judge(batch[:, column]):
                return
            if scorer.revision != revision:
                done = column + 1
                break
        else:
            referee.review(batch, scores, attempts=0)
        first += done
        scorer.control.progress(first / designs.shape[1])


def has_fixed_flows(problem: Problem) -> bool:
    """Every pipe that may change is a branch, and nothing in the model answers to pressure."""
    network = problem.network
    if VALVE in network.link_types or network.has_controls or network.emitter.any():
        return False
    if any(case.closed for case in problem.cases):
        return False
    return bool((branches(network, ~network.closed) | network.closed)[problem.choices.links].all())


def solve_branched(responder: Responder, referee: Referee) -> bool:
    """With fixed flows the problem is an integer linear program. True if it was solved."""
    scorer, choices = responder.scorer, responder.layout.problem.choices
    for _ in range(10):
        revision, response = scorer.revision, responder.at(Point.at(choices.count - 1))
        if response is None:
            return False
        periods = list(response.periods.values())
        if sum(period.state.flow.size for period in periods) > _MOST_ROWS:
            return False
        design, is_optimal = _solve(responder.layout, periods, scorer)
        if design is None:
            return False
        if referee.judge(design):
            return is_optimal
        if scorer.revision == revision:
            break
    return False


def _solve(layout: Layout, periods: list[Period], scorer: Scorer) -> tuple[Ints | None, bool]:
    """Columns are one binary per variable and option, then each junction's change of head at each moment."""
    choices, junctions = layout.problem.choices, layout.junctions
    variables, width = choices.cost.shape
    cells = layout.first_cell[:, None] + np.arange(width)
    column = (choices.variable[:, None] * width + np.arange(width)).ravel()
    allowed, losses, across, lowest, highest = choices.exists.copy(), [], [], [], []
    for period in periods:
        bounds, state = period.limits.bounds, period.state
        for flow, head, is_open in zip(state.flow, state.head, state.is_open, strict=True):
            loss = layout.corridors(cells, flow[choices.links, None])[0]
            broken = (
                _breaks_own_limits(layout, bounds, np.abs(flow), np.abs(loss)) & is_open[choices.links, None]
            )
            pressure = (head - layout.problem.network.elevation)[:junctions]
            broken |= (
                np.abs(loss) > 1e4
            )  # no real pipe may, and such numbers would spoil the solver's scaling
            allowed &= choices.by_variable(broken.astype(float)) == 0
            extra = np.where(broken, 0, loss - loss[:, -1:]).ravel()
            by_link = sparse.csr_matrix(
                (-extra, (np.repeat(choices.links, width), column)), (len(flow), allowed.size)
            )
            losses.append(by_link[is_open])
            across.append(layout.lineariser.outflow[:junctions].T.tocsr()[is_open])
            lowest.append(bounds[MIN_PRESSURE] - pressure)
            highest.append(np.minimum(bounds.get(MAX_PRESSURE, np.inf) - pressure, 1e5))
    one_each = sparse.kron(sparse.identity(variables), np.ones((1, width)))
    matrix = sparse.bmat([[one_each, None], [sparse.vstack(losses), sparse.block_diag(across)]], "csr")
    sides = (np.arange(matrix.shape[0]) < variables).astype(float)
    heads = np.zeros(matrix.shape[1] - allowed.size)
    options = {
        "mip_rel_gap": 0,
        "node_limit": _NODES_TIMES_PIPES // variables,
        "time_limit": scorer.control.remaining,
    }
    found = _interruptible(
        lambda: milp(
            np.append(choices.cost - choices.cost.min(axis=1, keepdims=True), heads),
            integrality=np.append(np.ones(allowed.size), heads),
            bounds=Bounds(
                np.concatenate([np.zeros(allowed.size), *lowest]), np.concatenate([allowed.ravel(), *highest])
            ),
            constraints=LinearConstraint(matrix, sides, sides),
            options=options,
        ),
        scorer.control.poll,
    )
    return (
        None if found.x is None else found.x[: allowed.size].reshape(allowed.shape).argmax(axis=1)
    ), found.status == 0


def _breaks_own_limits(layout: Layout, bounds: dict[str, Floats], flow: Floats, loss: Floats) -> Flags:
    links = layout.problem.choices.links
    broken = np.zeros(loss.shape, dtype=bool)
    if MAX_VELOCITY in bounds:
        broken |= flow[links, None] > bounds[MAX_VELOCITY][links, None] * layout.corridors.narrow_area
    if MIN_VELOCITY in bounds:
        broken |= flow[links, None] < bounds[MIN_VELOCITY][links, None] * layout.corridors.wide_area
    if MAX_HEADLOSS in bounds:
        broken |= loss > (bounds[MAX_HEADLOSS] * layout.length)[links, None]
    return broken


def _interruptible(work: Callable[[], Any], poll: Callable[[], None]) -> Any:
    results: list[Any] = []
    thread = threading.Thread(target=lambda: results.append(work()), daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(0.05)
        poll()
    return results[0]
