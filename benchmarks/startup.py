"""`urmcheck assess` on Bruneau's store, against only importing the libraries that it needs."""

import compileall
import statistics
import subprocess
import sys
import time
from pathlib import Path

import urmcheck

GOAL = 1.5
ROUNDS = 40
STORE = Path(__file__).parent.parent / "samples" / "two-storey-store.yaml"
ASSESS = [str(Path(sys.executable).with_name("urmcheck")), "assess", str(STORE)]
IMPORTS = [sys.executable, "-c", "import typer, yaml, rich.console, rich.table"]


def seconds(command: list[str], status: int) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
    elapsed = time.perf_counter() - start
    if done.returncode != status:
        sys.exit(f"{command[0]} exited with {done.returncode}")
    return elapsed


def main() -> None:
    # pip compiles what it installs, so the libraries have their bytecode. A checkout may not.
    compileall.compile_dir(Path(urmcheck.__file__).parent, quiet=1)
    pairs = [(seconds(ASSESS, 1), seconds(IMPORTS, 0)) for _ in range(ROUNDS)]
    ours, imports = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"assess {1000 * ours:.0f} ms, imports alone {1000 * imports:.0f} ms")
    print(f"ratio {ours / imports:.2f} (goal: at most {GOAL}), medians of {ROUNDS} in turn")
    sys.exit(ours / imports > GOAL)


if __name__ == "__main__":
    main()
