"""Takes a design to a feasible one that no few moves make cheaper."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...problem.network import Flags, Floats, Ints
from ..tuning import ForMoves, ForRepair
from .combining import combine
from .moves import Guide, guide, upward
from .ruin import Ruined
from .runs import Move, Runs
from .trials import Trials


@dataclass(frozen=True)
class Witness:
    """Where giving up a size of a purchase last hurt most, and by how much."""

    scene: int
    row: int
    loss: float


class Repair:
    def __init__(self, trials: Trials, rng: np.random.Generator) -> None:
        runs = trials.bench.runs
        self._trials, self._runs, self._rng = trials, runs, rng
        self._choices = choices = trials.layout.problem.choices
        self._witnesses: dict[int, Witness] = {}
        cheaper = (choices.cost[:, None, :] < choices.cost[:, :, None]) & (np.arange(choices.cost.shape[1]) < np.arange(choices.cost.shape[1])[:, None])
        below = np.where(cheaper, np.arange(choices.cost.shape[1]), -1).max(axis=2)
        self._below = np.where(below < 0, runs.cheapest[:, None], below)
        self.steps = 0

    def survey(self, design: Ints) -> Floats:
        """(row, scene)"""
        return self._trials.stand_on(design, range(len(self._trials)))

    def run(self, ruined: Ruined, bar: float, until: float) -> Ints | None:
        """None unless it ends under the `bar`. `barred` variables do not grow, and `held` ones not shrink at first."""
        design, barred, gambles = ruined
        self._until = until
        working: list[int] = []
        seen: set[int] = set()
        for _ in range(ForRepair.rounds + len(self._trials)):
            margins = self.survey(design)
            lowest = margins.min(axis=0)
            broken = [scene for scene in np.argsort(lowest, kind="stable").tolist() if lowest[scene] < 0]
            if working and not broken:
                return design
            again = seen.intersection(broken)
            fresh = broken[: ForRepair.scenes] or np.argsort(lowest, kind="stable")[: ForRepair.scenes].tolist()
            working = list(dict.fromkeys([*fresh, *(working if again else ())]))[: ForRepair.most_scenes]
            seen.update(working)
            found = self._descend(design, working, margins, bar, barred, gambles)
            if found is None or len(working) == len(self._trials):
                return found
            design, gambles = found, 0
        return None

    def _descend(
        self, design: Ints, scenes: list[int], everywhere: Floats, bar: float, barred: Flags, gambles: int
    ) -> Ints | None:
        trials, choices, rng = self._trials, self._choices, self._rng
        margins, cost = everywhere[:, scenes], choices.price_of(design)
        best, least = (design, cost) if margins.min() >= 0 and cost < bar and not gambles else (None, bar)
        focus, weight, eagerness = margins < 0, 0.0, np.exp(rng.uniform(*np.log(ForRepair.eagerness)))
        idle, held, released = 0, np.zeros(len(design), dtype=bool), gambles and gambles + ForRepair.held_steps
        for step in range(ForRepair.steps if np.isfinite(bar) else 10 * ForRepair.steps):
            if trials.bench.work > self._until:
                break
            hint = guide(trials, design, scenes, margins, focus)
            everywhere[:, scenes] = margins
            downs = self._downward(design, scenes, everywhere, hint, held & (step < released))
            allowance = least - cost + ForRepair.tradable * min(cost, least)
            ups = upward(hint, self._runs, design, barred, allowance, rng)
            if step < gambles and ups:
                variables, options = ups[rng.integers(len(ups))]
                design = design.copy()
                design[variables], held[variables] = options, True
                margins, cost = trials.stand_on(design, scenes), choices.price_of(design)
                continue
            moves = list({(tuple(one), tuple(options)): (one, options) for one, options in downs + ups}.values())
            if not moves:
                break
            designs = _made(design, moves)
            price = choices.price(designs) - cost
            after = self._margins(designs, scenes)
            self._note(moves, design, scenes, margins, after, everywhere)
            rows = self._rows(margins, after)
            now, effects = margins.T.ravel()[rows], after[rows] - margins.T.ravel()[rows, None]
            short = -np.minimum(now, 0).sum()
            relief = short + np.minimum(after[rows], 0).sum(axis=0)
            is_help = (relief > 1e-4 * short) & (price > 0)
            if short and is_help.any():
                weight = max(weight, eagerness * (price[is_help] / relief[is_help]).min())
            elif not weight:
                harms = (relief < 0) & (price < 0)
                weight = eagerness * np.median(price[harms] / relief[harms]) if harms.any() else cost + 1.0
            touches = (designs != design[:, None])
            touches = touches[touches.any(axis=1)].astype(np.float32)
            sets = combine(price, effects, now, touches.T @ touches > 0, weight * np.geomspace(*ForRepair.walks), ForRepair.walk_steps)
            trials.bench.charge(1500 + ForRepair.walk_steps * (60 + 0.001 * ForRepair.walks[2] * effects.size))
            sets = np.unique(sets[sets.sum(axis=1) > 1], axis=0)
            if len(sets):
                together = design[:, None] + (designs - design[:, None]) @ sets.T.astype(np.intp)
                joint = self._margins(together, scenes)
                designs, after = np.hstack([designs, together]), np.hstack([after, joint])
                price = np.append(price, choices.price(together) - cost)
                rows = np.union1d(rows, joint.argmin(axis=0))
            passing = np.where(after.min(axis=0) >= 0, cost + price, np.inf)
            if passing.min() < least - 1e-6:
                best, least = designs[:, passing.argmin()], passing.min()
            merit = cost + price - weight * np.minimum(after[rows], 0).sum(axis=0)
            standing = cost - weight * np.minimum(margins.T.ravel()[rows], 0).sum()
            pick = merit.argmin()
            is_gain = merit[pick] < standing - 1e-6
            if is_gain:
                design, cost = designs[:, pick], cost + price[pick]
                margins = after[:, pick].reshape(len(scenes), -1).T
                focus |= margins < 0
                trials.stand_on(design, scenes)
            idle = 0 if is_gain else idle + 1
            is_short = margins.min() < 0
            gain = standing - merit[pick]
            if step >= released and (
                (not is_short and not is_gain) or min(standing, merit[pick]) - ForRepair.hope * max(gain, 0) > least or idle > 3
            ):
                break
            if is_short:
                weight *= ForRepair.rise if is_gain else ForRepair.rise**2
        return best

    def trimmed(self, design: Ints) -> Ints:
        """Until no purchase can go down a size, or be given up."""
        runs, trials, choices = self._runs, self._trials, self._choices
        while len(bought := runs.bought(design)):
            self.survey(design)
            downs = {(one, int(option)) for one in bought.tolist() for option in (self._below[one, design[one]], runs.cheapest[one])}
            moves = [([one], [option]) for one, option in sorted(downs)]
            designs = _made(design, moves)
            likeliest = [self._witnesses[one].scene if one in self._witnesses else 0 for (one,), _ in moves]
            designs = designs[:, trials.margins(designs, np.array(likeliest)).min(axis=0) >= 0]
            if designs.size and len(trials) > 1:
                designs = designs[:, self._margins(designs, list(range(len(trials)))).min(axis=0) >= 0]
            if not designs.size:
                break
            design = designs[:, choices.price(designs).argmin()]
        return design

    def _margins(self, designs: Ints, scenes: list[int]) -> Floats:
        """(scene and row, design)"""
        count = designs.shape[1]
        margins = self._trials.margins(np.tile(designs, len(scenes)), np.repeat(scenes, count))
        return np.vstack(np.hsplit(margins, len(scenes))) if len(scenes) > 1 else margins

    def _rows(self, margins: Floats, after: Floats) -> Ints:
        """The shortest rows that no neighbour undercuts, and each move's own worst."""
        layout = self._trials.layout
        lowest = np.ones(margins.shape, dtype=bool)
        for column, own in enumerate(margins[: layout.size].T):
            lowest[: layout.size, column] = layout.lowest_around(own)
        flat = np.where(lowest, margins, np.inf).T.ravel()
        tight = np.argsort(flat, kind="stable")[: ForRepair.rows]
        hurt = np.where(after < 0, after - np.minimum(margins.T.ravel(), 0)[:, None], 0)
        return np.unique(np.concatenate([tight[np.isfinite(flat[tight])], after.argmin(axis=0), hurt.argmin(axis=0)[hurt.min(axis=0) < 0]]))

    def _downward(self, design: Ints, scenes: list[int], margins: Floats, hint: Guide, held: Flags) -> list[Move]:
        runs, rng = self._runs, self._rng
        bought = runs.bought(design)
        bought = bought[~held[bought]]
        below = self._below[np.arange(len(design)), design]
        felt = np.zeros(len(design))
        is_down = hint.target == below[hint.variable]
        felt[hint.variable[is_down]] = np.abs(hint.effects[is_down]).max(axis=1)
        urge = np.full(len(bought), 10.0)
        for place, variable in enumerate(bought.tolist()):
            if witness := self._witnesses.get(variable):
                is_spare = margins[witness.row, witness.scene] > witness.loss
                urge[place] = 3 * is_spare + (witness.scene in scenes) * (0.05 + min(felt[variable] / (witness.loss + 1e-9), 1))
        order = np.argsort(-urge * rng.lognormal(0, ForMoves.shuffle, len(urge)), kind="stable")
        chosen = bought[order[: min(ForMoves.purchases, np.count_nonzero(urge))]]
        moves: list[Move] = []
        for variable in chosen.tolist():
            moves += [([variable], [option]) for option in {int(below[variable]), int(runs.cheapest[variable])}]
        is_chosen = set(chosen.tolist())
        for chain in runs.chains(bought):
            if len(chain) > 1 and is_chosen.intersection(chain):
                moves += [(chain, below[chain].tolist()), (chain, runs.cheapest[chain].tolist())]
        return moves

    def _note(self, moves: list[Move], design: Ints, scenes: list[int], margins: Floats, after: Floats, everywhere: Floats) -> None:
        before = margins.T.ravel()
        for column, (variables, options) in enumerate(moves):
            if len(variables) == 1 and options[0] == self._below[variables[0], design[variables[0]]]:
                loss = before - after[:, column]
                place = int((loss / (np.maximum(before, 0) + 0.05)).argmax())
                scene, row = divmod(place, len(margins))
                old = self._witnesses.get(variables[0])
                if old is None or old.scene in scenes or after[place, column] < 0:
                    self._witnesses[variables[0]] = Witness(scenes[scene], row, float(loss[place]))


def _made(design: Ints, moves: list[Move]) -> Ints:
    designs = np.repeat(design[:, None], len(moves), axis=1)
    columns = np.repeat(np.arange(len(moves)), [len(variables) for variables, _ in moves])
    designs[[one for variables, _ in moves for one in variables], columns] = [one for _, options in moves for one in options]
    return designs
