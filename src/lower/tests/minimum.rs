use super::{assert_all_near, assert_near, on_axes, precise, shape, stream};
use crate::linalg;
use crate::lower::Shape;
use crate::oracle::Objective;

#[track_caller]
fn assert_minimum(shape: Shape<f64>, count: usize, exact: f64) {
    let (minimum, _) = shape.minimum(count);
    assert!(minimum.lower < exact && exact < minimum.upper, "{minimum:?} misses {exact}");
    assert_near(minimum.lower, minimum.upper, 1e-13);
}

#[test]
fn known_minima_are_bracketed() {
    // Level steps of 0 leave x* as the minimiser.
    assert_minimum(shape(1e-3, 0.5, 0.0), 16, -0.25);
    // The point (−0.8, −0.6) puts both levels at −1.
    assert_minimum(shape(0.3, 0.5, 0.2).without_wall(), 2, -1.0);
    // The second level stays below the first.
    assert_minimum(shape(0.3, 0.5, 2.0).without_wall(), 2, -3.0);
    // Along −v₁ the level −r − 1/8 meets the wall −1/2 + r/2 at r = 1/4.
    assert_minimum(shape(0.25, 0.5, 0.125), 1, -0.375);
    // The levels are all below the wall's lowest point, −αδ.
    assert_minimum(shape(0.25, 0.25, 0.5), 3, -0.125);
}

#[test]
fn no_point_of_a_grid_is_lower_and_one_comes_close() {
    for (kappa, delta, gamma) in [(0.1, 0.4, 0.03), (0.5, 0.7, 0.1), (0.9, 0.8, 0.0), (0.02, 0.75, 0.3)] {
        let f = on_axes(shape(kappa, delta, gamma), 3, 2);
        let grid = (0..=200).flat_map(|a| (0..=200).map(move |b| [a, b, 0].map(|k| -f64::from(k) / 200.0)));
        let values = grid.filter(|x| linalg::norm(x) <= 1.0).map(|x| f.evaluate(&x).unwrap().value);
        let (least, minimum) = (values.fold(f64::INFINITY, f64::min), f.minimum());
        assert!(minimum.lower <= least && least <= minimum.lower + 0.01);
        assert_near(minimum.lower, minimum.upper, 1e-12);
    }
}

#[test]
fn the_objective_is_f_on_the_ball_and_rises_outside() {
    let f = on_axes(shape(0.1, 0.5, 0.0).without_wall(), 5, 4);
    let (objective, mut gradient) = (f.clone().into_objective(), [0.0; 5]);
    assert_eq!(objective.dim(), 5);
    let x = linalg::scaled(&0.99, &stream(5).direction::<f64>(5, f.shape().precision()));
    assert_eq!(objective.evaluate(&x, &mut gradient), f.evaluate(&x).unwrap().value);
    assert_eq!(gradient[..], f.evaluate(&x).unwrap().gradient);
    // At 3x*, f* + ‖x‖ − 1 = −1/2 + 3 − 1.
    assert_near(objective.evaluate(&[-1.5, -1.5, -1.5, -1.5, 0.0], &mut gradient), 1.5, 1e-13);
    assert_all_near(&gradient, &[-0.5, -0.5, -0.5, -0.5, 0.0], 1e-15);
    assert!(objective.evaluate(&[f64::INFINITY; 5], &mut gradient).is_nan());
}

#[test]
fn the_bounds_hold_at_constants_of_any_size() {
    let deltas = [1e-300, 1e-170, 1e-20, 1e-3, 0.5, 1.0 - 1e-6, 1.0 - 1e-15];
    for (kappa, delta) in
        [1e-200, 1e-9, 0.1, 2.0].into_iter().flat_map(|kappa| deltas.map(|delta| (kappa, delta)))
    {
        for (gamma, count) in [0.0, 1e-310, 1e-25, 0.01, 1e3, 1e17, 1e300]
            .into_iter()
            .flat_map(|gamma| [(gamma, 1), (gamma, 7)])
        {
            let found = shape(kappa, delta, gamma).minimum(count).0;
            let [wide_kappa, wide_delta, wide_gamma] = [kappa, delta, gamma].map(|value| precise(value, 256));
            let wide = Shape::new(wide_kappa, wide_delta, wide_gamma).unwrap().minimum(count).0;
            let case = format!("κ = {kappa:e}, δ = {delta:e}, γ = {gamma:e}, N = {count}: {found:?}");
            assert!(
                wide.lower <= wide.upper && found.lower <= wide.lower && wide.upper <= found.upper,
                "{case}"
            );
            // Where the levels lie below the wall's lowest point, f* is −αδ.
            let lowest = delta / delta.log2();
            if gamma >= -lowest {
                assert!(
                    [found.lower, found.upper].iter().all(|bound| (bound / lowest - 1.0).abs() < 1e-13),
                    "{case}"
                );
            }
        }
    }
}
