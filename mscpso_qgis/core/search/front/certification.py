"""Has EPANET judge the written model of each design that is to be shown, as it judges any result."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...interruption import checkpoint
from ...problem.front import Front, FrontPoint
from ...problem.model import Model
from ...problem.network import Ints
from ...problem.problem import Problem
from ...review.certifier import Certifier
from ...review.costs import total_cost
from ..stopping import Control
from .archive import Archive, unbeaten
from .tuning import ForCertification


class Certification:
    def __init__(self, model: Model, problem: Problem) -> None:
        """`problem` has no limit on resilience, so that a design below a level may pass too."""
        self._problem, self._certifier = problem, Certifier(model, problem)
        self._points: dict[bytes, FrontPoint | None] = {}
        links = len(problem.network.link_ids)
        self.work = 4000 + 35 * links + 2 * len(problem.cases) * (800 + problem.steps * (30 + 5 * links))

    def point(self, design: Ints, control: Control | None = None) -> FrontPoint | None:
        """None unless it meets every limit."""
        key = design.astype(np.int16).tobytes()
        if key not in self._points:
            design = design.astype(np.intp)
            certificate = self._certifier.certify(design, control.poll if control else checkpoint)
            found = certificate.assessment
            self._points[key] = (
                FrontPoint(total_cost(self._problem, certificate), found.network_resilience, design)
                if not found.breaches and found.network_resilience is not None
                else None
            )
        return self._points[key]

    def front(self) -> Front:
        """Of all that have passed."""
        points = [point for point in self._points.values() if point]
        rows = unbeaten(np.array([one.cost for one in points]), np.array([one.resilience for one in points]))
        return tuple(points[row] for row in rows.tolist())

    def at_level(self, archive: Archive, level: float) -> None:
        """The cheapest that reaches it or, failing that, the most resilient."""
        first = int(archive.resilience.searchsorted(level - ForCertification.doubt))
        for row in _ever_further(first, len(archive), 1):
            point = self.point(archive.designs[row])
            if point and point.resilience >= level:
                return
        for row in _ever_further(len(archive) - 1, -1, -1):
            if self.point(archive.designs[row]):
                return

    def along(self, archive: Archive, count: int, grace: int, control: Control) -> Iterator[float]:
        """Coarse to fine, so that a stop leaves the whole front covered. Yields the share that is done.

        The first `grace` designs are certified even after a stop.
        """
        rows = archive.spread(count)
        ranks = np.arange(len(rows))
        coarseness = np.where((ranks == 0) | (ranks == ranks[-1]), len(rows), ranks & -ranks)
        for done, rank in enumerate(np.argsort(-coarseness, kind="stable").tolist()):
            row, stop = int(rows[rank]), control if done >= grace else None
            if not self.point(archive.designs[row], stop) and row - 1 > rows[max(rank - 1, 0)]:
                self.point(archive.designs[row - 1], stop)
            yield done / len(rows)


def _ever_further(row: int, end: int, step: int) -> Iterator[int]:
    """Neighbours tend to fail together, so after a few the strides grow."""
    tries = 0
    while (end - row) * step > 0:
        yield row
        tries += 1
        row += step * 2 ** max(tries - ForCertification.single_steps, 0)
