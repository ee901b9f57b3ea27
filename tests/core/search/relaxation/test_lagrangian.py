import numpy as np
import pytest

from mscpso_qgis.core.search.relaxation.convex_envelope import Hull
from mscpso_qgis.core.search.relaxation.lagrangian import Pricing
from mscpso_qgis.core.search.sensitivity.margins import Responder
from tests.networks import load, random_inp, session_for


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("limits", [{}, {"max_velocity": 1.2}, {"fire_flow": 10, "fire_nodes": "J20,J45"}])
def test_mending_makes_the_smallest_sizes_feasible_without_buying_the_largest(seed, limits):
    with session_for(*load(random_inp(seed, junctions=60, loops=15), **limits)) as session:
        responder = Responder(session.scorer, session.epanet)
        hull = Hull(responder.layout)
        pricing = Pricing(responder, hull, np.zeros(len(hull.top)))
        rounds = next(count for count in range(60) if not pricing.mend())
        assert rounds > 1 and session.incumbent.judge(hull.design_at(pricing.position.astype(int)))
    assert hull.price(pricing.position) < 0.4 * hull.price(hull.top.astype(float))
