//! Player A: the trait, and the built-in strategies.

mod collector;
mod descent;
mod frontier;
mod random;

use super::{Answer, Board, Vector};
use crate::scalar::Real;
use crate::{Error, Result};

/// An algorithm that queries the function in rounds.
///
/// ```
/// use shieldwall::lower::{Answer, Board, Game, Player, Shape, Vector};
/// use shieldwall::random::Stream;
///
/// /// Queries a random point of the sphere.
/// struct Guess;
///
/// impl Player<f64> for Guess {
///     fn queries(&mut self, board: &mut Board<f64>, _: &[Answer<f64>]) -> shieldwall::Result<Vec<Vector<f64>>> {
///         Ok(vec![board.fresh_direction()?])
///     }
/// }
///
/// let game = Game::new(Shape::new(1e-4, 0.25, 5e-5)?, 1_000_000_000_000, 10, 1)?;
/// let outcome = game.play(&mut Guess, &mut Stream::new(0, "guess", 0))?;
/// assert!(outcome.rounds().iter().all(|round| round.wall_answers == 1));
/// # Ok::<(), shieldwall::Error>(())
/// ```
pub trait Player<S: Real> {
    /// Chooses from 1 to Q points of the unit ball. `answers` are those of the round before, in
    /// the order of its queries, and there are none in the first round.
    fn queries(&mut self, board: &mut Board<'_, S>, answers: &[Answer<S>]) -> Result<Vec<Vector<S>>>;
}

/// A built-in player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Projected subgradient descent from the origin, with steps of length 1/√N. One query a round.
    Subgradient,
    /// Queries the shortest point at which the next vector answers. One query a round.
    Frontier,
    /// The frontier, and random steps from it of lengths below, at and above δ, out to the sphere.
    Probe,
    /// Accelerated descent on the mean of Q subgradients at random points around the iterate.
    Smoothing,
    /// Q random directions a round, at evenly spaced lengths up to 1. It ignores the answers.
    Random,
    /// Cheats: it is told B's vectors, and queries x* and v_N. It shows that B can lose.
    Informed,
    /// Keeps every vector that an answer gives away, and probes as far as the wall allows. Once it
    /// has them all it queries the minimiser, so a single leak lets it beat the bound.
    Collector,
}

impl Strategy {
    const ALL: [Self; 7] = [
        Self::Subgradient,
        Self::Frontier,
        Self::Probe,
        Self::Smoothing,
        Self::Random,
        Self::Informed,
        Self::Collector,
    ];
    pub(crate) const NAMES: [&str; 7] =
        ["subgradient", "frontier", "probe", "smoothing", "random", "informed", "collector"];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|strategy| strategy.name() == name);
        found.ok_or_else(|| Error::invalid("the player", name, format!("one of {}", Self::NAMES.join(", "))))
    }

    /// How many of the `allowed` queries it makes in a round.
    pub(super) fn queries_made(self, allowed: usize) -> usize {
        match self {
            Self::Subgradient | Self::Frontier => 1,
            Self::Informed => allowed.min(2),
            Self::Probe | Self::Smoothing | Self::Random | Self::Collector => allowed,
        }
    }

    /// The informed player sees more than a [`Player`] can, so the referee plays it.
    pub(super) fn player<S: Real>(self) -> Option<Box<dyn Player<S>>> {
        match self {
            Self::Subgradient => Some(Box::new(descent::SubgradientDescent)),
            Self::Frontier => Some(Box::new(frontier::Frontier::alone())),
            Self::Probe => Some(Box::new(frontier::Frontier::with_probes())),
            Self::Smoothing => Some(Box::new(descent::Smoothing::new())),
            Self::Random => Some(Box::new(random::Random)),
            Self::Collector => Some(Box::new(collector::Collector::new())),
            Self::Informed => None,
        }
    }
}
