"""Opens the engines, runs the chosen method and hands back its best designs."""

from __future__ import annotations

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass

from ..hydraulics.engine_choice import choose_engine
from ..hydraulics.epanet.engine import EpanetEngine
from ..hydraulics.epanet.variants import Variants
from ..i18n import tr
from ..inputs.inp.load import open_project
from ..interruption import heeding
from ..monitor import Iteration, Monitor
from ..outputs.inp_writer import write_inp
from ..parameters import Settings
from ..problem.decisions.decision import Edit
from ..problem.front import Front
from ..problem.model import Model
from ..problem.network import Ints
from ..problem.problem import Problem
from ..problem.works import Works
from ..review.certifier import Certifier
from ..review.infeasibility_proofs import prove_impossible
from . import hybrid
from .blas import one_blas_thread
from .effort import Stages
from .incumbent import Incumbent
from .scorer import Scorer
from .split_pipes import split_pipes
from .stopping import Control, Stopped
from .swarm import paper
from .tuning import ForSplitting

THREADS = min(2, os.cpu_count() or 1)  # more would only queue for the GIL
_ALL_STAGES = Stages()


@dataclass(frozen=True, eq=False)
class Session:
    scorer: Scorer
    incumbent: Incumbent
    epanet: EpanetEngine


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


@contextmanager
def open_session(model: Model, problem: Problem, settings: Settings, control: Control) -> Iterator[Session]:
    with one_blas_thread(), ExitStack() as projects, ThreadPoolExecutor(THREADS) as pool:

        def write(edits: list[Edit]) -> str:
            return write_inp(model, (), edits).decode(model.encoding) if edits else model.text

        def variants(pressure_driven: bool = False) -> Variants:
            return Variants(
                problem, write, lambda text: projects.enter_context(open_project(text)), pressure_driven
            )

        epanet = EpanetEngine(problem, variants)
        engine, reason = choose_engine(problem, epanet, settings.engine)
        control.monitor.info(reason)
        scorer = Scorer(problem, engine, control, pool if THREADS > 1 else None)
        incumbent = Incumbent(scorer, variants(pressure_driven=True))
        yield Session(scorer, incumbent, epanet)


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
                proven = hybrid.search(
                    scorer, incumbent, session.epanet, settings, stages, hopeless=bool(proofs)
                )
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
