"""Users' files as text: reading within a size limit, finding the encoding, and comparing words loosely."""

from __future__ import annotations

import codecs
import os
import re
import stat
import unicodedata
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from .code_pages import guess_code_page

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL_CHARACTER = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_STRAY = re.compile("[\udc80-\udcff]")
_SAMPLE = 4096


def read_file(path: str | os.PathLike[str], limit: int) -> bytes:
    try:
        facts = Path(path).stat()
        if not stat.S_ISREG(facts.st_mode):
            raise InputError(tr("{path} is not a file.", path=path))
        if facts.st_size > limit:
            raise InputError(
                tr("{path} is larger than the limit of {limit} MB.", path=path, limit=limit // 2**20)
            )
        return Path(path).read_bytes()
    except (FileNotFoundError, ValueError) as error:
        raise InputError(tr("The file {path} does not exist.", path=path)) from error
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}", path=path, cause=error.strerror)) from error


def decode(data: bytes, name: str) -> tuple[str, str]:
    """The text, with its byte-order mark and line ends, and an encoding that gives the same bytes back."""
    wide = _wide_encoding(data)
    try:
        text, encoding = data.decode(wide or "utf-8"), wide or "utf-8"
    except UnicodeDecodeError as error:
        if wide or b"\0" in data.rstrip(b"\0"):
            raise _not_text(name) from error
        encoding = "latin-1" if _mostly_utf8(data) else guess_code_page(data)
        text = data.decode(encoding)
    sample = text[:_SAMPLE]
    if "\0" in text.rstrip("\0") or len(_CONTROL_CHARACTER.findall(sample)) > 2 + len(sample) // 50:
        raise _not_text(name)
    if not bare(text).strip():
        raise InputError(tr("{name} is empty.", name=name))
    return text, encoding


def mended(text: str, encoding: str) -> str:
    """For showing. UTF-8 with stray bytes in it is held as Latin-1, the one way to keep every byte."""
    if encoding != "latin-1" or text.isascii():
        return text
    unicode = text.encode(encoding).decode(errors="surrogateescape")
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", errors="replace"), unicode)


def bare(text: str) -> str:
    """Without the byte-order mark, also where a code page spelt it out, and the padding of old DOS tools."""
    return text.removeprefix("ï»¿").lstrip("\ufeff").rstrip("\0\x1a")


def fold(text: str) -> str:
    """For comparing names: "Diâmetro (mm)" and "DIAMETRO_MM" both give "diametro_mm"."""
    letters = "".join(one for one in unicodedata.normalize("NFKD", text) if not unicodedata.combining(one))
    return "_".join(re.findall(r"[^\W_]+", letters.casefold()))


def plain(text: str) -> str:
    """Without the differences that nobody sees: kinds of space, and accents stored apart from letters."""
    return " ".join(unicodedata.normalize("NFC", text).split())


def excerpt(value: object) -> str:
    """A user's text, short enough for a message."""
    text = " ".join(str(value)[:200].split())
    return text if len(text) <= 80 else text[:79] + "…"


def _mostly_utf8(data: bytes) -> bool:
    """As when a line was added in an editor that knows only a code page."""
    valid = data.decode(errors="ignore")
    return len(valid) - len(valid.encode("ascii", errors="ignore")) >= len(data) - len(valid.encode())


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE].rstrip(b"\0")
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _not_text(name: str) -> InputError:
    return InputError(tr("{name} is not a text file: it is binary, damaged or cut off.", name=name))
