use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;

fn study(sampling_budget: f64) -> Study {
    let (dims, accuracies) = (vec![2, 8, 32], vec![0.2, 0.1, 0.05, 0.025]);
    Study { dims, fixed_accuracy: 0.2, accuracies, fixed_dim: 3, sampling_budget, seed: 0 }
}

#[test]
fn both_studies_span_three_decades_of_d_and_one_and_a_half_of_eps() {
    for Study { dims, accuracies, .. } in [Study::standard(0), Study::quick(0)] {
        assert!(dims[dims.len() - 1] >= 1000 * dims[0]);
        assert!(accuracies[0] / accuracies[accuracies.len() - 1] >= 10f64.powf(1.5));
    }
}

#[test]
fn the_baselines_show_the_exponents_of_their_schedules() {
    let (study, finished) = (study(0.0), AtomicUsize::new(0));
    let sweeps = study.run(|| _ = finished.fetch_add(1, Ordering::Relaxed)).unwrap();
    assert_eq!((finished.into_inner(), study.size()), (21, 21));
    for sweep in &sweeps {
        for method in [Method::Smoothing, Method::Subgradient] {
            for measure in [Measure::Depth, Measure::Work] {
                let fitted = sweep.fit(method, measure).unwrap().exponent;
                assert!((fitted - sweep.predicted(method, measure)).abs() < 0.02, "{method:?} {measure:?}");
            }
        }
    }
    let parallel = |measure| sweeps.each_ref().map(|sweep| sweep.predicted(Method::Parallel, measure));
    assert_eq!(parallel(Measure::Depth), [5.0 / 16.0, 0.75]);
    let [by_dim, by_accuracy] = parallel(Measure::Work);
    assert!((by_dim - 5.0 / 16.0).abs() < 1e-12 && (by_accuracy - 0.75 - 4.0 / 3.0).abs() < 0.01);
    let empty = Sweep { axis: Axis::InverseAccuracy, points: Vec::new() };
    assert_eq!(empty.predicted(Method::Parallel, Measure::Work), 0.75 + 4.0 / 3.0);
}

#[test]
fn the_exact_field_is_marked_and_takes_about_the_rounds_of_the_sampled_one() {
    let [exact, sampled] = [0.0, 1e9].map(|budget| study(budget).point(8, 0.1, &|| ()).unwrap());
    for (exact, sampled) in exact.runs.iter().zip(&sampled.runs) {
        assert_eq!((exact.exact_field, sampled.exact_field), (exact.method != Method::Subgradient, false));
        assert_eq!(exact.work / exact.depth, sampled.work / sampled.depth);
        assert!(exact.depth.abs_diff(sampled.depth) <= sampled.depth / 4);
        for run in [exact, sampled] {
            assert!(run.gap <= 0.1 && (2..run.depth).contains(&run.first_hit.unwrap()));
        }
    }
}

#[test]
fn a_run_that_misses_the_accuracy_wins_nothing() {
    let run =
        |method, depth, work, first_hit, gap| Run { method, depth, work, first_hit, gap, exact_field: false };
    let runs = vec![
        run(Method::Parallel, 1, 1, Some(1), 0.2),
        run(Method::Smoothing, 5, 50, None, 0.1),
        run(Method::Subgradient, 9, 9, Some(7), 0.0),
    ];
    let point = Point { dim: 1, accuracy: 0.1, runs };
    let winners = Measure::ALL.map(|measure| point.winner(measure).unwrap());
    assert_eq!(winners, [Method::Smoothing, Method::Subgradient, Method::Subgradient]);
}

#[test]
fn a_bad_point_is_refused_before_any_run() {
    for (accuracy, cause) in [(0.0, "(0, 1)"), (1.0, "(0, 1)"), (f64::NAN, "(0, 1)"), (1e-9, "limit")] {
        let study = Study { accuracies: vec![0.1, accuracy], ..study(0.0) };
        assert!(study.run(|| panic!("a run began")).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn a_run_that_just_fits_the_budget_is_the_sampled_minimisation_with_the_same_seed() {
    let plan = Plan::new(Method::Parallel, 8, 0.1);
    let point = Study { seed: 5, ..study(plan.coordinates(plan.samples)) }.point(8, 0.1, &|| ()).unwrap();
    let minimiser = Stream::new(5, "scaling", 8).direction(8, Precision::F64);
    let problem = Problem::new(Norm::new(NormKind::Sum, minimiser), 1.0, 1.0).unwrap();
    let alone = crate::upper::minimize(&problem, &Options { seed: 5, ..Options::new(0.1) }).unwrap();
    let run = &point.runs[0];
    assert_eq!((run.exact_field, run.depth, run.gap), (false, alone.depth, alone.value));
}
