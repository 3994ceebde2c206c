"""Drives a robot through a maze that it cannot see, and in which a door is shut.

python3 examples/python/maze.py ./scout live --model grids
"""

import sys

from graphscout import Move, Session

MAZE = """\
###########
#...#.....#
#.#.#.###.#
#.#.......#
#.#####.#.#
#.......#.#
###########""".splitlines()
START = "1,1"
# This passage looks open, and the robot finds it shut only when it tries to pass.
DOOR = {"5,3", "5,4"}


def place(cell: str) -> dict[str, int]:
    """A cell's coordinates. Rows count downwards, and y upwards."""
    row, column = map(int, cell.split(","))
    return {"x": column, "y": -row}


def report(scout: Session, cell: str, door_is_shut: bool) -> Move:
    """Tells scout what the robot sees where it stands: the free cells next to it."""
    row, column = map(int, cell.split(","))
    around = [(row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)]
    edges = [
        {"to": to, "cost": 1, "closed": door_is_shut and {cell, to} == DOOR, **place(to)}
        for to in (f"{r},{c}" for r, c in around if MAZE[r][c] == ".")
    ]
    return scout.report(cell, edges, **place(cell))


def drive(scout: Session) -> list[str]:
    walk, door_is_shut = [START], False
    move = report(scout, START, door_is_shut)
    while True:
        for cell in move.path[1:]:
            if {walk[-1], cell} == DOOR:
                print(f"the door between {walk[-1]} and {cell} is shut")
                door_is_shut = True
                move = scout.blocked(walk[-1], cell)
                break
            walk.append(cell)
        else:
            if move.done:
                return walk
            move = report(scout, walk[-1], door_is_shut)


if __name__ == "__main__":
    with Session(command=sys.argv[1:] or None) as session:
        cells = drive(session)
    print(f"visited {len(set(cells))} cells in {len(cells) - 1} moves, back at {cells[-1]}")
