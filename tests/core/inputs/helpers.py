"""A small network, and EPANET's heads for it."""

import numpy as np

from mscpso_qgis.core.inputs.inp.load import load_inp, open_project
from mscpso_qgis.core.toolkit import Count, Node

LOOP = """[TITLE]
A loop
[JUNCTIONS]
A 20 4
B 22 7
C 18 5
[RESERVOIRS]
R 70
[PIPES]
1 R A 700 200 120 0 Open
2 A B 450 100 120 0 Open
3 B C 350 100 120 0 Open
4 A C 550 150 120 0 Open
[OPTIONS]
UNITS LPS
[COORDINATES]
R 0 0
A 700 0
[END]
"""


def extended(more, text=LOOP):
    return text.replace("[END]", more + "\n[END]")


def load(folder, text, encoding="utf-8"):
    path = folder / "net.inp"
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return load_inp(path)


def project_heads(project, steps=200):
    """By node id, at each time step, in the file's unit."""
    ids = [project.get("getnodeid", node + 1, returns="s") for node in range(project.count(Count.NODES))]
    project.call("openH")
    project.call("initH", 10)
    found = []
    while len(found) < steps:
        project.get("runH", returns="l")
        found.append(project.node_values(Node.HEAD))
        if project.get("nextH", returns="l") <= 0:
            break
    return dict(zip(ids, np.transpose(found), strict=True))


def heads(inp, steps=200):
    with open_project(inp) as project:
        return project_heads(project, steps)


def assert_same_heads(got, expected, tolerance=1e-6):
    assert got.keys() == expected.keys()
    np.testing.assert_allclose(
        [got[node] for node in expected], list(expected.values()), rtol=0, atol=tolerance
    )
