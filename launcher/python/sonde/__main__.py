"""The `sonde` command."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from ._installation import SCRIPT


def main() -> int:
    if os.name != "nt":
        os.execv("/bin/sh", ["/bin/sh", str(SCRIPT), *sys.argv[1:]])
    # The arguments go in a file, where no shell or code page can change them. Sonde stops when that file is gone.
    with tempfile.TemporaryDirectory() as folder:
        call = Path(folder) / "call"
        call.write_bytes("\0".join(["format 2", str(os.getpid()), *sys.argv[1:]]).encode("utf-8"))
        child = subprocess.Popen(f'"{SCRIPT}.cmd" --called', shell=True, env={**os.environ, "SONDE_CALL": str(call)})
        try:
            return child.wait()
        except KeyboardInterrupt:
            call.unlink()
            child.wait()
            return 1


if __name__ == "__main__":
    sys.exit(main())
