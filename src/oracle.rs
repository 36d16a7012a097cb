//! The batched first-order oracle, which counts depth and work.
