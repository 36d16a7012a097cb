//! Unit tests of the lower bound.

mod cap;
mod game;
mod limits;
mod minimum;
mod parameters;
mod players;
mod wall;

use super::{Shape, Shielded};
use crate::random::Stream;
use crate::scalar::{Float, Precision, Real};

pub(super) fn stream(seed: u64) -> Stream {
    Stream::new(seed, "lower", 0)
}

#[track_caller]
pub(super) fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found} is not within {within:e} of {expected}");
}

#[track_caller]
fn assert_all_near(found: &[f64], expected: &[f64], within: f64) {
    assert_eq!(found.len(), expected.len());
    found.iter().zip(expected).for_each(|(a, b)| assert_near(*a, *b, within));
}

#[track_caller]
pub(super) fn assert_refused<T>(result: crate::Result<T>, cause: &str) {
    let message = result.err().expect("a refusal").to_string();
    assert!(message.contains(cause), "`{message}` does not say `{cause}`");
}

fn precise(value: f64, bits: u32) -> Float {
    Real::lift(value, Precision::of_bits(bits))
}

fn shape(kappa: f64, delta: f64, gamma: f64) -> Shape<f64> {
    Shape::new(kappa, delta, gamma).unwrap()
}

/// The function on the first `count` coordinate axes.
fn on_axes(shape: Shape<f64>, dim: usize, count: usize) -> Shielded<f64> {
    let axis = |index| (0..dim).map(|at| f64::from(u8::from(at == index))).collect();
    Shielded::new(shape, (0..count).map(axis).collect()).unwrap()
}
