//! The acceleration framework and its line search: Appendices B, C and E.
//!
//! [`Framework`] is Algorithm 3, [`line_search`] is Algorithm 4, and [`accelerate`] joins them as
//! Theorems 7 and 20 do. They see the objective only through a [`ProximalOracle`] and a
//! [`GradientOracle`]. The oracles of this module are built on a [`Smooth`] function.

mod adversary;
mod algorithm_3_framework;
mod algorithm_4_line_search;
mod calibrate;
pub(crate) mod checks;
mod exact;
mod method;
pub(crate) mod newton;
mod oracles;
mod parameters;
mod proximal_point;
mod smooth;
mod taylor;
#[cfg(test)]
mod tests;
mod weight;

pub(crate) use adversary::Tactic;
pub use adversary::{AdversarialGradient, AdversarialProximal};
pub(crate) use algorithm_3_framework::weight_of_step;
pub use algorithm_3_framework::{Coupling, Framework};
/// The earlier name of [`Termination`].
pub use algorithm_4_line_search::Termination as Outcome;
pub use algorithm_4_line_search::{Probe, Search, Segment, Termination, line_search};
pub use exact::{ExactGradient, ExactProximal};
pub(crate) use method::{Ends, accelerate_between};
pub use method::{Iterate, Run, Stop, accelerate};
pub use oracles::{GradientOracle, ProximalOracle};
pub use parameters::Parameters;
pub use proximal_point::ApproximateProximalPoint;
pub use smooth::Smooth;
pub use taylor::TaylorStep;
pub use weight::{PowerLaw, Weight};
