//! What the spaces store, and what they refuse.

use super::coordinates::Coordinates;
use super::dense::Dense;
use super::element::Parts;
use super::lazy_fixed::LazyFixed;
use super::lazy_resampling::LazyResampling;
use super::{Element, Geometry, Sizes};
use crate::lower::Subgradient;
use crate::lower::tests::{assert_near, assert_refused, stream};
use crate::scalar::Precision;

fn sizes(dim: u64, count: usize) -> Sizes {
    Sizes { dim, count, precision: Precision::F64 }
}

#[test]
fn scattered_coordinates_are_written_out_once_they_are_many_and_close() {
    let spaced = |count: usize, spacing: usize| {
        let mut sum = Coordinates::dense(vec![1.0; 100]);
        (1..=count).for_each(|k| sum.add_scaled(&2.0, &Coordinates::axis(99 + k * spacing, 1.0)));
        assert_eq!(sum.dot(&sum, Precision::F64), (100 + 4 * count) as f64);
        (sum.head.len(), sum.stored())
    };
    assert_eq!([spaced(8, 7), spaced(9, 7), spaced(9, 8)], [(100, 108), (163, 163), (100, 109)]);
}

#[test]
fn shared_storage_is_counted_once() {
    let alone: Element<f64> =
        Parts { weights: vec![1.0; 5], ..Parts::of_rest(Coordinates::dense(vec![1.0; 7])) }.into();
    assert_eq!(alone.share_of_storage(), 12.0);
    let copies = [alone.clone(), alone.clone()];
    assert_eq!(copies[0].share_of_storage(), 4.0);
}

#[test]
fn only_an_exposed_frame_keeps_its_axes() {
    for (exposed, axes) in [(false, 2), (true, 5)] {
        let mut space = LazyResampling::<f64>::new(sizes(1000, 4), stream(0));
        space.fresh().unwrap();
        space.draw(0).and_then(|()| space.end_round(exposed)).unwrap();
        space.draw(1).unwrap();
        assert_eq!(space.frame[1].head.len(), axes + 1);
    }
}

#[test]
fn a_fresh_direction_avoids_the_table_and_nothing_else() {
    for exposed in [false, true] {
        let mut space = Dense::<f64>::new(sizes(12, 3), false, stream(1));
        let first = space.fresh().unwrap();
        space.draw(0).and_then(|()| space.end_round(exposed)).unwrap();
        let (second, frame) = (space.fresh().unwrap(), space.frame.clone());
        let avoided = [&first, &frame[0], &frame[1], &frame[2]].map(|x| space.dot(x, &second).abs() < 1e-14);
        assert_eq!(avoided, [true, true, exposed, exposed]);
    }
}

#[test]
fn a_lazy_frame_is_orthonormal_even_when_it_fills_the_space() {
    let mut space = LazyResampling::<f64>::new(sizes(41, 40), stream(2));
    let probe = space.fresh().unwrap();
    space.draw(0).unwrap();
    let rows: Vec<Element<f64>> = space.frame.iter().map(|row| Parts::of_rest(row.clone()).into()).collect();
    for (index, row) in rows.iter().enumerate() {
        let split = space.split(row);
        assert!(split.across_squared.abs() < 1e-29);
        split
            .along
            .iter()
            .enumerate()
            .for_each(|(at, w)| assert_near(*w, f64::from(u8::from(at == index)), 1e-15));
    }
    assert_near(space.split(&probe).norm, 1.0, 1e-15);
}

#[test]
fn a_dense_answer_is_a_multiple_of_its_vector() {
    let mut space = Dense::<f64>::new(sizes(5, 2), true, stream(3));
    space.draw(0).unwrap();
    let (x, vector) = (space.fresh().unwrap(), space.frame[1].clone());
    let split = space.split(&x);
    for (scale, height) in [(0.0, 1.0), (0.0, 2.0), (3.0, 1.0)] {
        let gradient =
            space.assemble(&x, &split, &Subgradient { scale, ..Subgradient::of_vector(1, height) });
        assert_near(space.dot(&gradient, &vector), height, 1e-15);
        assert_near(space.split(&gradient).along[0], scale * split.along[0], 1e-15);
    }
}

#[test]
fn the_newest_direction_of_a_sum_needs_no_axis() {
    let mut space = LazyFixed::new(sizes(1000, 2), stream(4));
    let [old, new]: [Element<f64>; 2] = [space.fresh().unwrap(), space.fresh().unwrap()];
    let sum = space.combine(&[(1.0, &new), (1.0, &old)]);
    space.dot(&new, &old);
    let settled = |x: &Element<f64>| x.loose.as_ref().unwrap().1.borrow().known.head.len();
    assert_eq!((sum.rest.stored(), settled(&old), settled(&new)), (1, 1, 1));
}

#[test]
fn a_space_that_outgrows_the_limits_stops() {
    for (count, cause) in [(10_000, "2.0e12 f64 operations"), (1 << 15, "8.0 GiB")] {
        let mut space = LazyResampling::<f64>::new(sizes(1 << 40, count), stream(5));
        space.fresh().unwrap();
        assert_refused(space.draw(0), cause);
    }
    assert_refused(Dense::<f64>::new(sizes(1 << 30, 1), false, stream(5)).fresh(), "8.0 GiB");
}
