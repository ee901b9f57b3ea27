import pytest

from mscpso_qgis.core.search import hybrid
from mscpso_qgis.core.search.reinforcement.tuning import ForEpochs


@pytest.fixture
def over_runs(monkeypatch):
    """Sends even a tiny network to a short search over runs, and lists the searches."""
    started, epochs = [], hybrid.Epochs
    monkeypatch.setattr(hybrid, "is_enumerable", lambda _: False)
    monkeypatch.setattr(hybrid, "buys_runs", lambda *_: True)
    monkeypatch.setattr(hybrid, "Epochs", lambda *arguments: started.append(True) or epochs(*arguments))
    monkeypatch.setattr(ForEpochs, "steps", (150, 150))
    monkeypatch.setattr(ForEpochs, "flight_steps", 6)
    return started
