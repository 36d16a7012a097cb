use shieldwall::oracle::{Objective, Oracle, from_fn};
use shieldwall::random::Stream;
use shieldwall::upper::acceleration::{Parameters, Stop, accelerate};
use shieldwall::upper::sampling::{Descent, SampledOracle};
use shieldwall::upper::{Method, Options, Problem, minimize};
use shieldwall::{Error, linalg};

/// |x − 0.8|, which `spoil` may alter past x = 0.5.
fn distance(spoil: fn(&mut f64, &mut f64)) -> impl Objective<f64> {
    from_fn(1, move |x: &[f64], gradient: &mut [f64]| {
        let mut value = (x[0] - 0.8).abs();
        gradient[0] = (x[0] - 0.8).signum();
        if x[0] > 0.5 {
            spoil(&mut value, &mut gradient[0]);
        }
        value
    })
}

#[test]
fn a_fault_of_the_oracle_in_mid_run_stops_every_method() {
    let refuses = |spoil, cause| {
        for method in [Method::Parallel, Method::Smoothing, Method::Subgradient] {
            let mut options = Options::new(0.05);
            options.method = method;
            let error = minimize(&Problem::new(distance(spoil), 1.0, 1.0).unwrap(), &options).unwrap_err();
            assert!(matches!(error, Error::Oracle { .. }) && error.to_string().contains(cause), "{error}");
        }
    };
    refuses(|value, _| *value = f64::NAN, "the value NaN");
    refuses(|_, slope| *slope = f64::NAN, "the entry NaN");
    refuses(|_, slope| *slope *= 1.001, "longer than L = 1");
}

/// The walls tie each sampled gradient to its own offset. With too few samples for the dimension,
/// that makes the field fade, and the method stops short.
#[test]
fn a_shallow_valley_in_high_dimension_is_followed_to_its_end() {
    let (eps, floor, wall) = (0.25, 0.3, 0.95);
    let valley = from_fn(15_000, move |x: &[f64], gradient: &mut [f64]| {
        let height = linalg::norm(&x[1..]);
        let scale = if height > 0.0 { wall / height } else { 0.0 };
        gradient.iter_mut().zip(x).for_each(|(slope, entry)| *slope = scale * entry);
        gradient[0] = floor * (x[0] - 1.0).signum();
        wall * height + floor * (x[0] - 1.0).abs()
    });
    assert!(minimize(&Problem::new(valley, 1.0, 1.0).unwrap(), &Options::new(eps)).unwrap().value <= eps);
}

/// The steps are the printed ones, with a δ and a sample size that a computer can meet.
#[test]
fn algorithms_1_to_4_join_up_and_every_probe_is_a_round() {
    let (function, eps, delta) = (distance(|_, _| ()), 0.2, 0.05);
    let descent = Descent::new(1.0, eps, delta, 1.0).unwrap();
    let (omega, sampling) = (descent.weight().clone(), descent.sampling_with(1000).unwrap());
    let oracle = Oracle::new(&function, 1.0).unwrap();
    let mut sampled = SampledOracle::new(oracle, descent, sampling, Stream::new(0, "joined", 0)).unwrap();
    let parameters =
        Parameters::new(1.0, eps, 1.0, 0.0).and_then(|printed| printed.with_absolute_error(delta));
    let parameters = parameters.unwrap().with_threshold(2.0).unwrap();
    let run = accelerate(&mut sampled, &omega, &parameters, 1, 1000).unwrap();
    assert!(run.stop != Stop::Iterations && (run.point[0] - 0.8).abs() <= eps, "{:?}", run.point);
    let (depth, iterations) = (sampled.oracle().depth(), run.iterates.len() as u64);
    assert!(run.proximal_calls > 10 * iterations);
    assert!((run.proximal_calls..=run.proximal_calls + iterations).contains(&depth));
}
