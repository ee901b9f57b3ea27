"""What a search works with: the engines, the scorer, the incumbent, and a team with more of the same."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ..hydraulics.engine import Engine
from ..hydraulics.engine_choice import choose_engine
from ..hydraulics.epanet.engine import EpanetEngine
from ..hydraulics.epanet.variants import Variants
from ..inputs.inp.load import open_project
from ..interruption import Poll
from ..monitor import Monitor
from ..outputs.inp_writer import write_inp
from ..parameters import Settings
from ..problem.decisions.decision import Edit
from ..problem.model import Model
from ..problem.problem import Problem
from .blas import one_blas_thread
from .incumbent import Incumbent
from .scorer import Scorer
from .stopping import Control
from .workers.machine import cores_to_use
from .workers.portable import Packed, memory_of_worker, packed, unpacked
from .workers.team import Setup, Team

_EPANET_THREADS = 2  # they queue for the GIL, and only bridge the time until processes are worth starting


@dataclass(frozen=True, eq=False)
class Session:
    scorer: Scorer
    incumbent: Incumbent
    epanet: EpanetEngine
    # A task gets a session of its worker's, with its own scorer and incumbent, even on the run's thread.
    team: Team[Session]


@contextmanager
def open_session(
    model: Model, problem: Problem, settings: Settings, control: Control, name_engine: bool = True
) -> Iterator[Session]:
    cores = cores_to_use(settings.workers)
    with _open_engines(model, problem, settings.engine) as engines, ExitStack() as helpers:
        engine, log = engines.engine, control.monitor.info
        if name_engine:
            log(engines.reason)
        setup = Setup(
            _open_for_worker,
            lambda: (packed(model, problem), settings.engine, engine.name),
            memory_of_worker(problem),
        )
        own = _for_tasks(problem, engines, control.poll)
        threads = min(cores, _EPANET_THREADS) if engine is engines.epanet else cores
        pool = helpers.enter_context(ThreadPoolExecutor(threads)) if threads > 1 else None
        team = helpers.enter_context(closing(Team(own, control.poll, log, cores, setup)))
        scorer = Scorer(problem, engine, control, pool, team)
        yield Session(scorer, Incumbent(scorer, engines.judging()), engines.epanet, team)


class _Engines(NamedTuple):
    engine: Engine
    reason: str
    epanet: EpanetEngine
    judging: Callable[[], Variants]  # new ones for an incumbent


@contextmanager
def _open_engines(model: Model, problem: Problem, choice: str) -> Iterator[_Engines]:
    with one_blas_thread(), ExitStack() as projects:

        def write(edits: list[Edit]) -> str:
            return write_inp(model, (), edits).decode(model.encoding) if edits else model.text

        def variants(pressure_driven: bool = False) -> Variants:
            return Variants(
                problem, write, lambda text: projects.enter_context(open_project(text)), pressure_driven
            )

        epanet = EpanetEngine(problem, variants)
        yield _Engines(*choose_engine(problem, epanet, choice), epanet, lambda: variants(True))


class _Polling(Monitor):
    """Silent. Its poll raises, so that a stop ends one task and not those of a later stage."""

    def __init__(self, poll: Poll) -> None:
        self._poll = poll

    def cancelled(self) -> bool:
        self._poll()
        return False


def _for_tasks(problem: Problem, engines: _Engines, poll: Poll) -> Callable[[], Session]:
    @cache
    def session() -> Session:
        control = Control(_Polling(poll), None)
        scorer = Scorer(problem, engines.engine, control, None)
        alone = Team(session, poll, control.monitor.info)
        return Session(scorer, Incumbent(scorer, engines.judging()), engines.epanet, alone)

    def for_next_task() -> Session:
        session().scorer.forget_flows()
        return session()

    return for_next_task


@contextmanager
def _open_for_worker(brief: tuple[Packed, str, str], poll: Poll) -> Iterator[Callable[[], Session]]:
    sent, choice, engine_name = brief
    model, problem = unpacked(sent)
    with _open_engines(model, problem, choice) as engines:
        if engines.engine.name != engine_name:
            raise RuntimeError(engines.reason)
        yield _for_tasks(problem, engines, poll)
