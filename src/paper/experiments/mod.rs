//! Experiments that run the paper's constructions and algorithms.

pub(crate) mod acceleration;
mod lower;
mod sampling;

use crate::experiments::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    sampling::register(acceleration::register(lower::register(registry)))
}
