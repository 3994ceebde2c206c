"""The client of `scout live`."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import TracebackType
from typing import Any

from graphscout._process import Message, Process, arguments
from graphscout._process import command as scout_command

Edges = Mapping[str, float] | Iterable[Mapping[str, Any]]


@dataclass(frozen=True)
class Move:
    """Where the searcher is to go. The fields are those of the live protocol's reply."""

    next: str | None
    """The vertex to explore, or None if the path is the way home."""
    done: bool
    path: list[str]
    """The vertices to pass, beginning with the one at which the searcher stands."""
    cost: float
    """What the walk will have cost on arrival."""
    by: str
    fallbacks: int
    unreached: list[str]
    stranded: bool
    difference: dict[str, float] | None
    """At the end of a walk with a map: how the world differed from it."""


class Session:
    """Steers a real searcher. Each method tells scout what has happened, and gives the next move.

    Keywords are options of `scout live`, as in `Session(model="streets", journal="day.jsonl")`.
    `command` replaces the words that start it. A refused message raises `ScoutError` and changes
    nothing, and a reply's warnings are passed to `warnings.warn`. Every message may also have
    `spent`, which is what the walk has cost up to where the searcher stands.
    """

    def __init__(self, *, command: Sequence[str] | None = None, **options: object) -> None:
        words = arguments({**options, "keep_open": True})
        self._process = Process([*(command or scout_command("live")), *words])
        self.status()

    def status(self) -> Move | None:
        """The last move again, as after resuming a journal; None before the first report."""
        reply = self._ask({"status": True})
        return _move(reply) if "path" in reply else None

    def report(self, vertex: str, edges: Edges, **fields: object) -> Move:
        """The searcher has reached a new vertex.

        `edges` maps each neighbour to its cost, or lists dictionaries with `to`, `cost` and other
        fields of the protocol. `fields` are the report's own, such as `x`, `y` or `diverted`.
        """
        if isinstance(edges, Mapping):
            edges = [{"to": to, "cost": cost} for to, cost in edges.items()]
        return _move(self._ask({"vertex": vertex, "edges": list(edges), **fields}))

    def change(self, at: str, changes: Iterable[Mapping[str, Any]] = (), **fields: object) -> Move:
        """The searcher stands at an explored vertex, and known edges have changed.

        Each change has `from`, `to`, and `closed` or `cost`.
        """
        return _move(self._ask({"at": at, "changes": list(changes), **fields}))

    def blocked(self, at: str, to: str, **fields: object) -> Move:
        """The searcher stands at an explored vertex, and its edge to another is closed."""
        return self.change(at, [{"from": at, "to": to, "closed": True}], **fields)

    def skip(self, vertex: str, **fields: object) -> Move:
        """A vertex is given up."""
        return _move(self._ask({"skip": vertex, **fields}))

    def finish(self, **fields: object) -> Move:
        """The searcher wants to go home now."""
        return _move(self._ask({"finish": True, **fields}))

    def spent(self, cost: float) -> Move:
        """The walk has cost this much, up to where the searcher stands."""
        return _move(self._ask({"spent": cost}))

    def _ask(self, message: Message) -> Message:
        reply = self._process.ask(message)
        for warning in reply.get("warnings", ()):
            warnings.warn(warning, stacklevel=3)
        return reply

    def close(self) -> None:
        """Ends the process. A journal keeps the session."""
        self._process.close()

    def __enter__(self) -> "Session":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self.close()


def _move(reply: Message) -> Move:
    return Move(
        next=reply.get("next"),
        done=reply["done"],
        path=reply["path"],
        cost=reply["cost"],
        by=reply["by"],
        fallbacks=reply["fallbacks"],
        unreached=reply.get("unreached", []),
        stranded=reply.get("stranded", False),
        difference=reply.get("difference"),
    )
