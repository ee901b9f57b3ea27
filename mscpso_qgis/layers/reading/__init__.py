"""From a utility's layers to a model, with nothing misread. The layers themselves are never changed.

`snapshot` copies what is needed on the main thread, as `parameters` defines it, and `read` takes the steps:

1. `companions/`  finds the tables and layers beside the given ones, to read them or to name them.
2. `fields/`      settles which field holds what, in which unit, and what is out of service.
   `gathering` makes `elements` of the features with it.
3. `drawing/`     connects them: by fields, by snapping, at tees and crossings, through pumps and valves.
4. `values/`      fills in what no field holds: elevations, the ground between nodes, bores, the template.
5. `demand/`      gives the consumers' demand, and what is left of a total, to the junctions.
6. `validation/`  finds gaps, islands, and values that are missing, unlikely or not read.
7. `model/`       builds the WNTR model, and turns a model back into features.

Every step adds to `problems`, so one pass finds them all. The `outcome` has the model or the errors, and
the `understanding` that a user checks before the run. `layer_roles` guesses which layers to offer.
"""
