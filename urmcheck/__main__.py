"""The entry point of the `urmcheck` command, and of `python -m urmcheck`."""

import gc
import sys

_INTERRUPTED = 130


def _run() -> int:
    # Imports make no garbage worth finding, and the search costs a tenth of a short run.
    gc.disable()
    from urmcheck import cli

    app = cli.build_app(sys.argv[1:])
    gc.freeze()
    gc.enable()
    return cli.run_process(app, sys.argv[1:])


def main() -> None:
    try:
        sys.exit(_run())
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)


if __name__ == "__main__":
    main()
