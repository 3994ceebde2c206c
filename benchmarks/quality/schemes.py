"""What the schemes cost with good and bad predictions, and the paper's experiments."""

import csv
import math
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from measure import DATA, OUT, ROOT, Row, run, samples, scout, spread, write

Edge = tuple[object, object, float]


def runs(config: Path, *options: object) -> list[Row]:
    run(config, *options)
    with (OUT / config.stem / "results.csv").open() as table:
        return list(csv.DictReader(table))


def overhead(title: str, config: Row) -> None:
    """Prints the guarded cost ÷ the lower of NN's and the prediction's own."""
    costs: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for row in runs(write("overhead", config)):
        key = tuple(row[name] for name in ("wanted_error", "method", "instance", "start", "seed"))
        costs[key][row["scheme"]] = float(row["against_nn"])
    ratios = {k: c["guarded"] / min(1, c["none"]) for k, c in costs.items() if "guarded" in c}
    perfect = [ratio for key, ratio in ratios.items() if key[0] == "0"]
    others = [ratio for key, ratio in ratios.items() if key[0] != "0"]
    print(f"{title}: perfect tours at most {max(perfect):.3f}, others {spread(others)}")


def saved(name: str, edges: Iterable[Edge]) -> Path:
    rows = "".join(f"{u},{v},{cost}\n" for u, v, cost in edges)
    (OUT / f"{name}.csv").write_text("source,target,cost\n" + rows)
    return OUT / f"{name}.csv"


def lattice(width: int, length: int, draw: random.Random) -> Iterator[Edge]:
    for u in range(width * length):
        if (u + 1) % width:
            yield u, u + 1, draw.uniform(0.8, 1.2)
        if u + width < width * length:
            yield u, u + width, draw.uniform(2, 6)


def points(count: int, length: float, draw: random.Random) -> Iterator[Edge]:
    places = [(draw.uniform(0, length), draw.random()) for _ in range(count)]
    return ((u, v, math.dist(places[u], places[v])) for v in range(count) for u in range(v))


def part(size: int, draw: random.Random) -> list[Edge]:
    """The vertices of Chisinau that a breadth-first search finds first."""
    with (DATA / "changed" / "chisinau" / "whole.csv").open() as table:
        edges = [(u, v, float(cost)) for u, v, cost in list(csv.reader(table))[1:]]
    found = [draw.choice(edges)[0]]
    for vertex in found:
        near = [v if u == vertex else u for u, v, _ in edges if vertex in (u, v)]
        found += [v for v in near if v not in found][: size - len(found)]
    return [(u, v, cost) for u, v, cost in edges if u in found and v in found]


def guarded() -> None:
    for name in ("samples/la-zones", "samples/aarhus"):
        for scheme in (["--robust", "guarded"], ["--robust", "modified", "--lambda", "1"]):
            words = ["--samples", samples(name)["test"], "--errors", "0,0.25,0.5,1,2", *scheme]
            for row in scout("evaluate", *words)[2:]:
                print(name, row["name"], row["scheme"], f"{row['againstNn']:.3f}")
    for name in ("chisinau", "atlanta", "helsinki", "campinas", "tel-aviv"):
        city = {"file": DATA / "cities" / f"{name}.graphml", "largest-component": True}
        directed = name in ("campinas", "tel-aviv")
        errors = {"from": 0, "to": 2.5, "count": 11} if directed else [0, 0.25, 0.5, 1, 2, 4, 8, 12]
        config = {"graphs": city, "directed": directed, "synthetic": {"errors": errors}}
        overhead(name + " directed" * directed, {**config, "starts": {"count": 4}})
    draw = random.Random(1)
    shapes = [(2, 70), (2, 150), (3, 60), (4, 80), (5, 40)]
    small = {
        **{
            f"tuned, {kind}": [DATA / "guard" / f"{kind}-*"] for kind in ("narrow", "part", "other")
        },
        "fresh, long": [saved(f"lattice-{w}x{n}", lattice(w, n, draw)) for w, n in shapes]
        + [saved(f"strip-{n}", points(n, 20, draw)) for n in (50, 100, 150)],
        "fresh, parts": [saved(f"part-{n}", part(n, draw)) for n in range(50, 401, 35)],
        "fresh, squares": [saved(f"square-{n}", points(n, 1, draw)) for n in range(40, 161, 20)],
        "fresh, many long": [
            saved(f"long-{w}x{n}", lattice(w, n, draw))
            for w in range(2, 7)
            for n in range(20, 101, 10)
        ]
        + [saved(f"long-{n}", points(n, n / 5, draw)) for n in range(30, 171, 10)],
    }
    for title, graphs in small.items():
        synthetic = {"errors": [0, 0.15, 0.3, 0.6, 1, 2]}
        overhead(title, {"graphs": graphs, "synthetic": synthetic, "seeds": [1, 2, 3, 4]})


def paper() -> None:
    seven = OUT / "seven-cities"
    seven.mkdir(exist_ok=True)
    for city in (DATA / "cities").glob("*.graphml"):
        if city.stem not in ("campinas", "tel-aviv"):
            (seven / city.name).write_bytes(city.read_bytes())
    folders = {"chisinau": DATA / "cities", "schemes": seven, "tsplib": DATA / "tsplib"}
    for name, folder in {**folders, "rosenkrantz": OUT}.items():
        ratios = defaultdict(list)
        for row in runs(ROOT / "configs" / "paper" / f"{name}.yaml", "--data", folder):
            key = " ".join(row[column] for column in ("wanted_error", "scheme", "lambda"))
            if name == "rosenkrantz":
                if row["vertices"] == "8191":
                    print(name, row["method"], key, row["cost"])
            elif row["wanted_error"] in ("", "0", "10"):
                given = "predictions" if row["kind"] == "given" else row["method"]
                ratios[f"{given} {key}"].append(float(row["ratio"]))
                if given == "predictions" and row["method"].endswith(" 0"):
                    print(name, "best prediction", key, row["ratio"])
        for key, values in ratios.items():
            print(name, key, spread(values))
