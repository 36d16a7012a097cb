//! Reading the files that people and programs write: text in any usual encoding, then YAML or JSON as
//! a tree whose numbers keep their digits and whose nodes know their place.

mod advice;
mod digest;
mod events;
mod mend;
mod node;
mod source;
mod spelling;
mod suggest;
#[cfg(feature = "cli")]
pub(crate) mod table;
mod yaml;

pub(crate) use digest::digest;
pub(crate) use node::{Content, Fields, Node};
pub(crate) use source::{Place, Source};
pub(crate) use suggest::unknown;
pub(crate) use yaml::Document;
