"""Where an output goes when another program has its file open, and how the user is told."""

from __future__ import annotations

import errno
import os
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ..i18n import tr
from . import databases


@dataclass(frozen=True)
class Detour:
    """What became of an output whose file was in use. Tell the user its `message`."""

    asked: Path
    path: Path

    @property
    def in_place(self) -> bool:
        return self.path == self.asked

    @property
    def message(self) -> str:
        if self.in_place:
            return tr("{path} is open, so its content was replaced in place.", path=self.path)
        return tr(
            "{asked} is locked, probably by a program that has it open, and still holds its earlier content. "
            "The new result is beside it, in {name}.",
            asked=self.asked,
            name=self.path.name,
        )


def final_path(path: str | os.PathLike[str], detours: Iterable[Detour]) -> Path:
    """Where the output that was meant for `path` is."""
    place = Path(os.path.realpath(path))
    return next((one.path for one in detours if one.asked == place and not one.in_place), Path(path))


def means_in_use(error: OSError) -> bool:
    """Windows gives the first of these. A network share may give any."""
    return error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY)


def is_locked(path: Path) -> bool:
    """Whether another program keeps this file from being changed in place."""
    if not path.exists():
        return False
    if databases.is_database(path):
        return databases.is_locked(path)
    try:
        path.open("r+b").close()
    except OSError as error:
        return means_in_use(error)
    return False


def name_beside(place: Path, taken: Collection[Path] = ()) -> Path:
    """Such as pipes-2.csv. No file has its stem, so it is free for a shapefile's companions too."""
    names = {one.name.casefold() for one in (*place.parent.iterdir(), *taken)}
    stems = (f"{place.stem}-{number}" for number in count(2))
    free = (stem for stem in stems if not any(name.startswith(f"{stem.casefold()}.") for name in names))
    return place.with_name(next(free) + place.suffix)
