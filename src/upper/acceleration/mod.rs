//! The acceleration framework and its line search: Appendices B, C and E.

mod checks;
mod framework;
mod oracles;
mod weight;

pub use framework::{Coupling, Framework};
pub use oracles::{GradientOracle, ProximalOracle};
pub use weight::{PowerLaw, Weight};
