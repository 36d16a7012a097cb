//! Bounds on both sides of an exact worst case.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::prelude::*;
use shieldwall::audit::Finding;
use shieldwall::spec::Verdict::{Holds, Proved, Refuted};

use crate::{check, real, worst_case};

/// Each bound of known.yaml, times this factor.
fn known(factor: &str) -> Vec<Finding> {
    let texts: Vec<_> = include_str!("known.yaml").split("\n---\n").collect();
    assert!(texts.iter().all(|text| text.contains("factor: 1.0001")));
    texts
        .par_iter()
        .map(|text| check(&text.replace("factor: 1.0001", &format!("factor: {factor}"))))
        .collect()
}

#[test]
fn a_slack_of_one_in_ten_thousand_is_settled_either_way() {
    known("1.0001").iter().for_each(|finding| assert_eq!(finding.verdict(), Proved, "{finding}"));
    known("0.9999").iter().for_each(|finding| assert_eq!(finding.verdict(), Refuted, "{finding}"));
}

#[test]
fn a_bound_just_below_the_worst_case_is_never_proved() {
    for factor in ["1 - 1e-7", "1 - 1e-11", "1 - 1e-17", "1 - 1e-70"] {
        known(factor).iter().for_each(|finding| assert_ne!(finding.verdict(), Proved, "{factor}: {finding}"));
    }
}

#[test]
fn a_bound_at_or_just_above_the_worst_case_is_never_refuted() {
    for factor in ["1 + 1e-7", "1 + 1e-11", "1 + 1e-70", "1"] {
        known(factor)
            .iter()
            .for_each(|finding| assert!(matches!(finding.verdict(), Proved | Holds), "{factor}: {finding}"));
    }
}

#[test]
fn the_reported_worst_cases_are_the_known_ones() {
    // That one is proved with no worst case: its bound is no constant, and its frame rules out a ratio.
    for finding in known("1").iter().filter(|it| it.id() != "nemirovski-lipschitz") {
        let found = worst_case(finding);
        assert!(!found["bounds"].as_array().unwrap().is_empty(), "{finding}");
        for bound in found["bounds"].as_array().unwrap() {
            let (worst, claimed) = (real(&bound["worst"]), real(&bound["claimed"]));
            assert!((worst - claimed).abs() <= 1e-5 * claimed.abs(), "{bound}");
        }
    }
}

/// A method with random weights on all its earlier subgradients, and a claim with the bound `BOUND`.
fn random_method(seed: u64) -> String {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut pick = |choices: &[&'static str]| choices[random.random_range(0..choices.len())];
    let class =
        pick(&["smooth: 1", "smooth: 2, strongly_convex: 0.3", "lipschitz: 1", "smooth: 3, lipschitz: 0.5"]);
    let mut steps = String::new();
    for step in 1..=1 + seed % 4 {
        steps += &format!("  x[{step}]: x[{}]", step - 1);
        for earlier in 0..step {
            let weight = pick(&["0", "-0.1", "0.25", "1/3", "1", "1.5", "1 / sqrt(2)", "ln(2)"]);
            steps += &format!(" - {weight} * grad(f, x[{earlier}])");
        }
        steps += "\n";
    }
    let last = pick(&["x[N]", "(x[N] + x[N - 1]) / 2", "prox(f, 0.5, x[N])"]);
    let measure = pick(&[
        "f(last) - f(best)",
        "norm(last - best)",
        "norm(grad(f, last))^2",
        "min(f(last), f(x[1])) - f(best)",
    ]);
    format!(
        "id: method-{seed}
forall:
  d: {{ int: [1, 100] }}
  f: {{ function: convex, dim: d, {class} }}
  start: {{ vector: d }}
let:
  N: {}
  best: argmin(f)
  x[0]: start
{steps}  last: {last}
assume: norm(start - best) <= 1
claim: {measure} <= BOUND
",
        1 + seed % 4
    )
}

/// The exact checker accepts one bound and the ordinary judge refutes the other. They share no reasoning.
#[test]
fn random_methods_are_proved_above_their_worst_case_and_refuted_below_it() {
    (0..60).into_par_iter().for_each(|seed| {
        let method = random_method(seed);
        let worst = real(&worst_case(&check(&method.replace("BOUND", "1e4")))["bounds"][0]["worst"]);
        for (factor, verdict) in [(1.0001, Proved), (0.9999, Refuted)] {
            let text = method.replace("BOUND", &(worst * factor).to_string());
            let finding = check(&text);
            assert_eq!(finding.verdict(), verdict, "{text}{}", worst_case(&finding));
        }
    });
}
