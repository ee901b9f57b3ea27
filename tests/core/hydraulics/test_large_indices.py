"""NumPy 1 makes 32-bit integers on Windows, so `make test-windows` is where an overflow would show."""

from types import SimpleNamespace

import numpy as np
import pytest

from mscpso_qgis.core.hydraulics.linearisation import Lineariser
from mscpso_qgis.core.inputs.inp.frozen_network import freeze_network
from mscpso_qgis.core.toolkit import Project

RUNGS = 23_500  # the square of twice this is past 2³¹


def ladder():
    junctions = [f"{side}{n} 0" for n in range(RUNGS) for side in "AB"]
    ends = [f"A{n} B{n}" for n in range(RUNGS)] + ["R A0"]
    ends += [f"{side}{n} {side}{n + 1}" for n in range(RUNGS - 1) for side in "AB"]
    pipes = [f"P{n} {pair} 100 150 130" for n, pair in enumerate(ends)]
    return "\n".join(["[JUNCTIONS]", *junctions, "[RESERVOIRS]", "R 50", "[PIPES]", *pipes]).encode()


def test_a_ladder_of_47_000_junctions_has_the_conductance_of_an_endless_one():
    with Project(ladder()) as project:
        network = freeze_network(project, pressure_in_kpa=False)
        lineariser = Lineariser(network, project)
    ones = np.ones((1, len(network.start)))
    state = SimpleNamespace(flow=ones, head=np.zeros((1, len(network.node_ids))), is_open=ones > 0)
    linear = lineariser.at(state, 0, np.arange(ones.size), ones[0])
    rungs = np.linspace(100, RUNGS - 100, 7).astype(int)
    assert linear.bypass(rungs, lambda: None) == pytest.approx(np.sqrt(3) - 1, rel=1e-6)
