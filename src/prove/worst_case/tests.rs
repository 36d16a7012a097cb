//! The checker on falsified certificates, and its arithmetic against second methods.

use proptest::prelude::*;
use rug::Rational;

use super::*;
use crate::audit::Audit;
use crate::experiments::Registry;
use crate::spec::point::{Coordinate, Point};

/// A claim about a function `f` and a vector `x`, with no parameters.
fn instance(class: &str, claim: &str) -> Instance {
    let text = format!(
        "id: a\nforall: {{ f: {{ function: convex, dim: 9, {class} }}, x: {{ vector: 9 }} }}\n\
         assume: norm(x - argmin(f)) <= 1\nclaim: {claim}"
    );
    let specs = Audit::new(Registry::paper()).parse("a.yaml", &text).unwrap();
    let origins = specs[0].claim.spaces().map(|(_, space)| Coordinate::Object(space.origin().into()));
    Instance::new(&specs[0].claim, &Point(origins.collect()), &Meter::new(u64::MAX)).unwrap()
}

fn certificate(instance: &Instance) -> Certificate {
    match Search::new(&instance.problem(Some(0)).unwrap(), &Meter::new(u64::MAX)).settle(&mut |_| false) {
        Outcome::Impossible(certificate) => certificate,
        outcome => panic!("{outcome:?}"),
    }
}

fn accepts(instance: &Instance, certificate: &Certificate) -> bool {
    let problem = instance.problem(Some(0)).unwrap();
    problem.accepts(&problem.root(), certificate)
}

/// Classes, and claims whose worst case is `F` = 1.
const TIGHT: [(&str, &str); 2] = [
    ("smooth: 1", "f(x - grad(f, x)) - f(argmin(f)) <= F / 6"),
    ("lipschitz: 1", "min(f(x), f(x - grad(f, x) / sqrt(2))) - f(argmin(f)) <= F / sqrt(2)"),
];

#[test]
fn a_certificate_does_not_prove_a_tighter_bound() {
    for (class, claim) in TIGHT {
        let with = |factor| instance(class, &claim.replace('F', factor));
        let certificate = certificate(&with("1.000001"));
        assert!(accepts(&with("1.000002"), &certificate));
        assert!(!accepts(&with("(1 - 1e-80)"), &certificate));
    }
}

#[test]
fn a_falsified_weight_is_rejected() {
    for (class, claim) in TIGHT {
        let instance = instance(class, &claim.replace('F', "1.000001"));
        let Certificate::Sum(terms) = certificate(&instance) else { panic!("it has one case") };
        let is_heavy = |at: &usize| terms[*at].1.to_f64() > 0.05;
        assert!((0..terms.len()).filter(is_heavy).count() >= 4);
        for at in (0..terms.len()).filter(is_heavy) {
            for factor in [(0, 1), (-1, 1), (9, 10), (11, 10)] {
                let mut falsified = terms.clone();
                falsified[at].1 = terms[at].1.scaled(&factor.into());
                assert!(
                    !accepts(&instance, &Certificate::Sum(falsified)),
                    "{:?} times {factor:?}",
                    terms[at]
                );
            }
        }
        assert!(!accepts(&instance, &Certificate::Sum(Vec::new())));
    }
}

#[test]
fn a_negative_weight_proves_nothing_though_the_sum_is_absurd() {
    let instance = instance("smooth: 1", "0 > 1");
    assert!(!accepts(&instance, &Certificate::Sum(vec![(Rule::Given(1), (-1).into())])));
}

#[test]
fn a_strict_bound_that_is_attained_is_not_proved() {
    let with = |sign| instance("smooth: 1", &format!("f(x) - f(argmin(f)) {sign} 1/2"));
    assert!(!accepts(&with("<"), &certificate(&with("<="))));
}

#[test]
fn no_case_can_be_left_out() {
    let instance = instance("smooth: 1", "max(f(x), f(x - grad(f, x))) - f(argmin(f)) <= 1");
    let Certificate::Cases(at, parts) = certificate(&instance) else { panic!("it has two cases") };
    assert!(accepts(&instance, &Certificate::Cases(at, parts.clone())));
    for falsified in [(at, parts[..1].to_vec()), (at, vec![parts[0].clone(); 2]), (at + 1, parts)] {
        assert!(!accepts(&instance, &Certificate::Cases(falsified.0, falsified.1)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(0), failure_persistence: None, cases: 2000, ..ProptestConfig::default() })]

    /// Sylvester's criterion: all the principal minors are at least 0.
    #[test]
    fn completing_squares_decides_semidefiniteness([a, b, c] in [0..4i32, 0..4, -1..4], [p, q, r] in [-2..3i32, -2..3, -2..3]) {
        let mut form = Quadratic::default();
        for (key, entry) in [((1, 1), a), ((2, 2), b), ((3, 3), c), ((2, 1), 2 * p), ((3, 1), 2 * q), ((3, 2), 2 * r)] {
            form.add_term(key, Coefficient::from(entry));
        }
        let determinant = a * b * c + 2 * p * q * r - a * r * r - b * q * q - c * p * p;
        let minors: [i32; 5] = [c, a * b - p * p, a * c - q * q, b * c - r * r, determinant];
        prop_assert_eq!(Remainder::of(form).is_some(), minors.iter().all(|minor| *minor >= 0));
    }

    #[test]
    fn a_product_of_enclosed_coefficients_holds_the_true_product(ends in [-99..99, -99..99, -99..99, -99..99]) {
        let [a, b, c, d] = ends.map(|end: i32| Rational::from((end, 7)));
        let between = |x: &Rational, y: &Rational, error| Coefficient::between(x.min(y), x.max(y), error);
        let product = between(&a, &b, 0).times(&between(&c, &d, 1));
        for exact in [a.clone() * &c, a * &d, b.clone() * c, b * d] {
            prop_assert!(product.least() <= exact && product.negated().least() <= -exact);
        }
    }
}
