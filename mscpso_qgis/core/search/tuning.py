"""The numbers that steer the hybrid search, by stage. `effort.py` says how much work there is to spend.

Shares are of the budget unless they say otherwise, and margins are in metres of head.
"""


class ForStarts:
    """Obvious designs, and the first route of each swarm."""

    always_tried = 3  # obvious designs, whatever they take
    share = 0.1  # after which no more are tried
    sizes_down = 6  # from the largest, where those drain a tank or run too slowly
    spread = (0.3, 0.8)  # of the range of sizes; wider gives more varied routes, and worse ones
    pricing_rounds = (12, 60)  # the least and the most; one more per hundred pipes
    round_up = 0.2  # sizes, so that the first offer is likely to pass
    case_share = 2  # up to which a route is relaxed again for load cases that it breaks


class ForLagrangian:
    """Prices on heads."""

    damping = 0.8  # of the way to its chosen size that a pipe moves; more is quicker, and rings
    size_step = (-1, 1.5)  # the most in a round
    price_step = (0.37, 2.7)  # the most by which a price is multiplied in a round
    first_price = 0.2  # of the cost, per head that may be lost
    least_price = 1e-3  # of the mean, so that a junction can come back
    step_width = 2.5  # in log price per size; wider than a true step, so that it settles
    mended_at_once = 0.6  # of the summed shortfall; more takes fewer rounds, and overshoots


class ForRelaxation:
    """Successive linear programs."""

    iterations = 30  # at most; more rarely gains
    held_iterations = 2  # for which a rerouted pipe stays small while the rest adapts
    penalty = 5.0  # times the cost, per metre of violation: dearer than any way of mending it
    penalty_over_a_period = 0.03  # controls switch in ways that no slope foresees
    growth = 1.3  # of a step's limit while it keeps its direction; more is quicker, and overshoots
    hope = 4  # times its last gain that a route may still gain, or it is given up
    late = 0.8  # the share after which it stops early
    rows_per_round, rounds = 80, 6  # of adding broken rows; more is more exact, and slower
    near = 0.5  # of its largest effect: a row left with less margin is watched from the start next time
    critical_moments = 6  # per load case; each is a block of rows
    tank_samples = 24  # of the period, for the tanks' slopes; each is a factorisation
    switching_samples = 48  # the same where switches are followed, which add one each
    most_switches = 400  # that are followed
    grazing = 0.2  # of a tank's mean rate: a switch is delayed as if its level moved at least that fast


class ForRerouting:
    """Pushing flow round loops."""

    sized = 0.3  # a position above this is more than the smallest size
    area_per_flow = 0.8  # exponent: in a least-cost design, larger pipes run a little faster
    draws = 20  # of loops, to find ones that can change
    touching = 0.75  # of the draws, in which a second loop must touch the first


class ForRounds:
    """How the stages take turns. The gap is what rounding adds to a route's cost."""

    gain = 1e-4  # a smaller share of the cost does not count as progress
    closer = 0.98  # nor does a violation that is not below this share of the last
    overdraft = 1.5  # of the budget, while no design is feasible
    slave_share = 0.3  # after which no more slave swarms start
    reserve, most_reserve = 1.5, 0.4  # roundings' worth of work, kept to round the last routes
    switches = 2  # of a device's option, per leader and round
    reroutes = 6  # per leader and round
    relaxation_steps = 8  # per trial route; fewer tries more routes, and misjudges them
    tolerance_per_gap = 0.03  # a route need be no more exact than rounding will be
    bar, bar_per_gap = 1.001, 0.15  # how much dearer a route may be walked through
    roundings, small_gap = (2, 5), 0.01  # per round, below that gap and above it
    idle_before_restart = 3  # rounds; sooner explores more, and refines less
    restart_share = 0.1  # that must be left for a restart to pay


class ForOutages:
    """Moving mains, where an outage binds."""

    routes = 6  # that trade districts; more find more, and get fewer trades
    start_share = 0.35  # after which no more are started
    share = 0.72  # after which the routes are rounded
    trades = 4  # without a gain, per round of patience
    district = (0.1, 0.45)  # of the pipes
    bar = 1.006  # how much dearer a child may be before its mains are moved
    gain = 3e-5  # of the cost; the best routes lie this close together
    # The share of the cost that a move must promise, the failures in a row, and the spread of the prices.
    descent = (2e-4, 3, 0.1)
    probe = (-3e-3, 12, 0.02)  # once trades stall, since many moves gain more than they promise
    idle_before_probe = 4
    probed = (0, 1, 0, 2)  # the ranks of the routes in turn
    # How far apart two routes are is the price of the sizes in which they differ, as a share of the cost.
    leap, leaps = 0.022, 8  # the least distance of one, and how many are tried at a time
    staying = 0.7  # of its distance, that a descent after a leap must keep
    worth_rounding = 1.002  # times the best route
    roundings = 20  # at most
    unlike = 6  # pipes, by which they must differ
    halving = 0.04  # the distance at which a route is hoped to round at half of what another did
    districts, donors = 14, 3  # of the best design that are then rounded afresh, and from how many routes
    depth, give_up = (100, 1), 1.001  # of those, as for any rounding
    overdraft = 1.08  # the share after which there are no more
    late = 0.96  # the share after which no more routes are rounded
    tolerance = 1.6e-4  # of a relaxation


