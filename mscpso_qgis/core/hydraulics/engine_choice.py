"""Chooses the batched solver wherever it is exact, and says why not elsewhere."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..i18n import tr
from ..problem.limits.pressure import MinPressure
from ..problem.problem import Problem
from .batched.engine import BatchedEngine
from .batched.layout import Unreachable
from .batched.ldl import TooMuchFill
from .engine import Engine
from .epanet.engine import EpanetEngine

_AGREEMENT = 1e-3  # metres


def choose_engine(
    problem: Problem, epanet: EpanetEngine, choice: str, poll: Callable[[], None] = lambda: None
) -> tuple[Engine, str]:
    """The engine, and a line for the log."""
    if choice == "epanet":
        return epanet, tr("The search runs on EPANET, as ENGINE asks.")
    obstacle = _obstacle(problem)
    if obstacle:
        return epanet, obstacle
    try:
        batched = BatchedEngine(problem, epanet, poll)
    except Unreachable:
        return epanet, tr("The search runs on EPANET, because closed links cut off part of the network.")
    except TooMuchFill:
        return epanet, tr("The search runs on EPANET, which is quicker with this many loops.")
    if not _agree(problem, batched, epanet):
        return epanet, tr(
            "The search runs on EPANET, because the batched solver does not reproduce its heads here."
        )
    return batched, tr("The search runs on the batched solver. EPANET certifies its designs.")


def _obstacle(problem: Problem) -> str:
    if problem.choices.devices:
        return tr("The search runs on EPANET, because devices are chosen too.")
    if problem.network.emitter.any():
        return tr("The search runs on EPANET, because the model has emitters.")
    return ""


def _agree(problem: Problem, batched: BatchedEngine, epanet: EpanetEngine) -> bool:
    """A guard against whatever else a model may hold that only EPANET knows."""
    design = np.maximum(problem.choices.count - 2, 0)[:, None]
    epanet.model.simulator.set_tight(True)
    reference = epanet.solve(design, problem.cases[0], None, lambda: None)
    epanet.model.simulator.set_tight(False)
    ours = batched.solve(design, problem.cases[0], None, lambda: None)
    pressures = (one.values[MinPressure.name] for one in (ours, reference))
    return not reference.solved[0] or bool(np.allclose(*pressures, rtol=1e-5, atol=_AGREEMENT))
