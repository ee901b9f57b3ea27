"""A swarm's first design from the relaxation, which sizes many purchases together better than repairs do."""

from __future__ import annotations

from dataclasses import dataclass

from ...monitor import Monitor
from ...parameters import Settings
from ..effort import EFFORTS, Stages
from ..incumbent import Incumbent
from ..rounds import Rounds
from ..scorer import Scorer
from ..sensitivity.margins import Sensitivity
from ..session import Session
from .flight import Landing


@dataclass(frozen=True)
class RelaxedStart:
    seed: int
    work: float


def start_from_relaxation(session: Session, plan: RelaxedStart) -> Landing:
    from dataclasses import replace
    import os
    own = session.scorer
    scorer = Scorer(own.problem, own.engine, own.control, None)
    scorer.budget, incumbent = plan.work, Incumbent(scorer, session.incumbent._variants)
    settings = replace(own.problem.criteria, seed=plan.seed, **eval(os.environ.get("RS", "{}")))
    rounds = Rounds(Sensitivity(scorer, session.epanet), incumbent, settings, Stages(**eval(os.environ.get("RT", "{}"))))
    rounds.add_swarm()
    rounds.until_stalled(EFFORTS["normal"].patience)
    design = incumbent.passed[0] if incumbent.passed else None
    return Landing(design, design, tuple((case, 0) for case in scorer.active), scorer.work, scorer.evaluations)
