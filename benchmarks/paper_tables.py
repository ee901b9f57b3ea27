"""Tables 5 and 6 of Surco et al. 2019, over many seeds, with the paper's own parameters."""

from __future__ import annotations

from argparse import Namespace
from statistics import median

from .design_quality import Trial, money, spread
from .problems import table_row

PARAMETERS = {"PARTICLES": 150, "ITERATIONS": 250, "MAX_STEP": 75, "PENALTY": 15_000_000, "PSI": 0.6}
# The best of the three swarms in the paper's single runs, with and without the polar start.
PAPER = {
    "com-mcpso": (126_275_495, 127_351_100),
    "col-mcpso": (127_113_005, 127_113_005),
    "msc-pso": (125_019_790, 126_676_235),
}


def main(options: Namespace) -> None:
    columns = [
        "Method",
        "Polar start",
        "Paper",
        "Best",
        "Median",
        "Worst",
        "As good as the paper",
        "Seconds, median",
    ]
    print(table_row(columns, header=True))
    for table, polar in enumerate((True, False)):
        for method, published in PAPER.items():
            costs, seconds = Trial(
                "two-source", PARAMETERS | {"METHOD": method, "POLAR_INIT": polar}
            ).over_seeds(options, 30)
            matched = f"{sum(cost <= published[table] + 0.5 for cost in costs)} of {len(costs)}"
            row = [f"`{method}`", "yes" if polar else "no", money(published[table]), *spread(costs), matched]
            print(table_row([*row, f"{median(seconds):.2f}"]), flush=True)
