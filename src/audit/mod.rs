//! From specs to verdicts: sampling, search, statistics and proof.
//!
//! ```
//! use shieldwall::audit::Audit;
//! use shieldwall::experiments::Registry;
//! use shieldwall::spec::Verdict;
//!
//! let audit = Audit::new(Registry::paper());
//! let specs = audit.parse("claim.yaml", "
//! id: squares-grow
//! forall:
//!   x: { real: [0, 10] }
//! claim: x^2 >= x
//! ")?;
//! assert_eq!(audit.check(&specs[0]).verdict(), Verdict::Refuted);
//! # Ok::<(), shieldwall::Error>(())
//! ```

mod binomial;
mod bracket;
pub(crate) mod crosscheck;
pub(crate) mod draw;
mod examine;
pub(crate) mod finding;
pub(crate) mod guide;
mod harness;
mod judge;
mod level;
mod load;
mod margin;
mod measure;
pub(crate) mod mutate;
mod objects;
mod probability;
mod proof;
mod sample;
mod search;
mod settings;
mod shrink;
pub(crate) mod sweep;
mod tally;
mod thin;
mod tolerance;
mod underflow;
mod witness;
pub(crate) mod worst_case;

pub use finding::Finding;
pub(crate) use settings::Settings;
pub use settings::{Audit, Profile};
