"""Measures the figures of docs/quality.md and docs/paper.md.

python3 benchmarks/quality [SECTION...]
"""

import os
import sys

from measure import OUT, ROOT
from schemes import guarded, paper

from models import learned, maps, matched, own, shipped, sizes
from solver import solver

SECTIONS = {
    section.__name__: section
    for section in (learned, maps, shipped, own, sizes, matched, guarded, paper, solver)
}

if not set(sys.argv[1:]) <= set(SECTIONS):
    sys.exit("the sections are " + ", ".join(SECTIONS))
OUT.mkdir(parents=True, exist_ok=True)
os.environ["SCOUT"] = str(ROOT / "scout")
for name in sys.argv[1:] or SECTIONS:
    print("##", name, flush=True)
    SECTIONS[name]()
