//! Experiments on the lower bound.

use super::Registry;

pub(super) fn register(registry: Registry) -> Registry {
    registry
}
