"""The one run that the dialog, Processing and the command line share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .errors import Cancelled, InputError
from .hydraulics.epanet.existing import ExistingNetwork
from .i18n import tr
from .inputs.tables.read import read_tables
from .monitor import Monitor
from .parameters import Settings
from .problem.existing import existing_design, existing_sizes
from .problem.model import Model
from .problem.problem import Problem, build_problem
from .problem.tables import FIXED, SIZE
from .problem.works import Purchase, Works
from .reserve.findings import with_reserve
from .reserve.outages import with_outages
from .result import Result
from .review import result_rows
from .review.cautions import review
from .review.certifier import Certificate, Certifier
from .review.costs import total_cost, yearly_cost, yearly_energy
from .review.diagnosis import diagnose
from .search import run_search
from .search.front import run_front
from .search.swarm import paper
from .units import Quantity, Units


def optimize_model(
    model: Model, settings: Settings, monitor: Monitor | None = None, front: bool = False
) -> Result:
    """Search for the cheapest design and, if asked, the front. A stop returns the best so far."""
    run = Run(model, settings, monitor or Monitor())
    if not run.problem.choices.variable_count:
        run.warn(tr("Every pipe is fixed, so there is nothing to size. The network is checked as it is."))
        return run.checked()
    paper.plan(run.problem, settings)  # refuses oversized swarms before any work
    existing = run.existing() if run.problem.has_diameters else None
    is_comparable = (
        existing
        and not (run.problem.costs or run.problem.choices.devices)
        and set(run.problem.choices.actions) <= {SIZE, FIXED}
    )
    run.monitor.existing_cost(run.existing_price if is_comparable else None)
    if front and existing and existing.assessment.network_resilience is not None:
        actions, pipes = run.problem.choices.actions, existing.works.pipes
        free = sum(one.cost or 0.0 for link, one in pipes.items() if actions[link] != SIZE)
        run.monitor.existing_point(
            total_cost(run.problem, existing) - free, existing.assessment.network_resilience
        )
    outcome = run_front.search(model, run.problem, settings, run.monitor, front)
    if outcome.front == () and outcome.stopped == "finished":
        run.warn(tr("No design that has a network resilience meets every limit, so the front is empty."))
    if not outcome.designs:
        if outcome.stopped == "cancelled":
            raise Cancelled(tr("The run was cancelled before it had a design."))
        working = [existing_design(run.problem)] if existing and not existing.assessment.breaches else []
        outcome = replace(outcome, designs=(*working, run.problem.choices.count - 1))
    certificates = (
        run.certifier.certify(design) for design in (*filter(None, [outcome.split]), *outcome.designs)
    )
    best = next(certificates)
    if best.assessment.breaches:
        outcome = replace(outcome, proven_optimal=False)
        best = next((one for one in certificates if not one.assessment.breaches), best)
    return run.result(best, existing, outcome)


def check_model(model: Model, settings: Settings, monitor: Monitor | None = None) -> Result:
    """Price and simulate the network as it is."""
    return Run(model, settings, monitor or Monitor()).checked()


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
    warnings: list[str] = []

    def warn(message: str) -> None:
        warnings.append(message)
        monitor.warn(message)

    tables = read_tables(model, settings, units, warn)
    existing = ExistingNetwork(model, settings.is_extended(network.duration), warn)
    problem = build_problem(model, tables, settings, units, existing, warn)
    return replace(with_outages(model, problem, warn, monitor.cancelled), warnings=tuple(warnings))


class Run(Monitor):
    def __init__(
        self, model: Model, settings: Settings, monitor: Monitor, problem: Problem | None = None
    ) -> None:
        self.model, self.settings, self.monitor = model, settings, monitor
        self._warnings: list[str] = []
        for warning in model.warnings:
            self.warn(warning)
        self.problem = problem or load_problem(model, settings, self)
        for warning in problem.warnings if problem else ():
            self.warn(warning)
        self._check_missing_diameters()
        priced = zip(
            self.problem.choices.links.tolist(), existing_sizes(self.problem, self.warn), strict=True
        )
        self.as_it_stands = Works(
            {link: Purchase(FIXED, size, cost) for link, (cost, size) in priced},
            tuple(one.as_it_is for one in self.problem.choices.devices),
        )
        self.existing_price = self.as_it_stands.pipe_cost
        self.certifier = Certifier(model, self.problem)

    def warn(self, message: str) -> None:
        self._warnings.append(message)
        self.monitor.warn(message)

    def cancelled(self) -> bool:
        return self.monitor.cancelled()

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
        return self.certifier.certify(self.as_it_stands, self._poll)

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

    def given(
        self, works: Works, outcome: run_search.Outcome, searched: bool, edited: tuple[str, ...]
    ) -> Result:
        old = self.existing() if self.problem.has_diameters else None
        return replace(
            self.result(self.certifier.certify(works), old, outcome), searched=searched, edited=edited
        )

    def result(self, new: Certificate, old: Certificate | None, outcome: run_search.Outcome) -> Result:
        problem, searched = self.problem, new.design is not None or new.works is outcome.split
        cost = new.works.pipe_cost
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
        is_worse = violations or (
            cost > 1.001 * self.existing_price and not (problem.costs or problem.choices.devices)
        )
        if searched and is_worse and old and not old.assessment.breaches and SIZE in problem.choices.actions:
            self.warn(
                tr(
                    "The existing network meets every limit, and this design is no better. "
                    "To let pipes stay as they are, give them the action replace."
                )
            )
        cautions = review(problem, new, old)
        if outcome.proven_optimal:
            self.monitor.info(tr("The design is proven optimal: no cheaper one meets the limits."))
        result = Result(
            model=self.model,
            settings=self.settings,
            problem=problem,
            works=new.works,
            links=result_rows.link_rows(problem, new, old, self.as_it_stands.pipes, cautions),
            nodes=result_rows.node_rows(problem, new, old, cautions),
            inp=new.inp,
            cost=cost,
            existing_cost=self.existing_price if old else None,
            violations=violations,
            approaches=result_rows.approaches(problem, new),
            existing_violations=result_rows.violations(problem, old) if old else None,
            resilience=new.assessment.resilience,
            existing_resilience=old.assessment.resilience if old else None,
            network_resilience=new.assessment.network_resilience,
            existing_network_resilience=old.assessment.network_resilience if old else None,
            front=outcome.front,
            diagnosis=diagnosis,
            warnings=tuple(self._warnings),
            cautions=cautions,
            energy=yearly_energy(problem, new),
            existing_energy=yearly_energy(problem, old) if old else None,
            devices=result_rows.device_rows(problem, new.works),
            existing_device_cost=sum(one.cost for one in result_rows.device_rows(problem, self.as_it_stands)),
            yearly_cost=yearly_cost(problem, new),
            existing_yearly_cost=yearly_cost(problem, old) if old else None,
            edited=(),
            searched=searched,
            proven_optimal=outcome.proven_optimal,
            stopped=outcome.stopped,
            engine=outcome.engine,
            evaluations=outcome.evaluations,
            seconds=outcome.seconds,
            history=outcome.history,
        )
        result = with_reserve(result, new, self.monitor)
        self.monitor.progress(100)
        return result
