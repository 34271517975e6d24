"""Prints what MNE finds in an EDF+ or BDF+ file: read_with_mne.py FILE FIRST_SAMPLE COUNT."""

import json
import sys

import mne

raw = mne.io.read_raw(sys.argv[1], verbose="error")
first, count = int(sys.argv[2]), int(sys.argv[3])
json.dump(
    {
        "names": raw.ch_names,
        "rate": raw.info["sfreq"],
        "samples": int(raw.n_times),
        "start": raw.info["meas_date"].strftime("%Y-%m-%dT%H:%M:%S"),
        "microvolts": (raw.get_data(start=first, stop=first + count) * 1e6).tolist(),
        "annotations": [
            f"{onset:.3f} {duration:.3f} {text}"
            for onset, duration, text in zip(
                raw.annotations.onset, raw.annotations.duration, raw.annotations.description
            )
        ],
    },
    sys.stdout,
)
