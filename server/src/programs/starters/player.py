"""A player for Builder vs Scheduler. Its moves are legal, but it does not make par yet.

Each turn is one line of JSON on stdin, and the answer is one line on stdout:
a list of servers, numbered from 1. To debug, print(..., file=sys.stderr).
"""

import json
import sys


def holders(moves):
    """Maps each server that is held to its task. Tasks count from 0."""
    held = {}
    for task, assignment in enumerate(moves[1::2]):  # Offers and assignments take turns.
        for server in assignment:
            held[server] = task
    return held


def scheduler(rules, moves):
    """Gives the new task some of its offer."""
    offer = moves[-1]
    held = holders(moves)
    idle = [server for server in offer if server not in held]
    # To improve: a task may get up to rules["alpha"] servers (any number if that is "inf"),
    # and may take them from earlier tasks.
    return idle[:1]


def builder(rules, moves):
    """Chooses where the next task can run."""
    # To improve: offering everything is always legal, but never leaves Scheduler short.
    return list(range(1, rules["size"] + 1))


for line in sys.stdin:
    turn = json.loads(line)
    play = builder if turn["role"] == "builder" else scheduler
    print(json.dumps(play(turn["rules"], turn["moves"])), flush=True)
