//! Experiments on the acceleration framework and its line search.

mod accelerate;
mod adversaries;
mod chain;
mod curvature;
mod frame;
mod framework;
mod line_search;
mod objective;
mod omega;
mod proximal_step;
mod setting;
mod weight_growth;
mod zeta;
pub(crate) mod zeta_curve;

use crate::experiments::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    registry
        .with(proximal_step::ProximalStep)
        .with(curvature::Curvature)
        .with(framework::FrameworkRun)
        .with(weight_growth::WeightGrowth)
        .with(zeta::Zeta)
        .with(line_search::LineSearch)
        .with(accelerate::Accelerate)
}
