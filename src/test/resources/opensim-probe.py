"""Usage: opensim-probe.py FILE...

Reads each file with both of OpenSim's readers for its kind. Prints a line for each reading: the
rows, the sum of all numbers that are not NaN, and the names, with tabs between them.
"""
import sys

import numpy
import opensim

opensim.Logger.removeFileSink()
opensim.Logger.setLevelString("Off")


def show(rows, numbers, names):
    print(rows, numpy.nansum(numbers), *names, sep="\t")


def listed(array):
    return [array.get(k) for k in range(array.size())]


for file in sys.argv[1:]:
    if file.endswith(".trc"):
        table = opensim.TimeSeriesTableVec3(file)
        numbers = table.flatten().getMatrix().to_numpy()
        show(table.getNumRows(), numbers, table.getColumnLabels())
        markers = opensim.MarkerData(file)
        show(markers.getNumFrames(), numbers, listed(markers.getMarkerNames()))
    elif "DataType=Quaternion" in open(file, encoding="utf-8").read(200):
        table = opensim.TimeSeriesTableQuaternion(file)
        show(table.getNumRows(), table.flatten().getMatrix().to_numpy(), table.getColumnLabels())
    else:
        table = opensim.TimeSeriesTable(file)
        show(table.getNumRows(), table.getMatrix().to_numpy(), table.getColumnLabels())
        storage = opensim.Storage(file)
        numbers = storage.exportToTable().getMatrix().to_numpy()
        show(storage.getSize(), numbers, listed(storage.getColumnLabels())[1:])
