//! What the referee needs of a space.

use super::element::Element;
use crate::Result;
use crate::lower::{Split, Subgradient, largest_magnitude};
use crate::scalar::{Precision, Real};

#[derive(Clone, Copy, Debug)]
pub(in crate::lower) struct Sizes {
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
pub(in crate::lower) trait Geometry<S: Real> {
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

    fn assemble(&mut self, x: &Element<S>, split: &Split<S>, slope: &Subgradient<S>) -> Element<S>;

    /// max |vᵢ·x| over all but the first `kept` vectors, for an x made before they were drawn.
    fn reach(&mut self, x: &Element<S>, kept: usize) -> S {
        let split = self.split(x);
        largest_magnitude(&split.along[kept..], split.norm.int(0))
    }
}
