//! The spaces in which a game is played: R^d with explicit coordinates, or lazily.
//!
//! A game touches few directions and every draw is invariant under rotation, so a lazy space keeps
//! coordinates only on the axes that have come into play. Its inner products have exactly the law
//! of the dense game's, at a cost that does not depend on d. See `proofs_notes/lazy-space.md`.

#[cfg(test)]
mod agreement;
mod coordinates;
mod dense;
mod element;
mod lazy_fixed;
mod lazy_resampling;
#[cfg(test)]
mod tests;

pub(super) use element::Element;

use super::pieces::Slope;
use super::support::{Split, largest_magnitude};
use crate::random::Stream;
use crate::scalar::{Precision, Real};
use crate::{Error, Result};

/// How a game stores its vectors. The two give the same law to everything that a game records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Space {
    /// All d coordinates of every vector.
    Dense,
    /// Coordinates only on the directions that have come into play.
    Lazy,
}

impl Space {
    pub(crate) const NAMES: [&str; 2] = ["dense", "lazy"];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let found = [Self::Dense, Self::Lazy].into_iter().find(|space| space.name() == name);
        found.ok_or_else(|| Error::invalid("the space", name, Self::NAMES.join(" or ")))
    }

    pub(super) fn open<S: Real>(self, sizes: Sizes, fixed: bool, stream: Stream) -> Box<dyn Geometry<S>> {
        match (self, fixed) {
            (Self::Dense, _) => Box::new(dense::Dense::new(sizes, fixed, stream)),
            (Self::Lazy, true) => Box::new(lazy_fixed::LazyFixed::new(sizes, stream)),
            (Self::Lazy, false) => Box::new(lazy_resampling::LazyResampling::new(sizes, stream)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sizes {
    /// d.
    pub dim: u64,
    /// N.
    pub count: usize,
    pub precision: Precision,
}

/// R^d with a frame v₁, …, v_N, of which the first few are final.
///
/// In the resampling game the *table* is the span of the fresh directions, the final vectors and
/// the frames that were exposed. All that the player has seen lies in it.
pub(super) trait Geometry<S: Real> {
    /// A unit vector, uniform among those orthogonal to the table. It is uniform on the whole
    /// sphere against a fixed function, or once the table fills the space.
    fn fresh(&mut self) -> Result<Element<S>>;

    fn dot(&mut self, x: &Element<S>, y: &Element<S>) -> S;

    /// Σ cₖxₖ.
    fn combine(&mut self, terms: &[(S, &Element<S>)]) -> Element<S>;

    /// Keeps the first `kept` vectors of the frame and draws the others anew.
    fn draw(&mut self, kept: usize) -> Result<()>;

    /// Puts the first vector of the last draw on the table, or all of them if they were `exposed`.
    fn end_round(&mut self, exposed: bool) -> Result<()>;

    fn split(&mut self, x: &Element<S>) -> Split<S>;

    fn assemble(&mut self, x: &Element<S>, split: &Split<S>, slope: &Slope<S>) -> Element<S>;

    /// max |vᵢ·x| over all but the first `kept` vectors, for an x made before they were drawn.
    fn reach(&mut self, x: &Element<S>, kept: usize) -> S {
        let split = self.split(x);
        largest_magnitude(&split.along[kept..], split.norm.int(0))
    }
}
