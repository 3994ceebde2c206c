"""What the sections share: running scout, and printing figures."""

import json
import statistics
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared" / "data"
OUT = ROOT / "out" / "quality"

Row = dict[str, Any]


def scout(*words: object) -> list[Row]:
    """The lines of JSON that a command prints."""
    command = [str(word) for word in (ROOT / "scout", *words, "--json")]
    done = subprocess.run(command, capture_output=True, text=True, cwd=OUT, check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(command)}\n{done.stderr}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def write(name: str, content: Row) -> Path:
    """Saves a config or a distribution."""
    (OUT / f"{name}.json").write_text(json.dumps(content, default=str))
    return OUT / f"{name}.json"


def run(config: Path, *options: object) -> list[Row]:
    """The comparisons of an experiment, whose folder is named after its config."""
    scout("run", config, "--fresh", "--out", config.stem, *options)
    return list(json.loads((OUT / config.stem / "summary.json").read_text())["comparisons"])


def samples(name: str) -> Row:
    """The entry of a config for a pair of tables, such as directed/aarhus."""
    return {
        "train": DATA / f"{name}-train.csv",
        "test": DATA / f"{name}-test.csv",
        "directed": name.startswith("directed"),
    }


def interval(mean: float, low: float | None, high: float | None) -> str:
    return f"{mean:.3f}" + ("" if low is None or high is None else f" ({low:.3f} to {high:.3f})")


def spread(values: Iterable[float]) -> str:
    every = list(values)
    return f"mean {statistics.mean(every):.4f}, {min(every):.4f} to {max(every):.4f}"


def evaluate(title: str, *words: object) -> None:
    """Prints each model's cost against NN, and the share of the gap that it closes."""
    rows = scout("evaluate", *words, "--errors", 0)
    perfect = next(row for row in rows if row["name"] == "synthetic 0")
    print(
        f"{title}: NN costs {rows[0]['cost']:,.1f} (ratio {rows[0]['ratio']:.3f}),",
        f"the perfect tour {perfect['cost']:,.1f} ({perfect['againstNn']:.3f})",
    )
    for row in rows:
        if row["name"] not in ("nn", "dfs", "synthetic 0"):
            print(
                f"  {Path(row['name']).name}, {row['scheme']}: {row['cost']:,.1f},",
                interval(row["againstNn"], row.get("low"), row.get("high")),
                f"closes {(1 - row['againstNn']) / (1 - perfect['againstNn']):.1%}",
            )
