use super::*;
use crate::scalar::{Float, Precision};

const CENTER: [f64; 3] = [1.5, -2.0, 0.75];

#[test]
fn the_exact_step_has_its_closed_form() {
    // For g = y²/2 and ω(s) = s, the step from x has s + s² = x.
    let g = Ridges::line(2, 0.0);
    let mut oracle = ExactProximal::new(&g, power(1.0, 1.0));
    for (x, y) in [(6.0, 4.0), (-12.0, -9.0), (0.0, 0.0), (1e12 + 1e6, 1e12), (0.75, 0.25)] {
        assert_close(oracle.proximal_step(&[x]).unwrap()[0], y);
    }
}

#[test]
fn the_exact_step_is_exact_to_the_working_precision() {
    let g = Ridges::skew(4);
    for bits in [64, 256, 2048] {
        let one = Float::one(Precision::mpfr(bits).unwrap());
        let omega = PowerLaw::new(one.ratio(1, 3), one.clone(), one.ratio(5, 2)).unwrap();
        let center: Vec<Float> = CENTER.iter().map(|&x| Float::lift(x, one.precision())).collect();
        let point = ExactProximal::new(&g, &omega).proximal_step(&center).unwrap();
        assert!(residual(&g, &omega, &center, &point) < one.epsilon().times_pow2(8), "{bits} bits");
    }
}

#[test]
fn the_exact_step_copes_with_any_stiffness_and_a_centre_at_the_minimiser() {
    let (g, mut stream) = (Ridges::skew(4), stream());
    for (coefficient, exponent) in [(1e-12, 0.0), (1e-6, 6.0), (1.0, 0.5), (1e9, 3.0)] {
        let omega = power(coefficient, exponent);
        let mut oracle = ExactProximal::new(&g, &omega);
        for distance in [1e3, 1.0, 1e-3, 1e-16, 0.0, 1e2] {
            let center =
                linalg::combine(&1.0, &[0.5, -0.5, 0.25], &distance, &stream.direction(3, Precision::F64));
            let point = oracle.proximal_step(&center).unwrap();
            // Moving y by a few roundings could explain what is left.
            let step = linalg::difference(&point, &center);
            let stiffness = linalg::norm(&newton::curvature(g.hessian_at(&point), &omega, &step));
            let rounding = 1e-14 * (1.0 + distance) * stiffness + 1e-40;
            assert!(residual(&g, &omega, &center, &point) <= rounding, "{coefficient} {exponent} {distance}");
        }
    }
}

#[test]
fn the_adversary_spends_its_allowance_outwards_inwards_and_sideways() {
    let (g, omega) = (Ridges::skew(2), power(2.0, 1.5));
    let exact = linalg::difference(&ExactProximal::new(&g, &omega).proximal_step(&CENTER).unwrap(), &CENTER);
    for (alpha, delta) in [(0.01, 0.0), (0.0, 1e-6), (0.3, 0.1)] {
        let mut oracle = AdversarialProximal::new(&g, &omega, alpha, delta, stream()).unwrap();
        let mut seen = [0; 3];
        for _ in 0..200 {
            let point = oracle.proximal_step(&CENTER).unwrap();
            let length = linalg::distance(&point, &CENTER);
            let share = residual(&g, &omega, &CENTER, &point) / (alpha * omega.at(&length) * length + delta);
            assert!((0.999..1.0).contains(&share), "{share}");
            let shift = linalg::difference(&linalg::difference(&point, &CENTER), &exact);
            let cosine = linalg::dot(&shift, &exact) / linalg::norm(&shift) / linalg::norm(&exact);
            seen[if cosine.abs() > 1.0 - 1e-9 { usize::from(cosine < 0.0) } else { 2 }] += 1;
        }
        assert!((30..70).contains(&seen[0]) && (30..70).contains(&seen[1]), "{seen:?}");
    }
}

#[test]
fn the_adversary_returns_the_centre_only_where_it_may() {
    let g = Ridges::line(2, 0.0);
    let mut oracle = AdversarialProximal::new(&g, power(1.0, 1.0), 0.0, 0.1, stream()).unwrap();
    let mut stays = |x: f64| (0..200).filter(|_| oracle.proximal_step(&[x]).unwrap() == [x]).count();
    assert!((30..70).contains(&stays(0.09)) && (30..70).contains(&stays(0.0)));
    assert_eq!(stays(0.11), 0);
}

#[test]
fn an_adversary_with_no_allowance_is_exact() {
    let g = Ridges::line(2, 0.0);
    let mut oracle = AdversarialProximal::new(&g, power(1.0, 1.0), 0.0, 0.0, stream()).unwrap();
    (0..8).for_each(|_| assert_close(oracle.proximal_step(&[6.0]).unwrap()[0], 4.0));
}

#[test]
fn the_adversarial_gradient_is_off_by_its_allowance_in_a_new_direction() {
    let g = Ridges::skew(2);
    let truth = ExactGradient::new(&g).gradient(&CENTER).unwrap();
    assert_eq!(truth, g.gradient_at(&CENTER));
    let mut oracle = AdversarialGradient::new(&g, 0.5, stream()).unwrap();
    let answers = [(); 2].map(|()| oracle.gradient(&CENTER).unwrap());
    answers.iter().for_each(|answer| assert_close(linalg::distance(answer, &truth), 0.5));
    assert_ne!(answers[0], answers[1]);
}

