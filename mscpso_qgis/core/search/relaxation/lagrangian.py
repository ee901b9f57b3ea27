"""A first design in time linear in the network: price each junction's head, and let each pipe choose.

The prices flow back through the linearised network and say what a metre of headloss costs in every pipe. A
junction's price rises while its pressure is short and falls while it has some to spare.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...problem.limits import MAX_HEADLOSS, MAX_VELOCITY, MIN_PRESSURE
from ...problem.network import Floats
from ..sensitivity.margins import Responder, Response
from ..sensitivity.steady_state import Moment
from .convex_envelope import Hull

_DAMPING = 0.8  # the share of the way to its chosen size that a pipe moves in one round
_MENDED_AT_ONCE = 0.6  # of the summed shortfall
_LEAST_PRICE = 1e-3  # of the mean, so that a junction can come back
_STEP_WIDTH = (
    2.5  # in log price, over which a pipe moves one size; wider than a true step, so that it settles
)


class Pricing:
    def __init__(self, responder: Responder, hull: Hull, position: Floats) -> None:
        self._responder, self._hull, self.position = responder, hull, position
        self._layout = responder.layout
        self._choices = self._layout.problem.choices
        self._cells = self._layout.first_cell[:, None] + hull.option[self._choices.variable]
        self._prices: dict[int, Floats] = {}
        self._flow: Floats | None = None

    def step(self) -> bool:
        """One round of prices and choices. False where EPANET finds no solution."""
        response = self._responder.at(self._hull.point(self.position, self._flow))
        if response is None:
            return False
        worth, least = self._appraise(response, self._new_prices)
        wanted = np.maximum(self._choose(worth), least)
        self.position = np.clip(
            self.position + np.clip(_DAMPING * (wanted - self.position), -1, 1.5), 0, self._hull.top
        )
        return True

    def mend(self) -> bool:
        """From whole sizes, enlarge the pipes that give the short junctions most head for the money.

        False once there is nothing to mend, or no larger pipe helps.
        """
        hull, step = self._hull, self.position.astype(np.intp)
        response = self._responder.at(hull.point(self.position))
        if response is None:
            return False
        span = self._layout.spans[MIN_PRESSURE]
        shortfall = -sum(
            one.margins[:, span].min(axis=0).clip(max=0).sum() for one in response.periods.values()
        )
        worth, least = self._appraise(response, lambda _case, _moment, margin: (margin < 0).astype(float))
        gain = -np.diff(worth, axis=1)[hull.everyone, step]
        price = np.diff(hull.cost, axis=1)[hull.everyone, step]
        order = np.argsort(-gain / np.maximum(price, 1e-100), kind="stable")[: np.count_nonzero(gain > 0)]
        step[order[: 1 + np.searchsorted(gain[order].cumsum(), _MENDED_AT_ONCE * shortfall)]] += 1
        before, self.position = self.position, np.minimum(np.maximum(step, least), hull.top).astype(float)
        return bool((self.position != before).any())

    def _appraise(
        self, response: Response, prices_for: Callable[[int, Moment, Floats], Floats]
    ) -> tuple[Floats, Floats]:
        """(variable, size) what its headloss costs the junctions, and each variable's least position."""
        layout, self._flow = self._layout, response.moments[0].flow
        worth, least = np.zeros(self._cells.shape), np.zeros(len(self.position))
        for case, period in response.periods.items():
            margins = period.margins[:, layout.spans[MIN_PRESSURE]]
            moment = Moment(period, int(margins.min(axis=1).argmin()))
            flow = np.abs(period.state.flow[:, self._choices.links]).max(axis=0)
            loss = layout.corridors(self._cells, flow[:, None])[0]
            worth += (
                self._price_of_loss(moment, prices_for(case, moment, margins.min(axis=0)))[:, None] * loss
            )
            least = np.maximum(least, self._least_position(flow, loss))
        return self._choices.by_variable(worth), least

    def _new_prices(self, case: int, moment: Moment, margin: Floats) -> Floats:
        junctions, state = self._layout.junctions, moment.period.state
        head = state.head[moment.step]
        may_lose = np.maximum(head.max() - head[:junctions], 0) + margin
        may_lose = np.maximum(may_lose, 0.05 * np.abs(may_lose).mean() + 1e-3)
        if case not in self._prices:
            demand = np.abs(state.demand[moment.step, :junctions])
            demand += 0.1 * demand.mean() + 1e-12
            cost = self._hull.price(np.maximum(self.position, self._hull.top / 4))
            self._prices[case] = 0.2 * cost / may_lose.mean() * demand / demand.sum()
        prices = self._prices[case]
        prices *= np.clip(1 - margin / may_lose, 0.37, 2.7)
        return np.maximum(prices, _LEAST_PRICE * prices.mean(), out=prices)

    def _price_of_loss(self, moment: Moment, prices: Floats) -> Floats:
        """Per pipe, what a metre of headloss in it costs the junctions."""
        of_heads, none = np.zeros((len(self._layout.problem.network.node_ids), 1)), np.zeros(0, dtype=np.intp)
        of_heads[: len(prices), 0] = prices
        per_loss = moment.linear.sensitivities(of_heads, none, none, np.zeros(0))[0][:, 0]
        return -(per_loss * np.sign(moment.flow))[self._choices.links]

    def _choose(self, worth: Floats) -> Floats:
        """The position at which the next size just stops paying, blurred so that it moves smoothly."""
        saved, spent = -np.diff(worth, axis=1), np.diff(self._hull.cost, axis=1)
        pays = np.where(spent > 0, np.log(np.maximum(saved, 1e-200) / np.maximum(spent, 1e-100)), np.inf)
        is_step = np.arange(spent.shape[1]) < self._hull.top[:, None]
        return (np.clip(0.5 + pays / _STEP_WIDTH, 0, 1) * is_step).sum(axis=1)

    def _least_position(self, flow: Floats, loss: Floats) -> Floats:
        """The smallest size that carries the present flow within the velocity and headloss limits."""
        layout, problem = self._layout, self._layout.problem
        too_small = np.zeros(loss.shape, dtype=bool)
        if MAX_VELOCITY in layout.spans:
            too_small |= flow[:, None] > problem.max_velocity * layout.corridors.narrow_area.take(self._cells)
        if MAX_HEADLOSS in layout.spans:
            too_small |= loss > problem.max_headloss * layout.length[self._choices.links, None]
        return (self._choices.by_variable(too_small.astype(float)) > 0).sum(axis=1)
