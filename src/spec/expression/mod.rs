//! The expression language: its syntax, its compiled form, and the arithmetics that evaluate it.

mod algebra;
mod calls;
mod condition;
mod definitions;
mod edits;
mod exact;
mod functions;
mod grammar;
mod intervals;
mod inverse;
mod names;
mod precise;
mod reader;
mod scope;
mod spelling;
mod tree;

pub(crate) use algebra::{Algebra, Missing, Sign, Symbolic};
pub(crate) use condition::{Comparison, Condition, Relation, Truth};
pub(crate) use edits::{Inequality, Signs, changed_numbers, implication};
pub(crate) use intervals::{FAST, Intervals};
pub(crate) use inverse::Inverse;
pub(crate) use names::plain_name;
pub(crate) use precise::{Precise, Value};
pub(crate) use scope::Scope;
pub(crate) use spelling::{Formula, Spelling, spell};
pub(crate) use tree::{Arithmetic, Binary, Expr, Literal, Unary};
