"""EPANET 2.2's project functions, from the library that ships with WNTR.

WNTR's own wrapper encodes ids and paths as Latin-1 and costs too much per call, so this goes through ctypes.
Indices are EPANET's, from 1, and values are in the file's units.
"""

from __future__ import annotations

import ctypes
import locale
import tempfile
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from ctypes import byref, c_double, c_int, c_long
from enum import IntEnum
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np

from .epanet_library import library, native_path, scratch_parent
from .errors import MscPsoError, OutputError
from .i18n import tr
from .problem.network import Floats

Count = IntEnum("Count", "NODES TANKS LINKS PATTERNS CURVES CONTROLS RULES", start=0)
LinkType = IntEnum("LinkType", "CVPIPE PIPE PUMP PRV PSV PBV FCV TCV GPV", start=0)
Node = IntEnum(
    "Node",
    "ELEVATION BASEDEMAND PATTERN EMITTER INITQUAL SOURCEQUAL SOURCEPAT SOURCETYPE TANKLEVEL DEMAND HEAD "
    "PRESSURE QUALITY SOURCEMASS INITVOLUME MIXMODEL MIXZONEVOL TANKDIAM MINVOLUME VOLCURVE MINLEVEL "
    "MAXLEVEL MIXFRACTION TANK_KBULK TANKVOLUME MAXVOLUME CANOVERFLOW DEMANDDEFICIT",
    start=0,
)
Link = IntEnum(
    "Link",
    "DIAMETER LENGTH ROUGHNESS MINORLOSS INITSTATUS INITSETTING KBULK KWALL FLOW VELOCITY HEADLOSS STATUS "
    "SETTING ENERGY LINKQUAL LINKPATTERN PUMP_STATE PUMP_EFFIC PUMP_POWER PUMP_HCURVE",
    start=0,
)
Option = IntEnum(
    "Option",
    "TRIALS ACCURACY TOLERANCE EMITEXPON DEMANDMULT HEADERROR FLOWCHANGE HEADLOSSFORM GLOBALEFFIC "
    "GLOBALPRICE GLOBALPATTERN DEMANDCHARGE SP_GRAVITY SP_VISCOS UNBALANCED CHECKFREQ MAXCHECK DAMPLIMIT",
    start=0,
)
Time = IntEnum(
    "Time",
    "DURATION HYDSTEP QUALSTEP PATTERNSTEP PATTERNSTART REPORTSTEP REPORTSTART RULESTEP STATISTIC PERIODS "
    "STARTTIME",
    start=0,
)

FIRST_ERROR_CODE = 100  # lower codes are warnings
MAX_ID_BYTES = 31
_OPEN_LOCK = threading.Lock()  # EN_open uses strtok, so concurrent opens misread


class EpanetError(MscPsoError):
    def __init__(self, code: int, report: str = "") -> None:
        text = ctypes.create_string_buffer(256)
        library().EN_geterror(code, text, 255)
        super().__init__(tr("EPANET reports: {message}", message=text.value.decode(errors="replace")))
        self.code = code
        self.report = report  # EPANET's report file, which quotes the lines it refused


@contextmanager
def _parsing() -> Iterator[None]:
    """EPANET reads and writes numbers in the process's locale, which may use a decimal comma."""
    with _OPEN_LOCK:
        if locale.localeconv()["decimal_point"] == ".":
            yield
            return
        previous = locale.setlocale(locale.LC_NUMERIC)
        locale.setlocale(locale.LC_NUMERIC, "C")
        try:
            yield
        finally:
            locale.setlocale(locale.LC_NUMERIC, previous)


