"""Small networks with something to spare, and EPANET's own word on them."""

import re

from benchmarks.confirmation import steps, with_extra_demand
from mscpso_qgis.core.run import check_model
from tests.networks import load

# A ring fed from both sides, with a dead end of two pipes.
RING = """[JUNCTIONS]
A 10 8
B 12 6
C 14 7
D 11 5
E 13 2
F 15 1.5
[RESERVOIRS]
R 60
[PIPES]
west R A 400 200 120
east R D 700 200 120
AB A B 500 150 120
BC B C 600 150 120
CD C D 500 150 120
spur B E 300 100 120
tip E F 200 100 120
[OPTIONS]
Units LPS
[COORDINATES]
R 0 0
A -300 260
B -300 760
C 300 760
D 300 260
E -600 760
F -800 760
"""


def check(inp, monitor=None, **parameters):
    return check_model(*load(inp, **parameters), monitor)


def text_of(inp):
    return inp.decode() if isinstance(inp, bytes) else inp


def lowest(inp, shut=None, without=(), fire=None):
    """Each junction's lowest pressure over the period. `without` names junctions whose demand is lost."""
    inp = re.sub(r"(?im)^\s*\[END\].*", "", text_of(inp))
    inp += f"\n[STATUS]\n{shut} Closed\n" if shut else ""
    inp += "\n[DEMANDS]\n" + "".join(f"{node} 0\n" for node in without)
    if fire:  # a pipe of 1000 inches is too much for EPANET's matrix
        inp = with_extra_demand(inp, *fire).replace("0.01 1000", "0.1 40" if "GPM" in inp else "0.01 1000")
    run = list(steps(inp))
    return {
        node: min(step.pressure[node] for step in run) for node in run[0].junctions if node not in without
    }
