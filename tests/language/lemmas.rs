//! Sums, sequences, vectors and convex functions. Each expected value comes from a textbook or a closed form.

use shieldwall::spec::Verdict::{self, Holds, Inconclusive, Proved, Refuted};

use crate::support::{assert_verdict, audit, check, json};

const TWO_VECTORS: &str =
    "forall:\n  d: { int: [1, 1e15], scale: log }\n  x: { vector: d }\n  y: { vector: d }\ncases: 300\n";

fn with_function(class: &str, claim: &str) -> String {
    format!(
        "forall:\n  d: {{ int: [1, 1000], scale: log }}\n  f: {{ function: convex, dim: d{class} }}\n  x: {{ vector: d }}\n  y: {{ vector: d }}\ncases: 300\n{claim}"
    )
}

#[test]
fn textbook_results_get_their_verdicts() {
    for document in include_str!("lemmas.yaml").split("\n---\n") {
        let (text, truth) = document.split_once("\ntruth: ").unwrap();
        let finding = audit().check(&audit().parse("lemmas.yaml", text).unwrap()[0]);
        assert!(truth.contains(&finding.verdict().to_string()), "wanted {truth}, got {finding}");
    }
}

#[test]
fn sums_products_and_branches_have_their_closed_forms() {
    for claim in [
        "sum(i^2 for i in 1..n) == n * (n + 1) * (2 * n + 1) / 6",
        "sum(i * j for i in 1..n for j in i..n) == n * (n + 1) * (n + 2) * (3 * n + 1) / 24",
        "sum(binomial(n, i) for i in 0..n) == 2^n",
        "prod(i for i in 1..n) == factorial(n)",
        "sum(1 for i in 5..4) == 0 and prod(0 for i in n..n - 1) == 1",
        "max(i * (2 * n - i) for i in 0..2 * n) == n^2 and min(abs(i - n) for i in -3..40) == 0",
        "if(n > 0, 1 / n, 2) * n == if(n != 0, 1, 0)",
        "all(i <= n for i in 1..n) and not any(i > n for i in 1..n)",
        "n > 3 implies n > 5 implies n > 4",
        "n < 2 or n > 2 implies n != 2",
    ] {
        assert_verdict(Holds, &format!("forall: {{ n: {{ int: [0, 12] }} }}\ncases: 50\nclaim: {claim}"));
    }
}

#[test]
fn sequences_use_one_another_in_any_order() {
    let clauses =
        ["b[k + 1]: a[k] + b[k]", "b[0]: a[0] + 1", "a[k+1]: b[k]", "a[0]: 0", "phi: (1 + sqrt(5)) / 2"];
    for turn in 0..clauses.len() {
        let lets = [&clauses[turn..], &clauses[..turn]].concat().join("\n  ");
        let claim = "claim: abs(a[n] - phi^n / sqrt(5)) < 1/2";
        assert_verdict(
            Holds,
            &format!("forall: {{ n: {{ int: [0, 90] }} }}\ncases: 50\nlet:\n  {lets}\n{claim}"),
        );
    }
    assert_verdict(
        Holds,
        "let:\n  t[0]: 0\n  t[1]: 1\n  t[k]: 2 * t[k - 1] - t[k - 2]\nclaim: t[50000] == 50000",
    );
}

#[test]
fn keys_are_ordered_by_what_they_use() {
    let sorted =
        "claim: a <= N^2\nforall:\n  M: { int: [1, N] }\n  N: { int: [1, 9] }\nlet:\n  a: b * M\n  b: N\n";
    assert_verdict(Proved, sorted);
}

#[test]
fn what_is_out_of_range_is_undefined() {
    for claim in
        ["t[-1] > 0", "t[1/2] > 0", "min(i for i in 1..0) < 1", "sum(1 for i in 1..3/2) > 0", "u[1] > 0"]
    {
        let lets = "let:\n  t[0]: 1\n  t[k + 1]: t[k]\n  u[0]: 1\n  u[k]: u[2 * k - 1]\n";
        assert_verdict(Inconclusive, &format!("{lets}claim: {claim}"));
    }
    let vectors = "forall:\n  x: { vector: 2 }\n  v: { orthonormal: 1, dim: 2 }\n  f: { function: convex, dim: 2 }\ncases: 20\n";
    for claim in
        ["x[3] == 0", "x[0] == 0", "norm(v[2]) == 1", "norm(0 * x / 0) == 0", "norm(prox(f, 0, x)) >= 0"]
    {
        assert_verdict(Inconclusive, &format!("{vectors}claim: {claim}"));
    }
    assert_verdict(
        Holds,
        "forall: { k: { int: [0, 3] } }\nlet:\n  t[0]: 1\n  t[k + 1]: t[k]\nclaim: k == 0 or t[k - 1] == 1",
    );
}

