use super::*;

/// g = (x − 1)²/2 and ω = 1, whose exact step goes half the way to 1.
fn run(accuracy: f64, absolute_error: f64, iterations: u64) -> (Run<f64>, u64) {
    let mut calls = 0;
    let step = Scripted(|x: &[f64]| {
        calls += 1;
        vec![(x[0] + 1.0) / 2.0]
    });
    let mut oracles = (Box::new(step), Scripted(|x: &[f64]| vec![x[0] - 1.0]));
    let run = accelerate(&mut oracles, &power(1.0, 0.0), &coarse(accuracy, absolute_error), 1, iterations);
    (run.unwrap(), calls)
}

#[test]
fn the_iterates_follow_the_recurrence_with_a_step_size_of_three_quarters() {
    let (run, calls) = run(1e-3, 1e-10, 5);
    assert_eq!((run.stop, run.iterates.len(), run.proximal_calls), (Stop::Iterations, 5, calls));
    let (mut x, mut y, mut total) = (0.0, 0.0, 0.0f64);
    for iterate in &run.iterates {
        let a = (0.75 + (0.5625 + 3.0 * total).sqrt()) / 2.0;
        y = ((total * y + a * x) / (total + a) + 1.0) / 2.0;
        (x, total) = (x - a * (y - 1.0), total + a);
        for (found, expected) in
            [(iterate.x[0], x), (iterate.step.point[0], y), (iterate.total_weight, total)]
        {
            assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
        }
    }
    assert_eq!(run.point, run.iterates[4].step.point);
}

#[test]
fn the_run_stops_once_the_total_weight_passes_its_goal() {
    // A₁ = 3/4 and A₂ = 1.96.
    let ending = |accuracy| {
        let run = run(accuracy, 1e-10, 9).0;
        (run.stop, run.iterates.len())
    };
    assert_eq!(ending(1.34), (Stop::TotalWeight, 1));
    assert_eq!(ending(4.0 / 3.0), (Stop::TotalWeight, 2));
}

#[test]
fn a_short_step_ends_the_run_at_its_own_point() {
    // The steps have the lengths 1/2 and 0.29, and c = 150.
    let (first, calls) = run(1e-3, 0.004, 9);
    assert_eq!((first.stop, first.point, first.proximal_calls, calls), (Stop::ShortStep, vec![0.5], 1, 1));
    let (second, calls) = run(1e-3, 0.002, 9);
    assert_eq!((second.stop, second.iterates.len(), second.proximal_calls), (Stop::ShortStep, 1, calls));
    assert!((second.point[0] - 0.711).abs() < 1e-3);
}

#[test]
fn the_first_step_size_matches_the_first_step() {
    let mut oracles = (Scripted(|_: &[f64]| vec![3.0]), Scripted(|_: &[f64]| vec![0.0]));
    let run = accelerate(&mut oracles, &power(2.0, 1.0), &coarse(1e-3, 1e-9), 1, 1).unwrap();
    assert_eq!(run.iterates[0].step.step_size, 0.125);
}

#[test]
fn no_iterations_give_the_origin_and_too_many_are_refused() {
    let (none, calls) = run(1e-3, 1e-10, 0);
    assert_eq!((none.point, none.stop, calls), (vec![0.0], Stop::Iterations, 0));
    let mut oracles = (Scripted(|_: &[f64]| unreachable!()), Scripted(|_: &[f64]| unreachable!()));
    let result = accelerate(&mut oracles, &power(1.0, 0.0), &coarse(1e-3, 1e-10), 4, 1 << 27);
    assert_refused(result, "the trace of 134217728 iterations needs 28.0 GiB");
}
