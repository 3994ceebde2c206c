"""What learned, shipped and map-based models achieve."""

import shlex
import subprocess
import sys

from measure import DATA, OUT, ROOT, evaluate, interval, run, samples, scout, write

SMALL_CITIES = ("samples/la-zones", "samples/aarhus")
OPEN_GRIDS = [
    ("arena.map", 1),
    ("torino.yaml", 4),
    ("den520d.map", 1),
    ("Berlin_1_256.map", 1),
    ("Berlin_1_256.map", 2),
]


def learned() -> None:
    for name, kinds in {
        "directed/aarhus": "tour forecast",
        "directed/manhattan": "tour forecast",
        "samples/la-zones": "tree tour forecast",
        "samples/aarhus": "tree tour forecast",
        "samples/manhattan": "tree tour forecast",
        "samples/seattle": "tree tour forecast policy",
    }.items():
        files = samples(name)
        directed = ["--directed"] if files["directed"] else []
        for kind in kinds.split():
            scout("train", kind, "--samples", files["train"], "--out", kind + ".json", *directed)
        test = ["--samples", files["test"], *directed, "--model"]
        evaluate(name, *test, *(kind + ".json" for kind in kinds.split()))
        plain = scout("evaluate", *test, "forecast.json", "--no-learning", "--no-hindsight")[-1]
        print(f"  forecast with --no-learning: {plain['againstNn']:.3f}")


def sizes() -> None:
    for name in SMALL_CITIES:
        entry = {**samples(name), "sizes": [1, 2, 4, 16, 256], "repeats": 10}
        config = {"samples": entry, "models": {"train": "tour"}, "hindsight": False}
        for curve in run(write("sizes", config))[0]["learningCurves"]:
            for point in curve["points"]:
                print(name, curve["scheme"], point["trainSize"], interval(**point["againstNn"]))


def matched() -> None:
    for name in SMALL_CITIES:
        config = {
            "samples": samples(name),
            "models": [{"train": kind} for kind in ("tour", "forecast", "tree")],
            "synthetic": {"errors": "matched"},
            "schemes": ["guarded", "basic", "modified"],
            "lambdas": [0.25, 1],
        }
        for row in run(write("matched", config))[0]["matched"]:
            missed = f"{row['missed']} of {row['runs']} unmatched"
            print(name, row["label"], interval(**row["difference"]), missed)


def maps() -> None:
    old, new = (DATA / "osm" / f"andorra-{year}.osm.pbf" for year in (2013, 2021))
    andorra = ["--graphs", new, "--map", old, "--largest-component", "--directed"]
    evaluate("Andorra from the first vertex", *andorra)
    evaluate("Andorra", *andorra, "--starts", 20, "--model", "streets")
    print(scout("explore", *andorra[1:])[0]["difference"])
    for city in sorted((DATA / "changed").iterdir()):
        days = sorted(city.glob("day*.csv"))
        evaluate(
            f"{city.name}, changed", "--graphs", *days, "--map", city / "map.csv", "--start", 0
        )
        whole = ["--graphs", city / "whole.csv", "--start", 0]
        evaluate(f"{city.name}, partial", *whole, "--map", city / "partial-map.csv")
        if (floods := city / "floods-train.csv").exists():
            scout("train", "forecast", "--samples", floods, "--start", 0, "--out", "floods.json")
            test = ["--samples", city / "floods-test.csv", "--start", 0]
            evaluate(f"{city.name}, floods", *test, "--map", whole[1], "--model", "floods.json")


def shipped() -> None:
    for name in ("chisinau", "campinas", "tel-aviv"):
        city = ["--graphs", DATA / "cities" / f"{name}.graphml", "--largest-component"]
        # Chisinau's file does not say which way its one-way streets lead.
        for direction in [[]] if name == "chisinau" else [[], ["--directed"]]:
            words = [*city, *direction, "--shuffle", "--starts", 30, "--model", "streets"]
            evaluate(" ".join([name, *direction]), *words)
            blind = scout("evaluate", *words, "--no-positions", "--no-hindsight")[-1]
            print(f"  with --no-positions: {blind['againstNn']:.3f}")
    for name, cell in [
        ("Berlin_1_256.map", 4),
        ("Berlin_1_256.map", 2),
        ("den520d.map", 3),
        ("den520d.map", 1),
        ("torino.yaml", 4),
    ]:
        grid = ["--graphs", DATA / "grids" / name, "--cell", cell, "--largest-component"]
        evaluate(f"{name} --cell {cell}", *grid, "--starts", 30, "--model", "grids")
    for name, cell in OPEN_GRIDS:
        walk = scout("explore", DATA / "grids" / name, "--cell", cell, "--largest-component")[0]
        print(f"NN's ratio on {name} --cell {cell}: {walk['ratio']:.3f}")
    large = ("pr2392", "usa13509")
    points = sorted(file for file in (DATA / "tsplib").glob("*.tsp") if file.stem not in large)
    evaluate(f"{len(points)} of TSPLIB", "--graphs", *points, "--model", "complete")


def own() -> None:
    for name in ("samples/aarhus", "directed/aarhus"):
        files = samples(name)
        words = ["--samples", files["test"], "--predicted-costs", files["test"]]
        evaluate(name, *words, *(["--directed"] if files["directed"] else []))
    towns = [f"town-{seed}.graphml" for seed in range(1, 31)]
    for seed, town in enumerate(towns, 1):
        scout("generate", "street", "--size", 500, "--seed", seed, "--out", town)
    scorer = [sys.executable, str(ROOT / "examples" / "python" / "scorer.py")]
    subprocess.run([*scorer, "train", "scorer.npz", *towns[:20]], cwd=OUT, check=True)
    served = ["--predictor", shlex.join([*scorer, "serve", "scorer.npz"])]
    evaluate("towns", "--graphs", *towns[20:], "--starts", 5, "--model", "streets", *served)
