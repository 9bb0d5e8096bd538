"""A disk for a deployment's database and temporary files, which can be made to run out of room."""

import os
import resource
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

SIZE, SPARE = 2**31, 2**24


class Tmpfs:
    """A real file system, which a file of ballast really fills."""

    about = "a tmpfs, filled"

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def fill(self, _: Iterable[psutil.Process]) -> None:
        """Call it again and again, to take whatever room has come free."""
        if shutil.disk_usage(self.folder).free > SPARE:
            self._resize(shutil.disk_usage(self.folder).used + SPARE)
        with suppress(OSError), (self.folder / "ballast").open("ab", buffering=0) as ballast:
            while True:
                ballast.write(bytes(2**16))

    def empty(self, _: Iterable[psutil.Process]) -> None:
        (self.folder / "ballast").unlink(missing_ok=True)
        self._resize(SIZE)

    def _resize(self, size: int) -> None:
        subprocess.run(["mount", "-o", f"remount,size={size}", self.folder], check=True)


class FileSizeLimit:
    """For a user who may not mount. Every write fails, but not one to a file that is mapped into memory."""

    about = "a limit of 0 on the size of files, as no tmpfs could be mounted"

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._usual = resource.getrlimit(resource.RLIMIT_FSIZE)

    def fill(self, processes: Iterable[psutil.Process]) -> None:
        self._limit(processes, 0)

    def empty(self, processes: Iterable[psutil.Process]) -> None:
        self._limit(processes, self._usual[0])

    def _limit(self, processes: Iterable[psutil.Process], size: int) -> None:
        for process in processes:
            # Under root PostgreSQL runs as another user, whose limits may not be ours to set.
            with suppress(psutil.NoSuchProcess, psutil.AccessDenied):
                process.rlimit(resource.RLIMIT_FSIZE, (size, self._usual[1]))


Disk = Tmpfs | FileSizeLimit


@contextmanager
def small_disk() -> Iterator[Disk]:
    with TemporaryDirectory(prefix="ivr-disk-") as folder:
        mount = ["mount", "-t", "tmpfs", "-o", f"size={SIZE}", "tmpfs", folder]
        if os.geteuid() or subprocess.run(mount, capture_output=True).returncode:
            # PostgreSQL may run as another user.
            Path(folder).chmod(0o711)
            yield FileSizeLimit(Path(folder))
            return
        try:
            yield Tmpfs(Path(folder))
        finally:
            subprocess.run(["umount", "--lazy", folder], check=True)
