//! A function made of pieces qᵢ(x) = fᵢ + gᵢ·(x − xᵢ) + (κ/2)‖x − xᵢ‖².
//!
//! With no L, κ is m and the function is the maximum of the pieces: for m = 0, of tangent planes.
//! With L, κ is L and the function is the greatest m-strongly convex one below all the pieces, or with G
//! the greatest G-Lipschitz convex one. That is L-smooth. It is evaluated only where it touches one
//! piece, which is so near each xᵢ when the interpolation inequalities are strict.

use super::Constants;
use crate::spec::expression::{Arithmetic, Binary, Literal, Precise, Relation, Truth};
use crate::spec::lemma::vector::{Linear, Vector};
use crate::spec::lemma::{Runs, Step, Stop};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pieces {
    pub pieces: Vec<Piece>,
    /// m.
    pub strength: Literal,
    /// L, which must exceed m.
    pub smooth: Option<Literal>,
    /// G. It counts only beside L, and needs m = 0.
    pub lipschitz: Option<Literal>,
}

/// The first piece whose subgradient is 0 gives the minimiser.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Piece {
    pub point: Runs<Literal>,
    pub subgradient: Runs<Literal>,
    pub value: Literal,
}

impl Pieces {
    fn curvature<A: Arithmetic>(&self, linear: &Linear<'_, A>) -> A::Value {
        linear.0.number(self.smooth.as_ref().unwrap_or(&self.strength))
    }

    /// A piece's value and gradient.
    pub(in crate::spec::lemma) fn tangent<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        piece: &Piece,
        x: &Vector<A>,
    ) -> (A::Value, Vector<A>) {
        let (slope, away) = (linear.lift(&piece.subgradient), linear.subtract(x, &linear.lift(&piece.point)));
        let gradient = linear.step(&slope, &self.curvature(linear), &away);
        let rise = linear.half(&linear.dot(&linear.add(&slope, &gradient), &away));
        (linear.plus(&linear.0.number(&piece.value), &rise), gradient)
    }

    /// The piece's value and gradient at x, if they are certainly the function's too.
    fn touching<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        at: usize,
        x: &Vector<A>,
    ) -> Option<(A::Value, Vector<A>)> {
        let (value, gradient) = self.tangent(linear, &self.pieces[at], x);
        let at_most = |x: &A::Value, y: &A::Value| linear.0.decide(Relation::AtMost, x, y) == Truth::True;
        let mut others = self.pieces.iter().filter(|other| **other != self.pieces[at]);
        let Some(smooth) = &self.smooth else {
            return others
                .all(|other| at_most(&self.tangent(linear, other, x).0, &value))
                .then_some((value, gradient));
        };
        let strength = linear.0.number(&self.strength);
        let spread = linear.minus(&linear.0.number(smooth), &strength);
        // The interpolation inequality says that the supporting paraboloid at x stays below the other piece.
        let stays_below = |other: &Piece| {
            let away = linear.subtract(&linear.lift(&other.point), x);
            let slope = linear.step(&gradient, &strength, &away);
            let rise = linear.dot(&linear.add(&gradient, &slope), &away);
            let turn = linear
                .over(&linear.square(&linear.subtract(&linear.lift(&other.subgradient), &slope)), &spread);
            at_most(
                &linear.plus(&value, &linear.half(&linear.plus(&rise, &turn))),
                &linear.0.number(&other.value),
            )
        };
        let gentle = (self.lipschitz.iter().map(|it| linear.0.number(it)))
            .all(|most| at_most(&linear.square(&gradient), &linear.times(&most, &most)));
        (gentle && others.all(stays_below)).then_some((value, gradient))
    }

    pub(super) fn value<A: Arithmetic>(&self, linear: &Linear<'_, A>, x: &Vector<A>) -> Step<A::Value> {
        if self.smooth.is_some() {
            return (0..self.pieces.len())
                .find_map(|at| Some(self.touching(linear, at, x)?.0))
                .ok_or(Stop::Open);
        }
        let values = self.pieces.iter().map(|piece| self.tangent(linear, piece, x).0);
        values.reduce(|x, y| linear.0.binary(Binary::Max, &x, &y)).ok_or(Stop::Undefined)
    }

    pub(super) fn subgradient<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        x: &Vector<A>,
    ) -> Step<Vector<A>> {
        if self.smooth.is_some() {
            return (0..self.pieces.len())
                .find_map(|at| Some(self.touching(linear, at, x)?.1))
                .ok_or(Stop::Open);
        }
        // At a kink every precision must choose alike: the first of the highest pieces.
        let mut tangents = self.pieces.iter().map(|piece| self.tangent(linear, piece, x));
        let mut highest = vec![tangents.next().ok_or(Stop::Undefined)?];
        for tangent in tangents {
            let beats = |rival: &(A::Value, _)| linear.0.decide(Relation::Below, &rival.0, &tangent.0);
            if highest.iter().all(|rival| beats(rival) != Truth::False) {
                highest.retain(|rival| beats(rival) != Truth::True);
                highest.push(tangent);
            }
        }
        highest.pop().filter(|_| highest.is_empty()).map(|(_, gradient)| gradient).ok_or(Stop::Open)
    }

    pub(super) fn minimiser<A: Arithmetic>(&self, linear: &Linear<'_, A>) -> Step<Vector<A>> {
        let at = self.pieces.iter().position(|piece| piece.subgradient.is_zero()).ok_or(Stop::Open)?;
        let point = linear.lift(&self.pieces[at].point);
        self.touching(linear, at, &point).map(|_| point).ok_or(Stop::Open)
    }

    /// The proximal point of the piece that touches the function there.
    pub(super) fn prox<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        step: &A::Value,
        x: &Vector<A>,
    ) -> Step<Vector<A>> {
        let pull =
            linear.over(step, &linear.plus(&linear.int(1), &linear.times(step, &self.curvature(linear))));
        let found = self.pieces.iter().enumerate().find_map(|(at, piece)| {
            let y = linear.subtract(x, &linear.scale(&pull, &self.tangent(linear, piece, x).1));
            self.touching(linear, at, &y).map(|_| y)
        });
        found.ok_or(Stop::Open)
    }

    pub(super) fn constants(&self) -> Option<Constants> {
        let strongly_convex = self.strength.exact.clone();
        let smooth = self.smooth.as_ref().map(|it| it.exact.clone());
        let steepest = self.pieces.iter().map(|piece| piece.subgradient.squared_norm()).max()?;
        let squared_lipschitz = match smooth {
            Some(_) => self.lipschitz.as_ref().map(|it| it.exact.clone().square()),
            None => Some(steepest),
        };
        // A flat piece that another covers at its point names no minimiser.
        let has_minimiser = self.minimiser(&Linear(&Precise::at(128))).is_ok();
        (smooth.as_ref().is_none_or(|smooth| *smooth > strongly_convex)).then_some(Constants {
            strongly_convex,
            smooth,
            squared_lipschitz,
            has_minimiser,
        })
    }
}
