"""A swarm's first design from the relaxation, which sizes many purchases together better than repairs do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

from ...parameters import Settings
from ..effort import EFFORTS, Stages
from ..rounds import Rounds
from ..scorer import Scorer
from ..sensitivity.margins import Sensitivity
from ..session import Session
from .flight import Landing


@dataclass(frozen=True)
class RelaxedStart:
    seed: int
    work: float
    stages: Stages


def start_from_relaxation(session: Session, plan: RelaxedStart) -> Landing:
    """Its position is the closest design, if none passes. It shares no state with earlier tasks."""
    problem = session.scorer.problem
    scorer = Scorer(problem, session.scorer.engine, session.scorer.control, None)
    scorer.budget, incumbent = plan.work, session.incumbent.afresh(scorer)
    settings = replace(cast(Settings, problem.criteria), seed=plan.seed)
    rounds = Rounds(Sensitivity(scorer, session.epanet), incumbent, settings, plan.stages)
    rounds.add_swarm()
    rounds.until_stalled(EFFORTS["normal"].patience)
    best = incumbent.passed[0] if incumbent.passed else None
    position = incumbent.closest if best is None else best
    scenes = tuple((case, 0) for case in scorer.active)
    return Landing(position, best, True, scenes, scorer.work, scorer.evaluations)
