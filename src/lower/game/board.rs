//! What a player sees: vectors without their coordinates.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};

use super::Game;
use crate::lower::space::{Element, Geometry};
use crate::scalar::Real;
use crate::{Error, Result, linalg};

/// A vector of R^d, cheap to clone. Only the [`Board`] that made it can work with it.
#[derive(Clone)]
pub struct Vector<S> {
    element: Element<S>,
    board: u64,
}

/// The oracle's answer to one query.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answer<S> {
    /// The query x.
    pub point: Vector<S>,
    /// f(x).
    pub value: S,
    /// A subgradient of f at x.
    pub gradient: Vector<S>,
}

/// A player's access to R^d: linear combinations, inner products and random directions.
///
/// No coordinate shows, so one player runs in both spaces. A vector from another game is an error.
pub struct Board<'a, S> {
    game: &'a Game<S>,
    pub(super) geometry: Box<dyn Geometry<S>>,
    pub(super) round: usize,
    identity: u64,
}

impl<'a, S: Real> Board<'a, S> {
    pub(super) fn new(game: &'a Game<S>, geometry: Box<dyn Geometry<S>>) -> Self {
        static BOARDS: AtomicU64 = AtomicU64::new(0);
        Self { game, geometry, round: 0, identity: BOARDS.fetch_add(1, Ordering::Relaxed) }
    }

    /// The rules, which are public knowledge.
    pub fn game(&self) -> &'a Game<S> {
        self.game
    }

    /// The round being played, counted from 1.
    pub fn round(&self) -> usize {
        self.round
    }

    /// The zero vector.
    pub fn origin(&mut self) -> Vector<S> {
        let element = self.geometry.combine(&[]);
        self.wrap(element)
    }

    /// A random unit vector that says nothing about the hidden vectors.
    ///
    /// Against a fixed function it is uniform on the sphere. In the resampling game it is uniform
    /// among the directions orthogonal to all earlier ones and to every vector that B has made final
    /// or given away, for as long as there are any.
    pub fn fresh_direction(&mut self) -> Result<Vector<S>> {
        let element = self.geometry.fresh()?;
        Ok(self.wrap(element))
    }

    /// Σ cₖxₖ over the pairs (cₖ, xₖ), for finite cₖ.
    pub fn combine(&mut self, terms: &[(S, &Vector<S>)]) -> Result<Vector<S>> {
        let precision = self.game.shape.precision();
        let checked = terms.iter().map(|(factor, vector)| {
            if !factor.is_finite() {
                return Err(Error::invalid("a factor of a combination", factor.to_f64(), "finite"));
            }
            let mut rounded = S::zero(precision);
            rounded.set(factor);
            Ok((rounded, self.open(vector)?))
        });
        let terms = checked.collect::<Result<Vec<_>>>()?;
        let element = self.geometry.combine(&terms);
        Ok(self.wrap(element))
    }

    pub(crate) fn sum(&mut self, x: &Vector<S>, y: &Vector<S>) -> Result<Vector<S>> {
        self.combine(&[x, y].map(|term| (S::one(self.game.shape.precision()), term)))
    }

    /// x·y.
    pub fn dot(&mut self, x: &Vector<S>, y: &Vector<S>) -> Result<S> {
        let (x, y) = (self.open(x)?, self.open(y)?);
        Ok(self.geometry.dot(x, y))
    }

    /// ‖x‖.
    pub fn norm(&mut self, x: &Vector<S>) -> Result<S> {
        let plain = self.dot(x, x)?.abs().sqrt();
        if linalg::is_moderate(&plain) {
            return Ok(plain);
        }
        // This brings any double into the range where it can be squared.
        let exponent = if plain < plain.int(1) { 600 } else { -600 };
        let moderate = self.combine(&[(plain.int(1).times_pow2(exponent), x)])?;
        Ok(self.dot(&moderate, &moderate)?.abs().sqrt().times_pow2(-exponent))
    }

    /// The nearest point of the unit ball.
    pub fn project(&mut self, x: &Vector<S>) -> Result<Vector<S>> {
        let norm = self.norm(x)?;
        if norm > norm.int(1) { self.combine(&[(norm.inverse(), x)]) } else { Ok(x.clone()) }
    }

    pub(super) fn wrap(&self, element: Element<S>) -> Vector<S> {
        Vector { element, board: self.identity }
    }

    pub(super) fn open<'v>(&self, vector: &'v Vector<S>) -> Result<&'v Element<S>> {
        if vector.board != self.identity {
            return Err(Error::invalid("a vector", "from another game", "from this one"));
        }
        Ok(&vector.element)
    }
}

impl<S> fmt::Debug for Vector<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Vector").finish_non_exhaustive()
    }
}

impl<S> fmt::Debug for Board<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Board").field("round", &self.round).finish_non_exhaustive()
    }
}
