//! f(x) = level + (m/2)‖z‖² + τ ln Σ (exp(gᵢ·z/τ) + exp(−gᵢ·z/τ)), where z = x − centre.

use super::Constants;
use crate::spec::expression::{Arithmetic, Binary, Literal, Unary};
use crate::spec::lemma::Runs;
use crate::spec::lemma::vector::{Linear, Vector};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LogSumExp {
    pub centre: Runs<Literal>,
    pub level: Literal,
    /// m.
    pub strength: Literal,
    /// τ.
    pub temperature: Literal,
    pub slopes: Vec<Runs<Literal>>,
}

/// The exponentials, each divided by the greatest so that none overflows.
struct Weights<V> {
    shift: V,
    total: V,
    /// For each slope, its weight less that of its negative.
    net: Vec<V>,
}

impl LogSumExp {
    fn weights<A: Arithmetic>(&self, linear: &Linear<'_, A>, z: &Vector<A>) -> Weights<A::Value> {
        let (arithmetic, temperature) = (linear.0, linear.0.number(&self.temperature));
        let heights: Vec<_> = self
            .slopes
            .iter()
            .map(|slope| linear.over(&linear.dot(&linear.lift(slope), z), &temperature))
            .collect();
        let sizes = heights.iter().map(|height| arithmetic.unary(Unary::Abs, height));
        let shift = sizes.fold(linear.int(0), |most, size| arithmetic.binary(Binary::Max, &most, &size));
        let (mut total, mut net) = (linear.int(0), Vec::new());
        for height in heights {
            let [down, up] = [arithmetic.unary(Unary::Neg, &height), height]
                .map(|height| arithmetic.unary(Unary::Exp, &linear.minus(&height, &shift)));
            total = linear.plus(&total, &linear.plus(&up, &down));
            net.push(linear.minus(&up, &down));
        }
        Weights { shift, total, net }
    }

    pub(super) fn value<A: Arithmetic>(&self, linear: &Linear<'_, A>, x: &Vector<A>) -> A::Value {
        let z = linear.subtract(x, &linear.lift(&self.centre));
        let Weights { shift, total, .. } = self.weights(linear, &z);
        let [level, strength, temperature] =
            [&self.level, &self.strength, &self.temperature].map(|it| linear.0.number(it));
        let bowl = linear.plus(&level, &linear.half(&linear.times(&strength, &linear.square(&z))));
        linear.plus(
            &bowl,
            &linear.times(&temperature, &linear.plus(&shift, &linear.0.unary(Unary::Ln, &total))),
        )
    }

    pub(super) fn gradient<A: Arithmetic>(&self, linear: &Linear<'_, A>, x: &Vector<A>) -> Vector<A> {
        let z = linear.subtract(x, &linear.lift(&self.centre));
        let Weights { total, net, .. } = self.weights(linear, &z);
        let bowl = linear.scale(&linear.0.number(&self.strength), &z);
        (net.iter().zip(&self.slopes)).fold(bowl, |sum, (weight, slope)| {
            linear.step(&sum, &linear.over(weight, &total), &linear.lift(slope))
        })
    }

    pub(super) fn constants(&self) -> Option<Constants> {
        let (strength, temperature) = (&self.strength.exact, &self.temperature.exact);
        let steepest = self.slopes.iter().map(Runs::squared_norm).max().filter(|_| *temperature > 0)?;
        // The Hessian of the logarithm is the covariance of the slopes, over τ.
        let smooth = Some(steepest.clone() / temperature + strength);
        Some(Constants {
            strongly_convex: strength.clone(),
            smooth,
            squared_lipschitz: Some(steepest),
            has_minimiser: true,
        })
    }
}
