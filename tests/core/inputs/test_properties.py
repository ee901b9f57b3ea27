"""Seeded properties: any locale's numbers come back, and damaged files give a message or a result."""

import contextlib
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.inp.load import model_from_wntr
from mscpso_qgis.core.inputs.tables.numbers import AmbiguousNumber, decimal_mark, parse_number
from mscpso_qgis.core.inputs.tables.read import read_catalog
from mscpso_qgis.core.inputs.text import decode, fold
from mscpso_qgis.core.outputs.inp_writer import write_inp
from mscpso_qgis.core.units import Units

from .helpers import load
from .tables.workbooks import xlsx, xlsx_rows
from .test_wntr_model import FILES

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)
WORDS = (
    *(
        "",
        "0",
        "-1",
        "1",
        "1e30",
        "1e-30",
        "nan",
        "1,5",
        "0x10",
        '"',
        '"a b"',
        ";",
        "*",
        "[",
        "é",
        "\n",
        "12:61",
    ),
    *(
        "A",
        "B",
        "R",
        "T",
        "V",
        "P",
        "2",
        "OPEN",
        "CLOSED",
        "ACTIVE",
        "CV",
        "PM",
        "AND",
        "OR",
        "HEAD",
        "POWER",
    ),
    *("SETTING", "STATUS", "LEVEL", "TIME", "GPV", "slow", "x" * 40, "[PIPES]", "[TANKS]", "[END]"),
)


@seeded
@given(
    st.integers(-(10**12), 10**12),
    st.sampled_from([",.", ".,", " ,", "\u202f,", "'.", "_.", "_,"]),
    st.sampled_from(["{}", "R$ {}", "${}", "{} €", "USD {}", " {} ", "Rs. {}"]),
)
def test_a_price_comes_back_from_any_locale(cents, marks, frame):
    written = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks)).replace("_", "")
    assert parse_number(frame.format(written)) == cents / 100
    assert decimal_mark([frame.format(written)]) == marks[1]


def test_three_digits_after_one_mark_need_settling():
    with pytest.raises(AmbiguousNumber):
        parse_number("1,115")
    assert [parse_number("1,115", mark) for mark in ",."] == [1.115, 1115]
    assert [parse_number(text) for text in ("0,115", "1234,567", "1,11,500", "1.115.000")] == [
        0.115,
        1234.567,
        111500,
        1115000,
    ]


@pytest.mark.parametrize(
    "text", ["1 1/2", "1,2,3", "1.2.3", "12 5", "1,115.000,5", "--5", "1_000", "nan", "5k", "(5)"]
)
def test_what_is_no_number_is_not_guessed(text):
    with pytest.raises(ValueError):
        parse_number(text, ".")


def test_folding():
    assert fold(" Diâmetro (mm)") == fold("DIAMETRO_MM") == "diametro_mm"


@seeded
@given(st.binary(max_size=40), st.sampled_from([b"", b"\xef\xbb\xbf", b"\xff\xfe"]))
def test_decoding_loses_no_byte(tail, mark):
    data = mark + b"[TITLE] " + tail
    with contextlib.suppress(InputError):
        text, encoding = decode(data, "file")
        assert text.encode(encoding) == data


def damaged(text, chance):
    lines = [line.split(" ") for line in text.split("\n")]
    for _ in range(chance.randint(1, 3)):
        line = chance.choice(lines[len(lines) // 2 :] if chance.random() < 0.5 else lines)
        place = chance.randrange(len(line) + 1)
        line[place : place + chance.randint(0, 1)] = [chance.choice(WORDS)]
    return "\n".join(map(" ".join, lines))


def test_a_damaged_inp_file_is_refused_or_loads_whole(tmp_path):
    chance, loaded = random.Random(1), 0
    for _ in range(200):
        text = damaged(chance.choice(list(FILES.values())), chance)
        try:
            model = load(tmp_path, text)
        except InputError as error:
            assert "net.inp" in str(error)
            continue
        loaded += 1
        assert write_inp(model, []) == text.encode()
        if not any("WNTR" in warning for warning in model.warnings):
            assert set(model_from_wntr(model.wntr, "again").network.link_ids) == set(model.network.link_ids)
    assert loaded > 20


def test_a_damaged_catalogue_is_refused_or_makes_sense(tmp_path):
    path, chance, read = tmp_path / "sizes", random.Random(1), 0
    samples = [
        'Preços\nDiâmetro (mm);Custo;C\n97,8;"R$ 1.115,00";130\n150;2.000,5;140\n'.encode(),
        xlsx(path, {"one": xlsx_rows([["diameter", "cost"], [100, 5]])}).read_bytes(),
    ]
    for _ in range(400):
        data = bytearray(chance.choice(samples))
        data[chance.randrange(len(data))] = chance.choice([chance.randrange(256), *b'",;.\n-e0'])
        path.write_bytes(data)
        try:
            catalog = read_catalog(path, Units(False, "LPS"), "H-W", lambda _: None)
        except InputError as error:
            assert "sizes" in str(error)
            continue
        read += 1
        assert all(0 < size.diameter < 1e15 and 0 <= size.cost < 1e15 for size in catalog)
    assert read > 50
