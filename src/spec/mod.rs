//! The spec language: claims in YAML, checked before anything runs.

mod signature;

pub(crate) use signature::InputKind;
pub use signature::Signature;
