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
