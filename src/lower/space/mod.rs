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
mod geometry;
mod lazy_fixed;
mod lazy_resampling;
#[cfg(test)]
mod tests;

pub(super) use dense::Dense;
pub(super) use element::Element;
pub(super) use geometry::{Geometry, Sizes};

use crate::random::Stream;
use crate::scalar::Real;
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
            (Self::Dense, _) => Box::new(Dense::new(sizes, fixed, stream)),
            (Self::Lazy, true) => Box::new(lazy_fixed::LazyFixed::new(sizes, stream)),
            (Self::Lazy, false) => Box::new(lazy_resampling::LazyResampling::new(sizes, stream)),
        }
    }
}