class Project:
    """One open EPANET project, for use by one thread at a time. `inp` has UTF-8 or single-byte ids."""

    def __init__(self, inp: bytes, encoding: str = "utf-8") -> None:
        self.encoding = encoding
        self.handle = ctypes.c_void_p()
        self._library = library(hold_gil=True)
        try:
            self._folder = tempfile.TemporaryDirectory(
                prefix="mscpso-", dir=scratch_parent(), ignore_cleanup_errors=True
            )
            Path(self._folder.name, "model.inp").write_bytes(inp)
        except OSError as error:
            raise OutputError(
                tr("A scratch file cannot be written: {cause}", cause=error.strerror)
            ) from error
        with _parsing():
            self._library.EN_createproject(byref(self.handle))
            paths = (native_path(Path(self._folder.name, name)) for name in ("model.inp", "model.rpt"))
            code = library().EN_open(self.handle, *paths, b"")
        if code >= FIRST_ERROR_CODE:
            self._delete()  # flushes the report
            report = Path(self._folder.name, "model.rpt")
            detail = report.read_bytes().decode(encoding, errors="replace") if report.exists() else ""
            self.close()
            raise EpanetError(code, detail.replace("\r\n", "\n"))
        self.call("setstatusreport", 0)
        with _parsing():
            self.call("setreport", b"MESSAGES NO")

    def __enter__(self) -> Project:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._delete()
        self._folder.cleanup()

    def _delete(self) -> None:
        if self.handle:
            self._library.EN_closeH(self.handle)
            self._library.EN_close(self.handle)
            self._library.EN_deleteproject(self.handle)
            self.handle = ctypes.c_void_p()

    def call(self, name: str, *arguments: Any) -> int:
        """Call `EN_<name>`, raising on an error and returning a warning's code."""
        converted = (c_double(one) if isinstance(one, float) else self._encoded(one) for one in arguments)
        code: int = getattr(self._library, "EN_" + name)(self.handle, *converted)
        if code >= FIRST_ERROR_CODE:
            raise EpanetError(code)
        return code

    def _encoded(self, argument: Any) -> Any:
        if isinstance(argument, str):
            return argument.encode(self.encoding)
        return int(argument) if isinstance(argument, np.integer) else argument

    def get(self, name: str, *arguments: Any, returns: str) -> Any:
        """Call a getter. `returns` spells its outputs: i int, l long, d double, s id."""
        makers: dict[str, Any] = {"i": c_int, "l": c_long, "d": c_double, "s": ctypes.c_char * 256}
        outputs = [makers[letter]() for letter in returns]
        self.call(name, *arguments, *map(byref, outputs))
        values = [
            one.value.decode(self.encoding, errors="replace") if letter == "s" else one.value
            for letter, one in zip(returns, outputs, strict=True)
        ]
        return values[0] if len(values) == 1 else tuple(values)

    def open_hydraulics(self) -> None:
        """Orders the matrix, which takes seconds in a large network, so other threads run meanwhile."""
        code = library().EN_openH(self.handle)
        if code >= FIRST_ERROR_CODE:
            raise EpanetError(code)

    def count(self, what: Count) -> int:
        return int(self.get("getcount", what, returns="i"))

    def option(self, option: Option) -> float:
        return float(self.get("getoption", option, returns="d"))

    def time(self, parameter: Time) -> int:
        return int(self.get("gettimeparam", parameter, returns="l"))

    def node_values(self, what: Node) -> Floats:
        return Reader(self, what, range(1, self.count(Count.NODES) + 1))()

    def link_values(self, what: Link) -> Floats:
        return Reader(self, what, range(1, self.count(Count.LINKS) + 1))()


class Reader:
    """Reads one property of many nodes or links, with the loop and its arguments prepared in C."""

    def __init__(self, project: Project, what: Node | Link, indices: Sequence[int]) -> None:
        getters = library(hold_gil=True)
        self._getter = getters.EN_getnodevalue if isinstance(what, Node) else getters.EN_getlinkvalue
        self._handle = project.handle
        self._code = int(what)
        self._indices = [int(index) for index in indices]
        self._buffer = (c_double * len(self._indices))()
        self._targets = [byref(self._buffer, 8 * place) for place in range(len(self._indices))]
        self._values = np.frombuffer(self._buffer) if self._indices else np.empty(0)

    def __call__(self) -> Floats:
        deque(map(self._getter, repeat(self._handle), self._indices, repeat(self._code), self._targets), 0)
        return self._values.copy()
