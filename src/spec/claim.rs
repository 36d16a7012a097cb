//! A claim, compiled.
//!
//! Every name is a slot. Slots are numbered in the order of evaluation: the variables, the `let`
//! definitions, the experiment's measurements, then the `derive` definitions.

use std::sync::Arc;

use super::Signature;
use super::expression::{Comparison, Condition, Expr, Relation};
use super::lemma::Space;
use crate::scalar::Precision;

#[derive(Clone, Debug)]
pub(crate) struct Claim {
    /// The name of each slot.
    pub names: Vec<String>,
    /// The domain of each variable.
    pub domains: Vec<Domain>,
    pub lets: Vec<Written<Expr>>,
    pub assume: Vec<Written<Condition>>,
    pub run: Option<Run>,
    pub derived: Vec<Written<Expr>>,
    pub given: Vec<Written<Condition>>,
    /// What is claimed, with chains and `and` at the top split into their parts.
    pub conclusions: Vec<Written<Condition>>,
    pub probability: Option<Probability>,
    pub cases: Effort,
    pub precision: Precision,
    /// One case in this many runs again at a higher precision, or none for 0.
    pub recheck: Effort,
    /// About how many operations the sums, sequences and vectors of the dearest case take.
    pub cost: u64,
}

/// A compiled item with the text that it came from.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Written<T> {
    pub text: String,
    pub item: T,
}

#[derive(Clone, Debug)]
pub(crate) enum Domain {
    Range(Range),
    Values(Vec<Written<Expr>>),
    /// Words. Such a variable's slot holds the word's position.
    Choices(Vec<String>),
    /// Vectors, frames or functions. Such a variable's slot holds 0.
    Objects(Box<Space>),
}

/// An interval, or the integers in it. A finite end belongs to it, and `None` is an infinite end.
#[derive(Clone, Debug)]
pub(crate) struct Range {
    pub lower: Option<Written<Expr>>,
    pub upper: Option<Written<Expr>>,
    pub integer: bool,
    pub logarithmic: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub signature: Arc<Signature>,
    /// One for each input of the signature.
    pub inputs: Vec<Option<Supplied>>,
    /// Whether the spec reads each measurement.
    pub wanted: Vec<bool>,
}

#[derive(Clone, Debug)]
pub(crate) enum Supplied {
    Number(Expr),
    Word(&'static str),
    /// A variable's slot, and the word for each of its choices.
    Chosen(usize, Vec<&'static str>),
}

#[derive(Clone, Debug)]
pub(crate) struct Probability {
    pub fails_at_most: Written<Expr>,
    pub fails_at_least: Option<Written<Expr>>,
    pub trials: Effort,
}

/// A count for each profile.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Effort {
    pub quick: u64,
    pub full: u64,
}

impl Effort {
    /// The most cases or trials that may be asked for.
    pub const MOST: u64 = 1_000_000_000;
}

impl Range {
    /// The lower and the upper end, where they are finite.
    pub fn ends(&self) -> [Option<&Expr>; 2] {
        [&self.lower, &self.upper].map(|end| end.as_ref().map(|end| &end.item))
    }

    /// For each finite end, the condition that the variable in `slot` is on its right side.
    pub fn bounds(&self, slot: usize) -> [Option<Condition>; 2] {
        let at_most =
            |left, right| Condition::Compare(Comparison { left, relation: Relation::AtMost, right });
        let [lower, upper] = self.ends();
        [
            lower.map(|end| at_most(end.clone(), Expr::Slot(slot))),
            upper.map(|end| at_most(Expr::Slot(slot), end.clone())),
        ]
    }
}

impl Domain {
    /// The domain as a person would write it.
    pub fn describe(&self) -> String {
        match self {
            Self::Range(Range { lower, upper, integer, .. }) => {
                let lower = lower.as_ref().map_or("(-inf".into(), |end| format!("[{}", end.text));
                let upper = upper.as_ref().map_or("inf)".into(), |end| format!("{}]", end.text));
                format!("{}{lower}, {upper}", if *integer { "integers in " } else { "" })
            }
            Self::Values(values) => {
                format!(
                    "{{{}}}",
                    values.iter().map(|value| value.text.as_str()).collect::<Vec<_>>().join(", ")
                )
            }
            Self::Choices(words) => format!("{{{}}}", words.join(", ")),
            Self::Objects(space) => space.describe(),
        }
    }
}

impl Claim {
    /// The slot of the first measurement.
    pub fn first_measurement(&self) -> usize {
        self.domains.len() + self.lets.len()
    }

    /// Whether this is a statement about expressions alone, which a proof could settle.
    pub fn is_expression_only(&self) -> bool {
        self.run.is_none() && self.probability.is_none()
    }

    /// Visits every slot that is read after the experiment has run.
    pub(super) fn visit_late_slots(&self, visit: &mut impl FnMut(usize)) {
        let rates =
            self.probability.iter().flat_map(|rate| rate.fails_at_least.iter().chain([&rate.fails_at_most]));
        self.derived.iter().chain(rates).for_each(|written| written.item.visit_slots(visit));
        self.given.iter().chain(&self.conclusions).for_each(|written| written.item.visit_slots(visit));
    }
}
