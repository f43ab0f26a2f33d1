"""Replaces the last run's files in a folder with a new set: all of them or none, and never over another's file.

The files are made in `new` within a staging folder. The last set is then moved to `old`, and the new set is moved into
the folder, its manifest first. If a run is killed, the next can tell from where that manifest is whether to undo or
finish the swap.
"""

import errno
import hashlib
import json
import os
import re
import secrets
import shutil
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ....kernel import InputError, Place, Problem

# Lists what the last run wrote. Nothing else in the folder is ever replaced or removed.
MANIFEST = ".punchgraph-outputs"
SUPERSEDED = "superseded"
_LOCK = ".punchgraph-lock"
_STAGING = re.compile(r"\.punchgraph-[a-z0-9_]{8}")
_OUTPUT_NAME = re.compile(r"(drawings/)?[^/\\:.\x00][^/\\:\x00]*")


def write_folder(
    folder: Path,
    files: Mapping[str, Callable[[], bytes]],
    inputs: Iterable[Path] = (),
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> list[Path]:
    """Writes `files` in place of the last set, and returns where it has kept earlier outputs that had been edited.

    No file among `inputs` is overwritten. Raises InputError if the files cannot be written.
    """
    inputs = list(inputs)
    with _reporting_os_errors(folder), _lock_folder(folder) as locked:
        # Without a lock, a staging folder may be that of a run that is still at work.
        kept = [path for left in _staging_folders(folder) if locked for path in _resolve_staging(left)]
        _refuse_clashes(folder, files, _previous_outputs(folder), inputs)
        # tempfile is not used: its folders are private, and a file keeps the permissions of the place where it was
        # made.
        staging = folder / f".punchgraph-{secrets.token_hex(4)}"
        try:
            staging.mkdir()
            hashes = {}
            for done, (name, make) in enumerate(files.items()):
                progress(done, len(files))
                hashes[name] = _write_synced(staging / "new" / name, make())
            _write_synced(staging / "new" / MANIFEST, json.dumps(hashes, indent=0).encode())
            kept += _swap_outputs(staging, list(files), inputs)
        finally:
            # What cannot be cleaned up now is left for the next run.
            with suppress(OSError):
                kept += _resolve_staging(staging)
    progress(len(files), len(files))
    return kept


def clear_folder(folder: Path, inputs: Iterable[Path] = ()) -> list[Path]:
    """Removes the last set, and the folder if nothing else is in it. Returns and raises as `write_folder` does."""
    if not os.path.exists(folder / MANIFEST) and not _staging_folders(folder):
        return []
    kept = write_folder(folder, {}, inputs)
    with suppress(OSError):
        (folder / MANIFEST).unlink()
        folder.rmdir()
    return kept


def write_atomically(path: Path, content: bytes) -> None:
    """Writes one file, which stays as it was unless all of the content can be written. Raises OSError."""
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)):
        # This is a device, a pipe, or a file that we have no right to replace, so it is written in place.
        path.write_bytes(content)
        return
    path = Path(os.path.realpath(path))
    # The staged file always has the same name, so that the next run clears what a killed run leaves.
    staged = path.with_name(f".{path.name}.punchgraph")
    try:
        staged.unlink(missing_ok=True)
        staged.touch(exist_ok=False)
        with suppress(OSError):
            shutil.copymode(path, staged)
        _write_synced(staged, content)
        os.replace(staged, path)
    finally:
        with suppress(OSError):
            staged.unlink()


def lock_file(descriptor: int, path: Path) -> bool:
    """Locks an open file, and returns True, or False if the file system has no locks.

    Raises InputError if another run has the lock. The system releases it when the process ends, even if it is killed.
    """
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise _busy_error(path) from None
    except OSError:
        return False
    return True


def _busy_error(path: Path) -> InputError:
    problem = Problem(Place(str(path)), "file", "is being written by another run", "Wait for it, or stop it.")
    return InputError([problem])


