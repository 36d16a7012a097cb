//! The spec language: claims in YAML, checked before anything runs. It knows nothing of the paper.

mod about;
mod assignment;
pub(crate) mod claim;
mod compile;
mod control;
mod domain;
mod excuse;
pub(crate) mod expression;
mod files;
pub(crate) mod lemma;
pub(crate) mod mutation;
mod paper_document;
pub(crate) mod point;
mod signature;
mod verdict;

use std::sync::Arc;

pub(crate) use about::{About, Fault, subject_of};
pub(crate) use claim::Claim;
pub(crate) use excuse::Excuse;
pub(crate) use files::{Collection, read_paths, read_sources, spec_files};
pub(crate) use paper_document::{Cause, Formal, FormalPart, Paper, Status};
pub(crate) use signature::InputKind;
pub use signature::Signature;
pub use verdict::Verdict;

use crate::input::Place;

/// One claim, parsed and checked.
#[derive(Clone, Debug)]
pub struct Spec {
    pub(crate) about: About,
    pub(crate) claim: Claim,
    /// False variants, by name.
    pub(crate) controls: Vec<(String, Claim)>,
    /// Where its id stands.
    pub(crate) place: Place,
    /// Whether it is part of the program, so that replaying it needs no path.
    pub(crate) built_in: bool,
    pub(crate) origin: files::Origin,
}

impl Spec {
    /// Its unique name.
    pub fn id(&self) -> &str {
        &self.about.id
    }

    /// The verdict that its author expects.
    pub fn expect(&self) -> Verdict {
        self.about.expect
    }
}

/// The experiments and the extra functions that specs may name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    pub experiments: Vec<Arc<Signature>>,
    pub functions: Vec<Arc<expression::Inverse>>,
}
