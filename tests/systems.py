"""Marks for tests of what only one kind of system has."""

import sys

import pytest

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX's links, modes or signals")
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows: see `make test-windows`")
