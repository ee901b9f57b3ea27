"""A second opinion on a written INP file, through WNTR's own toolkit wrapper and none of our code."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Step:
    """In the file's units. Pressure is head less elevation."""

    time: int
    pressure: dict[str, float]
    demand: dict[str, float]
    velocity: dict[str, float]  # of open pipes
    junctions: tuple[str, ...]


def with_extra_demand(inp: str, junction: str, flow: float) -> str:
    """The same model with a constant draw beside `junction`, through a pipe that loses nothing."""
    rows = (
        f"[JUNCTIONS]\nextra-draw -1000 {flow} extra-draw\n"
        f"[PIPES]\nextra-draw {junction} extra-draw 0.01 1000 130\n"
        "[PATTERNS]\nextra-draw 1\n"
    )
    return re.sub(r"(?im)^\s*\[END\].*", "", inp) + "\n" + rows


def steps(inp: str, whole_period: bool = True) -> Iterator[Step]:
    from wntr.epanet.toolkit import ENepanet
    from wntr.epanet.util import EN

    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.inp").write_text(inp, encoding="latin-1")
        epanet = ENepanet()
        epanet.ENopen(str(Path(folder, "model.inp")), str(Path(folder, "model.rpt")), "")
        nodes = {epanet.ENgetnodeid(n): n for n in range(1, epanet.ENgetcount(EN.NODECOUNT) + 1)}
        junctions = tuple(
            name for name, n in nodes.items() if epanet.ENgetnodetype(n) == 0 and name != "extra-draw"
        )
        sections = re.findall(r"(?ims)^\s*\[PIPES\](.*?)(?=^\s*\[|\Z)", inp)
        pipes = {
            name: epanet.ENgetlinkindex(name)
            for name in re.findall(r"(?m)^[ \t]*([^;\s]+)", "\n".join(sections))
        }
        node, link = epanet.ENgetnodevalue, epanet.ENgetlinkvalue
        epanet.ENopenH()
        epanet.ENinitH(0)
        try:
            while True:
                yield Step(
                    epanet.ENrunH(),
                    {name: node(n, EN.HEAD) - node(n, EN.ELEVATION) for name, n in nodes.items()},
                    {name: node(n, EN.DEMAND) for name, n in nodes.items()},
                    {name: link(n, EN.VELOCITY) for name, n in pipes.items() if link(n, EN.STATUS)},
                    junctions,
                )
                if not (whole_period and epanet.ENnextH()):
                    return
        finally:
            epanet.ENcloseH()
            epanet.ENclose()


@dataclass(frozen=True)
class Energy:
    kilowatts: float  # the mean
    daily_cost: float  # without the demand charge
    peak: float  # the sum of the pumps' peaks


def pump_energy(inp: str) -> Energy:
    """From the energy table of EPANET's own report."""
    from wntr.epanet.toolkit import ENepanet

    with tempfile.TemporaryDirectory() as folder, _inside(folder):
        text = re.sub(r"(?im)^\s*\[END\].*", "", inp) + "\n[REPORT]\nEnergy Yes\nStatus No\nPage 0\n"
        Path("model.inp").write_text(text, encoding="latin-1")
        epanet = ENepanet()
        epanet.ENopen("model.inp", "model.rpt", "model.bin")
        for step in (epanet.ENsolveH, epanet.ENsolveQ, epanet.ENreport, epanet.ENclose):
            step()
        table = Path("model.rpt").read_text(encoding="latin-1").split("Energy Usage:")[1]
    rows = [
        [float(word) for word in row.split()] for row in re.findall(r"(?m)^ +\S+((?: +-?\d+\.\d+){6})", table)
    ]
    return Energy(
        sum(row[0] * row[3] / 100 for row in rows), sum(row[5] for row in rows), sum(row[4] for row in rows)
    )


@contextmanager
def _inside(folder: str) -> Iterator[None]:
    """EPANET writes its scratch files to the current folder."""
    before = Path.cwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)