#[test]
fn a_name_of_the_specs_own_wins() {
    assert_verdict(
        Proved,
        "let: { sum: 1, norm: 2, for: 3, implies: 4, if: 5, in: 6 }\nclaim: sum + norm + for + implies + if + in == 21",
    );
    assert_verdict(Proved, "let:\n  erf(t): 2 * t\n  abs: abs(-3)\nclaim: erf(abs) == 6");
}

#[test]
fn written_out_sums_and_branches_are_proved() {
    let domain =
        "forall:\n  n: { int: [1, 4] }\n  x: { real: [0, 1/2] }\nlet:\n  h(t): if(t < 1/4, 2 * t, 1/2)\n";
    for claim in ["sum(x^i for i in 0..n) <= 2", "h(x) <= 1/2", "all(x^i <= 1/2 for i in 1..n)"] {
        assert_verdict(Proved, &format!("{domain}claim: {claim}"));
    }
    for claim in ["sum(x^i for i in 0..n) < 31/16", "h(x) != 1/3", "any(x^i < 1/2 for i in 1..n)"] {
        assert_verdict(Refuted, &format!("{domain}claim: {claim}"));
    }
}

#[test]
fn facts_about_vectors_hold_and_their_near_misses_do_not() {
    let pairs = [
        ("dot(x, y) <= norm(x) * norm(y)", "dot(x, y) <= 0.9999 * norm(x) * norm(y)"),
        ("norm(x + y) <= norm(x) + norm(y)", "norm(x + y)^2 <= 1.999 * (norm(x)^2 + norm(y)^2)"),
        ("norm(x + y)^2 == norm(x)^2 + 2 * dot(x, y) + norm(y)^2", "norm(x + y)^2 == norm(x)^2 + norm(y)^2"),
        ("norm1(x) <= sqrt(d) * norm(x)", "norm1(x) <= 1e7 * norm(x)"),
        ("dot(x, y) <= norm1(x) * norm_inf(y)", "dot(x, y) <= norm(x) * norm_inf(y)"),
        ("abs(x[d]) <= norm_inf(x)", "abs(x[1]) >= abs(x[d])"),
        ("(x + y) / 2 - y == (x - y) * 0.5", "x != y"),
    ];
    for (truth, falsehood) in pairs {
        assert_verdict(Holds, &format!("{TWO_VECTORS}claim: {truth}"));
        assert_verdict(Refuted, &format!("{TWO_VECTORS}claim: {falsehood}"));
    }
}

#[test]
fn witnesses_shrink_to_the_least_dimension_and_the_simplest_entries() {
    let parallel =
        assert_verdict(Refuted, &format!("{TWO_VECTORS}claim: dot(x, y) <= 0.9999 * norm(x) * norm(y)"));
    assert_eq!(["d", "x", "y"].map(|name| parallel.witness(name).unwrap()), ["1", "[1]", "[1]"]);
    let plane =
        assert_verdict(Refuted, &format!("{TWO_VECTORS}claim: abs(dot(x, y)) >= 0.5 * norm(x) * norm(y)"));
    assert_eq!(plane.witness("d"), Some("2"));
    let flat = assert_verdict(Refuted, &format!("{TWO_VECTORS}claim: norm1(x) <= 30 * norm(x)"));
    assert_eq!(["d", "x"].map(|name| flat.witness(name).unwrap()), ["901", "[1 x 901]"]);
}

#[test]
fn draws_stay_in_their_domains_and_reach_their_ends() {
    let cases: [(&str, &str, &str); 4] = [
        ("{ vector: d, norm: [1, 1] }", "norm(x) == 1", "norm1(x) <= 7"),
        ("{ vector: d, norm: [1, sqrt(d)] }", "1 <= norm(x) <= sqrt(d)", "norm(x) < sqrt(d) or d == 1"),
        (
            "{ vector: d, entries: [0.1, 2] }",
            "0.1 * d <= norm1(x) <= 2 * d and x[d] >= 0.1",
            "norm1(x) > 0.1 * d",
        ),
        (
            "{ orthonormal: 3, dim: d }",
            "all(dot(x[i], x[j]) == if(i == j, 1, 0) for i in 1..3 for j in 1..3)",
            "norm1(x[2]) == 1",
        ),
    ];
    for (domain, truth, falsehood) in cases {
        let head = format!("forall:\n  d: {{ int: [1, 60] }}\n  x: {domain}\ncases: 100\n");
        assert_verdict(Holds, &format!("{head}claim: {truth}"));
        assert_verdict(Refuted, &format!("{head}claim: {falsehood}"));
    }
}

