"""Guesses the code page of a file that is not Unicode, from how much its words look like some language.

A wrong guess shows wrong letters. It changes no number, and the bytes are written back as they were.
"""

from __future__ import annotations

import codecs
import ctypes
import locale
import re
import sys
from itertools import islice

_SYMBOLS = "°²³€£¥ºªØ–—µ‘’“”½¼¾±×·§«»…\xa0"
_LATIN = (
    ("cp1252", "áàâãçéêíóôõúüñ¿¡"),
    ("cp1252", "àâçéèêëîïôùûœìò"),
    ("cp1252", "äöüßåæøé"),
    ("cp1250", "ąćęłńóśźż"),
    ("cp1250", "áčďéěíňóřšťúůýžľôäćđ"),
    ("cp1250", "áéíóöőúüűăâîşţ"),
    ("cp1254", "çğıİöşüâ"),
    ("cp1257", "āčēģīķļņšūžąęėįųõäöü"),
    ("cp850", "áàâãçéêíóôõúüñäöè"),
    ("mac_roman", "áàâãçéêíóôõúüñäöè"),
)
# The commonest letters of each script. Its other letters count for less.
_SCRIPTS = (
    ("cp1251", "оеаинтсрвлкмдпузб"),
    ("cp1253", "αοιετσνηυρπκμλςάέίόήβγ"),
    ("cp1255", "יוהלארתבמשנםע"),
    ("cp1256", "اليمونرتبةعدسه"),
    ("cp874", "านรอกเงมยลวดท่้ัี"),
)
# The first bytes of the characters in everyday use.
_DOUBLE_BYTE = (
    ("cp949", range(0xB0, 0xC9)),
    ("gbk", (0xA1, 0xA3, *range(0xB0, 0xD8))),
    ("cp932", (0x81, 0x82, 0x83, *range(0x88, 0x99))),
    ("cp950", range(0xA1, 0xC7)),
)
_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]{0,40}[\x80-\xff][\x40-\xff]*")


def guess_code_page(data: bytes) -> str:
    """Ties go to this machine's own code page, and then to the Western one."""
    sample = b" ".join(dict.fromkeys(word[0][:200] for word in islice(_WORD.finditer(data), 2000)))
    scores = [(_latin_score(_read(sample, page), letters), page) for page, letters in _LATIN]
    scores += [(_script_score(_read(sample, page), letters), page) for page, letters in _SCRIPTS]
    scores += [(_double_byte_score(_read(sample, page), page, leads), page) for page, leads in _DOUBLE_BYTE]
    own = codecs.lookup(_own_code_page()).name
    for _, page in sorted(scores, key=lambda score: (-score[0], score[1] != own)):
        try:
            if data.decode(page).encode(page) == data:
                return page
        except UnicodeError:
            continue
    return "latin-1"


def _own_code_page() -> str:
    if sys.platform == "win32" and sys.flags.utf8_mode:  # OSGeo4W sets it, and locale then says UTF-8
        return f"cp{ctypes.windll.kernel32.GetACP()}"
    return locale.getpreferredencoding(False)


def _read(sample: bytes, page: str) -> list[tuple[str, str, str]]:
    """Each character beyond ASCII between its two neighbours."""
    text = " " + sample.decode(page, errors="replace") + " "
    return [near for near in zip(text, text[1:], text[2:], strict=False) if not near[1].isascii()]


def _latin_score(characters: list[tuple[str, str, str]], letters: str) -> float:
    score = 0.0
    for before, one, after in characters:
        crowded = not before.isascii() and not after.isascii()
        if one in _SYMBOLS:
            inside_a_word = before.isalpha() and (after.isalpha() or (one in "²³£" and before not in "mt"))
            score += 0.5 if crowded or inside_a_word else 1.0
        elif (one in letters or one.lower() in letters) and not (before.islower() and one.isupper()):
            score += 0.3 if crowded else 1.0
    return score


def _script_score(characters: list[tuple[str, str, str]], letters: str) -> float:
    score = 0.0
    for before, one, after in characters:
        beside_latin = any(near.isascii() and near.isalpha() for near in (before, after))
        if not beside_latin and not (before.islower() and one.isupper()):
            score += 1.0 if one.lower() in letters else 0.7 * one.isalpha()
    return score


def _double_byte_score(
    characters: list[tuple[str, str, str]], page: str, leads: range | tuple[int, ...]
) -> float:
    pairs = (one.encode(page, errors="ignore") for _, one, _ in characters)
    # A second byte in ASCII's range is as likely to be a Latin letter after an accented one.
    return sum(2.0 if pair[1] > 0x7F else 0.95 for pair in pairs if len(pair) == 2 and pair[0] in leads)
