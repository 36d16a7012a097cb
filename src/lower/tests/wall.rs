use proptest::prelude::*;

use super::{assert_all_near, assert_near, assert_refused, on_axes, precise, shape, stream};
use crate::linalg::{self, dot};
use crate::lower::{Shape, Shielded, Split, frame, largest_magnitude, wall::definition};
use crate::scalar::{Float, Real};

#[test]
fn each_regime_has_its_value_and_gradient() {
    // α = 1/2, so 𝒲 = −ρ^1.5 + 3√ρ m and ∇𝒲 = 3√ρ u.
    let f = on_axes(shape(0.6, 0.25, 0.0), 3, 2);
    let cases = [
        ([0.0, 0.0, 0.0], -0.125, [0.0, 0.0, 0.0]),
        ([0.0, 0.0, 0.1], 0.025, [0.0, 0.0, 1.5]),
        ([0.0, 0.0, -0.64], 1.024, [0.0, 0.0, -2.4]),
        ([0.0, 0.0, 2.0], 5.0, [0.0, 0.0, 3.0]),
        // In the first cone u = (−0.6, 0, 0.8), and m = 0.64.
        ([-0.8, 0.0, 0.2], 1.024, [-1.44, 0.0, 1.92]),
        // At a kink, u has only its pinned coordinates.
        ([0.3, -0.1, 0.0], 0.235, [0.9, -0.9, 0.0]),
    ];
    for (x, value, gradient) in cases {
        let wall = f.wall(&x).unwrap();
        assert_near(wall.value, value, 1e-15);
        assert_all_near(&wall.gradient, &gradient, 1e-15);
    }
}

#[test]
fn ties_go_to_the_lowest_level_and_then_to_nemirovski() {
    let f = on_axes(shape(0.01, 0.25, 0.125), 4, 3);
    for (x, value, index) in [
        ([0.0, 0.125, 0.25, 0.0], -0.125, 0),
        ([-0.125, 0.25, 0.375, 0.0], 0.0, 1),
        ([0.0, 0.125, 0.25 + 1e-13, 0.0], -0.125 + 1e-13, 2),
        ([0.0, 0.125, 0.25 + 1e-16, 0.0], -0.125, 0),
    ] {
        let level = f.nemirovski(&x).unwrap();
        assert_near(level.value, value, 2e-16);
        assert_eq!(level.gradient, f.vectors()[index]);
    }
    // 𝒲(0) = −αδ = −γ.
    assert_eq!(f.evaluate(&[0.0; 4]).unwrap().gradient, f.vectors()[0]);
    for (length, is_wall) in [(1e-16, false), (1e-14, true)] {
        let answer = f.evaluate(&[0.0, 0.0, 0.0, length]).unwrap();
        assert!(answer.value > -0.125 && (answer.gradient[3] > 1.0) == is_wall);
    }
    let outside = [0.0, 0.0, 0.0, 1.0];
    assert_eq!(f.evaluate(&outside).unwrap().value, 2.0);
    assert_eq!(on_axes(f.shape().clone().without_wall(), 4, 3).evaluate(&outside).unwrap().value, -0.125);
}

#[test]
fn rounding_does_not_pick_a_direction_at_a_kink() {
    let f = Shielded::random(shape(0.05, 0.25, 0.0), 5000, 6, &mut stream(1)).unwrap();
    let [first, second] = [&f.vectors()[0], &f.vectors()[1]];
    let mut x = linalg::combine(&0.3, first, &-0.4, second);
    assert_all_near(&f.wall(&x).unwrap().gradient, &linalg::combine(&0.075, first, &-0.075, second), 1e-15);
    // A residual of 10⁻¹² is real, and takes all of u that the two cones leave.
    let z: Vec<f64> = frame::draw(f.vectors(), 5000, f.shape().precision(), &mut stream(2));
    linalg::add_scaled(&mut x, &1e-12, &z);
    assert_near(dot(&f.wall(&x).unwrap().gradient, &z), 1.5 * 0.995f64.sqrt(), 1e-6);
}

