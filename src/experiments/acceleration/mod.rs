//! Experiments on the acceleration framework and its line search.

use super::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    registry
}
