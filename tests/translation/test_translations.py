import json
import shutil

import pytest

from mscpso_qgis import translation
from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.i18n import tr
from mscpso_qgis.core.outputs.summary import money
from mscpso_qgis.core.parameters import Settings
from tools import translations as tool

LANGUAGES = ["es", "pt_BR"]


@pytest.fixture(scope="module")
def strings():
    return tool.source_strings()


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("i18n")
    tool.compile_all(folder)
    return folder


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    translation.uninstall()


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_string_is_translated(strings, language):
    known = tool.read(tool.languages()[language])
    assert len(strings) > 500
    assert [text for text in strings if text not in known] == [], "see: python tools/translations.py --help"


@pytest.mark.parametrize("language", LANGUAGES)
def test_translations_keep_their_fields(language):
    known = tool.read(tool.languages()[language])
    assert [text for text, translated in known.items() if tool.fields(text) != tool.fields(translated)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_qt_finds_every_translation(compiled, language):
    translation.install(language, compiled)
    known = tool.read(tool.languages()[language])
    assert {text: tr(text) for text in known} == known


@pytest.mark.parametrize(
    ("locale", "words", "cost"),
    [
        ("pt", "deve ser um número", "1.234,50"),
        ("pt_PT", "deve ser um número", "1.234,50"),
        ("es-MX", "debe ser un número", "1.234,50"),
        ("de", "must be a number", "1,234.50"),
    ],
)
def test_the_core_speaks_the_language_of_qgis(compiled, locale, words, cost):
    translation.install(locale, compiled)
    with pytest.raises(InputError, match=words):
        Settings(catalog="sizes.csv", min_pressure="high")
    assert money(1234.5) == cost


def test_english_where_nothing_is_compiled(tmp_path):
    translation.install("pt_BR", tmp_path)
    assert tr("Run") == "Run"


def test_a_new_string_is_listed_and_merged(tmp_path, monkeypatch):
    monkeypatch.setattr(tool, "I18N", shutil.copytree(tool.I18N, tmp_path / "i18n"))
    monkeypatch.setattr(tool, "source_strings", lambda: {"Run": "a.py", "Dig {depth:g} m": "a.py"})
    assert json.dumps(tool.missing()) == '{"Dig {depth:g} m": {"es": "", "pt_BR": ""}}'
    with pytest.raises(SystemExit, match="differ"):
        tool.update({"Dig {depth:g} m": {"es": "Cavar {fondo} m"}})
    tool.update({"Dig {depth:g} m": {"es": "Cavar {depth:g} m", "pt_BR": ""}})
    assert tool.missing() == {"Dig {depth:g} m": {"pt_BR": ""}}


def test_a_string_that_cannot_be_extracted_is_refused(tmp_path):
    (tmp_path / "module.py").write_text('tr(f"Pipe {name}")')
    with pytest.raises(SystemExit, match=r"module\.py:1"):
        tool.source_strings(tmp_path)


def test_numbers_in_messages_take_the_decimal_mark_and_ids_do_not(compiled):
    translation.install("pt_BR", compiled)
    assert tr("{id}: {flow:g}", id="J1.5", flow=12.5) == "J1.5: 12,5"