#[test]
fn random_vectors_are_orthonormal_even_when_they_fill_the_space() {
    for (dim, count) in [(40, 39), (4500, 3)] {
        let f = Shielded::random(shape(0.1, 0.5, 0.0), dim, count, &mut stream(3)).unwrap();
        for (i, v) in f.vectors().iter().enumerate() {
            let expected: Vec<_> = (0..count).map(|j| f64::from(u8::from(i == j))).collect();
            assert_all_near(&f.vectors().iter().map(|u| dot(u, v)).collect::<Vec<_>>(), &expected, 1e-15);
            assert_near(dot(v, &f.reference_point()), -1.0 / (count as f64).sqrt(), 1e-15);
        }
    }
}

#[test]
fn no_double_leaks_into_a_precise_run() {
    let run = |bits| {
        let shape = Shape::new(precise(0.125, bits), precise(0.3, 53), precise(0.01, 53)).unwrap();
        let f = Shielded::random(shape, 30, 8, &mut stream(4)).unwrap();
        let x: Vec<Float> = (0..30).map(|i| precise(0.005 * f64::from(i), 53)).collect();
        let wall = f.wall(&x).unwrap();
        [wall.gradient, vec![wall.value, f.nemirovski(&x).unwrap().value, f.minimum().lower]].concat()
    };
    for (coarse, fine) in run(256).into_iter().zip(run(512)) {
        assert!((fine - coarse).abs() < precise(1.0, 53) >> 240u32);
    }
}

#[test]
fn the_duality_gap_exposes_a_wrong_dual_or_a_wrong_gradient() {
    // Below δ the wall has slope 1.5 in m. Here m = 0.6·0.2 + 0.8·0.05 = 0.16.
    let (shape, split) = (shape(0.6, 0.25, 0.0), Split::new(vec![-0.2], 0.0025, 1));
    assert_all_near(&shape.dual_weights(&split), &[-0.1625], 1e-16);
    assert_near(shape.duality_gap(&split, &[-0.1625], 0.0625, 0.24), 0.0, 1e-16);
    assert_near(shape.duality_gap(&split, &[-0.2], 0.05, 0.24), 0.015, 1e-16);
    assert_near(shape.duality_gap(&split, &[-0.1625], 0.0625, 0.2), 0.04, 1e-16);
}

#[test]
fn bad_vectors_and_points_are_refused() {
    let new = |vectors: &[&[f64]]| {
        Shielded::new(shape(0.1, 0.5, 0.0), vectors.iter().map(|v| v.to_vec()).collect())
    };
    assert_refused(new(&[]), "at least 1");
    assert_refused(new(&[&[1.0]]), "less than the dimension 1");
    assert_refused(new(&[&[1.0, 0.0, 0.0], &[0.0, 1.0]]), "coordinates of vector 2 is 2");
    assert_refused(new(&[&[1.0 + 1e-8, 0.0]]), "length of vector 1");
    assert_refused(new(&[&[f64::NAN, 0.0]]), "length of vector 1");
    assert_refused(new(&[&[1.0, 0.0, 0.0], &[1e-8, 1.0, 0.0]]), "vectors 1 and 2");
    let f = new(&[&[1.0 + 1e-10, 0.0, 0.0], &[1e-10, 1.0, 0.0]]).unwrap();
    assert_all_near(&f.vectors().concat(), &[1.0, 0.0, 0.0, 0.0, 1.0, 0.0], 2e-16);
    assert_refused(f.evaluate(&[0.0; 2]), "number of coordinates");
    assert_refused(f.evaluate(&[0.0, 0.0, f64::NAN]), "finite");
}

#[test]
fn noise_grows_with_the_point_and_with_the_root_of_its_length() {
    let split = Split::new(vec![1.0, 2.0, 2.0], 16.0, 100);
    assert_eq!((split.norm, split.noise), (5.0, 5.0 * 36.0 * f64::EPSILON));
    assert_eq!(split.distance_from_first(2), 20f64.sqrt());
}

