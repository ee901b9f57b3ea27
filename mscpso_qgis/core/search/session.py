"""What a search works with: the engines, the scorer, the incumbent, and a team with more of the same."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, fields, replace
from functools import cache
from typing import Any, NamedTuple

from ..hydraulics.engine import Engine
from ..hydraulics.engine_choice import choose_engine
from ..hydraulics.epanet.engine import EpanetEngine
from ..hydraulics.epanet.existing import ExistingNetwork
from ..hydraulics.epanet.variants import Variants
from ..inputs.inp.load import open_project
from ..monitor import Monitor
from ..outputs.inp_writer import write_inp
from ..parameters import Settings
from ..problem.decisions.decision import Edit
from ..problem.model import Model
from ..problem.problem import Problem
from ..problem.tables import RawTable
from .blas import one_blas_thread
from .incumbent import Incumbent
from .scorer import Scorer
from .stopping import Control
from .workers.desk import Poll
from .workers.machine import cores_to_use
from .workers.team import Setup, Team


@dataclass(frozen=True, eq=False)
class Session:
    scorer: Scorer
    incumbent: Incumbent
    epanet: EpanetEngine
    # A task gets a session of its worker's, with its own scorer and incumbent, even on the run's thread.
    team: Team[Session]


@contextmanager
def open_session(model: Model, problem: Problem, settings: Settings, control: Control) -> Iterator[Session]:
    cores = cores_to_use(settings.workers)
    with _open_engines(model, problem, settings.engine) as engines, ThreadPoolExecutor(cores) as pool:
        control.monitor.info(engines.reason)
        setup = Setup(
            _open_for_worker,
            lambda: _brief(model, problem, settings.engine, engines.engine.name),
            _memory_of_worker(problem),
        )
        with closing(Team(_for_tasks(problem, engines, control.poll), control, cores, setup)) as team:
            scorer = Scorer(problem, engines.engine, control, pool if cores > 1 else None)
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
        return Session(scorer, Incumbent(scorer, engines.judging()), engines.epanet, Team(session, control))

    def for_next_task() -> Session:
        session().scorer.forget_flows()
        return session()

    return for_next_task


class _Brief(NamedTuple):
    model: Model
    problem: dict[str, Any]
    engine_choice: str
    engine_name: str


def _brief(model: Model, problem: Problem, choice: str, engine_name: str) -> _Brief:
    """The problem as it is in memory. No file is read again, since it may have changed."""
    criteria = problem.criteria
    tables: dict[str, Any] = {
        one.name: RawTable(one.name, ())  # `problem.tables` has their rows
        for one in fields(criteria)
        if one.metadata["kind"] == "table" and getattr(criteria, one.name) is not None
    }
    parts = {one.name: getattr(problem, one.name) for one in fields(problem) if one.name != "existing"}
    bare = Model(model.name, model.text, model.encoding, model.network, wntr=None)
    return _Brief(bare, parts | {"criteria": replace(criteria, **tables)}, choice, engine_name)


@contextmanager
def _open_for_worker(brief: _Brief, poll: Poll) -> Iterator[Callable[[], Session]]:
    existing = ExistingNetwork(brief.model, brief.problem["extended"], lambda _: None)
    problem = Problem(existing=existing, **brief.problem)
    with _open_engines(brief.model, problem, brief.engine_choice) as engines:
        if engines.engine.name != brief.engine_name:
            raise RuntimeError(engines.reason)
        yield _for_tasks(problem, engines, poll)


def _memory_of_worker(problem: Problem) -> float:
    """Python and its libraries, the engines, and the load cases."""
    return 150e6 + len(problem.network.link_ids) * (15e3 + 100 * problem.steps + 30 * len(problem.cases))
