"""The one run that the dialog, Processing and the command line share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .errors import Cancelled, InputError
from .hydraulics.epanet.existing import existing_runs
from .i18n import tr
from .inputs.tables.read import read_tables
from .monitor import Monitor
from .parameters import Settings
from .problem.existing import existing_design, existing_sizes
from .problem.model import Model
from .problem.problem import Problem, build_problem
from .problem.tables import FIXED, SIZE
from .result import Result
from .review import result_rows
from .review.cautions import cautions
from .review.certifier import Certificate, Certifier
from .review.diagnosis import diagnose
from .search import run_search
from .search.swarm import paper
from .units import Quantity, Units


def optimize_model(model: Model, settings: Settings, monitor: Monitor | None = None) -> Result:
    """Search for the cheapest design. A cancel or time limit returns the best one so far."""
    run = _Run(model, settings, monitor or Monitor())
    if not run.problem.choices.variable_count:
        run.warn(tr("Every pipe is fixed, so there is nothing to size. The network is checked as it is."))
        return run.checked()
    paper.plan(run.problem, settings)  # refuses oversized swarms before any work
    existing = run.existing() if run.problem.has_diameters else None
    is_comparable = existing and set(run.problem.choices.actions) <= {SIZE, FIXED}
    run.monitor.existing_cost(run.existing_price if is_comparable else None)
    outcome = run_search.search(model, run.problem, settings, run.monitor)
    if not outcome.designs:
        if outcome.stopped == "cancelled":
            raise Cancelled(tr("The run was cancelled before it had a design."))
        working = [existing_design(run.problem)] if existing and not existing.assessment.breaches else []
        outcome = replace(outcome, designs=(*working, run.problem.choices.count - 1))
    certificates = (run.certifier.certify(design) for design in outcome.designs)
    best = next(certificates)
    if best.assessment.breaches:
        outcome = replace(outcome, proven_optimal=False)
        best = next((one for one in certificates if not one.assessment.breaches), best)
    return run.result(best, existing, outcome)


def check_model(model: Model, settings: Settings, monitor: Monitor | None = None) -> Result:
    """Price and simulate the network as it is."""
    return _Run(model, settings, monitor or Monitor()).checked()


def automatic_values(model: Model, settings: Settings) -> dict[str, float]:
    """What the paper's methods use for the parameters that are left empty."""
    problem = load_problem(model, settings, Monitor())
    steps = paper.plan(
        problem, replace(settings, particles=None, iterations=None, max_step=None, penalty=None)
    )
    return {
        "PARTICLES": steps.tuning.particles,
        "ITERATIONS": steps.iterations,
        "MAX_STEP": problem.units.from_si(Quantity.DIAMETER, steps.max_step),
        "PENALTY": steps.penalty,
    }


def load_problem(model: Model, settings: Settings, monitor: Monitor) -> Problem:
    network = model.network
    units = Units.choose(settings.units, network.flow_units, network.specific_gravity)
    tables = read_tables(model, settings, units, monitor.warn)
    existing = existing_runs(model, settings.is_extended(network.duration))
    return build_problem(network, tables, settings, units, existing, monitor.warn)


class _Run(Monitor):
    def __init__(self, model: Model, settings: Settings, monitor: Monitor) -> None:
        self.model, self.settings, self.monitor = model, settings, monitor
        self._warnings: list[str] = []
        for warning in model.warnings:
            self.warn(warning)
        self.problem = load_problem(model, settings, self)
        self._check_missing_diameters()
        self._existing_sizes = existing_sizes(self.problem, self.warn)
        self.existing_price = sum(cost or 0.0 for cost, _ in self._existing_sizes)
        self.certifier = Certifier(model, self.problem)

    def warn(self, message: str) -> None:
        self._warnings.append(message)
        self.monitor.warn(message)

    def _check_missing_diameters(self) -> None:
        network, actions = self.problem.network, self.problem.choices.actions
        kept = [
            link for link in np.flatnonzero(network.is_pipe & ~network.has_diameter) if actions[link] != SIZE
        ]
        if not kept:
            return
        facts = {"name": self.model.name, "count": len(kept), "pipe": network.link_labels[kept[0]]}
        if self.model.path is None:
            raise InputError(
                tr(
                    "{name}: pipes with no diameter need the action size. "
                    "Pipes without either: {count}, such as {pipe}.",
                    **facts,
                )
            )
        self.warn(
            tr(
                "{name}: pipes that have next to no diameter and may stay so: {count}, such as {pipe}.",
                **facts,
            )
        )

    def _poll(self) -> None:
        if self.monitor.cancelled():
            raise Cancelled(tr("The run was cancelled before it had a design."))

    def existing(self) -> Certificate:
        return self.certifier.certify(None, self._poll)

    def checked(self) -> Result:
        if not self.problem.has_diameters:
            network, links = self.problem.network, self.problem.choices.links
            missing = links[~network.has_diameter[links]]
            raise InputError(
                tr(
                    "{name} cannot be simulated as it is. Pipes with no diameter: {count}, such as {pipe}.",
                    name=self.model.name,
                    count=len(missing),
                    pipe=network.link_labels[missing[0]],
                )
            )
        existing = self.existing()
        return self.result(existing, existing, run_search.Outcome())

    def result(self, new: Certificate, old: Certificate | None, outcome: run_search.Outcome) -> Result:
        problem, searched = self.problem, new.design is not None
        violations = result_rows.violations(problem, new)
        diagnosis = (
            diagnose(problem, new, violations, outcome.proofs, outcome.stopped)
            if violations and searched
            else ()
        )
        if diagnosis:
            self.warn(
                " ".join([tr("No feasible design was found. The results show the closest one."), *diagnosis])
            )
        for caution in cautions(problem, new, old, self.existing_price) if old else ():
            self.warn(caution)
        if outcome.proven_optimal:
            self.monitor.info(tr("The design is proven optimal: no cheaper one meets the limits."))
        self.monitor.progress(100)
        return Result(
            model=self.model,
            settings=self.settings,
            units=problem.units,
            catalog=problem.catalog,
            links=result_rows.link_rows(problem, new, old, self._existing_sizes),
            nodes=result_rows.node_rows(problem, new, old),
            inp=new.inp,
            cost=self.existing_price if new.design is None else problem.choices.price_of(new.design),
            existing_cost=self.existing_price if old else None,
            violations=violations,
            approaches=result_rows.approaches(problem, new),
            existing_violations=result_rows.violations(problem, old) if old else None,
            resilience=new.assessment.resilience,
            existing_resilience=old.assessment.resilience if old else None,
            diagnosis=diagnosis,
            warnings=tuple(self._warnings),
            cases=problem.cases,
            extended=problem.extended,
            searched=searched,
            proven_optimal=outcome.proven_optimal,
            stopped=outcome.stopped,
            engine=outcome.engine,
            evaluations=outcome.evaluations,
            seconds=outcome.seconds,
            history=outcome.history,
        )
