"""Records the answers to golden_cases.py. Run it from the top folder, with PYTHONPATH=bench:tests.

`record` rewrites answers.json, which the tests compare with tolerantly. Do that only for a change
of answers that is meant. `digests` prints a hash of every output: on one machine, a change that
only moves or renames code leaves them all as they were.
"""

import base64
import hashlib
import json
import sys
import warnings
import zlib
from pathlib import Path

import numpy as np

from golden_cases import BATCHES, FITS

STORED = Path(__file__).with_name("answers.json")
NAMES = [*FITS, *BATCHES]
_SHOWN = 24  # values that are stored of a long output


def outputs(name):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        if name in BATCHES:
            return {"covariance": BATCHES[name]()}
        result, X = FITS[name]()
    rows = X[:: -(-len(X) // 200)]
    new = rows + 0.3 * (np.roll(rows, 1, axis=0) - np.nanmedian(rows, axis=0))
    names = ("support", "scores", "covariance", "location", "p_values", "reasons", "directions")
    found = {name: np.asarray(getattr(result, name)) for name in names}
    return found | {
        "stop_reason": np.array(result.stop_reason),
        "new_scores": result.score(new, nan_policy="omit"),
        "imputed_scores": result.score(new, nan_policy="impute"),
        "imputed": result.impute(new),
    }


def summary(found):
    """What answers.json holds of a fit: its verdicts, and some of its scores and variances."""
    covariance = found["covariance"].reshape(-1, *found["covariance"].shape[-2:])
    d = covariance.shape[-1]
    scale = np.sqrt(covariance.diagonal(0, 1, 2))
    correlation = covariance / (scale[:, None] * scale[:, :, None]).clip(1e-300)
    lines = np.cos(np.outer(np.arange(1, 9), np.arange(d)))
    numbers = {
        "deviations": scale,
        "variances_along_lines": np.einsum("ki,bij,kj->bk", lines, correlation, lines),
        **{name: found[name] for name in ("scores", "new_scores") if name in found},
    }
    short = {name: _some(values.ravel()) for name, values in numbers.items()}
    if "support" not in found:
        return short
    verdicts = base64.b64encode(zlib.compress(np.packbits(found["support"]).tobytes()))
    dropped = int(np.count_nonzero(~found["support"]))
    return {"dropped": dropped, "support": verdicts.decode(), **short}


def support_in(stored, rows):
    packed = np.frombuffer(zlib.decompress(base64.b64decode(stored["support"])), np.uint8)
    return np.unpackbits(packed, count=rows).astype(bool)


def _some(values):
    return [float(f"{value:.6g}") for value in values[:: -(-len(values) // _SHOWN)]]


def record():
    def entry(name):
        fields = summary(outputs(name)).items()
        lines = ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in fields)
        return f" {json.dumps(name)}: {{\n{lines}\n }}"

    STORED.write_text("{\n" + ",\n".join(map(entry, NAMES)) + "\n}\n")


def digests():
    for name in NAMES:
        for output, values in outputs(name).items():
            print(name, output, hashlib.sha256(values.tobytes()).hexdigest()[:16], sep="\t")


if __name__ == "__main__":
    commands = {"record": record, "digests": digests}
    if len(sys.argv) != 2 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    commands[sys.argv[1]]()
