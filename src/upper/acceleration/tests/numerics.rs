use std::cell::Cell;

use super::super::calibrate::{calibrate, nearly_all};
use super::super::newton::{self, Regularized};
use super::*;
use crate::scalar::Precision;

/// The t that was found, and the calls that it took.
fn calibrated(start: f64, share: impl Fn(f64) -> f64) -> (f64, u32) {
    let mut calls = 0;
    let counted = |t: &f64| {
        calls += 1;
        Ok(share(*t))
    };
    (calibrate(start, nearly_all(&1.0), counted).unwrap(), calls)
}

#[test]
fn a_proportional_share_is_met_at_the_second_call() {
    for start in [1e-3, 1e3] {
        let (t, calls) = calibrated(start, |t| 4.0 * t);
        assert_close(4.0 * t, 0.9994995);
        assert_eq!(calls, 2);
    }
    assert_eq!(calibrated(0.999, |t| t), (0.999, 1));
}

#[test]
fn shares_that_are_steep_flat_or_undefined_are_met_too() {
    let shares: [fn(f64) -> f64; 4] = [
        |t| t.powi(7),
        |t| 1.01 * t / (1.0 + t),
        |t| 0.99 + t / 100.0,
        |t| if t > 2.0 { f64::NAN } else { t },
    ];
    for (share, start) in
        shares.into_iter().flat_map(|share| [1e-200, 0.3, 1e200].map(|start| (share, start)))
    {
        let used = share(calibrated(start, share).0);
        assert!((0.999..1.0).contains(&used), "{used} from {start}");
    }
}

#[test]
fn a_share_that_jumps_over_the_window_is_left_below_it() {
    let (t, _) = calibrated(1.0, |t| if t < 3.0 { 0.5 } else { 2.0 });
    assert!((2.999..3.0).contains(&t));
    assert_eq!(calibrated(1.0, |_| 2.0).0, 0.0);
}

#[test]
fn elimination_inverts_a_positive_definite_matrix() {
    let matrix = vec![4.0, 2.0, -2.0, 2.0, 10.0, 5.0, -2.0, 5.0, 9.0];
    assert_eq!(newton::apply(&matrix, &[1.0, -2.0, 3.0]), [-6.0, -3.0, 15.0]);
    let solution = newton::solve(matrix, vec![-6.0, -3.0, 15.0]);
    solution.into_iter().zip([1.0, -2.0, 3.0]).for_each(|(found, expected)| assert_close(found, expected));
}

#[test]
fn a_pivot_that_rounding_wiped_out_is_raised_to_a_rounding_of_its_diagonal() {
    let solution = newton::solve(vec![1.0, 2.0, 2.0, 4.0], vec![0.0, 1.0]);
    assert_eq!(solution[1], 0.25 / f64::EPSILON);
}

#[test]
fn the_curvature_by_hand() {
    // ω(s) = 2s³ at z = (3, 4): ω = 250 and ω′/s = 30.
    let curvature = |step: &[f64], omega| newton::curvature(vec![1.0, 2.0, 2.0, 5.0], &omega, step);
    assert!(
        linalg::distance(&curvature(&[3.0, 4.0], power(2.0, 3.0)), &[521.0, 362.0, 362.0, 735.0]) < 1e-12
    );
    assert_eq!(curvature(&[0.0, 0.0], power(2.0, 0.0)), [3.0, 2.0, 2.0, 7.0]);
}

/// The step from `center` on a line, and the gradients that it took.
fn minimized(
    (gradient, hessian): (impl Fn(f64) -> f64, impl Fn(f64) -> f64),
    omega: &PowerLaw<f64>,
    center: f64,
    guess: Option<f64>,
) -> Result<(f64, u32)> {
    let calls = Cell::new(0);
    let problem = Regularized {
        gradient: &|z: &[f64]| {
            calls.set(calls.get() + 1);
            Ok(vec![gradient(center + z[0])])
        },
        hessian: &|z| Ok(vec![hessian(center + z[0])]),
        weight: omega,
        center: &[center],
    };
    Ok((problem.minimize(guess.map(|z| vec![z]))?[0], calls.get()))
}

#[test]
fn a_good_guess_saves_work_and_a_bad_one_is_ignored() {
    let step = |guess| minimized((|y| y, |_| 1.0), &power(1.0, 1.0), 6.0, guess).unwrap();
    let (cold, warm, bad) = (step(None), step(Some(-2.0)), step(Some(-1.0)));
    assert_close(cold.0, -2.0);
    assert!(cold.1 <= 8, "{} gradients", cold.1);
    assert_eq!((warm, bad), ((-2.0, 2), (cold.0, cold.1 + 1)));
}

#[test]
fn damping_converges_where_plain_newton_diverges() {
    // On √(1 + y²) a whole Newton step sends y to −y³.
    let hyperbola = (|y: f64| y / y.hypot(1.0), |y: f64| y.hypot(1.0).powi(-3));
    for center in [3.0, -1e3, 1e6] {
        let (step, calls) = minimized(hyperbola, &power(1e-9, 0.0), center, None).unwrap();
        assert!((hyperbola.0(center + step) + 1e-9 * step).abs() < 1e-15 * center.abs());
        assert!(calls < 200, "{calls} gradients");
    }
}

#[test]
fn noise_in_the_gradient_ends_the_search_at_the_best_point_seen() {
    let noise = std::cell::RefCell::new(stream());
    let noisy = |y: f64| y + 1e-11 * noise.borrow_mut().direction::<f64>(1, Precision::F64)[0];
    let (step, _) = minimized((noisy, |_| 1.0), &power(1.0, 1.0), 6.0, None).unwrap();
    assert!((step + 2.0).abs() < 1e-11);
}

#[test]
fn a_wrong_hessian_is_reported_after_a_bounded_number_of_steps() {
    let result = minimized((|y| y, |_| 1e4), &power(1.0, 1.0), 6.0, None);
    assert_refused(result, "did not converge in 412 iterations");
}

#[test]
fn no_square_of_a_length_leaves_the_range() {
    for unit in [1e-170, 1e170] {
        let parameters = crate::upper::acceleration::Parameters::new(unit, unit / 8.0, 1.0, 0.0).unwrap();
        assert_eq!(parameters.sufficient_weight(), 8.0 * unit);
        // ω(s) = s in this unit, so at z = (3, 4) the curvature is 5·I + z zᵀ/5.
        let omega = PowerLaw::new(1.0, unit, 1.0).unwrap();
        let found = super::super::newton::curvature(vec![0.0; 4], &omega, &[3.0 * unit, 4.0 * unit]);
        assert!(linalg::distance(&found, &[6.8, 2.4, 2.4, 8.2]) < 1e-14);
    }
}
