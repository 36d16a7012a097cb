//! The two oracles through which the framework sees g (Definitions 5 and 6).

use crate::Result;
use crate::scalar::Real;

/// An (α, δ)-approximate ω-proximal step oracle for a convex function g.
///
/// Asked at x, it returns a y with ‖∇g(y) + ω(s)(y − x)‖ ≤ α·ω(s)·s + δ, where s = ‖y − x‖.
/// It may answer the same question differently each time.
pub trait ProximalOracle<S: Real> {
    /// The point y for the centre x.
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>>;
}

/// A δ-approximate gradient oracle: asked at x, it returns a v with ‖v − ∇g(x)‖ ≤ δ.
pub trait GradientOracle<S: Real> {
    /// The vector v for the point x.
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>>;
}

/// A pair of a proximal oracle and a gradient oracle is both.
impl<S: Real, P: ProximalOracle<S>, G> ProximalOracle<S> for (P, G) {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        self.0.proximal_step(center)
    }
}

impl<S: Real, P, G: GradientOracle<S>> GradientOracle<S> for (P, G) {
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>> {
        self.1.gradient(point)
    }
}

impl<S: Real, P: ProximalOracle<S> + ?Sized> ProximalOracle<S> for Box<P> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        (**self).proximal_step(center)
    }
}
