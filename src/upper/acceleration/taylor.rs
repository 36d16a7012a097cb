//! The regularised Taylor step of Lemma 21.

use super::newton::{Regularized, apply};
use super::{PowerLaw, ProximalOracle, Smooth, checks, smooth};
use crate::scalar::Real;
use crate::{Error, Result, linalg};

/// argmin g_p(y; x) + (M/p!)·‖y − x‖ᵖ⁺¹, where g_p is the Taylor polynomial of order p at x.
///
/// If ∇ᵖg is L_p-Lipschitz and M ≥ L_p, the model is convex, and this is an
/// (L_p / ((p + 1)M), 0)-approximate oracle for [`weight`](Self::weight).
#[derive(Clone, Debug)]
pub struct TaylorStep<'a, S, G> {
    objective: &'a G,
    order: u32,
    weight: PowerLaw<S>,
    last_step: Option<Vec<S>>,
}

impl<'a, S: Real, G: Smooth<S>> TaylorStep<'a, S, G> {
    /// `order` is p, from 1 to 3, and `regularization` is M, the paper's L_p + L.
    pub fn new(objective: &'a G, order: u32, regularization: S) -> Result<Self> {
        if !(1..=3).contains(&order) {
            return Err(Error::invalid("the order of the Taylor step", order, "1, 2 or 3"));
        }
        checks::positive("the regularization M", &regularization)?;
        let p = i64::from(order);
        let coefficient = regularization.ratio(p + 1, (1..=p).product()) * &regularization;
        let weight = PowerLaw::new(coefficient, regularization.int(1), regularization.int(p - 1))?;
        Ok(Self { objective, order, weight, last_step: None })
    }

    /// ω(s) = (M(p + 1)/p!)·sᵖ⁻¹.
    pub fn weight(&self) -> &PowerLaw<S> {
        &self.weight
    }

    /// `hessian` + `share`·∇³g(x)·z at order 3, and `hessian` below it.
    fn bent(&self, hessian: &[S], center: &[S], step: &[S], share: S) -> Result<Vec<S>> {
        let mut matrix = hessian.to_vec();
        if self.order == 3 {
            let third = self.objective.third_derivative_at(center, step);
            let third = third.ok_or_else(|| Error::oracle("has no third derivative, which order 3 needs"))?;
            checks::answer("third derivative", &third, matrix.len())?;
            linalg::add_scaled(&mut matrix, &share, &third);
        }
        Ok(matrix)
    }
}

impl<S: Real, G: Smooth<S>> ProximalOracle<S> for TaylorStep<'_, S, G> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        smooth::check_center(self.objective, center)?;
        let (guess, like) = (self.last_step.take(), &center[0]);
        let gradient = smooth::gradient(self.objective, center)?;
        let hessian = match self.order {
            1 => linalg::zeros(center.len() * center.len(), like.precision()),
            _ => smooth::hessian(self.objective, center)?,
        };
        let model = Regularized {
            gradient: &|step| {
                Ok(linalg::sum(
                    &gradient,
                    &apply(&self.bent(&hessian, center, step, like.ratio(1, 2))?, step),
                ))
            },
            hessian: &|step| self.bent(&hessian, center, step, like.int(1)),
            weight: &self.weight,
            center,
        };
        let step = model.minimize(guess)?;
        Ok(linalg::sum(center, self.last_step.insert(step)))
    }
}
