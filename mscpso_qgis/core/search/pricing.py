"""A first design in time linear in the network: put a price on each junction's head, and let each pipe choose.

The prices flow back through the linearised network and say what a metre of headloss costs in every pipe. A
junction's price rises while its pressure is short and falls while it has some to spare.
"""

from __future__ import annotations

import numpy as np

from ..problem.limits import MAX_HEADLOSS, MAX_VELOCITY, MIN_PRESSURE
from ..problem.network import Floats
from .hull import Hull
from .moment import Moment
from .response import Responder, Response


class Pricing:
    def __init__(self, responder: Responder, hull: Hull, position: Floats) -> None:
        self._responder, self._hull, self.position = responder, hull, position
        self._layout = layout = responder.layout
        self._choices = choices = layout.problem.choices
        self._cells = layout.first_cell[:, None] + hull.option[choices.variable]
        self._prices: dict[int, Floats] = {}
        self._flow: Floats | None = None
        self._last: dict[int, Floats] = {}
        self.violation = np.inf

    def step(self, eagerness: float = 1.0) -> bool:
        """One round of prices and choices. False where EPANET finds no solution."""
        response = self._responder.at(self._hull.point(self.position, self._flow))
        if response is None:
            return False
        self.violation, self._flow = response.violation, response.moments[0].flow
        hull, worth = self._hull, np.zeros(self._cells.shape)
        self.lowest = response.margin.min()
        least = np.zeros(len(self.position))
        for case, period in response.periods.items():
            pressure = period.margins[:, self._layout.spans[MIN_PRESSURE]]
            moment = Moment(period, int(pressure.min(axis=1).argmin()))
            flow = np.abs(period.state.flow[:, self._choices.links]).max(axis=0)
            loss = self._layout.corridors(self._cells, flow[:, None])[0]
            worth += (
                self._price_of_loss(case, moment, pressure.min(axis=0), response, eagerness)[:, None] * loss
            )
            least = np.maximum(least, self._least_position(flow, loss))
        wanted = np.maximum(self._choose(self._choices.by_variable(worth)), least)
        self.position = np.clip(self.position + np.clip(0.6 * (wanted - self.position), -1, 1.5), 0, hull.top)
        return True

    def _price_of_loss(
        self, case: int, moment: Moment, margin: Floats, response: Response, eagerness: float
    ) -> Floats:
        layout, state = self._layout, moment.period.state
        head = state.head[moment.step]
        lost = np.maximum(head.max() - head[: layout.junctions], 0)
        allowed = np.maximum(lost + margin, 0.05 * np.abs(lost + margin).mean() + 1e-3)
        ratio = np.log(np.clip(1 - margin / allowed, 0.3, 3))
        if case not in self._prices:
            demand = np.abs(state.demand[moment.step, : layout.junctions])
            demand += 0.1 * demand.mean() + 1e-12
            self._prices[case] = (
                0.2
                * self._hull.price(np.maximum(self.position, self._hull.top / 4))
                / allowed.mean()
                * demand
                / demand.sum()
            )
        prices = self._prices[case]
        prices *= np.exp(eagerness * np.clip(ratio + PD * (ratio - self._last.get(case, ratio)), -1, 1))
        self._last[case] = ratio
        np.maximum(prices, 1e-3 * prices.mean(), out=prices)
        of_heads, nothing = np.zeros((len(head), 1)), np.zeros(0, dtype=np.intp)
        of_heads[: layout.junctions, 0] = prices
        links = self._choices.links
        per_loss = moment.linear.sensitivities(of_heads, nothing, nothing, np.zeros(0), links)[0][:, 0]
        return -per_loss * np.sign(moment.flow[links])

    def _choose(self, worth: Floats) -> Floats:
        """The position at which the next size just stops paying, interpolated so that it moves smoothly."""
        hull = self._hull
        saved, spent = -np.diff(worth, axis=1), np.diff(hull.cost, axis=1)
        real = np.arange(spent.shape[1]) < hull.top[:, None]
        pays = np.where(real, np.log(np.maximum(saved, 1e-200) / np.maximum(spent, 1e-100)), -1e3)
        pays = np.where(real & (spent <= 0), 1e3, pays)
        return np.asarray(np.clip(0.5 + pays / WID, 0, 1).sum(axis=1))

    def _least_position(self, flow: Floats, loss: Floats) -> Floats:
        """The smallest size that carries the present flow within the velocity and headloss limits."""
        layout, problem = self._layout, self._layout.problem
        too_small = np.zeros(loss.shape, dtype=bool)
        if MAX_VELOCITY in layout.spans:
            too_small |= flow[:, None] > problem.max_velocity * layout.corridors.narrow_area.take(self._cells)
        if MAX_HEADLOSS in layout.spans:
            too_small |= loss > problem.max_headloss * layout.length[self._choices.links, None]
        return (self._choices.by_variable(too_small.astype(float)) > 0).sum(axis=1)


PD = 2.0
WID = 1.5
