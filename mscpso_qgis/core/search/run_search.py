"""Opens the engines, runs the chosen method and hands back its best designs."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from ..i18n import tr
from ..interruption import heeding
from ..monitor import Iteration, Monitor
from ..parameters import Settings
from ..problem.front import Front
from ..problem.model import Model
from ..problem.network import Ints
from ..problem.problem import Problem
from ..problem.works import Works
from ..review.certifier import Certifier
from ..review.infeasibility_proofs import prove_impossible
from . import hybrid
from .effort import Stages
from .session import Session, open_session
from .split_pipes import split_pipes
from .stopping import Control, Stopped
from .swarm import paper
from .tuning import ForSplitting

__all__ = ["Outcome", "Session", "open_session", "search"]

_ALL_STAGES = Stages()


@dataclass(frozen=True)
class Outcome:
    designs: tuple[Ints, ...] = ()  # the best first; if none is feasible, the closest
    proven_optimal: bool = False
    stopped: str = "finished"
    engine: str = "epanet"
    evaluations: int = 0
    seconds: float = 0.0
    history: tuple[Iteration, ...] = ()
    proofs: tuple[str, ...] = ()  # that nothing is feasible
    split: Works | None = None  # the best design, made cheaper by splitting pipes
    front: Front | None = None  # where it was asked for


def search(
    model: Model, problem: Problem, settings: Settings, monitor: Monitor, stages: Stages = _ALL_STAGES
) -> Outcome:
    control, proven = Control(monitor, settings.time_limit), False
    proofs: tuple[str, ...] = ()
    split = None
    with heeding(control.poll), open_session(model, problem, settings, control) as session:
        scorer, incumbent = session.scorer, session.incumbent
        with control.sparing(ForSplitting.time_share * settings.split_pipes), suppress(Stopped):
            proofs = prove_impossible(problem, session.epanet.model, control.poll)
            if settings.method == "hybrid":
                proven = hybrid.search(session, settings, stages, hopeless=bool(proofs))
            else:
                paper.search(scorer, incumbent, settings)
        if settings.split_pipes and incumbent.passed:
            proven = False
            with suppress(Stopped):
                split, proven = split_pipes(scorer, incumbent, session.epanet, Certifier(model, problem))
            if not (split and any(purchase.tail for purchase in split.pipes.values())):
                monitor.info(tr("No split was found that saves anything and keeps the limits."))
    designs = incumbent.passed or ([] if incumbent.closest is None else [incumbent.closest])
    return Outcome(
        tuple(designs),
        proven,
        control.reason,
        scorer.engine.name,
        scorer.evaluations,
        control.seconds,
        tuple(control.history),
        proofs,
        split,
    )
