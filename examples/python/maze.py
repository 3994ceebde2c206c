"""Drives a robot through a maze that it cannot see.

python3 examples/python/maze.py ./scout live --model streets
"""

import json
import subprocess
import sys

MAZE = """\
###########
#...#.....#
#.#.#.###.#
#.#...#...#
#.#####.#.#
#.......#.#
###########""".splitlines()


def sense(cell: str) -> dict[str, object]:
    """What the robot sees where it stands: the open cells next to it."""
    row, column = map(int, cell.split(","))
    around = [(row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)]
    edges = [{"to": f"{r},{c}", "cost": 1} for r, c in around if MAZE[r][c] == "."]
    return {"vertex": cell, "edges": edges}


def main(command: list[str]) -> None:
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8") as scout:
        assert scout.stdin and scout.stdout
        walk = ["1,1"]
        while True:
            print(json.dumps(sense(walk[-1])), file=scout.stdin, flush=True)
            move = json.loads(scout.stdout.readline())
            if "error" in move:
                sys.exit(move["error"])
            walk += move["path"][1:]
            if move["done"]:
                break
    print(f"visited {len(set(walk))} cells in {len(walk) - 1} moves, back at {walk[-1]}")


if __name__ == "__main__":
    main(sys.argv[1:] or ["scout", "live"])
