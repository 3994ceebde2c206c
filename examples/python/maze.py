"""Drives a robot through a maze that it cannot see, and in which a door falls shut.

python3 examples/python/maze.py ./scout live --model grids
"""

import json
import subprocess
import sys
from typing import Any

Move = dict[str, Any]


class Scout:
    """A client of `scout live`. Each method returns the next move. Copy it into your program."""

    def __init__(self, command: list[str]) -> None:
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(
            [*command, "--keep-open"], stdin=pipe, stdout=pipe, encoding="utf-8"
        )

    def send(self, **message: object) -> Move:
        assert self.process.stdin and self.process.stdout
        print(json.dumps(message), file=self.process.stdin, flush=True)
        move: Move = json.loads(self.process.stdout.readline() or '{"error": "scout has ended"}')
        if "error" in move:
            raise RuntimeError(move["error"])
        for warning in move.get("warnings", []):
            print(warning, file=sys.stderr)
        return move

    def report(self, vertex: str, costs: dict[str, float]) -> Move:
        """The searcher has reached a new vertex, and sees these neighbours."""
        return self.send(vertex=vertex, edges=[{"to": to, "cost": costs[to]} for to in costs])

    def blocked(self, at: str, to: str) -> Move:
        """The searcher stands at a vertex on its path, and the next edge is closed."""
        return self.send(at=at, changes=[{"from": at, "to": to, "closed": True}])

    def close(self) -> None:
        self.process.communicate()


MAZE = """\
###########
#...#.....#
#.#.#.###.#
#.#...#...#
#.#####.#.#
#.......#.#
###########""".splitlines()
START = "1,1"


def sense(cell: str) -> dict[str, float]:
    """What the robot sees where it stands: the open cells next to it."""
    row, column = map(int, cell.split(","))
    around = [(row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)]
    return {f"{r},{c}": 1 for r, c in around if MAZE[r][c] == "."}


def main(command: list[str]) -> None:
    scout = Scout(command)
    walk = [START]
    move = scout.report(START, sense(START))
    while True:
        for cell in move["path"][1:]:
            # The start has two doors. The one by which the robot left falls shut behind it.
            if len(walk) > 1 and {walk[-1], cell} == {START, walk[1]}:
                print(f"the door between {walk[-1]} and {cell} is shut")
                move = scout.blocked(walk[-1], cell)
                break
            walk.append(cell)
        else:
            if move["done"]:
                break
            move = scout.report(walk[-1], sense(walk[-1]))
    scout.close()
    print(f"visited {len(set(walk))} cells in {len(walk) - 1} moves, back at {walk[-1]}")


if __name__ == "__main__":
    main(sys.argv[1:] or ["scout", "live"])
