//! What an audit leaves behind: the stored report, and its forms for the terminal and the browser.

mod batch;
mod built_in;
mod conclusion;
pub(crate) mod corrigendum;
mod errata;
mod evidence;
pub(crate) mod explanation;
mod folder;
mod impact;
pub(crate) mod json;
pub(crate) mod junit;
mod links;
mod macros;
pub(crate) mod markdown;
mod merge;
mod outline;
mod page;
pub(crate) mod plots;
mod prose;
mod standing;
mod stored;
mod summary;
pub(crate) mod terminal;
mod warnings;
pub(crate) mod words;
pub(crate) mod worst_case;

pub(crate) use batch::Batch;
pub(crate) use built_in::BuiltIn;
pub(crate) use folder::Folder;
pub(crate) use merge::merge;
pub(crate) use outline::states_a_result;
pub(crate) use stored::{Report, Shard};
pub(crate) use summary::Summary;
