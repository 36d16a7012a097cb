use crate::program::{assert_refused, json, real, text};

#[test]
fn both_cones_give_their_constants() {
    let spread = 1e10f64.ln() / 1e10;
    for (cone, kappa, factor) in
        [("appendix", (12.8 * spread).sqrt(), 2.0), ("main-text", 12.8 * spread.sqrt(), 1.0)]
    {
        let found = json(&format!("params --dim 1e10 --rounds 100 --queries 10 --rho 0.1 --cone {cone}"));
        let [c, found_kappa, delta, alpha, gamma] =
            ["C", "kappa", "delta", "alpha", "gamma"].map(|key| real(&found[key]));
        let ratios = [
            c / 12.8,
            found_kappa / kappa,
            alpha * delta / (40.0 * kappa + 0.1),
            gamma / (factor * delta * kappa),
        ];
        assert!(ratios.iter().all(|ratio| (ratio - 1.0).abs() < 1e-14), "{ratios:?}");
        assert_eq!(found["hypothesis_holds"], true);
    }
}

#[test]
fn the_least_dimension_is_the_first_that_meets_both_hypotheses() {
    for rounds in [8, 100] {
        let at = |dim: u64| json(&format!("params --dim {dim} --rounds {rounds} --queries 10 --rho 0.1"));
        let meets = |dim| at(dim)["hypothesis_holds"] == true && at(dim)["alpha_at_most_one"] == true;
        let least = at(1000)["min_dim"].as_u64().unwrap();
        assert!(meets(least) && !meets(least - 1));
    }
    assert!(json("params --dim 1e9 --rounds 4 --queries 10 --rho 0.1")["min_dim"].is_null());
    assert!(text("params --dim 1e9 --rounds 4 --queries 10 --rho 0.1").contains("no dimension meets it"));
}

#[test]
fn a_tenth_is_a_tenth_at_any_precision() {
    let found = json("params --dim 1e10 --rounds 100 --queries 10 --rho 0.1 --precision 256");
    let digits = found["C"].as_str().unwrap();
    assert!(
        digits.starts_with(&format!("12.8{}", "0".repeat(70)))
            || digits.starts_with(&format!("12.7{}", "9".repeat(70)))
    );
}

#[test]
fn bad_values_are_named() {
    for (flags, cause) in [
        ("--dim 10 --rounds 10 --queries 1", "less than the dimension"),
        ("--dim 10 --rounds 0 --queries 1", "at least 1"),
        ("--dim -3 --rounds 1 --queries 1", "whole number"),
        ("--dim 10 --rounds 2 --queries 1.5", "--queries is 1.5"),
        ("--dim 10 --rounds 2 --queries 1e999", "--precision"),
        ("--dim 10 --rounds 2 --queries 1 --rho 1", "--rho is 1"),
        ("--dim 10 --rounds 2 --queries 1 --rho 0,5", "decimal point"),
    ] {
        assert_refused(&format!("params {flags}"), cause);
    }
}

#[test]
fn the_least_dimension_does_not_depend_on_the_precision() {
    use shieldwall::scalar::Float;
    for rounds in [300_000u64, 10_000_000, 1_000_000_000_000] {
        let at = |precision| {
            text(&format!(
                "params --dim 1e18 --rounds {rounds} --queries 10 --rho 0.1 --precision {precision}"
            ))
        };
        let found = ["f64", "64", "512"]
            .map(|precision| at(precision).split_whitespace().last().unwrap().parse::<u128>().unwrap());
        assert_eq!(found, [found[0]; 3]);
        // The hypothesis is d ≥ (4 N ln N)² · (12 ln d + 4 ln(Q/ρ)).
        let ln = |value: u128| Float::with_val(512, value).ln();
        let meets =
            |d: u128| (ln(rounds.into()) * rounds * 4u32).square() * (ln(d) * 12u32 + ln(100) * 4u32) <= d;
        assert!(meets(found[0]) && !meets(found[0] - 1), "{rounds}");
    }
}
