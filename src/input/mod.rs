//! Reading the files that people write: text in any usual encoding, then YAML or JSON as a tree
//! whose numbers keep their digits and whose nodes know their place.

mod node;
mod source;
mod suggest;
mod yaml;

pub(crate) use node::{Content, Fields, Node};
pub(crate) use source::{Place, Source};
pub(crate) use suggest::unknown;
