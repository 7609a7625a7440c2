"""Requests through QGIS's network manager, which knows the user's proxy and time-out."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsNetworkAccessManager, QgsSettings
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..algorithms.errors import Cancelled, WindScreenError
from ..algorithms.formats import limits
from ..algorithms.formats.downloads.cds_key import CdsKey
from ..algorithms.formats.downloads.replies import Reply
from ..algorithms.formats.downloads.web import ADDRESSES, Request, announce_size, origin
from ..algorithms.formats.staging import unwritable
from ..algorithms.progress import Progress
from ..algorithms.text import tr
from .worker import on_qgis_thread

if TYPE_CHECKING:
    from ..algorithms.formats.downloads.cache import Downloads

OVERPASS_SETTING = "windscreen/overpassAddress"
_ATTRIBUTES = QNetworkRequest.Attribute
_POLL_MILLISECONDS = 20
_BUFFER_BYTES = 32_000_000
_OWN_AGENT = b"X-WindScreen-Agent"


def cache_folder() -> Path:
    usual = Path(QgsApplication.qgisSettingsDirPath(), "windscreen", "cache")
    return Path(os.environ.get("WINDSCREEN_CACHE") or usual)


def overpass_address() -> str | None:
    """The user's own server, if QGIS's settings name one."""
    return QgsSettings().value(OVERPASS_SETTING, "", str).strip() or None


def downloads(
    address: str | None = None, refresh: bool = False, login: str | None = None
) -> Downloads:
    """`login` is the id of a stored one, which goes to `address` alone."""
    from ..algorithms.formats.downloads.cache import Downloads

    if login and not address:
        raise WindScreenError(tr("LOGIN is for a service address of your own; give BASE_URL too."))
    logins = {origin(address): login} if address and login else {}
    return Downloads(partial(send, logins=logins), cache_folder(), address, refresh)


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


def send(request: Request, target: Path, progress: Progress, logins: Mapping[Any, str]) -> Reply:
    login = logins.get(origin(request.url), "")
    steps = _transfer(request, target, login, progress)
    # QGIS's questions about proxies and certificates only get through from its own threads.
    # Each step there is short, so that several transfers can take turns.
    while (reply := on_qgis_thread(lambda: next(steps))) is None:
        pass
    on_qgis_thread(steps.close)
    return reply


def _transfer(
    request: Request, target: Path, login: str, progress: Progress
) -> Generator[Reply | None, None, None]:
    """Yields None until it has the reply."""
    reply, loop, timer = _start(request, login), QEventLoop(), QTimer()
    is_announced = "Range" in request.headers and not request.headers["Range"].endswith("-")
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
                if size and not is_announced:
                    announce_size(reply.url().host(), size, progress)
                    is_announced = True
                progress.advance(min(file.tell() / size, 1) if size > 100_000 else 0)
                yield None
        outcome = _outcome(reply)
    except Cancelled:  # the caller keeps what came, and then stops too
        outcome = Reply(0, _headers(reply), begun_as=_status(reply))
    except OSError as error:
        raise unwritable(target, error) from error
    finally:
        timer.stop()
        reply.abort()
        reply.deleteLater()
    yield outcome


def _start(request: Request, login: str) -> Any:
    message = QNetworkRequest(QUrl.fromEncoded(request.url.encode()))
    for attribute, value in (
        (_ATTRIBUTES.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy),
        (_ATTRIBUTES.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork),
        (_ATTRIBUTES.CacheSaveControlAttribute, False),  # QGIS's cache would keep error pages too
    ):
        message.setAttribute(attribute, value)
    kind = {"Content-Type": "application/json"} if request.body else {}
    for name, value in {**kind, **request.headers, **request.secrets}.items():
        message.setRawHeader(_OWN_AGENT if name == "User-Agent" else name.encode(), value.encode())
    if login:
        is_applied, message = QgsApplication.authManager().updateNetworkRequest(message, login)
        if not is_applied:
            raise WindScreenError(tr("LOGIN names no stored login; choose one of QGIS's."))
    manager = QgsNetworkAccessManager.instance()
    with _own_agent(message):
        if request.method == "POST":
            reply = manager.post(message, request.body)
        else:
            reply = (manager.deleteResource if request.method == "DELETE" else manager.get)(message)
    if login:
        QgsApplication.authManager().updateNetworkReply(reply, login)
    if timer := reply.findChild(QTimer, "timeoutTimer"):
        usual = max(timer.interval(), 1000 * request.patience)
        timer.start(int(1000 * request.time_limit or usual))
    reply.setReadBufferSize(_BUFFER_BYTES)
    return reply


@contextmanager
def _own_agent(message: Any) -> Iterator[None]:
    """QGIS overwrites the user agent but for this hook, which is global and so set briefly."""

    def rename(request: Any) -> None:
        if request.hasRawHeader(_OWN_AGENT):
            request.setRawHeader(b"User-Agent", request.rawHeader(_OWN_AGENT))

    is_wanted = message.hasRawHeader(_OWN_AGENT)
    hook = QgsNetworkAccessManager.setRequestPreprocessor(rename) if is_wanted else None
    try:
        yield
    finally:
        if hook:
            QgsNetworkAccessManager.removeRequestPreprocessor(hook)


def _outcome(reply: Any) -> Reply:
    status, errors = _status(reply), QNetworkReply.NetworkError
    if status < 300 and reply.error() != errors.NoError:
        timed_out = reply.error() in (errors.OperationCanceledError, errors.TimeoutError)
        failure = tr("timed out") if timed_out else reply.errorString()
        return Reply(0, _headers(reply), failure, status)
    return Reply(status, _headers(reply))


def _status(reply: Any) -> int:
    return reply.attribute(_ATTRIBUTES.HttpStatusCodeAttribute) or 0


def _headers(reply: Any) -> dict[str, str]:
    pairs = ((bytes(part).decode("latin-1") for part in pair) for pair in reply.rawHeaderPairs())
    return {name.lower(): value for name, value in pairs}
