"""The default method: settle the problem exactly where that is cheap, and otherwise search in rounds."""

from __future__ import annotations

from ..hydraulics.epanet.engine import EpanetEngine
from ..parameters import Settings
from .discrete.closest_design import find_closest
from .discrete.downsizing import downsize
from .discrete.neighbours import descend
from .discrete.starting_designs import offer_starters
from .effort import EFFORTS, Stages
from .exact.branched import has_fixed_flows, solve_branched
from .exact.enumeration import enumerate_designs, is_enumerable
from .incumbent import Incumbent
from .reinforcement.swarms import Reinforcer
from .session import Session
from .rounds import Rounds
from .scorer import Scorer
from .sensitivity.margins import Sensitivity


def search(session: Session, settings: Settings, stages: Stages, hopeless: bool) -> bool:
    """True if the best design is proven optimal. A `hopeless` problem only gets its closest design."""
    scorer, incumbent, epanet = session.scorer, session.incumbent, session.epanet
    problem, effort = scorer.problem, EFFORTS[settings.effort]
    scorer.budget = effort.budget(problem)
    offer_starters(scorer, incumbent)
    sensitivity = Sensitivity(scorer, epanet)
    rounds = Rounds(sensitivity, incumbent, settings, stages)
    if incumbent.passed:
        rounds.record()
    if incumbent.best_cost <= problem.choices.cost.min(axis=1).sum():
        proven = True
    elif is_enumerable(scorer):
        enumerate_designs(scorer, incumbent)
        proven = bool(incumbent.passed)
    elif hopeless:
        proven = False
    elif problem.choices.is_reinforcement:
        reinforcer = Reinforcer(session, settings, stages)
        reinforcer.start()
        reinforcer.until_stalled(effort)
        return False
    else:
        rounds.add_swarm()
        proven = has_fixed_flows(problem) and solve_branched(
            sensitivity, rounds.refiner.relaxation, incumbent
        )
        if not proven:
            rounds.until_stalled(
                effort.patience * (2 if problem.choices.is_reinforcement or problem.choices.devices else 1)
            )
    if not incumbent.passed:
        find_closest(scorer, incumbent, rounds.refiner, searched=not hopeless or is_enumerable(scorer))
    if not (problem.costs or problem.choices.devices):
        downsize(sensitivity, incumbent)
    elif incumbent.passed and not proven:
        descend(scorer, incumbent)
    rounds.record()
    return proven
