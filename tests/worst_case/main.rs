//! Claims about every convex function: their verdicts, worst cases, proofs and witnesses.

mod coq;
#[path = "../support/coq.rs"]
mod coq_export;
mod reports;
mod soundness;

use std::process::{Command, Output};

use serde_json::Value;
use shieldwall::audit::{Audit, Finding};
use shieldwall::experiments::Registry;
use shieldwall::spec::Verdict;

const KNOWN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/worst_case/known.yaml");
const LEMMAS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/worst_case/lemmas.yaml");
const PROGRAM: &str = env!("CARGO_BIN_EXE_shieldwall");

/// With one drawn case, so that it is the prover that is tested.
fn check(text: &str) -> Finding {
    let audit = Audit::new(Registry::paper()).cases(1);
    audit.check(&audit.parse("test.yaml", text).unwrap()[0])
}

fn worst_case(finding: &Finding) -> Value {
    serde_json::to_value(finding).unwrap()["worst_case"].take()
}

fn real(value: &Value) -> f64 {
    value.as_str().unwrap().parse().unwrap()
}

fn run(arguments: &[&str]) -> Output {
    Command::new(PROGRAM).args(arguments).output().unwrap()
}

/// Gradient descent with the step 1/L, from a distance of 1.
fn descent(steps: &str, claim: &str) -> String {
    format!(
        "id: descent
forall:
  d: {{ int: [1, 1000] }}
  N: {steps}
  f: {{ function: convex, dim: d, smooth: 1 }}
  start: {{ vector: d }}
let:
  best: argmin(f)
  x[0]: start
  x[k + 1]: x[k] - grad(f, x[k])
assume: norm(start - best) <= 1
claim: {claim}
"
    )
}

#[test]
fn textbook_results_and_mistakes_get_their_verdicts() {
    for text in include_str!("lemmas.yaml").split("\n---\n") {
        let (finding, expected) = (check(text), text.rsplit("expect: ").next().unwrap().trim());
        assert_eq!(finding.verdict().to_string(), expected, "{finding}");
    }
}

#[test]
fn a_claim_that_fails_at_one_of_its_values_is_refuted_there() {
    let claim = "f(x[N]) - f(best) <= if(N == 4, 0.9999, 1.0001) / (4 * N + 2)";
    let finding = check(&descent("{ int: [1, 6] }", claim));
    assert_eq!((finding.verdict(), finding.witness("N")), (Verdict::Refuted, Some("4")));
}

#[test]
fn what_is_past_a_limit_or_outside_the_method_is_only_sampled() {
    for (steps, claim, obstacle) in [
        ("{ values: [120] }", "f(x[N]) - f(best) <= 1", "too many free vectors"),
        ("{ values: [1] }", "exp(f(x[N]) - f(best)) <= 2", "not linear"),
        ("{ values: [1] }", "norm_inf(x[N] - best) <= 2", "coordinates"),
        ("{ values: [1] }", "if(f(start) > 0, 1, 2) <= 2", "depends on vectors"),
    ] {
        let finding = check(&descent(steps, claim));
        assert_eq!(finding.verdict(), Verdict::Holds, "{finding}");
        let found = worst_case(&finding);
        assert!(found["obstacle"].as_str().unwrap().contains(obstacle), "{found}");
    }
}

#[test]
fn a_worst_case_past_the_bound_is_never_green() {
    // The least bound is 1/(4√2). A witness has rational entries, so none meets this equation.
    let implicit_step = "id: implicit
forall: { d: { int: [1, 9] }, f: { function: convex, dim: d }, x: { vector: d }, y: { vector: d } }
assume: [norm(x - argmin(f)) <= 1, 'y == x - sqrt(2) * grad(f, y)']
claim: f(y) - f(argmin(f)) <= 0.99 / (4 * sqrt(2))";
    let finding = check(implicit_step);
    assert_eq!(finding.verdict(), Verdict::Inconclusive, "{finding}");
}

#[test]
fn a_flaw_of_the_program_casts_no_doubt_on_a_true_claim() {
    for rest in [
        "x: { vector: d, entries: [0, 1] }, y: { vector: d, entries: [0, 1] } }\nclaim: dot(x, y) >= 0",
        "x: { vector: d }, y: { vector: d }, f: { function: convex, dim: d } }
assume: x == y
claim: norm(grad(f, x) - grad(f, y))^2 <= 1",
        // The solver's error on the hypothesis lets this tight bound seem to fail by one part in 10⁵.
        "x: { vector: d }, r: { vector: d }, f: { function: convex, dim: d }, t: { real: [900, 1000] } }
assume: norm(r) <= 0 * norm(x)
claim: norm(prox(f, t, x + r) - argmin(f))^2 <= norm(x - argmin(f))^2",
    ] {
        let finding = check(&format!("id: sound\nforall: {{ d: {{ int: [1, 9] }}, {rest}"));
        assert_eq!(finding.verdict(), Verdict::Holds, "{finding}");
    }
}

#[test]
fn an_undefined_value_of_a_parameter_is_not_passed_over() {
    let finding = check(&descent("{ int: [1, 9] }", "f(x[1]) - f(best) <= 1 + 1 / (N - 7)^2"));
    assert_eq!(finding.verdict(), Verdict::Inconclusive, "{finding}");
}

#[test]
fn a_control_is_refuted_by_its_worst_case() {
    let controls = "controls: [{ name: tighter, claim: 'f(x[N]) - f(best) <= 0.9999 / 22' }]";
    let finding = check(&(descent("{ values: [5] }", "f(x[N]) - f(best) <= 1.0001 / 22") + controls));
    assert!(finding.verdict() == Verdict::Proved && finding.is_as_expected(), "{finding}");
}
