//! Theorem 7 through the public interface, on a function of the user's own.

use shieldwall::Result;
use shieldwall::random::Stream;
use shieldwall::scalar::{Float, Precision, Real};
use shieldwall::upper::acceleration::{
    AdversarialGradient, AdversarialProximal, ExactGradient, ExactProximal, Parameters, PowerLaw,
    ProximalOracle, Run, Segment, Smooth, Stop, accelerate,
};

const MANUAL: &str = include_str!("../../docs/acceleration.md");

/// g(x) = √(1 + z₀² + 4z₁²) − 1 with z = x − (3/5, 4/5), so that R = 1.
struct Bowl;

impl Bowl {
    /// 1 + g, and half the gradient of its square.
    fn parts<S: Real>(x: &[S]) -> (S, [S; 2]) {
        let z = [x[0].clone() - x[0].ratio(3, 5), x[1].clone() - x[1].ratio(4, 5)];
        let stretched = [z[0].clone(), z[1].clone().times_pow2(2)];
        ((z[0].int(1) + z[0].squared() + stretched[1].clone() * &z[1]).sqrt(), stretched)
    }
}

impl<S: Real> Smooth<S> for Bowl {
    fn dim(&self) -> usize {
        2
    }

    fn value_at(&self, x: &[S]) -> S {
        Self::parts(x).0 - x[0].int(1)
    }

    fn gradient_at(&self, x: &[S]) -> Vec<S> {
        let (root, stretched) = Self::parts(x);
        stretched.map(|entry| entry / &root).into()
    }

    fn hessian_at(&self, x: &[S]) -> Vec<S> {
        let (root, slope) = (Self::parts(x).0, self.gradient_at(x));
        let entry = |i: usize| (root.int([1, 0, 0, 4][i]) - slope[i / 2].clone() * &slope[i % 2]) / &root;
        (0..4).map(entry).collect()
    }
}

/// ω(s) = s, and Theorem 7's constants for ε = 10⁻³ and α = 1/128.
fn printed<S: Real>(precision: Precision) -> (PowerLaw<S>, Parameters<S>) {
    let one = S::one(precision);
    let parameters =
        Parameters::new(one.clone(), one.ratio(1, 1000), one.clone(), one.ratio(1, 128)).unwrap();
    let omega = PowerLaw::new(one.clone(), one.clone(), one).unwrap();
    parameters.check(&omega).unwrap();
    (omega, parameters)
}

fn exact_run<S: Real>(precision: Precision) -> Result<Run<S>> {
    let (omega, parameters) = printed::<S>(precision);
    let mut oracles = (ExactProximal::new(&Bowl, omega.clone()), ExactGradient::new(&Bowl));
    accelerate(&mut oracles, &omega, &parameters, 2, 100)
}

fn adversarial_run(bits: u32) -> Run<Float> {
    let (omega, parameters) = printed::<Float>(Precision::mpfr(bits).unwrap());
    let (delta, mut stream) = (parameters.absolute_error().clone(), Stream::new(0, "bowl", 0));
    let step =
        AdversarialProximal::new(&Bowl, omega.clone(), delta.ratio(1, 128), delta.clone(), stream.fork());
    let mut oracles = (step.unwrap(), AdversarialGradient::new(&Bowl, delta, stream).unwrap());
    accelerate(&mut oracles, &omega, &parameters, 2, 100).unwrap()
}

#[track_caller]
fn assert_in_manual(text: &str) {
    assert!(MANUAL.contains(text), "docs/acceleration.md does not say: {text}");
}

#[test]
fn the_printed_constants_reach_the_accuracy_against_the_adversary() {
    let run = adversarial_run(128);
    assert_eq!(run.stop, Stop::TotalWeight);
    assert!(Bowl.value_at(&run.point) <= 1e-3);
    for iterate in &run.iterates {
        assert!((0.5..=1.0).contains(&iterate.step.zeta().to_f64()));
        assert!(Bowl.value_at(&iterate.step.point) * &iterate.total_weight <= 1);
    }
}

