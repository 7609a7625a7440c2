"""`make bench`: each job beside its peer. Fails if answers differ; a missed target is only shown.

Arguments: the folder for the inputs, the peers' Python, and optionally the jobs to run.
"""

import json
import subprocess
import sys
from pathlib import Path

import inputs
import measure
import numpy as np

HERE = Path(__file__).parent


def within(share):
    def check(ours, theirs):
        apart = np.max(np.abs(np.divide(ours, theirs) - 1))
        return apart <= share, f"within {apart:.1e}"

    return check


def shapes_agree(ours, theirs):
    apart = np.max(np.abs(np.subtract(ours, theirs)))
    return apart <= 1e-4, f"k within {apart:.1e}"


def no_worse(ours, theirs):
    return ours >= theirs - 1e-6, f"ln L {ours - theirs:+.1e}"


def maps_agree(ours, theirs):
    return within(1e-3)(np.add(ours, 1)[[0, 1, 4, 5, 6]], np.add(theirs, 1))


# The peer, the least of its time over ours that meets the target, and the check of the answers.
JOBS = {
    "energymap": ("gdal_translate", 1, within(1e-3)),
    "technicalpotential": ("our `energymap`", 1 / 3, within(2e-3)),
    "potential_by_area": ("our `energymap`", 1 / 3, within(1e-3)),
    "moments": ("windkit", 1000, shapes_agree),
    "mle": ("scipy", 20, no_worse),
    "mle3": ("scipy", 5, no_worse),
    "suitablearea": ("atlite", 2, within(0.01)),
    "houses": ("GDAL's rasterize and scipy's distances", 1 / 3, within(0.005)),
    "many_houses": ("GDAL's rasterize and scipy's distances", 0, within(0.005)),
    "aachen": ("atlite", 2, within(0.2)),  # its setback from cells is a diamond, not a circle
    "zonestatistics": ("QGIS zonal statistics", 1, within(0.01)),
    "screensites": ("reading the inputs", 1 / 5, within(0)),
    "waveheight": ("xarray with Dask", 2, within(1e-4)),
    "reanalysismaps": ("xarray with Dask", 2, maps_agree),
    "assesszones": ("reading the cells", 1 / 3, within(1e-4)),
    "fleetyield": ("gross yields by pandas and rasterio", 0, within(2e-3)),
    "park2": ("PyWake", 5, within(1e-3)),
}
GROWING = ("energymap", "technicalpotential", "waveheight", "reanalysismaps", "assesszones")
LARGE = ("crowded_farm", "pdf_of_regions", "large_zones")  # no peer does these; they must fit
MOST_MEGABYTES = 1000


def side(python, script, *words):
    done = subprocess.run([python, HERE / script, *map(str, words)], capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def main(folder, peers, *chosen):
    inputs.make_all(Path(folder))
    print(
        "| Job | Beside | Ours (s) | Peer (s) | Peer ÷ ours | Target | Answers | MB above idle | "
        "Cancel (s) |"
    )
    print("|---" * 9 + "|")
    results, differing = {}, []
    chosen = chosen or [
        job for job in (*JOBS, *LARGE) if job != "aachen" or measure.AACHEN.is_dir()
    ]
    for job in (job for job in chosen if job not in LARGE):
        peer, target, check = JOBS[job]
        ours = results[job] = side(sys.executable, "ours.py", job, folder)
        in_qgis = job in ("zonestatistics", "houses", "many_houses") or "potential" in job
        theirs = (
            side(sys.executable, "ours.py", f"peer_{job}", folder)
            if in_qgis
            else side(peers, "peers.py", job, folder)
        )
        agree, words = check(ours["answer"], theirs["answer"])
        differing += [job] * (not agree or ours.get("opens", 1) != 1)
        ratio = theirs["seconds"] / ours["seconds"]
        use = f"{ours['megabytes']:.0f} | {ours['cancel']:.2f}" if "cancel" in ours else "– | –"
        verdict = f"{target:.4g}, {'met' if ratio >= target else 'missed'}" if target else "–"
        print(
            f"| `{job}` | {peer} | {ours['seconds']:.3g} | {theirs['seconds']:.3g} | {ratio:.4g} "
            f"| {verdict} | {words} | {use} |",
            flush=True,
        )
    print("\n| Job | MB on a tenth of the input | MB on all | s on all | Time, all ÷ a tenth |")
    print("|---" * 5 + "|")
    for job in (job for job in chosen if job in (*GROWING, *LARGE)):
        tenth = side(sys.executable, "ours.py", job, folder, 1)
        whole = results.get(job) or side(sys.executable, "ours.py", job, folder)
        verdict = ", over the target" * (whole["megabytes"] > MOST_MEGABYTES)
        print(
            f"| `{job}` | {tenth['megabytes']:.0f} | {whole['megabytes']:.0f}{verdict} | "
            f"{whole['seconds']:.3g} | {whole['seconds'] / tenth['seconds']:.1f} |",
            flush=True,
        )
    if differing:
        raise SystemExit(f"The answers differ: {', '.join(differing)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
