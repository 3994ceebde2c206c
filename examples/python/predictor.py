"""A prediction provider: depth-first, cheapest edge first.

scout explore city.graphml --predictor "python3 examples/python/predictor.py"
"""

import json
import sys


def main() -> None:
    explored: set[str] = set()
    stack: list[str] = []
    for line in sys.stdin.buffer:
        step = json.loads(line)
        explored.add(step["vertex"])
        edges = sorted(step["edges"], key=lambda edge: float(edge["cost"]))
        stack.extend(edge["to"] for edge in reversed(edges))
        while stack and stack[-1] in explored:
            stack.pop()
        print(json.dumps({"next": stack[-1] if stack else None}), flush=True)


if __name__ == "__main__":
    main()