/// Roots and logarithms keep these out of the semidefinite fragment, so only the drawn functions decide.
#[test]
fn drawn_functions_fill_their_class() {
    let cases: [(&str, &str, Verdict); 10] = [
        ("", "dot(grad(f, x) - grad(f, y), x - y) >= 0", Holds),
        ("", "f(argmin(f)) <= f(x)", Holds),
        ("", "norm(grad(f, argmin(f))) <= 0", Refuted),
        ("", "f(x) >= 0", Refuted),
        (", smooth: 2", "norm(grad(f, x) - grad(f, y)) <= 2 * norm(x - y)", Holds),
        (", smooth: 2", "norm(grad(f, x) - grad(f, y)) <= 1.999 * norm(x - y)", Refuted),
        (", lipschitz: 0.3", "f(x) - f(y) <= 0.3 * norm(x - y)", Holds),
        (", lipschitz: 0.3", "f(x) - f(y) <= 0.2999 * norm(x - y)", Refuted),
        (", strongly_convex: 2", "norm(prox(f, 1, x) - prox(f, 1, y)) <= norm(x - y) / 3", Holds),
        (", strongly_convex: 2", "norm(prox(f, 1, x) - prox(f, 1, y)) <= norm(x - y) / 3.001", Refuted),
    ];
    for (class, claim, verdict) in cases {
        assert_verdict(
            verdict,
            &with_function(class, &format!("assume: norm1(x) >= 0\nclaim: {claim} or norm1(y) < 0")),
        );
    }
}

/// Polyak's step is tight on max(0, g·x), so the search presses on that function's floor.
#[test]
fn a_function_that_loses_its_minimiser_in_the_search_is_discarded() {
    let head = "forall:\n  d: { int: [1, 100] }\n  f: { function: convex, dim: d, lipschitz: 1 }\n  x: { vector: d }\n";
    let body =
        "let:\n  g: grad(f, x)\n  away: x - argmin(f)\n  gap: f(x) - f(argmin(f))\nassume: norm(g) > 0\n";
    let claim = "claim: norm(away - gap / norm(g)^2 * g)^2 <= norm(away)^2 - gap^2";
    assert_verdict(Holds, &format!("{head}{body}{claim}"));
}

#[test]
fn a_witness_replays_and_a_function_outside_the_class_does_not() {
    let body = with_function(", smooth: 1", "claim: f(x - 2.1 * grad(f, x)) <= f(x)");
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("test.yaml"), format!("id: test\n{body}")).unwrap();
    let run = |command: &str| {
        let command = command.replacen("shieldwall", env!("CARGO_BIN_EXE_shieldwall"), 1) + " --format json";
        let output =
            std::process::Command::new("sh").args(["-c", &command]).current_dir(&folder).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["results"][0]["verdict"].clone()
    };
    assert_eq!(run(json(&check(&body))["replay"].as_str().unwrap()), "refuted");
    let at = |f: &str, x: &str| {
        run(&format!("shieldwall audit test.yaml --only test --at d=1 --at 'x={x}' --at 'y=[]' --at 'f={f}'"))
    };
    assert_eq!(at("{huber: [{curvature: 1}]}", "[1]"), "refuted");
    assert_eq!(at("{huber: [{curvature: 1/2}]}", "[1]"), "holds");
    assert_eq!(at("{huber: [{curvature: 2}]}", "[1]"), "vacuous");
    assert_eq!(at("{huber: [{curvature: 1}]}", "[1, 1]"), "vacuous");

    let body = with_function("", "claim: f(argmin(f)) <= f(x)");
    std::fs::write(folder.path().join("test.yaml"), format!("id: test\n{body}")).unwrap();
    let above_floor =
        |value| format!("{{through: [{{at: [0], grad: [0]}}, {{at: [0], value: {value}, grad: [1]}}]}}");
    assert_eq!(at(&above_floor(-1), "[1]"), "holds");
    assert_eq!(at(&above_floor(1), "[1]"), "vacuous");
}
