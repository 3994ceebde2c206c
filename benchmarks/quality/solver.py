"""How close the solver comes in a given time. This needs a quiet machine."""

import csv

from measure import DATA, Row, scout, spread

LARGE_OPTIMA = {"pr2392": 378_032, "fnl4461": 182_566, "rl5915": 565_530}


def expected(name: str) -> list[Row]:
    with (DATA.parent / "expected" / f"{name}.csv").open() as table:
        return list(csv.DictReader(table))


def cost(*words: object) -> float:
    return float(scout("solve", *words)[0]["cost"])


def solver() -> None:
    small = [row for row in expected("tsplib") if int(row["vertices"]) < 1000]
    ratios = (
        cost(DATA / "tsplib" / f"{row['name']}.tsp", "--time", "2s") / int(row["optimum"])
        for row in small
    )
    print(len(small), "of TSPLIB:", spread(max(1, ratio) for ratio in ratios))
    for name, optimum in LARGE_OPTIMA.items():
        file = DATA / "tsplib-large" / f"{name}.tsp"
        print(name, spread(cost(file, "--time", "10s", "--seed", k) / optimum for k in range(1, 5)))
    timed = ["--largest-component", "--round", "up", "--time", "10s"]
    print("chisinau", cost(DATA / "cities" / "chisinau.graphml", *timed))
    for row in expected("directed"):
        file = DATA / "cities" / f"{row['city']}.graphml"
        print(row["city"], "directed", cost(file, "--directed", *timed), "LKH", row["lkh"])
