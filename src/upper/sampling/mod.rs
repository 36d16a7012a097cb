//! Oracles for the Gaussian smoothing g = γ_r ∗ f, built from one round of gradients of f:
//! Section 3.2 and Appendix D.

mod algorithm_1_field;
mod algorithm_2_descent;
mod block;
mod parameters;
mod sampled_oracle;

pub use algorithm_1_field::{SampledField, VectorField};
pub use algorithm_2_descent::{Descent, Iterate};
pub use parameters::Sampling;
pub(crate) use parameters::{error_parameter, sufficient_samples};
pub use sampled_oracle::SampledOracle;

#[cfg(test)]
mod tests;
