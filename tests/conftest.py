import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# The checkout is the package, whatever its folder is called.
_spec = importlib.util.spec_from_file_location("windscreen", ROOT / "__init__.py")
sys.modules["windscreen"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["windscreen"])

if importlib.util.find_spec("pytest_qgis"):  # the core's tests also run without QGIS
    pytest_plugins = ["support.qgis_fixtures", "support.installed_plugin"]

_quick = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=60, **_quick)
settings.register_profile("fuzz", max_examples=5000, **_quick)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("WINDSCREEN_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "german_bight").is_dir():
        pytest.skip(f"the real data are not in {folder}; set WINDSCREEN_DATA")
    return folder


@pytest.fixture
def progress():
    from windscreen.algorithms.progress import Progress

    return Progress()


@pytest.fixture(autouse=True)
def _close_datasets():
    """As the plugin does after each run, for the tests that call the core directly."""
    from windscreen.algorithms.formats.backends.pool import close_idle_datasets

    yield
    close_idle_datasets()
