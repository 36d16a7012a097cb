//! What an audit can conclude.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The conclusion about one claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Interval arithmetic established the claim over the whole declared domain.
    Proved,
    /// Enough cases met the hypotheses, and none broke the claim. This is evidence, not proof.
    Holds,
    /// A witness meets the hypotheses and breaks the claim, confirmed at high precision.
    Refuted,
    /// Too few cases met the hypotheses.
    Vacuous,
    /// Something was undefined, an experiment failed, or precision or statistics could not decide.
    Inconclusive,
}

impl Verdict {
    pub(crate) const ALL: [Self; 5] =
        [Self::Proved, Self::Holds, Self::Refuted, Self::Vacuous, Self::Inconclusive];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Holds => "holds",
            Self::Refuted => "refuted",
            Self::Vacuous => "vacuous",
            Self::Inconclusive => "inconclusive",
        }
    }

    /// Whether this verdict is what `expected` asks for. A proof satisfies `holds`.
    pub fn satisfies(self, expected: Self) -> bool {
        self == expected || (self, expected) == (Self::Proved, Self::Holds)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
