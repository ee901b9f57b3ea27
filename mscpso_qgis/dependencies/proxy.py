"""Hands QGIS's web proxy to pip, for offices where it is set nowhere else."""

from __future__ import annotations

from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy

_HTTP = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)


def proxy_variables() -> dict[str, str]:
    """Call from the main thread, since QGIS may ask for its master password.

    QGIS is asked and its settings are not read: their names differ between versions, and the password may be
    in an authentication configuration.
    """
    manager = QgsNetworkAccessManager.instance()
    manager.setupDefaultProxyAndCache()
    proxy = manager.fallbackProxy()
    if proxy.type() not in _HTTP or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    host = proxy.hostName().strip().removeprefix("http://").rstrip("/")
    url = f"http://{login}{host}" + (f":{proxy.port()}" if proxy.port() else "")
    variables = {"http_proxy": url, "https_proxy": url}
    direct = (QUrl.fromUserInput(one).host() for one in (*manager.noProxyList(), *manager.excludeList()))
    if hosts := ",".join(filter(None, direct)):
        variables["no_proxy"] = hosts
    return variables
