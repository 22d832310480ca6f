"""The charged multiplicity of pp events at 7 TeV, with and without the swing.

Usage: python with_python.py [EVENTS]
"""

import sys

import pythia8mc
import pythia8swing


def multiplicity(events: int, with_swing: bool) -> pythia8mc.Hist:
    pythia = pythia8mc.Pythia("", False)
    if with_swing:
        pythia8swing.enable(pythia)
    for line in ("Beams:eCM = 7000", "SoftQCD:nonDiffractive = on", "Print:quiet = on"):
        pythia.readString(line)
    if not pythia.init():
        sys.exit("Pythia did not start")

    histogram = pythia8mc.Hist("charged particles, |eta| < 2.5", 10, -0.5, 199.5, False, True)
    for _ in range(events):
        if pythia.next():
            charged = (p for p in pythia.event if p.isFinal() and p.isCharged())
            histogram.fill(sum(abs(p.eta()) < 2.5 for p in charged))
    histogram.normalize()
    return histogram


def main() -> None:
    events = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
    both = [multiplicity(events, with_swing) for with_swing in (False, True)]
    print(f"\nFraction of the events, by their {both[0].getTitle()}")
    print(f"{'':10}{'Pythia':>19}{'with the swing':>19}")
    for row in range(1, both[0].getBinNumber() + 1):  # Pythia counts bins from 1
        low, high = both[0].getBinEdge(row) + 0.5, both[0].getBinEdge(row + 1) - 0.5
        cells = (f"{h.getBinContent(row):9.4f} +- {h.getBinError(row):.4f}" for h in both)
        print(f"{low:3.0f} to {high:3.0f}", *cells, sep="")
    print(f"{'mean':10}", *(f"{h.getXMean():9.2f} +- {h.getXMeanErr():6.2f}" for h in both), sep="")


if __name__ == "__main__":
    main()
