"""Usage: opensim-probe.py FILE...

Reads each file with both of OpenSim's readers for its kind. Prints a line for each reading: the
rows, the sum of the table's numbers that are not NaN, and the names, with tabs between them.
"""

import sys
from pathlib import Path

import numpy
import opensim

opensim.Logger.removeFileSink()
opensim.Logger.setLevelString("Off")


def show(rows, numbers, names):
    print(rows, numpy.nansum(numbers), *names, sep="\t")


def flat(table):
    # The matrix lives only as long as its table.
    plain = table.flatten()
    return plain.getMatrix().to_numpy()


def listed(array):
    return [array.get(k) for k in range(array.size())]


for file in sys.argv[1:]:
    if file.endswith(".trc"):
        table = opensim.TimeSeriesTableVec3(file)
        numbers = flat(table)
        show(table.getNumRows(), numbers, table.getColumnLabels())
        markers = opensim.MarkerData(file)
        show(markers.getNumFrames(), numbers, listed(markers.getMarkerNames()))
    elif b"DataType=Quaternion" in Path(file).read_bytes()[:200]:
        table = opensim.TimeSeriesTableQuaternion(file)
        show(table.getNumRows(), flat(table), table.getColumnLabels())
    else:
        table = opensim.TimeSeriesTable(file)
        numbers = table.getMatrix().to_numpy()
        show(table.getNumRows(), numbers, table.getColumnLabels())
        storage = opensim.Storage(file)
        show(storage.getSize(), numbers, listed(storage.getColumnLabels())[1:])
