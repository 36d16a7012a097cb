use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::*;
use crate::oracle::from_fn;
use crate::scalar::Precision;

/// L·|x − m|, from `start`.
fn distance(lipschitz: f64, radius: f64, start: f64, minimiser: f64) -> Problem<f64> {
    let slopes = vec![vec![lipschitz], vec![-lipschitz]];
    let problem = Problem::max_affine(slopes, vec![-lipschitz * minimiser, lipschitz * minimiser], radius);
    problem.unwrap().starting_at(vec![start]).unwrap()
}

fn options(method: Method, accuracy: f64) -> Options<f64> {
    Options { method, ..Options::new(accuracy) }
}

#[test]
fn subgradient_descent_averages_equal_steps() {
    // Three steps of R/2 down a slope visit 0, 1/2, 1 and 3/2 radii.
    let mut shares = Vec::new();
    let watch = |progress: &Progress<'_, f64>| shares.push(progress.share_done());
    let accuracy = 10.0 / 3f64.sqrt();
    let solution =
        minimize_with(&distance(5.0, 2.0, 1.0, 100.0), &options(Method::Subgradient, accuracy), watch);
    let solution = solution.unwrap();
    assert!((solution.x[0] - 2.5).abs() < 1e-14 && (solution.value - 487.5).abs() < 1e-12);
    assert_eq!((solution.depth, solution.work, solution.stop), (3, 3, Stop::ScheduleComplete));
    assert_eq!(shares, [1.0 / 3.0, 2.0 / 3.0, 1.0]);
}

#[test]
fn the_smoothing_baseline_is_accelerated_gradient_descent() {
    let (radius, slope, mut rounds) = (0.1f64, |y: f64| (y - 0.7).tanh(), Vec::new());
    let watch = |progress: &Progress<'_, f64>| rounds.push((progress.point()[0], progress.share_done()));
    let source = |plan: &Plan<f64>| ExactSource::new(plan, |_: &f64, y: &[f64]| vec![slope(y[0])]);
    let solution =
        solve(&distance(1.0, 1.0, 0.0, 0.7), &options(Method::Smoothing, 0.25), watch, source).unwrap();
    // √12.5·4 = 14.1 rounds, of 24·16/15 = 25.6 samples.
    assert_eq!((solution.depth, solution.work, rounds.len()), (15, 15 * 26, 15));
    // Nesterov's form, with momentum in place of a second sequence.
    let (mut y, mut center, mut t) = (0.0, 0.0, 1f64);
    for (index, (point, share)) in rounds.into_iter().enumerate() {
        let (next, next_t) = (center - radius * slope(center), (1.0 + (1.0 + 4.0 * t * t).sqrt()) / 2.0);
        (center, y, t) = (next + (t - 1.0) / next_t * (next - y), next, next_t);
        assert!((point - y).abs() < 1e-13 && share == (index + 1) as f64 / 15.0);
    }
}

#[test]
fn the_sampled_source_estimates_the_smoothed_gradient_in_units() {
    let problem = distance(3.0, 8.0, 1.0, 5.0);
    let plan = Plan { samples: 1e5, smoothing_radius: 0.125, ..Plan::new(Method::Parallel, 1, 0.25) };
    let mut source = SampledSource::new(&problem, &plan, 0).unwrap();
    // The centre is half of r past the kink, and the offset another eighth.
    source.recenter(&[0.5 + 0.0625]).unwrap();
    assert!((source.gradient(&[1.0 / 64.0])[0] - libm::erf(0.625 / 2f64.sqrt())).abs() < 0.012);
}

#[test]
fn only_the_relative_accuracy_matters() {
    for method in Method::ALL {
        let run = |lipschitz: f64, radius: f64| {
            let problem = distance(lipschitz, radius, 0.0, 0.75 * radius);
            let solution = minimize(&problem, &options(method, lipschitz * radius / 16.0)).unwrap();
            (solution.x[0] / radius, solution.depth, solution.work)
        };
        let unit = run(1.0, 1.0);
        assert!((unit.0 - 0.75).abs() <= 1.0 / 16.0);
        assert_eq!(run(2f64.powi(600), 2f64.powi(-300)), unit);
        assert_eq!(run(2f64.powi(-700), 2f64.powi(900)), unit);
    }
}

#[test]
fn every_query_and_every_round_is_counted() {
    for method in Method::ALL {
        let calls = Arc::new(AtomicU64::new(0));
        let counter = calls.clone();
        let objective = from_fn(1, move |x: &[f64], gradient: &mut [f64]| {
            counter.fetch_add(1, Ordering::Relaxed);
            gradient[0] = (x[0] - 0.5).signum();
            (x[0] - 0.5).abs()
        });
        let mut rounds = 0;
        let watch = |progress: &Progress<'_, f64>| {
            rounds += 1;
            assert_eq!((progress.depth(), progress.work()), (rounds, calls.load(Ordering::Relaxed)));
        };
        let solution =
            minimize_with(&Problem::new(objective, 1.0, 1.0).unwrap(), &options(method, 0.1), watch);
        // The one further call gives the reported value.
        let (solution, calls) = (solution.unwrap(), calls.load(Ordering::Relaxed));
        assert_eq!((solution.depth, solution.work + 1), (rounds, calls));
    }
}

#[test]
fn the_seed_fixes_the_samples() {
    let problem = Problem::named("l2-norm", Some(2), 0, Precision::F64).unwrap();
    let run = |seed| minimize(&problem, &Options { seed, ..Options::new(0.25) }).unwrap().x;
    assert!(run(1) == run(1) && run(1) != run(2));
}

#[test]
fn the_start_suffices_from_an_accuracy_of_lr() {
    for (lipschitz, radius, accuracy) in [(2.0, 3.0, 6.0), (0.0, 3.0, 1e-300), (1e300, 0.0, 1e-300)] {
        let solution = minimize(&distance(lipschitz, radius, 1.0, 1.0), &Options::new(accuracy)).unwrap();
        assert_eq!((solution.x, solution.depth, solution.stop), (vec![1.0], 0, Stop::StartSuffices));
    }
    assert_eq!(
        minimize(&distance(2.0, 3.0, 1.0, 1.0), &Options::new(5.99)).unwrap().stop,
        Stop::WeightReached
    );
}

#[test]
fn what_cannot_run_is_refused_at_once() {
    let problem = distance(1.0, 1.0, 0.0, 1.0);
    for method in Method::ALL {
        for (accuracy, cause) in
            [(0.0, "positive"), (-1.0, "positive"), (f64::NAN, "positive"), (1e-200, "limit")]
        {
            assert!(minimize(&problem, &options(method, accuracy)).unwrap_err().to_string().contains(cause));
        }
        let printed = minimize(&problem, &Options { constants: Constants::Paper, ..options(method, 0.25) });
        assert_eq!(printed.is_err(), method == Method::Parallel);
    }
}

#[test]
fn methods_and_stops_have_their_names() {
    assert!(Method::ALL.iter().all(|&method| Method::named(method.name()).unwrap() == method));
    assert!(Method::named("newton").is_err());
    assert_eq!(Stop::WeightReached.name(), "weight-reached");
    assert!(Stop::RoundLimit.to_string().contains("may have missed"));
}
