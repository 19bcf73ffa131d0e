"""The entry point of the `urmcheck` command, and of `python -m urmcheck`."""

import gc
import sys


def main() -> None:
    # Imports make no garbage worth finding, and the search costs a tenth of a short run.
    gc.disable()
    from urmcheck import cli

    app = cli.build_app(sys.argv[1:])
    gc.freeze()
    gc.enable()
    sys.exit(cli.run(app, sys.argv[1:]))


if __name__ == "__main__":
    main()
