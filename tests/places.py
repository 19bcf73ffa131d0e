"""Where the tests find the project's files, and the data of others that it may not hold."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
_OUTSIDE_DATA = ROOT.parent / "shared" / "data"


def outside_data(relative):
    """A real record or inventory from beside the checkout; the test skips where it is absent."""
    path = _OUTSIDE_DATA / relative
    if not path.exists():
        pytest.skip(f"{relative} belongs to others and is not distributed with the project")
    return path
