"""Describes the public surface of whichever `mscpso_qgis` is importable, by using it as a script would.

To record a release, run this file with QGIS's Python, with that release first on PYTHONPATH:

    python tests/released/surface.py tests/released/1.0.0
"""

import argparse
import csv
import inspect
import json
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils
from qgis.PyQt.QtCore import QVariant

import mscpso_qgis
from mscpso_qgis import cli

EXIT_STATUSES = ("FEASIBLE", "BROKEN", "BAD_INPUT", "INFEASIBLE", "INTERRUPTED")
_NO_BOUND = 1e9


def describe(provider, samples, scratch):
    return {
        "algorithms": {one.id(): _algorithm(one) for one in provider.algorithms()},
        "layers": _layers(provider, samples),
        "command line": _command_line(),
        "python": _python(samples, scratch),
    }


def _algorithm(algorithm):
    return {
        "parameters": {one.name(): _parameter(one) for one in algorithm.parameterDefinitions()},
        "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
    }


def _parameter(definition):
    default = definition.defaultValue()
    facts = {
        "type": definition.type(),
        "default": None if isinstance(default, QVariant) else default,
        "required": not definition.flags() & definition.Flag.FlagOptional,
    }
    if definition.type() == "enum":
        facts |= {"choices": definition.options(), "by text": definition.usesStaticStrings()}
    if definition.type() == "number":
        facts["lowest"] = max(definition.minimum(), -_NO_BOUND)
        facts["highest"] = min(definition.maximum(), _NO_BOUND)
        facts["whole"] = definition.dataType() == definition.Type.Integer
    return facts


def _layers(provider, samples):
    """The fields and styles of the layers that real runs give."""
    context, feedback, found = QgsProcessingContext(), QgsProcessingFeedback(False), {}
    design = {"CATALOG": str(samples / "prices.csv"), "MIN_PRESSURE": 30, "EFFORT": "quick"}
    inp = {"INP": str(samples / "village.inp"), "CRS": "EPSG:31983"}
    drawn = {name: f"{samples / 'village.gpkg'}|layername={name.lower()}" for name in ("PIPES", "NODES")}
    runs = {"import_inp": inp, "optimize_inp": inp | design}
    for name, values in (runs | dict.fromkeys(("optimize_layers", "check_layers"), drawn | design)).items():
        algorithm = provider.algorithm(name).create()
        sinks = [one.name() for one in algorithm.destinationParameterDefinitions() if one.type() == "sink"]
        results, finished = algorithm.run(values | dict.fromkeys(sinks, "memory:"), context, feedback)
        assert finished, feedback.textLog()
        for sink in filter(results.get, sinks):
            layer = QgsProcessingUtils.mapLayerFromString(results[sink], context)
            found[f"{name} {sink}"] = {
                "fields": {field.name(): QVariant.typeToName(field.type()) for field in layer.fields()},
                "styles": dict.fromkeys(layer.styleManager().styles(), True),
            }
    context.temporaryLayerStore().removeAllMapLayers()
    return found


def _command_line():
    (commands,) = (one for one in cli.build_parser()._actions if isinstance(one, argparse._SubParsersAction))
    flags = {
        flag: {"required": action.required, "words": action.nargs, "alone": action.const}
        for action in commands.choices["optimize"]._actions
        for flag in action.option_strings or [action.dest]
    }
    return {"parameters": flags, "exit statuses": {name: getattr(cli, name) for name in EXIT_STATUSES}}


def _python(samples, scratch):
    arguments = inspect.signature(mscpso_qgis.optimize).parameters.values()
    result = mscpso_qgis.optimize(
        samples / "village.inp", samples / "prices.csv", 30, effort="quick", output=scratch
    )
    return {
        "names": {name: _bases(getattr(mscpso_qgis, name)) for name in mscpso_qgis.__all__},
        "positions": [one.name for one in arguments if one.kind is one.POSITIONAL_OR_KEYWORD],
        "parameters": {
            one.name: {"required": one.default is one.empty and one.kind is not one.VAR_KEYWORD}
            for one in arguments
        },
        "result": _shape(result),
        "files": {path.name: _file(path) for path in sorted(scratch.iterdir())},
    }


def _bases(thing):
    return dict.fromkeys((base.__name__ for base in getattr(thing, "__mro__", ())), True)


def _file(path):
    if path.suffix == ".csv":
        return dict.fromkeys(next(csv.reader(path.read_text("utf-8-sig").splitlines())), True)
    return _shape(json.loads(path.read_bytes())) if path.suffix == ".json" else {}


def _shape(value):
    """Keys and kinds, without the values."""
    if isinstance(value, dict):
        return {key: _shape(one) for key, one in value.items()}
    if isinstance(value, list):
        return {"list of": _shape(value[0]) if value else {}}
    kinds = {bool: "flag", int: "number", float: "number", str: "text"}
    return next((name for kind, name in kinds.items() if isinstance(value, kind)), {})


def breaks(released, current, place=""):
    """Each way in which `current` fails something that was written against `released`."""
    key = place.rpartition("/")[2]
    if isinstance(released, dict):
        if released and not isinstance(current, dict):
            yield f"{place} changed its kind"
            return
        for name, one in released.items():
            if name in current:
                yield from breaks(one, current[name], f"{place}/{name}")
            else:
                yield f"{place}/{name} is gone"
        for name in current.keys() - released.keys() if key == "parameters" else ():
            if isinstance(current[name], dict) and current[name].get("required"):
                yield f"{place}/{name} is new and required"
    elif not _still_serves(key, released, current):
        yield f"{place} was {released!r} and is {current!r}"


def _still_serves(key, released, current):
    if isinstance(released, list):  # models and scripts may go by position
        return current[: len(released)] == released
    if key in ("lowest", "required"):
        return current <= released
    return current >= released if key == "highest" else current == released


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = mscpso_qgis.classFactory(None)
    plugin.initProcessing()
    folder = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as temporary:
        surface = describe(application.processingRegistry().providerById("mscpso"), folder, Path(temporary))
    (folder / "surface.json").write_text(json.dumps(surface, indent=1, sort_keys=True) + "\n")
    plugin.unload()
