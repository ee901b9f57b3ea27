"""All-or-nothing writing: files are made in a hidden folder beside their place, and moved in together."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr

AnyPath = str | os.PathLike[str]


def real_path(path: AnyPath) -> Path:
    return Path(os.path.realpath(path))


def same_file(one: AnyPath, other: AnyPath) -> bool:
    """True through links, and through letter case where the system ignores it."""
    try:
        return Path(one).samefile(other)
    except OSError:
        return os.path.normcase(real_path(one)) == os.path.normcase(real_path(other))


def cannot_write(path: AnyPath, cause: str) -> OutputError:
    return OutputError(tr("Cannot write {path}: {cause}", path=path, cause=cause))


def overwrites_input(path: AnyPath) -> OutputError:
    return OutputError(tr("{path} is an input of this run. Choose another place for the output.", path=path))


@contextmanager
def writing(path: AnyPath) -> Iterator[None]:
    """Report a failure of the system as a message that names `path`."""
    try:
        yield
    except (OSError, ValueError) as error:
        raise cannot_write(path, getattr(error, "strerror", None) or str(error)) from error


def check_destinations(paths: Iterable[AnyPath], inputs: Iterable[AnyPath] = ()) -> None:
    """Refuse, before any time is spent, a place that cannot or must not be written. Creates nothing."""
    inputs = list(inputs)
    seen: list[AnyPath] = []
    for path in paths:
        with writing(path):
            if any(same_file(path, source) for source in inputs):
                raise overwrites_input(path)
            if any(same_file(path, other) for other in seen):
                raise OutputError(tr("Two outputs would both be written to {path}.", path=path))
            _check_writable(path)
        seen.append(path)


def _check_writable(path: AnyPath) -> None:
    place = real_path(path)
    if place.exists() and not place.is_file():
        raise cannot_write(path, tr("It is a folder or a device, not a file."))
    if place.exists():
        place.open("r+b").close()  # fails if read-only or, on Windows, open in a spreadsheet
    probe_folder(next((parent for parent in place.parents if parent.exists()), place.parent))


def probe_folder(folder: Path) -> None:
    """Raises OSError unless the folder takes a new file and has some room."""
    probe = folder / _scratch_name()  # not tempfile, which retries for hours in a locked folder on Windows
    file = probe.open("xb")
    try:
        with file:
            file.write(bytes(16384))
    finally:
        probe.unlink()


def _scratch_name() -> str:
    return f".mscpso-{os.urandom(6).hex()}"


class Staging:
    """Use in a `with` block. Unless `commit` completes, the disk is left as it was found."""

    def __init__(self) -> None:
        self._scratch: dict[Path, Path] = {}  # by destination folder
        self._made: list[Path] = []
        self._stale: list[Path] = []
        self._holds_backups = False  # an earlier file could not be put back

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        for scratch in () if self._holds_backups else self._scratch.values():
            shutil.rmtree(scratch, ignore_errors=True)
        for folder in reversed(self._made):
            with suppress(OSError):
                folder.rmdir()

    def draft(self, path: AnyPath) -> Path:
        """Where to write the file meant for `path`. Files written beside the draft move in with it."""
        place = real_path(path)
        with writing(path):
            if place.parent not in self._scratch:
                self._made += [folder for folder in reversed(place.parents) if not folder.exists()]
                place.parent.mkdir(parents=True, exist_ok=True)
                # Not mkdtemp: on Windows its private permissions would follow the files out of it.
                scratch = self._scratch[place.parent] = place.parent / _scratch_name()
                (scratch / "new").mkdir(parents=True)
                (scratch / "old").mkdir()
        return self._scratch[place.parent] / "new" / place.name

    def write(self, path: AnyPath, content: bytes) -> None:
        with writing(path):
            self.draft(path).write_bytes(content)

    def retire(self, path: AnyPath) -> None:
        """Remove an earlier output's companion file, such as an index, unless a new one takes its place."""
        self.draft(path)
        self._stale.append(real_path(path))

    def commit(self) -> None:
        drafts = {
            folder / draft.name: draft
            for folder, scratch in self._scratch.items()
            for draft in (scratch / "new").iterdir()
        }
        for place, draft in drafts.items():
            if draft.is_file():
                with writing(place), draft.open("r+b") as file:
                    os.fsync(file.fileno())  # a full network disk may say so only now
        with _locked(sorted(self._scratch)), ExitStack() as undo:
            for place in {**dict.fromkeys(self._stale), **drafts}:
                with writing(place):
                    self._swap(place, drafts.get(place), undo)
            undo.pop_all()
        self._made.clear()

    def _swap(self, place: Path, draft: Path | None, undo: ExitStack) -> None:
        if place.is_dir():
            raise cannot_write(place, tr("It is a folder or a device, not a file."))
        if place.exists():
            backup = self._scratch[place.parent] / "old" / place.name
            undo.callback(self._put_back, backup, place)
            try:
                os.link(place, backup)  # so that the place is never empty, even if the power fails
            except OSError:
                place.replace(backup)
            if draft:
                with suppress(OSError):  # some network shares have no modes
                    shutil.copymode(backup, draft)
        elif draft:
            undo.callback(place.unlink, missing_ok=True)
        if draft:
            draft.replace(place)
        else:
            place.unlink(missing_ok=True)

    def _put_back(self, backup: Path, place: Path) -> None:
        if backup.exists() and not same_file(backup, place):
            try:
                backup.replace(place)
            except OSError as error:
                self._holds_backups = True
                raise cannot_write(place, tr("The earlier file is now {path}.", path=backup)) from error


@contextmanager
def _locked(folders: Iterable[Path]) -> Iterator[None]:
    """Two runs that end together in one folder take turns, so that their files are not mixed."""
    with ExitStack() as locks:
        if sys.platform != "win32":
            import fcntl

            for folder in folders:
                with suppress(OSError):  # not every file system has locks
                    handle = os.open(folder, os.O_RDONLY)
                    locks.callback(os.close, handle)
                    fcntl.flock(handle, fcntl.LOCK_EX)
        yield
