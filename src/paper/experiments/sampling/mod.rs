//! Experiments on smoothing, sampling and the whole method.

mod fault;
mod joined_method;
mod minimize;
mod one_sample;
mod printed_method;
mod proximal_descent;
mod sample_mean;
mod sample_tails;
mod sampled_field;
mod setting;
mod smoothed_minimiser;
mod smoothing;

use crate::experiments::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    registry
        .with(smoothing::Smoothing)
        .with(smoothed_minimiser::SmoothedMinimiser)
        .with(one_sample::OneSample)
        .with(sample_tails::SampleTails)
        .with(sampled_field::SampledFieldError)
        .with(proximal_descent::ProximalDescent)
        .with(printed_method::PrintedMethod)
        .with(joined_method::JoinedMethod)
        .with(minimize::Minimize)
}
