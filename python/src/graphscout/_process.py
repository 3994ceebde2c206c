"""A `scout` process that answers each line of JSON with one line."""

import binascii
import contextlib
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import weakref
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

Message = dict[str, Any]

_GRACE_SECONDS = 10
_FEATURES = b',"features":"'
# These options are given once for each value, where others take a list with commas.
_REPEATED = ("graphs", "samples")


class ScoutError(RuntimeError):
    """Scout has refused something, or has ended. The message says why."""


def command(name: str) -> list[str]:
    """The words that start one of scout's commands."""
    given = os.environ.get("SCOUT")
    found = shutil.which(given or "scout")
    if found is None:
        raise ScoutError(
            f"SCOUT is {given!r}, which is no program; give the path of GraphScout's `scout`"
            if given
            else "there is no `scout` on the PATH; set SCOUT to the path of GraphScout's `scout`"
        )
    return [found, name]


def arguments(options: Mapping[str, object]) -> list[str]:
    """Keywords as options: `largest_component=True` becomes `--largest-component`."""
    words = []
    # A misspelt option that came after the graphs would be taken for one of them.
    for keyword, value in sorted(options.items(), key=lambda item: item[0] == "graphs"):
        option = "--" + keyword.rstrip("_").replace("_", "-")
        if value is True:
            words.append(option)
        elif isinstance(value, Iterable) and not isinstance(value, str):
            items = [str(item) for item in value]
            if not items:
                raise ValueError(f"{keyword} is empty")
            joined = shlex.join(items) if keyword == "predictor" else ",".join(items)
            values = items if keyword in _REPEATED else [joined]
            words += [f"{option}={each}" for each in values]
        elif value is not None and value is not False:
            words.append(f"{option}={value}")
    return words


def parse(line: bytes) -> Message:
    """A line of JSON. Its features come last, and are cut off because they are most of it."""
    cut = line.find(_FEATURES)
    message: Message = json.loads(line if cut < 0 else line[:cut] + b"}")
    if cut >= 0:
        message["features"] = binascii.a2b_base64(memoryview(line)[cut + len(_FEATURES) :])
    return message


def _plain(value: Any) -> Any:
    """NumPy's numbers are no JSON by themselves."""
    if not hasattr(value, "tolist"):
        raise TypeError(f"scout cannot be sent a {type(value).__name__}")
    return value.tolist()


def _kill(process: "subprocess.Popen[bytes]") -> None:
    if sys.platform == "win32":
        process.kill()
    elif process.poll() is None:
        # The group also has the build that a first start runs, and any predictor.
        os.killpg(process.pid, signal.SIGKILL)


def _end(process: "subprocess.Popen[bytes]", farewell: bytes, owner: int) -> None:
    # A forked copy of this program must leave its parent's process alone.
    if os.getpid() != owner:
        return
    assert process.stdin and process.stdout
    with contextlib.suppress(OSError), process.stdin:
        process.stdin.write(farewell)
    try:
        process.wait(_GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        _kill(process)
        process.wait()
    process.stdout.close()


class Process:
    """It ends when it is closed or collected, and when Python ends.

    Scout's warnings go straight to standard error, where it can still speak if Python is killed.
    """

    _encode = json.JSONEncoder(default=_plain, allow_nan=False, separators=(",", ":")).encode

    def __init__(self, words: Sequence[str], farewell: bytes = b"") -> None:
        try:
            self._process = subprocess.Popen(
                [*words, "--json-errors"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                bufsize=1 << 16,
                # Ctrl-C is for Python, which may still want to send its robot home.
                start_new_session=True,
            )
        except OSError as error:
            raise ScoutError(f"{words[0]} cannot be started: {error.strerror}") from error
        self._finalizer = weakref.finalize(self, _end, self._process, farewell, os.getpid())
        self._ended = "scout has been closed"

    def ask(self, message: Message | None) -> Message:
        """Sends a message, if there is one, and gives the next reply."""
        if not self._finalizer.alive:
            raise ScoutError(self._ended)
        line = self._exchange(b"" if message is None else self._encode(message).encode() + b"\n")
        if not line.endswith(b"\n"):
            self.close()
            status = self._process.returncode
            how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
            self._ended = f"scout {how}; standard error has whatever it said"
            raise ScoutError(self._ended)
        try:
            reply = parse(line)
        except ValueError:
            reply = {"error": f"scout answered {line[:80]!r}, which is not JSON", "fatal": True}
        if reply.get("fatal"):
            self.close()
            self._ended = f"scout has ended: {reply['error']}"
        if "error" in reply:
            raise ScoutError(reply["error"])
        return reply

    def _exchange(self, line: bytes) -> bytes:
        assert self._process.stdin and self._process.stdout
        try:
            # A process that has ended may have left the reason to be read.
            with contextlib.suppress(OSError):
                self._process.stdin.write(line)
                self._process.stdin.flush()
            reply: bytes = self._process.stdout.readline()
        except BaseException:
            # The unread reply would be taken for that of the next message.
            self._ended = "scout was ended, because an exchange with it was interrupted"
            _kill(self._process)
            self.close()
            raise
        return reply

    def close(self) -> None:
        self._finalizer()
