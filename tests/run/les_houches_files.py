"""Small Les Houches files of e+e- -> d dbar, and a card that reads one."""

import gzip
import math
import random
from pathlib import Path


def event_text(code, weight, cosine):
    px, pz = 50 * math.sqrt(1 - cosine**2), 50 * cosine
    return (
        f"<event>\n4 {code} {weight} 50 0.0078 0.12\n"
        "11 -1 0 0 0 0 0 0 50 50 0 0 9\n-11 -1 0 0 0 0 0 0 -50 50 0 0 9\n"
        f"1 1 1 2 501 0 {px} 0 {pz} 50 0 0 9\n-1 1 1 2 0 501 {-px} 0 {-pz} 50 0 0 9\n</event>\n"
    )


def write_events(path, count, strategy=3, processes=((2.0, 0.1),), seed=1, backward=()):
    """`processes` are cross sections with their errors, in pb. A third of the quarks go backward,
    and all those of the events in `backward`. The last event is one that is never rejected."""
    draw = random.Random(seed)
    total = sum(value for value, _ in processes)
    text = '<LesHouchesEvents version="1.0">\n<init>\n'
    text += f"11 -11 50 50 0 0 0 0 {strategy} {len(processes)}\n"
    for code, (value, error) in enumerate(processes, 1):
        text += f"{value} {error} {2 * total} {code}\n"
    text += "</init>\n"
    for number in range(count):
        code = draw.choices(range(1, len(processes) + 1), [value for value, _ in processes])[0]
        weight = 1.0 if abs(strategy) == 3 else total * draw.uniform(0.2, 1.8)
        if strategy < 0 and draw.random() < 0.15:
            weight = -weight
        cosine = draw.uniform(-0.45, -0.1 if number in backward else 0.9)
        if number == count - 1:
            weight, cosine = 1.0 if abs(strategy) == 3 else 2 * total, 0.5
        text += event_text(code, weight, cosine)
    contents = (text + "</LesHouchesEvents>\n").encode()
    Path(path).write_bytes(gzip.compress(contents) if str(path).endswith(".gz") else contents)


def write_card(path, events_file, extra=""):
    Path(path).write_text(
        f"Beams:frameType = 4\nBeams:LHEF = {events_file}\nPDF:lepton = off\n"
        f"HadronLevel:all = off\n{extra}"
    )
    return path
