"""Usage: ezc3d-probe.py dump FILE VALUES | time FILE | analog FILE...

dump prints the rate and unit, the labels, and each event with its frame, and writes all points to
VALUES as doubles, frame after frame. time prints the frames and the seconds that reading took.
analog prints for each file the analog samples of a channel, the sum of all, a digest of them, and
the parameters of the channels and force plates.
"""

import hashlib
import sys
import time

import ezc3d

if sys.argv[1] == "time":
    # The C++ reader alone, without the copy into numpy that ezc3d.c3d adds.
    start = time.perf_counter()
    native = ezc3d.ezc3d.c3d(sys.argv[2])
    print(native.data().nbFrames(), time.perf_counter() - start)
    sys.exit()

if sys.argv[1] == "analog":
    for file in sys.argv[2:]:
        trial = ezc3d.c3d(file)
        samples = trial["data"]["analogs"] + 0.0
        described = [
            (group, name, str(parameter["value"]).split())
            for group in ("ANALOG", "FORCE_PLATFORM")
            for name, parameter in sorted(trial["parameters"][group].items())
            if samples.size and "value" in parameter
        ]
        digest = hashlib.sha256(samples.tobytes()).hexdigest()
        print(samples.shape[2] if samples.size else 0, samples.sum(), digest, described)
    sys.exit()

trial = ezc3d.c3d(sys.argv[2])
point, event = trial["parameters"]["POINT"], trial["parameters"]["EVENT"]
rate = point["RATE"]["value"][0]
print(rate, point["UNITS"]["value"][0])
print(",".join(label for key in point if key.startswith("LABELS") for label in point[key]["value"]))
for k, label in enumerate(event["LABELS"]["value"]):
    minutes, seconds = event["TIMES"]["value"][:, k]
    frame = (60 * minutes + seconds) * rate - trial["header"]["points"]["first_frame"]
    print(f"{event['CONTEXTS']['value'][k]} {label},{frame}")
trial["data"]["points"][:3].transpose(2, 1, 0).astype("<f8").tofile(sys.argv[3])
