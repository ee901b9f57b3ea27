"""The default method: settle the problem exactly where that is cheap, and otherwise search in rounds."""

from __future__ import annotations

from ..hydraulics.epanet_engine import EpanetEngine
from ..parameters import Settings
from .branched import has_fixed_flows, solve_branched
from .closest import find_closest
from .effort import EFFORTS, Stages
from .enumeration import enumerate_designs, is_enumerable
from .referee import Referee
from .response import Responder
from .rounds import Rounds
from .scorer import Scorer
from .shave import shave
from .starters import offer_starters


def search(
    scorer: Scorer, referee: Referee, epanet: EpanetEngine, settings: Settings, stages: Stages, hopeless: bool
) -> bool:
    """True if the best design is proven optimal. A `hopeless` problem only gets its closest design."""
    problem, effort = scorer.problem, EFFORTS[settings.effort]
    scorer.budget = effort.budget(problem)
    offer_starters(scorer, referee)
    responder = Responder(scorer, epanet)
    rounds = Rounds(responder, referee, settings, stages)
    if referee.passed:
        rounds.record()
    if referee.best_cost <= problem.choices.cost.min(axis=1).sum():
        proven = True
    elif is_enumerable(scorer):
        enumerate_designs(scorer, referee)
        proven = bool(referee.passed)
    elif hopeless:
        proven = False
    else:
        rounds.add_swarm()
        proven = has_fixed_flows(problem) and solve_branched(responder, rounds.refiner.relaxation, referee)
        if not proven:
            rounds.until_stalled(effort.patience * (2 if problem.choices.is_reinforcement else 1))
    if not referee.passed:
        find_closest(scorer, referee, rounds.refiner, searched=not hopeless or is_enumerable(scorer))
    shave(responder, referee)
    rounds.record()
    return proven
