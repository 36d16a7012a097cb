//! Vectors, frames and convex functions in the cases of a claim: drawing, moving and simplifying them.
//!
//! All of this only proposes. The judge decides whether each is in its domain.

mod climb;
mod draw;
mod functions;
mod shrink;

use std::sync::Arc;

use rug::Rational;

pub(super) use climb::nudged;
pub(super) use draw::furnish;

use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::Literal;
use crate::spec::lemma::{Object, Runs};
use crate::spec::point::{Coordinate, Point};

/// NaN and the infinities become 0.
fn literal(value: f64) -> Literal {
    let value = if value.is_finite() { value } else { 0.0 };
    Literal { exact: Rational::from_f64(value).unwrap_or_default(), fast: Enclosure::point(value) }
}

fn exact(vector: &Runs<f64>) -> Runs<Literal> {
    vector.map(|entry| literal(*entry))
}

fn length(vector: &Runs<f64>) -> f64 {
    vector.0.iter().map(|(count, entry)| *count as f64 * entry * entry).sum::<f64>().sqrt()
}

/// Each object of a point, with its slot, ready to be changed.
fn objects(point: &mut Point) -> impl Iterator<Item = (usize, &mut Object)> {
    point.0.iter_mut().enumerate().filter_map(|(slot, coordinate)| match coordinate {
        Coordinate::Object(object) => Some((slot, Arc::make_mut(object))),
        _ => None,
    })
}

/// Gives `point` the objects of `other`.
pub(super) fn keep(point: &mut Point, other: &Point) {
    for (own, theirs) in
        point.0.iter_mut().zip(&other.0).filter(|(_, it)| matches!(it, Coordinate::Object(_)))
    {
        own.clone_from(theirs);
    }
}