class ForSwarms:
    """MSC-PSO over routes and over sizes."""

    route_particles = 3  # per swarm; each costs a relaxation per move
    districts = 6  # more blend routes finer, and shred them
    size_particles = 60  # per swarm
    size_iterations = 25  # per flight
    flight_share = 0.04  # at most, for one flight over sizes
    first_mutations = 3.0  # per particle, to spread a swarm round its leader
    mutations = 1.5  # per particle and move, against early collapse
    penalty = 0.01  # of the cost, per metre of violation; unlike a count, it slopes towards feasibility


class ForRounding:
    """From a route to catalogue sizes."""

    lift = (0.4, 0.9)  # sizes added before rounding down; higher starts safer, and dearer
    gap_quantile = 0.25  # of the gaps seen, which is taken for that of a good rounding
    optimism = 0.7  # of the gap, by which a route must beat the best design to be rounded
    give_up = 1.003  # times the best cost
    attempts = 8  # when EPANET's verdict keeps moving the bounds
    overdraft = 2.5  # of the budget, after which there are no more
    worth_mending = 0.9  # of the best cost, below which a design that is far short is mended
    mending_rounds = 60  # at most
    mending_share = 0.5  # at most
    linearisations = 60  # at most
    columns = 120  # changes in one tabu search; more see further, and each step is slower
    chains = 12  # of it
    solved_changes = 1000  # at most, whose diverted flow is solved for
    shuffle = 0.5  # of their ranking, so that each visit sees others
    price_scales = (1.0, 8.0, 100.0, 1e4)  # at which they are ranked where prices are no guide
    spare_rows = 12  # the tightest that nothing yet threatens
    doubts = (0.0, 0.15, 0.4, 0.8)  # of the linear model, after it has misled that often in a row
    depth, polish = (60, 2), (150, 1)  # steps of a walk, and linearisations in a row without a gain


class ForTabu:
    """The walk on the linear model."""

    rise = 1.2  # of a limit's weight while it is broken; more turns back sooner
    fade = 0.85  # of all weights while none is
    first_weights = (0.7, 15.0)  # times the shadow prices, from the boldest chain to the most timid
    least_weight = 0.3  # of what the changes that move a limit cost
    tenures = (2, 5)  # steps for which a change may not be undone


class ForAnnealing:
    """Of small reinforcements and pumped schemes."""

    chains = 128  # enough to pay for a batch
    period_chains = 16  # EPANET gains nothing from a batch, and longer chains cross between devices
    most_variables = 100  # with more, the rounds do better in the same time
    steps_per_variable = (10, 40)  # the fewest that are of use, and the most
    share = 0.6  # on top of the rounds' own
    heat = (0.05, 0.001)  # first and last, as shares of the best cost
    first_penalty = 0.03  # of the best cost, per metre of violation
    feasible_share = 0.05  # of the chains, which the penalty is steered to
    change_odds = (1.0, 0.5, 0.2)  # of a first, second and third change in one move
    keep_odds = 0.25  # that a change gives up a purchase
    steps_between_culls = 30  # at which the best quarter replaces the worst


class ForDownsizing:
    """The last pass."""

    unscreened_seconds = 6  # of work; with more, the linear model screens the reductions first
    neighbour_share = 0.25  # on top of the budget, where energy or devices make larger sizes worth trying
    least_seconds = 60  # of work that it may take
    trust = 0.75  # in the harm that the linear model foresees; less simulates more


class ForSplitting:
    """Pipes of two sizes."""

    shortest_piece = 12.0  # metres: two lengths of pipe; less saves next to nothing, and costs a reducer
    cut_to = 0.1  # metres, to which the larger piece is rounded up
    clearance = 5e-4  # of margin, at first; it grows fourfold each time that EPANET finds a limit broken
    attempts = 8
    time_share = 0.15  # of a time limit, that is kept for this
