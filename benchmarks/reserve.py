"""Sizing for outages, and fire capacity. EPANET confirms both through WNTR's wrapper and none of our code."""

from __future__ import annotations

import tempfile
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mscpso_qgis.core.outputs.fields import pipes_of
from mscpso_qgis.core.outputs.reserve import hydrants_of
from mscpso_qgis.core.result import Result
from mscpso_qgis.core.run import check_model, optimize_model
from mscpso_qgis.core.units import Quantity

from .problems import benchmark, present, table_row

_ONLY_PRESSURE = {"MAX_VELOCITY": None, "NODE_LIMITS": None}
_FIRE_PRESSURE = 14.0  # metres, or about 20 psi


class _Epanet:
    """One moment of a model, in the file's units but for pressures, which are metres."""

    def __init__(self, epanet: Any, result: Result) -> None:
        from wntr.epanet.util import EN

        self._epanet, self._codes = epanet, EN
        self._metre = result.model.network.file_units.factor(Quantity.LENGTH)
        junctions = [node.id for node in result.nodes if node.type == "junction"]
        self._nodes = {name: epanet.ENgetnodeindex(name) for name in junctions}
        self._ground = {name: epanet.ENgetnodevalue(n, EN.ELEVATION) for name, n in self._nodes.items()}

    def lowest(self) -> float:
        self._epanet.ENinitH(10)
        self._epanet.ENrunH()
        head, code = self._epanet.ENgetnodevalue, self._codes.HEAD
        return self._metre * min(head(n, code) - self._ground[name] for name, n in self._nodes.items())

    def lowest_without(self, pipe: str) -> float:
        link = self._epanet.ENgetlinkindex(pipe)
        self._epanet.ENsetlinkvalue(link, self._codes.INITSTATUS, 0)
        lowest = self.lowest()
        self._epanet.ENsetlinkvalue(link, self._codes.INITSTATUS, 1)
        return lowest

    def lowest_drawing(self, junction: str, flow: float) -> float:
        """For a model whose demands have no pattern or multiplier."""
        node, code = self._nodes[junction], self._codes.BASEDEMAND
        demand = self._epanet.ENgetnodevalue(node, code)
        self._epanet.ENsetnodevalue(node, code, demand + flow)
        lowest = self.lowest()
        self._epanet.ENsetnodevalue(node, code, demand)
        return lowest


@contextmanager
def _opened(result: Result) -> Iterator[_Epanet]:
    from wntr.epanet.toolkit import ENepanet

    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.inp").write_bytes(result.inp)
        epanet = ENepanet()
        epanet.ENopen(str(Path(folder, "model.inp")), str(Path(folder, "model.rpt")), "")
        epanet.ENopenH()
        try:
            yield _Epanet(epanet, result)
        finally:
            epanet.ENcloseH()
            epanet.ENclose()


def _timed(run: Callable[..., Result], name: str, **parameters: Any) -> tuple[Result, str]:
    model, settings = benchmark(name).load(**parameters)
    started = time.process_time()
    return run(model, settings), f"{time.process_time() - started:.1f}"


def outages(options: Namespace) -> None:
    """For a network with no branches, in which every closure leaves every junction supplied."""
    columns = ["Network", "Seed", "Cost", "Lowest pressure", "With any pipe shut", "CPU seconds"]
    print(table_row(columns, header=True))
    for name in options.networks or present(["modena"]):
        for seed in range(1, (options.seeds or 5) + 1):
            parameters = {"OUTAGES": "all", "OUTAGE_PRESSURE": 10, "SEED": seed, **_ONLY_PRESSURE}
            result, seconds = _timed(optimize_model, name, **parameters)
            with _opened(result) as epanet:
                lowest = epanet.lowest(), min(epanet.lowest_without(pipe.id) for pipe in pipes_of(result))
            cost = f"{result.cost:,.0f}" if result.feasible else "infeasible"
            print(table_row([name, str(seed), cost, *(f"{one:.3f}" for one in lowest), seconds]), flush=True)


def fire_capacity(options: Namespace) -> None:
    """A capacity is confirmed if that flow keeps the pressure at every junction, and 1% more does not."""
    print(table_row(["Network", "Hydrants", "Confirmed", "CPU seconds"], header=True))
    for name in options.networks or present(["kl"]):
        result, seconds = _timed(check_model, name, FIRE_CAPACITY=True, FIRE_PRESSURE=_FIRE_PRESSURE)
        flows = {one.id: result.units.from_si(Quantity.FLOW, one.fire_avail) for one in hydrants_of(result)}
        with _opened(result) as epanet:
            confirmed = sum(
                epanet.lowest_drawing(node, 1.01 * flow)
                < _FIRE_PRESSURE
                <= epanet.lowest_drawing(node, flow) + 1e-6
                for node, flow in flows.items()
            )
        print(table_row([name, str(len(flows)), str(confirmed), seconds]), flush=True)