#[test]
fn a_point_next_to_the_span_is_split_and_orthonormalised_cleanly() {
    let f = Shielded::random(shape(0.1, 0.5, 0.0), 50, 2, &mut stream(11)).unwrap();
    let (rows, precision) = (f.vectors(), f.shape().precision());
    let z: Vec<f64> = frame::draw(rows, 50, precision, &mut stream(12));
    for length in [0.5, 0.05, 1e-7] {
        let mut x = linalg::combine(&100.0, &rows[0], &(100.0 * length), &z);
        let split = frame::split(rows, &x);
        assert_eq!(split.residual.is_some(), length < 0.1);
        assert_near(split.across_squared.sqrt(), 100.0 * length, 1e-13);
        frame::orthonormalise(rows, &mut x);
        assert_all_near(&frame::coordinates(rows, &x), &[0.0; 2], 1e-15);
    }
}

#[test]
fn the_largest_magnitude_keeps_a_nan() {
    assert_eq!(largest_magnitude(&[1.0, -3.0, -2.0, 2.0], 0.0), 3.0);
    assert_eq!(largest_magnitude(&[-1.0, 4.0, 2.0], 0.0), 4.0);
    assert!(largest_magnitude(&[1.0, f64::NAN, 2.0], 0.0).is_nan());
}

/// Coordinates of very different sizes, some of them 0.
fn coordinate() -> impl Strategy<Value = f64> {
    prop_oneof![1 => Just(0.0), 5 => (-0.4..0.4f64, 0..8i32).prop_map(|(size, shift): (f64, i32)| size.times_pow2(-shift))]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(0), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_closed_form_matches_the_definition_and_its_gradient_supports_it(
        (kappa, delta) in (0.02..1.1f64, 0.01..0.7f64),
        x in prop::array::uniform6(coordinate()),
        y in prop::array::uniform6(coordinate()),
    ) {
        let f = on_axes(shape(kappa, delta, 0.0), 6, 5);
        let wall = f.wall(&x).unwrap();
        let split = Split::new(x[..5].to_vec(), x[5] * x[5], 6);
        assert_near(wall.value, definition::by_definition(f.shape(), &split).unwrap(), 1e-13);
        assert_near(f.duality_gap(&x).unwrap(), 0.0, 1e-13);
        let plane = wall.value + dot(&wall.gradient, &linalg::difference(&y, &x));
        prop_assert!(f.wall(&y).unwrap().value >= plane - 1e-13);
    }

    #[test]
    fn lemma_3_gives_the_closed_form(
        (kappa, delta) in (0.02..1.1f64, 0.01..0.7f64),
        x in prop::array::uniform4(coordinate()),
    ) {
        let f = on_axes(shape(kappa, delta, 0.0), 4, 3);
        let formula = definition::by_lemma_3(f.shape(), &x[..3], &x[3].abs()).unwrap();
        assert_near(f.wall(&x).unwrap().value, formula, 1e-13);
    }
}

#[test]
fn a_point_whose_squares_leave_the_range_keeps_its_gradient() {
    // α = 1/2. Inside the inner ball the gradient is (1+α)u, and outside the unit ball 2(1+α)u.
    let f = on_axes(shape(0.6, 0.25, 1.0), 3, 2);
    for (size, steepness) in [(5e-324, 1.5), (1e-170, 1.5), (1e-155, 1.5), (1e160, 3.0), (1e300, 3.0)] {
        for (x, u) in [([0.0, 0.0, size], [0.0, 0.0, 1.0]), ([-4.0 * size, 0.0, size], [-0.6, 0.0, 0.8])] {
            let (wall, m) = (f.wall(&x).unwrap(), linalg::dot(&x, &u));
            assert_all_near(&wall.gradient, &linalg::scaled(&steepness, &u), 1e-14);
            assert_near(wall.value / if size < 1.0 { -0.125 } else { 3.0 * m }, 1.0, 1e-14);
            assert_eq!(f.evaluate(&x).unwrap().gradient, wall.gradient);
            assert!(f.duality_gap(&x).unwrap() <= 1e-14 * wall.value.abs());
        }
    }
    let levels = on_axes(shape(0.6, 0.25, 0.0), 3, 2).nemirovski(&[1e-170, 2e-170, 0.0]).unwrap();
    assert_eq!((levels.value, levels.gradient), (2e-170, vec![0.0, 1.0, 0.0]));
}
