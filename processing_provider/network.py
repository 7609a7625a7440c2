"""Requests through QGIS's network manager, which knows the user's proxy and time-out."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..algorithms.errors import WindScreenError
from ..algorithms.formats import limits
from ..algorithms.formats.downloads.cds_key import CdsKey
from ..algorithms.formats.downloads.web import ADDRESSES, Reply, Request
from ..algorithms.formats.staging import unwritable
from ..algorithms.progress import Progress
from ..algorithms.text import tr
from .worker import on_qgis_thread

if TYPE_CHECKING:
    from ..algorithms.formats.downloads.cache import Downloads

_ATTRIBUTES = QNetworkRequest.Attribute
_POLL_MILLISECONDS = 50
_BUFFER_BYTES = 32_000_000


def downloads(address: str | None = None, refresh: bool = False) -> Downloads:
    from ..algorithms.formats.downloads.cache import Downloads

    usual = Path(QgsApplication.qgisSettingsDirPath(), "windscreen", "cache")
    return Downloads(send, Path(os.environ.get("WINDSCREEN_CACHE") or usual), address, refresh)


def stored_key(config_id: str | None) -> CdsKey | None:
    """From QGIS's authentication store: a Basic entry's password, or a PRIVATE-TOKEN header."""
    if not config_id:
        return None
    config = QgsAuthMethodConfig()
    QgsApplication.authManager().loadAuthenticationConfig(config_id, config, True)
    token = config.config("password") or config.config("PRIVATE-TOKEN")
    if not token:  # the id is not repeated: a user may have given the key itself
        raise WindScreenError(
            tr(
                "CDS_AUTH names no stored key; add a Basic entry with the key as its password, "
                "and choose that."
            )
        )
    return CdsKey(token.strip(), config.uri() or ADDRESSES["cds"])


def send(request: Request, target: Path, progress: Progress) -> Reply:
    # QGIS's questions about proxies and certificates only get through from its own threads.
    return on_qgis_thread(lambda: _send(request, target, progress))


def _send(request: Request, target: Path, progress: Progress) -> Reply:
    reply, loop, timer = _start(request), QEventLoop(), QTimer()
    for signal in (reply.readyRead, reply.finished, timer.timeout):
        signal.connect(loop.quit)
    timer.start(_POLL_MILLISECONDS)
    try:
        with target.open("wb") as file:
            while not reply.isFinished() or reply.bytesAvailable():
                if not reply.isFinished():
                    loop.exec()
                if reply.bytesAvailable():
                    file.write(bytes(reply.readAll()))
                size = reply.header(QNetworkRequest.KnownHeaders.ContentLengthHeader) or 0
                limits.check_size(reply.url().host(), max(size, file.tell()), limits.DOWNLOAD_BYTES)
                progress.advance(min(file.tell() / size, 1) if size > 100_000 else 0)
        return _outcome(reply)
    except OSError as error:
        raise unwritable(target, error) from error
    finally:
        reply.abort()
        reply.deleteLater()


def _start(request: Request) -> Any:
    message = QNetworkRequest(QUrl.fromEncoded(request.url.encode()))
    for attribute, value in (
        (_ATTRIBUTES.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy),
        (_ATTRIBUTES.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork),
        (_ATTRIBUTES.CacheSaveControlAttribute, False),  # QGIS's cache would keep error pages too
    ):
        message.setAttribute(attribute, value)
    for name, value in {
        **request.secrets,
        **({"Content-Type": "application/json"} if request.body else {}),
    }.items():
        message.setRawHeader(name.encode(), value.encode())
    manager = QgsNetworkAccessManager.instance()
    if request.method == "POST":
        reply = manager.post(message, request.body)
    else:
        reply = (manager.deleteResource if request.method == "DELETE" else manager.get)(message)
    reply.setReadBufferSize(_BUFFER_BYTES)
    return reply


def _outcome(reply: Any) -> Reply:
    status, errors = (
        reply.attribute(_ATTRIBUTES.HttpStatusCodeAttribute) or 0,
        QNetworkReply.NetworkError,
    )
    if status < 300 and reply.error() != errors.NoError:
        timed_out = reply.error() in (errors.OperationCanceledError, errors.TimeoutError)
        return Reply(0, failure=tr("timed out") if timed_out else reply.errorString())
    pairs = ((bytes(part).decode("latin-1") for part in pair) for pair in reply.rawHeaderPairs())
    return Reply(status, {name.lower(): value for name, value in pairs})
