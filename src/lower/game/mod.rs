//! The game of Appendix A.
//!
//! In round t player A chooses up to Q points of the unit ball. Player B keeps v₁, …, v_(t−1),
//! draws the other vectors anew and answers with values and subgradients. At the end every query is
//! replayed against the final function. With a fixed function, as in Theorem 1, B draws only once.

mod board;
mod cost;
mod outcome;
mod referee;

use std::ops::ControlFlow;

pub use board::{Answer, Board, Vector};
pub use outcome::{Outcome, Round};

use super::space::{Dense, Geometry, Sizes};
use super::{Player, Shape, Space, Strategy, check_sizes};
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Error, Result};

/// Sees each round as it ends, before any replay, and may stop the game there.
pub(crate) type Watcher<'a, S> = &'a mut dyn FnMut(&Round<S>) -> ControlFlow<()>;

/// The rules of one game: N rounds of up to Q queries against a random function of a given shape.
///
/// ```
/// use shieldwall::lower::{Cone, Game, Parameters, Strategy};
/// use shieldwall::random::Stream;
///
/// let (dim, rounds, queries) = (1_000_000_000_000, 20, 5);
/// let theorem = Parameters::new(dim, 20, 5.0, 0.1, Cone::Appendix)?;
/// let game = Game::new(theorem.shape().clone(), dim, rounds, queries)?;
/// let outcome = game.play_strategy(Strategy::Probe, &mut Stream::new(0, "example", 0))?;
/// assert!(outcome.b_wins() && outcome.is_consistent());
/// assert!(outcome.min_gap() >= theorem.gap_bound());
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Game<S> {
    shape: Shape<S>,
    dim: u64,
    rounds: usize,
    queries: usize,
    fixed: bool,
    signs: bool,
    space: Option<Space>,
}

impl<S: Real> Game<S> {
    /// The resampling game in R^`dim`, with 1 ≤ `rounds` < `dim` and at least one query a round.
    pub fn new(shape: Shape<S>, dim: u64, rounds: usize, queries: usize) -> Result<Self> {
        check_sizes(dim, rounds as u64)?;
        if queries == 0 {
            return Err(Error::invalid("the number of queries", queries, "at least 1"));
        }
        Ok(Self { shape, dim, rounds, queries, fixed: false, signs: false, space: None })
    }

    /// Plays one function throughout, as in Theorem 1.
    pub fn with_fixed_function(self) -> Self {
        Self { fixed: true, ..self }
    }

    /// Draws the hidden vectors from the law for which Theorem 1 is proved in Coq, and not uniformly. Each
    /// is a sum with random signs over an orthonormal basis of what the earlier ones leave. The space is dense.
    pub fn with_sign_law(self) -> Self {
        Self { signs: true, ..self }
    }

    /// Chooses the space. By default it is dense if the queries can span R^d, and lazy otherwise.
    pub fn in_space(self, space: Space) -> Self {
        Self { space: Some(space), ..self }
    }

    /// The function's constants.
    pub fn shape(&self) -> &Shape<S> {
        &self.shape
    }

    /// d.
    pub fn dim(&self) -> u64 {
        self.dim
    }

    /// N, which is also the number of hidden vectors.
    pub fn rounds(&self) -> usize {
        self.rounds
    }

    /// Q, the most queries in a round.
    pub fn queries(&self) -> usize {
        self.queries
    }

    /// Plays against your own player. A game past the limits on memory or work is refused at once.
    /// A query outside the unit ball is an error, as is a round with no query or too many.
    pub fn play(&self, player: &mut dyn Player<S>, stream: &mut Stream) -> Result<Outcome<S>> {
        // Nothing is known of this player's cost, so it is taken to be that of `probe`.
        let geometry = self.open(Strategy::Probe, stream)?;
        referee::play(self, geometry, Some(player), &mut |_| ControlFlow::Continue(()))
    }

    /// Plays against one of the built-in players.
    pub fn play_strategy(&self, strategy: Strategy, stream: &mut Stream) -> Result<Outcome<S>> {
        self.watch(strategy, stream, &mut |_| ControlFlow::Continue(()))
    }

    pub(crate) fn watch(
        &self,
        strategy: Strategy,
        stream: &mut Stream,
        watcher: Watcher<S>,
    ) -> Result<Outcome<S>> {
        self.play_in(self.open(strategy, stream)?, strategy, watcher)
    }

    pub(crate) fn space_for(&self, strategy: Strategy) -> Space {
        let spans = self.dim <= self.rounds.saturating_mul(strategy.queries_made(self.queries)) as u64;
        self.space.unwrap_or(if spans || self.signs { Space::Dense } else { Space::Lazy })
    }

    pub(super) fn play_in(
        &self,
        geometry: Box<dyn Geometry<S>>,
        strategy: Strategy,
        watcher: Watcher<S>,
    ) -> Result<Outcome<S>> {
        match strategy.player() {
            Some(mut player) => referee::play(self, geometry, Some(player.as_mut()), watcher),
            None => referee::play(self, geometry, None, watcher),
        }
    }

    pub(super) fn sizes(&self) -> Sizes {
        Sizes { dim: self.dim, count: self.rounds, precision: self.shape.precision() }
    }

    fn open(&self, strategy: Strategy, stream: &mut Stream) -> Result<Box<dyn Geometry<S>>> {
        if self.signs && self.space == Some(Space::Lazy) {
            return Err(Error::invalid("the space", "lazy", "dense, since the sign law needs coordinates"));
        }
        self.check_cost(strategy)?;
        if self.signs {
            return Ok(Box::new(Dense::new(self.sizes(), self.fixed, stream.fork()).with_sign_law()));
        }
        Ok(self.space_for(strategy).open(self.sizes(), self.fixed, stream.fork()))
    }
}
