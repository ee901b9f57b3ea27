"""A clean network, spoiled as drawings are, gives the clean heads or an error that names the feature."""

import random

import pytest

from .builders import found, heads, junction, lines, pipe, points, read, reservoir, said

pytestmark = pytest.mark.usefixtures("qgis_app")
SIDE, BLOCK = 4, 120


class Town:
    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        self.places = {
            (i, j): (BLOCK * i + dice.uniform(-20, 20), BLOCK * j + dice.uniform(-20, 20))
            for i in range(SIDE)
            for j in range(SIDE)
        }
        streets = [((i, j), (i + 1, j)) for i in range(SIDE - 1) for j in range(SIDE)]
        streets += [
            ((i, j), (i, j + 1))
            for i in range(SIDE)
            for j in range(SIDE - 1)
            if i == 0 or dice.random() < 0.5
        ]
        self.pipes = [
            pipe(f"P{n}", self.places[a], self.places[b], diameter=dice.choice([80, 100, 150]))
            for n, (a, b) in enumerate(streets)
        ]
        self.nodes = [reservoir("R", *self.places[0, 0])]
        self.nodes += [
            junction(f"N{i}{j}", *xy, demand=dice.uniform(0.2, 1))
            for (i, j), xy in self.places.items()
            if i or j
        ]
        self.valves, self.spoiled, self._whole = [], set(), list(self.pipes)

    def take_pipe(self):
        """One that is not spoiled yet, and the place at a share of it."""
        row = self._whole.pop(self.dice.randrange(len(self._whole)))
        self.pipes.remove(row)
        self.spoiled.add(row[1]["id"])
        (x, y), (u, v) = row[0]
        return row[1], lambda share: (x + share * (u - x), y + share * (v - y))

    def anywhere(self):
        return self.dice.choice(self.nodes[1 : SIDE * SIDE])

    def label(self, kind):
        self.spoiled.add(label := f"{kind}{len(self.spoiled)}")
        return label

    def gap(self):
        values, at = self.take_pipe()
        self.pipes.append(([at(self.dice.uniform(0, 0.005)), at(1)], values))

    def overshoot(self):
        values, at = self.take_pipe()
        self.pipes.append(([at(0), at(1 + self.dice.uniform(0, 0.005))], values))

    def short_piece(self):
        values, at = self.take_pipe()
        cut, size = self.dice.uniform(0.0002, 0.004), self.dice.choice([values["diameter"], None])
        self.pipes += [
            ([at(0), at(cut)], {**values, "id": self.label("bit"), "diameter": size}),
            ([at(cut), at(1)], values),
        ]

    def stub(self):
        (x, y), _ = self.anywhere()
        self.pipes.append(
            pipe(self.label("stub"), (x, y), (x + self.dice.uniform(0, 0.5), y - self.dice.uniform(0, 0.5)))
        )

    def second_node(self):
        (x, y), values = self.anywhere()
        values["demand"] /= 2
        self.nodes.append(((x + self.dice.uniform(-0.05, 0.05), y), {**values, "id": self.label("twin")}))

    def pasted_twice(self):
        values, at = self.take_pipe()
        self.pipes += [([at(0), at(1)], values)] * 2

    def stray(self):
        y = -100 - 20 * len(self.spoiled)
        self.pipes.append(pipe(self.label("stray"), (0, y), (self.dice.uniform(0.01, 15), y)))

    def dead_main(self):
        mark = self.dice.choice(
            [{"status": "Abandoned"}, {"lifecycle": "RETIRED"}, {"closed": "yes"}, {"in_service": "N"}]
        )
        a, b = (place for place, _ in self.dice.sample(self.nodes[: SIDE * SIDE], 2))
        self.pipes.append(pipe(self.label("dead"), a, (-300, 777), b, diameter=300, **mark))

    def open_valve(self):
        values, at = self.take_pipe()
        self.pipes.append(([at(0), at(1)], values))
        self.valves.append((at(self.dice.choice([1, 0.998, 0.5])), {"id": self.label("V"), "type": "gate"}))

    def blank_diameter(self):
        values, at = self.take_pipe()
        self.pipes.append(([at(0), at(1)], {**values, "diameter": None}))

    def read(self, **values):
        return read(
            lines(*self.pipes),
            points(*self.nodes),
            VALVES=points(*self.valves) if self.valves else None,
            **values,
        )


FAULTS = [
    Town.gap,
    Town.overshoot,
    Town.short_piece,
    Town.stub,
    Town.second_node,
    Town.pasted_twice,
    Town.stray,
    Town.dead_main,
    Town.open_valve,
]


@pytest.mark.parametrize("seed", range(40))
def test_a_spoiled_network_gives_the_clean_heads_or_names_the_feature(seed):
    town = Town(seed)
    clean = heads(town.read().model)[0]
    for fault in [*town.dice.choices(FAULTS, k=6), *[Town.blank_diameter] * (seed % 8 == 0)]:
        fault(town)
    town.dice.shuffle(town.pipes)
    town.pipes = [(path[:: town.dice.choice([1, -1])], values) for path, values in town.pipes]
    reading = town.read(SNAP_TOLERANCE=town.dice.choice([0.1, 0.1, 1, 3]))
    if reading.model is None:
        assert town.spoiled & {label.partition("_")[0] for _, label in found(reading, "error")}, said(reading)
        reading = town.read(**reading.settings)  # and what it suggests is enough
        assert found(reading, "error") == [], said(reading)
    if reading.unsized:
        assert {one.id.partition("_")[0] for one in reading.unsized} <= town.spoiled
    else:
        got = heads(reading.model)[0]
        assert {label: got[label] for label in clean} == pytest.approx(clean, abs=0.03)
