#!/usr/bin/env python3
"""Asks one warm ccl process how many pallets a truck takes. Usage: stream_client.py [LAUNCHER]"""
import json
import subprocess
import sys


def main(launcher: str = "./ccl") -> None:
    command = [launcher, "check", "-", "--time", "100ms"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as ccl:
        assert ccl.stdin and ccl.stdout
        for pallets in (10, 15, 20):
            problem = {
                "container": {"length": 610, "width": 240, "height": 226},
                "items": [{"id": "pallet", "length": 120, "width": 80, "height": 150, "quantity": pallets}],
            }
            print(json.dumps(problem), file=ccl.stdin, flush=True)
            plan = json.loads(ccl.stdout.readline())
            print(pallets, "pallets:", plan.get("error") or plan["verdict"])


if __name__ == "__main__":
    main(*sys.argv[1:])
