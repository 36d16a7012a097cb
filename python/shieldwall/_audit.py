"""Checking specs."""

import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, Literal

import numpy as np

from . import _native
from ._arguments import threads, whole

Specs = str | os.PathLike[str] | Mapping[str, Any]

_MOST_CASES = 10**9


def audit(
    specs: Specs | Iterable[Specs] | None = None,
    *,
    only: str | Iterable[str] = (),
    profile: Literal["quick", "full"] = "quick",
    cases: int | None = None,
    seed: int = 0,
    jobs: int | None = None,
) -> dict[str, Any]:
    """Check specs, and return the contents of `audit.json`. A refuted claim is a result, not an error.

    Ctrl-C returns at once. The threads end when the cases and proofs that had begun are over.

    Args:
        specs: A file or a folder, a spec as a dict, or a list of these. By default the paper's specs.
        only: Keeps the specs whose id matches a pattern with * and ?, or whose source is such as "Lemma 2".
        profile: How deep to go.
        cases: The cases for every spec, in place of its own count.
        seed: Fixes every random draw.
        jobs: The threads, by default one for each core. It changes no result.

    Raises:
        ValueError: If a spec is malformed. The message names the place and the cause.
        OSError: If a file cannot be read.

    >>> spec = {"id": "squares-grow", "forall": {"x": {"real": [0, 10]}}, "claim": "x^2 >= x"}
    >>> audit(spec)["results"][0]["verdict"]
    'refuted'
    """
    if profile not in ("quick", "full"):
        raise ValueError(f"profile is {profile!r}, but must be 'quick' or 'full'")
    items = (
        [] if specs is None else [specs] if isinstance(specs, str | os.PathLike | Mapping) else list(specs)
    )
    if specs is not None and not items:
        raise ValueError("no specs were given; call audit() for those of the paper")
    paths = [os.fspath(item) for item in items if not isinstance(item, Mapping)]
    texts = [
        (f"specs[{index}]", json.dumps(_plain(item), ensure_ascii=False, indent=1))
        for index, item in enumerate(items)
        if isinstance(item, Mapping)
    ]
    patterns = [only] if isinstance(only, str) else list(only)
    depth = profile == "full", None if cases is None else whole("cases", cases, 1, _MOST_CASES)
    report: dict[str, Any] = json.loads(
        _native.audit(paths, texts, patterns, depth, whole("seed", seed), threads(jobs))
    )
    return report


def _plain(value: object) -> object:
    """`value` with only the types of JSON. That has no infinity, which specs write as "inf"."""
    if isinstance(value, np.ndarray | np.generic):
        return _plain(value.tolist())
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
