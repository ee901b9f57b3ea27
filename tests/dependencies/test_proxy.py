"""QGIS's proxy settings, and the real pip against a proxy on the loopback address that forwards nothing."""

import base64
import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsSettings,
)

from mscpso_qgis.dependencies.proxy import proxy_variables
from tests.dependencies.conftest import make_wheel

USER, PASSWORD = "WATER\\joão", "p@ss:w/rd #1"


class Proxy(BaseHTTPRequestHandler):
    def do_GET(self):
        login = base64.b64decode(self.headers.get("Proxy-Authorization", "").removeprefix("Basic "))
        wheel = self.server.wheel
        is_known = login == f"{USER}:{PASSWORD}".encode("latin-1")
        page = f'<a href="{wheel.name}">{wheel.name}</a>'.encode()
        body = wheel.read_bytes() if self.path.endswith(".whl") else page
        self.send_response(200 if is_known else 407)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(body if is_known else b"")

    def do_CONNECT(self):
        self.send_error(407)

    def log_message(self, *_):
        pass


@pytest.fixture
def settings(qgis_app, wheels, target, monkeypatch):
    """The index is at an address of the mock's own where nothing is served, so only the proxy leads there."""
    with HTTPServer(("127.0.0.1", 0), Proxy) as server, HTTPServer(("127.0.0.1", 0), Proxy, False) as deaf:
        deaf.server_bind()
        server.wheel = make_wheel(wheels, "wntr")
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.delenv("PIP_FIND_LINKS")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{deaf.server_port}/simple")
        stored = QgsSettings()
        stored.beginGroup("proxy")
        values = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": server.server_port}
        for name, value in values.items():
            stored.setValue(f"proxy{name}", value)
        yield stored
        server.shutdown()
    stored.remove("")
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()


def test_a_login_in_the_settings(settings, run_algorithm):
    settings.setValue("proxyUser", USER)
    settings.setValue("proxyPassword", PASSWORD)
    assert run_algorithm("install_dependencies").results["INSTALLED"] == "wntr 1.4"


def test_a_login_in_an_authentication_configuration(settings, run_algorithm):
    manager, config = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    if manager.isDisabled():
        pytest.skip("This QGIS has no cryptography plugin.")
    assert manager.setMasterPassword("made up", True)
    config.setName("proxy")
    config.setConfigMap({"username": USER, "password": PASSWORD})
    assert manager.storeAuthenticationConfig(config)[0]
    settings.setValue("authcfg", config.id())
    assert run_algorithm("install_dependencies").results["INSTALLED"] == "wntr 1.4"


def test_a_refused_login_is_named_but_not_shown(settings, run_algorithm, monkeypatch):
    settings.setValue("proxyUser", USER)
    settings.setValue("proxyPassword", "mistyped")
    monkeypatch.setenv("PIP_INDEX_URL", os.environ["PIP_INDEX_URL"].replace("http:", "https:"))
    with pytest.raises(QgsProcessingException, match="refused the login") as raised:
        run_algorithm("install_dependencies")
    assert "mistyped" not in str(raised.value)


def test_exceptions_and_a_proxy_that_is_switched_off(settings):
    settings.setValue("noProxyUrls", ["https://mirror.example/simple", ""])
    assert proxy_variables()["no_proxy"] == "mirror.example"
    settings.setValue("proxyEnabled", False)
    assert proxy_variables() == {}
