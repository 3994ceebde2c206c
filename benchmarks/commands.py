"""Times the whole commands of docs/performance.md. This needs a quiet machine.

python3 benchmarks/commands.py [WORD]    # only those whose title has WORD, such as Manhattan
"""

import os
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
OUT = ROOT / "out" / "commands"

DAYS = "graph: {generate: street, size: 30000}\ncosts: {kind: lognormal, sigma: 0.3}\n"
TRAIN = "train tour --samples data/samples/manhattan-train.csv --out tour.json"
EVALUATE = "evaluate --samples data/samples/manhattan-test.csv --model tour.json"
COMMANDS = {
    "explore Chisinau": "explore data/cities/chisinau.graphml",
    "solve Chisinau": "solve data/cities/chisinau.graphml",
    "solve 30,000 street vertices": "solve streets.graphml",
    "solve pr2392": "solve data/tsplib-large/pr2392.tsp",
    "solve fnl4461": "solve data/tsplib-large/fnl4461.tsp",
    "solve rl5915": "solve data/tsplib-large/rl5915.tsp",
    "solve Manhattan": "solve manhattan.csv",
    "train Manhattan, no hindsight": TRAIN + " --no-hindsight",
    "train Manhattan": TRAIN,
    "evaluate Manhattan, no hindsight": EVALUATE + " --no-hindsight",
    "evaluate Manhattan": EVALUATE,
    "train directed Manhattan": (
        "train tour --directed --samples data/directed/manhattan-train.csv --out directed.json"
    ),
    "train 30,000 street vertices": (
        "train tour --distribution days.yaml --count 50 --out streets.json"
    ),
    "train policy": (
        "train policy --samples data/samples/seattle-train.csv --steps 600 --out policy.json"
    ),
    "run quickstart": "run configs/quickstart.yaml --fresh --out quickstart",
}


def measure(command: str) -> tuple[float, int]:
    """The seconds that a command takes in a heap of 1 GB, and its peak resident megabytes."""
    began = time.monotonic()
    with (OUT / "log").open("w") as log:
        process = subprocess.Popen(
            [ROOT / "scout", *command.split()],
            cwd=OUT,
            env=os.environ | {"JAVA_OPTS": "-Xmx1g"},
            stdout=log,
            stderr=log,
        )
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"scout {command}\n{(OUT / 'log').read_text()}")
    return time.monotonic() - began, usage.ru_maxrss // 1024


def prepare() -> None:
    OUT.mkdir(parents=True, exist_ok=True)
    for folder in (ROOT.parent / "shared" / "data", ROOT / "configs"):
        (OUT / folder.name).unlink(missing_ok=True)
        (OUT / folder.name).symlink_to(folder)
    (OUT / "days.yaml").write_text(DAYS)
    rows = (OUT / "data/samples/manhattan-test.csv").read_text().splitlines()
    first_sample = [",".join(row.split(",")[:3]) for row in rows[1:]]
    (OUT / "manhattan.csv").write_text("\n".join(["source,target,cost", *first_sample, ""]))
    measure("generate street --size 30000 --out streets.graphml")


prepare()
for title, command in COMMANDS.items():
    if all(word in title for word in sys.argv[1:]):
        two, memory = measure(command + " --threads 2")
        one, _ = measure(command + " --threads 1")
        print(
            f"{title}: {two:.1f} s and {memory} MB on two threads,",
            f"{one:.1f} s on one, speed-up {one / two:.2f}",
            flush=True,
        )
