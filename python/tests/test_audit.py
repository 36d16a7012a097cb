import math

import numpy as np
import pytest

import shieldwall

FALSE = {"id": "squares-grow", "forall": {"x": {"real": [0, 10]}}, "claim": "x^2 >= x"}


def verdicts(*arguments, **options):
    return {it["id"]: it["verdict"] for it in shieldwall.audit(*arguments, **options)["results"]}


def test_paths_and_dicts_may_be_given_alone_or_mixed(tmp_path):
    (file := tmp_path / "true.yaml").write_text("id: one\nclaim: 1 < 2\n")
    for given in (file, str(file), tmp_path, [file], (str(tmp_path),)):
        assert verdicts(given) == {"one": "proved"}
    assert verdicts(FALSE) == verdicts([FALSE]) == {"squares-grow": "refuted"}
    assert verdicts([file, FALSE]) == {"one": "proved", "squares-grow": "refuted"}
    assert verdicts([file, FALSE], only="sq*") == {"squares-grow": "refuted"}


def test_the_report_is_that_of_the_command_line():
    report = shieldwall.audit(only="weight-identity", seed=3, cases=20)
    assert report["version"] == shieldwall.__version__ and report["settings"]["seed"] == 3
    assert [it["id"] for it in report["results"]] == ["weight-identity"] and report["summary"]["conclusion"]


def test_a_dict_may_hold_numpys_numbers_and_infinity():
    spec = {"id": "a", "forall": {"n": {"values": np.arange(1, 3)}, "x": {"real": (np.float32(0), math.inf)}}}
    assert verdicts({**spec, "claim": "n + x >= 2"}) == {"a": "refuted"}


def test_bad_specs_are_errors_that_name_their_place(tmp_path):
    with pytest.raises(ValueError, match=r"specs\[1\].*`y`"):
        shieldwall.audit([FALSE, {"id": "b", "claim": "y > 0"}])
    with pytest.raises(ValueError, match="no specs"):
        shieldwall.audit([])
    with pytest.raises(FileNotFoundError, match=r"absent\.yaml"):
        shieldwall.audit(tmp_path / "absent.yaml")
