import pytest

from mscpso_qgis.core.search.workers import team, wire
from tests.core.search.workers.tasks import until


@pytest.fixture(autouse=True)
def _with_workers(workers):
    """Every test here may start them."""


@pytest.fixture
def meeting(tmp_path):
    (tmp_path / "meeting").mkdir()
    return str(tmp_path / "meeting")


@pytest.fixture
def shared_tasks(monkeypatch):
    """Makes even a small run wait for its workers and share with them. Lists the tasks that they answered."""
    answered, grow = [], team.Team._grow

    def grow_and_wait(self, most):
        known = set(self._workers)
        grow(self, most)
        for worker in set(self._workers) - known:

            def run(number, request, run=worker.run):
                answer = run(number, request)
                if number:
                    answered.append(wire.decode(request)[0].partition(":")[2])
                return answer

            worker.run = run
        until(lambda: self.ready == sum(thread.is_alive() for thread in self._workers.values()))

    monkeypatch.setattr(team.Team, "_grow", grow_and_wait)
    monkeypatch.setattr(team, "WORTH_STARTING_SECONDS", 0)
    monkeypatch.setattr(team, "_PARCEL_WORK", 1000)
    return answered
