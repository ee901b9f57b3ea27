import json

import pytest

from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.inp.load import load_inp, model_from_wntr
from mscpso_qgis.core.outputs.inp_writer import write_inp
from mscpso_qgis.core.toolkit import Project
from mscpso_qgis.core.units import Quantity

from ...shared_data import SHARED, needs_shared
from .helpers import assert_same_heads, heads, project_heads

pytestmark = needs_shared


def files(folder):
    return pytest.mark.parametrize(
        "path", sorted((SHARED / folder).glob("*.inp")), ids=lambda path: path.stem
    )


@files("inp-cases")
def test_a_case_gives_its_heads_or_its_refusal(path):
    expected = json.loads((path.parent / "expected.json").read_text(encoding="utf-8"))[path.name]
    if "refuse_naming" in expected:
        with pytest.raises(InputError, match=expected["refuse_naming"]):
            load_inp(path)
        return
    model = load_inp(path)
    metres = model.network.file_units.factor(Quantity.LENGTH)
    for text in (model.text, model_from_wntr(model.wntr, "again").text):
        found = {node: values[0] * metres for node, values in heads(text).items()}
        assert found == pytest.approx(expected["head_m"], abs=0.001)


@files("inp-corpus")
def test_a_public_file_gives_epanets_heads(path):
    model = load_inp(path)
    assert not [warning for warning in model.warnings if "WNTR" in warning]
    assert write_inp(model, []) == path.read_bytes()
    with Project(path.read_bytes(), model.encoding) as untouched:
        expected = project_heads(untouched, steps=50)
    assert_same_heads(heads(model.text, steps=50), expected, 0)
    assert_same_heads(heads(model_from_wntr(model.wntr, "again").text, steps=50), expected, 0.001)
