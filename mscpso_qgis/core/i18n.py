"""Translation without Qt: the plugin installs a translator, and the command line stays in English."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text` and fill its `{name}` fields."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark a literal for extraction where it is defined. It goes through `tr` where it is shown."""
    return text
