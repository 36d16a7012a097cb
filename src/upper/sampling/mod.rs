//! Oracles for the Gaussian smoothing g = γ_r ∗ f, built from one round of gradients of f:
//! Section 3.2 and Appendix D.

mod descent;
mod field;
mod parameters;
mod round;
mod sampled_oracle;

pub use descent::{Descent, Iterate};
pub use field::{SampledField, VectorField};
pub use parameters::Sampling;
pub(crate) use parameters::{error_parameter, sufficient_samples};
pub use sampled_oracle::SampledOracle;

#[cfg(test)]
mod tests;