#[test]
fn a_run_at_256_bits_agrees_with_one_at_512() {
    let [coarse, fine] = [256, 512].map(|bits| exact_run::<Float>(Precision::mpfr(bits).unwrap()).unwrap());
    assert_eq!(coarse.proximal_calls, fine.proximal_calls);
    for (coarse, fine) in coarse.point.iter().zip(fine.point) {
        assert!((fine - coarse).abs() < coarse.int(1).times_pow2(-240));
    }
}

#[test]
fn the_adversary_plays_alike_at_both_precisions() {
    let [coarse, fine] = [256, 512].map(adversarial_run);
    assert!((fine.point[0].clone() - &coarse.point[0]).abs() < 1e-60);
}

#[test]
fn f64_is_refused_and_mpfr_succeeds_as_the_manual_says() {
    let refusal = exact_run::<f64>(Precision::F64).unwrap_err();
    assert_in_manual(&refusal.to_string());
    let run = exact_run::<Float>(Precision::mpfr(128).unwrap()).unwrap();
    let (steps, calls, gap) = (run.iterates.len(), run.proximal_calls, Bowl.value_at(&run.point).to_f64());
    assert!(gap <= 1e-3);
    assert_in_manual(&format!(
        "{steps} iterations and {calls} proximal calls, and ends with the gap {gap:.0e}"
    ));
}

/// The printed loop, with no guard on the precision: the width where it stops or stalls.
fn final_width<S: Real>(precision: Precision) -> (S, S) {
    let ((omega, parameters), one) = (printed::<S>(precision), S::one(precision));
    let (first, second) = ([one.int(-1), one.int(0)], [one.int(0), one.int(2)]);
    let (segment, resolution) =
        (Segment::new(&first, &second, &one).unwrap(), parameters.resolution(&omega, &one));
    let (mut oracle, mut ends) = (ExactProximal::new(&Bowl, omega.clone()), [one.int(0), one.clone()]);
    for _ in 0..1000 {
        if ends[1].clone() - &ends[0] < resolution {
            break;
        }
        let middle = (ends[0].clone() + &ends[1]).times_pow2(-1);
        let is_low = segment.probe(&mut oracle, &omega, middle.clone()).unwrap().zeta() < one.ratio(3, 4);
        ends[usize::from(is_low)] = middle;
    }
    (ends[1].clone() - &ends[0], resolution)
}

/// The greatest residual of the exact oracle on a grid, as a power of ten.
fn residual_exponent<S: Real>(precision: Precision) -> f64 {
    let (omega, one) = (printed::<S>(precision).0, S::one(precision));
    let mut oracle = ExactProximal::new(&Bowl, omega);
    let residual = |i: i64| {
        let x = [one.ratio(i % 7, 3), one.ratio(i / 7, -5)];
        let y = oracle.proximal_step(&x).unwrap();
        let step = [y[0].clone() - &x[0], y[1].clone() - &x[1]];
        let length = (step[0].squared() + step[1].squared()).sqrt();
        let parts =
            Bowl.gradient_at(&y).into_iter().zip(step).map(|(slope, z)| (slope + z * &length).to_f64());
        parts.fold(0.0, f64::hypot)
    };
    (0..49).map(residual).fold(0.0, f64::max).log10().ceil()
}

#[test]
fn f64_can_meet_neither_the_width_nor_the_error() {
    let precision = Precision::mpfr(128).unwrap();
    let ((stalled, resolution), (reached, _)) =
        (final_width::<f64>(Precision::F64), final_width::<Float>(precision));
    assert!(reached < resolution && resolution < stalled);
    assert_in_manual(&format!(
        "| τ = {resolution:.1e} | stalls at {stalled:.1e} | stops at {:.1e} |",
        reached.to_f64()
    ));
    let (coarse, fine) = (residual_exponent::<f64>(Precision::F64), residual_exponent::<Float>(precision));
    assert!(fine < -23.0 && -23.0 < coarse);
    assert_in_manual(&format!("| δ = 1e-23 | up to 1e{coarse} | up to 1e{fine} |"));
}
