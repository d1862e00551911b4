"""The `zerv` command."""

import os
import signal
import subprocess
import sys

from zerv_action import ZervError, node


def main() -> None:
    try:
        command = node.command("cli.js", *sys.argv[1:])
    except ZervError as error:
        raise SystemExit(error) from None
    if os.name != "nt":
        os.execve(command[0], command, node.environment())
    # Windows cannot replace a process. Ctrl-C reaches Node too, which restores any stamped files before it ends.
    signal.signal(signal.SIGINT, lambda *_: None)
    raise SystemExit(subprocess.call(command, env=node.environment()))


if __name__ == "__main__":
    main()
