//! The lower bound of Section 2 and Appendix A: the shielded Nemirovski function, and the game
//! that shows it to be hard.
//!
//! For orthonormal v₁, …, v_N in R^d, with N < d, the function is f = max(𝒩, 𝒲), where
//! 𝒩(x) = maxᵢ (vᵢ·x − iγ) is Nemirovski's function and 𝒲 is the wall. A [`Shape`] holds its
//! constants, [`Parameters`] derives them as Theorem 1 does, and [`Shielded`] evaluates it.
//! A [`Game`] sets a [`Player`] against it in up to 10¹⁸ dimensions.

pub(crate) mod cap;
mod confined;
mod file;
pub(crate) mod frame;
mod game;
mod minimum;
mod nemirovski;
mod parameters;
mod players;
mod shape;
mod shielded;
pub(crate) mod sign_law;
mod space;
mod split;
mod subgradient;
#[cfg(test)]
mod tests;
pub(crate) mod wall;

pub(crate) use file::WallFile;
pub use game::{Answer, Board, Game, Outcome, Round, Vector};
pub use minimum::Minimum;
pub use parameters::{Cone, Parameters};
pub(crate) use parameters::{Hypothesis, check_sizes};
pub use players::{Player, Strategy};
pub use shape::Shape;
pub use shielded::{Evaluation, Shielded};
pub use space::Space;
pub(crate) use split::{Split, largest_magnitude};
use subgradient::{Piece, Pin, Subgradient};

use crate::scalar::Precision;
use crate::{Error, Result};

/// The most arithmetic that one computation may ask for, counted in `f64` multiply-adds.
const WORK_LIMIT: f64 = 1e12;

/// Refuses `what` if its `operations` at this precision would pass [`WORK_LIMIT`].
pub(crate) fn check_work(what: impl std::fmt::Display, operations: f64, precision: Precision) -> Result<()> {
    let words = f64::from(precision.bits()) / 256.0;
    let work = operations * if precision.is_f64() { 1.0 } else { 100.0 * (1.0 + words.powf(1.5)) };
    if work <= WORK_LIMIT {
        return Ok(());
    }
    Err(Error::too_large(what, format!("the time of {work:.1e} f64 operations"), format!("{WORK_LIMIT:e}")))
}
