//! Experiments on smoothing, sampling and the whole method.

use super::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    registry
}
