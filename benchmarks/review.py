"""What the review says and takes, and what the limits that answer it cost."""

from __future__ import annotations

import time
from argparse import Namespace

from mscpso_qgis.core.result import Result
from mscpso_qgis.core.review.cautions import review
from mscpso_qgis.core.review.certifier import Certifier
from mscpso_qgis.core.run import optimize_model

from .confirmation import steps
from .design_quality import money
from .problems import benchmark, present, table_row

_RUNS = {
    "two-source": ({},),
    "hanoi": ({},),
    "balerma": ({}, {"TAPER": True}),
    "Net1": ({},),
    "Net3": ({}, {"MAX_VELOCITY": 10, "DEMAND_MARGIN": 5}),
}
_PSI_PER_FOOT = 0.4333


def _widenings(inp: str, result: Result) -> int:
    (step,) = steps(inp)
    head = {node.id: node.elevation + step.pressure[node.id] for node in result.nodes}
    ways = [(*sorted((pipe.from_node, pipe.to_node), key=head.get), pipe.diam_new) for pipe in result.links]
    feed: dict[str, float] = {}
    for lower, _, diameter in ways:
        feed[lower] = max(feed.get(lower, 0), diameter)
    return sum(
        upper in step.junctions and diameter > feed.get(upper, 9) + 1e-6 for _, upper, diameter in ways
    )


def _extremes(inp: str, served: set[str]) -> str:
    """Of a model in US units, at five demands."""
    multiplied = (
        inp.replace("[END]", f"[OPTIONS]\nDemand Multiplier {one / 100}\n[END]")
        for one in (95, 97, 100, 103, 105)
    )
    moments = [step for text in multiplied for step in steps(text)]
    least = min(step.pressure[node] for step in moments for node in served) * _PSI_PER_FOOT
    return f"at 95 to 105%: {least:.2f} psi, {max(max(step.velocity.values()) for step in moments):.2f} ft/s"


def main(options: Namespace) -> None:
    print(
        table_row(
            [
                "Network",
                "Added limits",
                "Cost",
                "Cautions",
                "Review, share of the run",
                "Separate EPANET runs",
            ],
            header=True,
        )
    )
    for name in present(options.networks or _RUNS):
        for limits in _RUNS.get(name, ({},)):
            model, settings = benchmark(name).load(**limits)
            started = time.process_time()
            result = optimize_model(model, settings)
            whole = time.process_time() - started
            certificate = Certifier(model, result.problem).certify(result.works)
            started = time.process_time()
            review(result.problem, certificate, None)
            share, inp, seen = (time.process_time() - started) / whole, result.inp.decode(model.encoding), ""
            if name == "balerma":
                seen = f"{_widenings(inp, result)} pipes widen"
            elif name == "Net3":
                seen = _extremes(inp, {one.id for one in result.nodes if one.min_press})
            added = ", ".join(f"`{key}={str(value).lower()}`" for key, value in limits.items())
            kinds = ", ".join(f"`{caution.kind}`" for caution in result.cautions)
            print(table_row([name, added, money(result.cost), kinds, f"{share:.1%}", seen]), flush=True)
