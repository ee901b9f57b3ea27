import ctypes
import locale
import sys
from types import SimpleNamespace

import pytest

from mscpso_qgis.core.inputs import code_pages

RIVER = "Řeka".encode("cp1250")  # as Western text it is Øeka, which is just as likely


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Diâmetro;Preço", "cp1252"),
        ("Średnica;Długość", "cp1250"),
        ("Диаметр;Цена", "cp1251"),
        ("Διάμετρος;Τιμή", "cp1253"),
        ("管径（毫米）;单价;说明", "gbk"),
    ],
    ids=range(5),
)
def test_a_header_is_enough(text, page):
    assert code_pages.guess_code_page(text.encode(page)) == page


@pytest.mark.parametrize(("number", "page"), [(1250, "cp1250"), (1252, "cp1252"), (65001, "cp1252")])
@pytest.mark.parametrize("utf8_mode", [0, 1])
def test_the_code_page_of_windows_settles_a_tie(monkeypatch, number, page, utf8_mode):
    windows = SimpleNamespace(platform="win32", flags=SimpleNamespace(utf8_mode=utf8_mode))
    libraries = SimpleNamespace(kernel32=SimpleNamespace(GetACP=lambda: number))
    monkeypatch.setattr(code_pages, "sys", windows)
    monkeypatch.setattr(ctypes, "windll", libraries, raising=False)
    monkeypatch.setattr(locale, "getpreferredencoding", lambda _: "utf-8" if utf8_mode else f"cp{number}")
    assert code_pages.guess_code_page(RIVER) == page


@pytest.mark.skipif(sys.platform != "win32", reason="asks Windows")
def test_windows_names_its_code_page():
    assert code_pages._own_code_page() == locale.getencoding()
