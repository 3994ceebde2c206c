"""Drives a robot through a maze that it cannot see, and in which a door falls shut.

python3 examples/python/maze.py ./scout live --model grids
"""

import sys

from graphscout import Session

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


def drive(scout: Session) -> list[str]:
    walk = [START]
    move = scout.report(START, sense(START))
    while True:
        for cell in move.path[1:]:
            # The start has two doors. The one by which the robot left falls shut behind it.
            if len(walk) > 1 and {walk[-1], cell} == {START, walk[1]}:
                print(f"the door between {walk[-1]} and {cell} is shut")
                move = scout.blocked(walk[-1], cell)
                break
            walk.append(cell)
        else:
            if move.done:
                return walk
            move = scout.report(walk[-1], sense(walk[-1]))


if __name__ == "__main__":
    with Session(command=sys.argv[1:] or None) as session:
        cells = drive(session)
    print(f"visited {len(set(cells))} cells in {len(cells) - 1} moves, back at {cells[-1]}")
