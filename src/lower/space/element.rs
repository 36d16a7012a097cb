//! A vector of any of the spaces.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use super::coordinates::{Coordinates, add_scaled};
use crate::scalar::Real;

/// An immutable vector, cheap to clone.
#[derive(Clone)]
pub(in crate::lower) struct Element<S>(Rc<Parts<S>>);

/// The sum of three parts. The dense space uses only `rest`.
pub(in crate::lower) struct Parts<S> {
    /// Weights of the frame's final vectors.
    pub(super) weights: Vec<S>,
    /// Coordinates on the space's axes.
    pub(super) rest: Coordinates<S>,
    /// A multiple of a random direction that has no axis yet.
    pub(super) loose: Option<(S, Loose<S>)>,
}

/// A unit vector orthogonal to the frame, shared by all the vectors that were made from it.
pub(super) type Loose<S> = Rc<RefCell<Direction<S>>>;

pub(super) struct Direction<S> {
    /// Counts the draws, so a greater one is newer.
    pub(super) serial: u64,
    /// Coordinates on the first few axes.
    pub(super) known: Coordinates<S>,
    /// The length of the part that is uniform in the complement of those axes, until it is settled.
    pub(super) unknown: Option<S>,
}

impl<S: Real> Parts<S> {
    pub(super) fn of_rest(rest: Coordinates<S>) -> Self {
        Self { weights: Vec::new(), rest, loose: None }
    }

    /// Σ cₖxₖ, but for the loose parts.
    pub(super) fn sum(terms: &[(S, &Element<S>)]) -> Self {
        let mut sum = Self::of_rest(Coordinates::zero());
        for (factor, term) in terms {
            add_scaled(&mut sum.weights, factor, &term.weights);
            sum.rest.add_scaled(factor, &term.rest);
        }
        sum
    }
}

impl<S: Real> Element<S> {
    pub(super) fn dense(coordinates: Vec<S>) -> Self {
        Parts::of_rest(Coordinates::dense(coordinates)).into()
    }

    /// The number of scalars that this handle keeps alive, with shared ones divided among their owners.
    pub fn share_of_storage(&self) -> f64 {
        (self.weights.len() + self.rest.stored()) as f64 / Rc::strong_count(&self.0) as f64
    }
}

impl<S> From<Parts<S>> for Element<S> {
    fn from(parts: Parts<S>) -> Self {
        Self(Rc::new(parts))
    }
}

impl<S> Deref for Element<S> {
    type Target = Parts<S>;

    fn deref(&self) -> &Parts<S> {
        &self.0
    }
}

/// The coordinates of a vector of the dense space.
impl<S> AsRef<[S]> for Element<S> {
    fn as_ref(&self) -> &[S] {
        &self.rest.head
    }
}
