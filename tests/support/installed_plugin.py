"""Fixtures for the ZIP, installed in an empty profile and run through the real qgis_process."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    words = ROOT / "scripts/package.py", "--into", folder, "--unpack", folder / "plugins"
    subprocess.run([sys.executable, *words], check=True)
    return folder


@pytest.fixture(scope="session")
def program():
    found = Path(sys.base_prefix, "bin").glob("qgis_process*")
    return min(found, key=lambda path: path.suffix != ".bin")


@pytest.fixture(scope="session")
def qgis_environment(installed, program):
    """The variables with which qgis_process finds the plugin, enabled."""
    variables = {
        "QGIS_PLUGINPATH": str(installed / "plugins"),
        "QGIS_CUSTOM_CONFIG_PATH": str(installed / "profile"),
        "PATH": f"{program.parent}:{os.environ['PATH']}",
    }
    command = [program, "plugins", "enable", "windscreen"]
    subprocess.run(command, env=os.environ | variables, capture_output=True)
    return variables


@pytest.fixture
def qgis_process(installed, program, qgis_environment):
    def call(*words, **values):
        pairs = [
            f"{key}={each}"
            for key, value in values.items()
            for each in (value if isinstance(value, list) else [value])
        ]
        return subprocess.run(
            [program, *words, *(["--", *pairs] if pairs else [])],
            env=os.environ | qgis_environment,
            cwd=installed,
            capture_output=True,
            text=True,
            timeout=600,
        )

    return call