@contextmanager
def _lock_folder(folder: Path) -> Iterator[bool]:
    """Makes the folder, and locks other runs out of it. Yields False if the file system has no locks."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / _LOCK
    # Another user's killed run may have left a file that we can only read, which is enough for a local lock.
    access = os.O_RDONLY if path.exists() and not os.access(path, os.W_OK) else os.O_RDWR
    descriptor = os.open(path, access | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), 0o666)
    try:
        locked = lock_file(descriptor, folder)
        # A run that was just finishing may have removed the file that we opened.
        if not path.exists() or not os.path.samestat(os.fstat(descriptor), path.stat()):
            raise _busy_error(folder)
        try:
            yield locked
        finally:
            if sys.platform != "win32":
                with suppress(OSError):
                    path.unlink()
    finally:
        os.close(descriptor)
        if sys.platform == "win32":
            # Windows removes a file only when no run has it open.
            with suppress(OSError):
                path.unlink()


def _swap_outputs(staging: Path, names: list[str], inputs: Iterable[Path]) -> list[Path]:
    """Moves the last set of files out and the staged set in. Returns where the edited outputs are now kept."""
    folder = staging.parent
    earlier = _previous_outputs(folder)
    # Clashes are looked for again, since making the files may have taken minutes.
    _refuse_clashes(folder, names, earlier, inputs)
    edited = [name for name, known in earlier.items() if _hash((folder / name).read_bytes()) != known]
    kept: dict[str, Path] = {}
    for name in edited:
        kept[name] = _unused_path(folder / SUPERSEDED / name, kept.values())
    # The old files are moved out before the new are moved in, so that even a killed run never leaves a mixture.
    leaving = [*earlier, *[MANIFEST] * (folder / MANIFEST).exists()]
    moves = [(folder / name, kept.get(name, staging / "old" / name)) for name in leaving]
    (staging / "old").mkdir()
    _move_all([*moves, *((staging / "new" / name, folder / name) for name in (MANIFEST, *names))])
    return list(kept.values())


def _staging_folders(folder: Path) -> list[Path]:
    """Returns the staging folders in a folder, recognised by their content as well as by their name.

    One that cannot be listed is another user's, and is left out.
    """
    found = []
    for path in folder.glob(".punchgraph-*"):
        with suppress(OSError):
            if _STAGING.fullmatch(path.name) and not path.is_symlink() and {*os.listdir(path)} <= {"new", "old"}:
                found.append(path)
    return found


def _resolve_staging(staging: Path) -> list[Path]:
    """Undoes or finishes an interrupted swap, and removes the staging folder. Returns the edited outputs it kept."""
    folder, new, old, kept = staging.parent, staging / "new", staging / "old", []
    if old.is_dir():
        hashes = _read_manifest(folder / MANIFEST) | _read_manifest(old / MANIFEST)
        staying = old if (new / MANIFEST).exists() else new
        for name in _staged_files(staying):
            if not os.path.lexists(folder / name):
                _move(staying / name, folder / name)
        for name in _staged_files(old):
            if name != MANIFEST and _hash((old / name).read_bytes()) != hashes.get(name):
                kept.append(_unused_path(folder / SUPERSEDED / name))
                _move(old / name, kept[-1])
        for name in reversed(_staged_files(old)):
            (old / name).unlink()
        # `old` is removed first, since `old` beside a `new` without its manifest means a swap that is to be finished.
        shutil.rmtree(old)
    shutil.rmtree(staging, ignore_errors=True)
    return kept


def _staged_files(part: Path) -> list[str]:
    """Returns the names of the files in a staging folder's `old` or `new`, the manifest first."""
    names = (path.relative_to(part).as_posix() for path in part.rglob("*") if path.is_file() and not part.is_symlink())
    return sorted((name for name in names if name == MANIFEST or _OUTPUT_NAME.fullmatch(name)), key=MANIFEST.__ne__)


@contextmanager
def _reporting_os_errors(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        named = Path(error.filename or folder)
        place = Place(str(folder if ".punchgraph-" in str(named) else named))
        full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        remedy = "Free some space" if full else "Close any output that is open in another program"
        half_made = any(os.path.exists(staging / "old") for staging in _staging_folders(folder))
        state = "The next run puts the folder in order." if half_made else "Nothing was changed."
        remedy += f", or choose another folder. {state}"
        raise InputError([Problem(place, "file", f"cannot be written: {error.strerror or error}", remedy)]) from None


def _read_manifest(manifest: Path) -> dict[str, str]:
    """Returns the hash of each file that a manifest lists, and nothing if the manifest cannot be read."""
    try:
        listed = dict(json.loads(manifest.read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}
    return {name: known for name, known in listed.items() if isinstance(name, str) and _OUTPUT_NAME.fullmatch(name)}


def _previous_outputs(folder: Path) -> dict[str, str]:
    """Returns the recorded hash of each of the last run's files that is still there."""
    return {name: known for name, known in _read_manifest(folder / MANIFEST).items() if os.path.isfile(folder / name)}


def _refuse_clashes(folder: Path, names: Iterable[str], earlier: Mapping[str, str], inputs: Iterable[Path]) -> None:
    def identities(paths: Iterable[Path]) -> set[tuple[int, int]]:
        """Returns the files' devices and inodes. Names will not do, because of links and case-blind file systems."""
        return {(found.st_dev, found.st_ino) for found in (path.stat() for path in paths if os.path.exists(path))}

    read, ours, problems = identities(inputs), identities(folder / name for name in earlier), []
    for path in (folder / name for name in dict.fromkeys((*names, *earlier))):
        if (found := identities([path])) & read:
            problems.append(
                Problem(Place(str(path)), "file", "is an input, and is not overwritten", "Choose another folder.")
            )
        elif found - ours:
            message = "is in the way, and was not written by an earlier run"
            problems.append(Problem(Place(str(path)), "file", message, "Move it, or choose another folder."))
    if problems:
        raise InputError(problems)


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _write_synced(path: Path, content: bytes) -> str:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    return _hash(content)


def _unused_path(path: Path, reserved: Collection[Path] = ()) -> Path:
    tried = (path.with_stem(path.stem + f"~{number}" * (number > 1)) for number in count(1))
    return next(found for found in tried if not found.exists() and found not in reserved)


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    os.replace(source, target)


def _move_all(moves: Iterable[tuple[Path, Path]]) -> None:
    """Makes every move or none: if one fails, as when Windows has the file open, those before it are undone."""
    begun = []
    try:
        for source, target in moves:
            # The move is recorded before it is made, since Ctrl-C may come between a move and the next line.
            begun.append((source, target))
            _move(source, target)
    except BaseException:
        for source, target in reversed(begun):
            if os.path.lexists(target) and not os.path.lexists(source):
                os.replace(target, source)
        raise