#[test]
fn the_taylor_steps_have_their_closed_forms() {
    // At x = 2, g = x⁴/4 has the derivatives 8, 12 and 12. Each M makes the step −1/2.
    let g = Ridges::line(4, 0.0);
    for (order, regularization, weight) in [(1, 8.0, 16.0), (2, 16.0 / 3.0, 4.0), (3, 42.0, 7.0)] {
        let mut oracle = TaylorStep::new(&g, order, regularization).unwrap();
        assert_close(oracle.weight().at(&0.5), weight);
        (0..2).for_each(|_| assert_close(oracle.proximal_step(&[2.0]).unwrap()[0], 1.5));
    }
}

#[test]
fn the_taylor_step_of_a_quadratic_is_the_exact_step() {
    let g = Ridges::skew(2);
    for order in [2, 3] {
        let mut oracle = TaylorStep::new(&g, order, 5.0).unwrap();
        let point = oracle.proximal_step(&CENTER).unwrap();
        assert!(residual(&g, oracle.weight(), &CENTER, &point) < 1e-13);
    }
}

#[test]
fn the_approximate_proximal_point_uses_its_whole_excess() {
    // G(y) = y²/2 + 3(y − 4)²/2 = 6 + 2(y − 3)².
    let g = Ridges::line(2, 0.0);
    let answer =
        |excess| ApproximateProximalPoint::new(&g, 3.0, excess, stream()).unwrap().proximal_step(&[4.0]);
    for excess in [1e-9, 0.02, 50.0] {
        let share = 2.0 * (answer(excess).unwrap()[0] - 3.0).powi(2) / excess;
        assert!((0.998..1.0).contains(&share), "{share}");
    }
    [0.0, 1e-15].into_iter().for_each(|excess| assert_close(answer(excess).unwrap()[0], 3.0));
}

/// Has no third derivative, and spoils the derivative of one order.
struct Faulty {
    dim: usize,
    spoilt: u32,
}

impl Smooth<f64> for Faulty {
    fn dim(&self) -> usize {
        self.dim
    }

    fn value_at(&self, _: &[f64]) -> f64 {
        f64::NAN
    }

    fn gradient_at(&self, x: &[f64]) -> Vec<f64> {
        if self.spoilt == 1 { vec![f64::NAN] } else { x.to_vec() }
    }

    fn hessian_at(&self, _: &[f64]) -> Vec<f64> {
        vec![1.0; if self.spoilt == 2 { 2 } else { 1 }]
    }
}

#[test]
fn faulty_functions_are_named() {
    let step = |dim, spoilt, x: &[f64]| {
        ExactProximal::new(&Faulty { dim, spoilt }, power(1.0, 1.0)).proximal_step(x)
    };
    assert_refused(step(1, 1, &[1.0]), "the oracle returned a gradient with the entry");
    assert_refused(step(1, 2, &[1.0]), "the oracle returned a Hessian with 2 entries, not 1");
    assert_refused(step(1, 0, &[1.0, 2.0]), "the dimension of the centre is 2, but must be 1");
    assert_refused(step(2001, 0, &[0.0; 2001]), "needs 2001 variables, and the limit is 2000");
    assert_eq!(step(2000, 0, &[0.0; 2000]).unwrap(), [0.0; 2000]);
    let g = Faulty { dim: 1, spoilt: 0 };
    assert_refused(ExactGradient::new(&g).gradient(&[f64::NAN]), "an entry of the point");
    assert_refused(TaylorStep::new(&g, 3, 1.0).unwrap().proximal_step(&[1.0]), "has no third derivative");
    let mut inner = ApproximateProximalPoint::new(&g, 1.0, 1.0, stream()).unwrap();
    assert_refused(inner.proximal_step(&[1.0]), "the oracle returned the value");
}

#[test]
fn a_hessian_that_would_not_fit_is_refused() {
    // Three matrices of 10⁶ scalars, each of 2104 bytes.
    let g = Ridges { rows: vec![vec![0.0; 1000]], targets: vec![0.0], degree: 2 };
    let one = Float::one(Precision::mpfr(16_384).unwrap());
    let mut oracle = TaylorStep::new(&g, 2, one.clone()).unwrap();
    assert_refused(oracle.proximal_step(&vec![one; 1000]), "a dense Hessian needs 5.9 GiB");
}

#[test]
fn bad_constants_are_named() {
    let g = Ridges::line(2, 0.0);
    assert_refused(
        AdversarialProximal::new(&g, power(1.0, 1.0), 1.0, 0.0, stream()),
        "the relative error α is 1",
    );
    assert_refused(
        AdversarialProximal::new(&g, power(1.0, 1.0), 0.0, -1.0, stream()),
        "the absolute error δ is -1",
    );
    assert_refused(AdversarialGradient::new(&g, f64::NAN, stream()), "the gradient's error δ");
    [0, 4].into_iter().for_each(|order| assert_refused(TaylorStep::new(&g, order, 1.0), "must be 1, 2 or 3"));
    assert_refused(TaylorStep::new(&g, 2, 0.0), "the regularization M is 0");
    assert_refused(ApproximateProximalPoint::new(&g, 0.0, 1.0, stream()), "the regularization κ is 0");
    assert_refused(ApproximateProximalPoint::new(&g, 1.0, -1.0, stream()), "the excess ρ is -1");
}
