//! Concrete convex functions, with exact parameters. Each is convex whatever its parameters are, and
//! says which conditions put it in a narrower class.

mod huber;
mod log_sum_exp;
mod pieces;
#[cfg(test)]
mod tests;

use rug::Rational;

pub(crate) use huber::{Huber, Ridge};
pub(crate) use log_sum_exp::LogSumExp;
pub(crate) use pieces::{Piece, Pieces};

use super::vector::{Linear, Vector};
use super::{Runs, Step, Stop};
use crate::spec::expression::{Arithmetic, Literal};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Convex {
    Huber(Huber),
    LogSumExp(LogSumExp),
    Pieces(Pieces),
}

/// Constants that a function is certain to meet. `None` is no bound.
pub(super) struct Constants {
    pub strongly_convex: Rational,
    pub smooth: Option<Rational>,
    pub squared_lipschitz: Option<Rational>,
    pub has_minimiser: bool,
}

impl Convex {
    pub(super) fn value<A: Arithmetic>(&self, linear: &Linear<'_, A>, x: &Vector<A>) -> Step<A::Value> {
        match self {
            Self::Huber(it) => Ok(it.value(linear, x)),
            Self::LogSumExp(it) => Ok(it.value(linear, x)),
            Self::Pieces(it) => it.value(linear, x),
        }
    }

    pub(super) fn subgradient<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        x: &Vector<A>,
    ) -> Step<Vector<A>> {
        match self {
            Self::Huber(it) => it.subgradient(linear, x),
            Self::LogSumExp(it) => Ok(it.gradient(linear, x)),
            Self::Pieces(it) => it.subgradient(linear, x),
        }
    }

    /// For a function whose constants say that it has one.
    pub(super) fn minimiser<A: Arithmetic>(&self, linear: &Linear<'_, A>) -> Step<Vector<A>> {
        match self {
            Self::Huber(Huber { centre, .. }) | Self::LogSumExp(LogSumExp { centre, .. }) => {
                Ok(linear.lift(centre))
            }
            Self::Pieces(it) => it.minimiser(linear),
        }
    }

    pub(super) fn prox<A: Arithmetic>(
        &self,
        linear: &Linear<'_, A>,
        step: &A::Value,
        x: &Vector<A>,
    ) -> Step<Vector<A>> {
        match self {
            Self::Huber(it) => Ok(it.prox(linear, step, x)),
            Self::LogSumExp(_) => Err(Stop::Open),
            Self::Pieces(it) => it.prox(linear, step, x),
        }
    }

    /// `None` if the parameters describe no function.
    pub(super) fn constants(&self) -> Option<Constants> {
        let constants = match self {
            Self::Huber(it) => it.constants(),
            Self::LogSumExp(it) => it.constants(),
            Self::Pieces(it) => it.constants(),
        }?;
        // A strongly convex function is not Lipschitz.
        let squared_lipschitz = constants.squared_lipschitz.filter(|_| constants.strongly_convex == 0);
        (constants.strongly_convex >= 0).then_some(Constants { squared_lipschitz, ..constants })
    }

    /// Its vectors, and its other parameters.
    pub fn parts(&mut self) -> (Vec<&mut Runs<Literal>>, Vec<&mut Literal>) {
        match self {
            Self::Huber(Huber { centre, level, strength, reflections, ridges }) => {
                let own = ridges.iter_mut().flat_map(|Ridge { curvature, least, greatest, kink }| {
                    let kink = curvature.is_none().then_some(kink);
                    [curvature.as_mut(), least.as_mut(), greatest.as_mut(), kink].into_iter().flatten()
                });
                (
                    reflections.iter_mut().chain([centre]).collect(),
                    [level, strength].into_iter().chain(own).collect(),
                )
            }
            Self::LogSumExp(LogSumExp { centre, level, strength, temperature, slopes }) => {
                (slopes.iter_mut().chain([centre]).collect(), vec![level, strength, temperature])
            }
            Self::Pieces(Pieces { pieces, strength, .. }) => {
                let (mut vectors, mut numbers) = (Vec::new(), vec![strength]);
                for Piece { point, subgradient, value } in pieces {
                    vectors.extend([point, subgradient]);
                    numbers.push(value);
                }
                (vectors, numbers)
            }
        }
    }
}
