//! The result for one spec, as it is stored in a report. Reals are decimal strings.

use std::fmt;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::worst_case::WorstCase;
use crate::spec::{About, Verdict};

/// Names and their values, in the spec's order.
pub(crate) type Values = IndexMap<String, String>;

/// The verdict on one spec, with its evidence. It displays as a few lines for people.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    #[serde(flatten)]
    pub(crate) about: About,
    pub(crate) verdict: Verdict,
    /// Drawn cases that met the hypotheses.
    pub(crate) cases: u64,
    /// The variables' values at which the claim is false.
    pub(crate) witness: Option<Values>,
    /// The same values exactly, such as `2/3` or `ln(8)`. Reports of the first release lack them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) witness_exact: Option<Values>,
    /// Why the verdict is not `holds` or `proved`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) reason: Option<String>,
    /// The witness's definitions and measurements.
    #[serde(default, skip_serializing_if = "Values::is_empty")]
    pub(crate) witness_values: Values,
    /// The precision at which the witness was confirmed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) confirmed_bits: Option<u32>,
    /// The command that runs the witness, or the case that could not be judged, again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) replay: Option<String>,
    pub(crate) counts: Counts,
    pub(crate) hypotheses: Vec<String>,
    pub(crate) coverage: Vec<Coverage>,
    pub(crate) slack: Vec<Slack>,
    /// Pairs of a dimension and the greatest share of a bound that was used near it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) ratio_by_dimension: Vec<[String; 2]>,
    /// The case that came closest to its stated rate, or broke it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) probability: Option<Rate>,
    /// What branch and bound achieved, on a claim of expressions alone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) proof: Option<Proof>,
    /// What the search for the worst case achieved, on a claim about vectors or functions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) worst_case: Option<WorstCase>,
    pub(crate) controls: Vec<Control>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Counts {
    /// Draws that missed the hypotheses.
    pub discarded: u64,
    /// Cases tried by the search along the margins.
    pub searched: u64,
    /// Cases that held with sides that no enclosure parts.
    pub ties: u64,
    /// Cases that were undefined or stayed open.
    pub undecided: u64,
    /// Cases whose experiment ran again at a higher precision.
    pub rechecked: u64,
    /// Rechecked cases on which the first run was wrong.
    pub overturned: u64,
}

/// A variable's declared domain, and the range of the cases that met the hypotheses.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Coverage {
    pub variable: String,
    pub domain: String,
    pub least: Option<String>,
    pub greatest: Option<String>,
}

/// The closest that one conclusion came to failing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Slack {
    pub claim: String,
    /// The greater side minus the smaller: negative on a violation.
    pub margin: Option<String>,
    /// The share of the bound that was used, unless the bound is 0.
    pub ratio: Option<String>,
    /// Whether the bound was never approached within a factor of 1000.
    pub weak: bool,
    pub at: Values,
}

/// Failures among trials, and one-sided exact binomial bounds on their rate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rate {
    pub trials: u64,
    pub failures: u64,
    pub lower_bound: String,
    pub upper_bound: String,
    pub confidence: String,
    pub fails_at_most: String,
    pub fails_at_least: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Proof {
    /// The domain and hypotheses, in words.
    pub domain: String,
    /// The share of the domain on which the claim is established, or its hypotheses are false.
    pub covered: String,
    pub boxes: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Control {
    pub name: String,
    pub verdict: Verdict,
}

impl Finding {
    /// The expected verdict, with no evidence.
    pub(crate) fn untried(about: &About) -> Self {
        Self {
            about: about.clone(),
            verdict: about.expect,
            cases: 0,
            witness: None,
            witness_exact: None,
            reason: None,
            witness_values: Values::new(),
            confirmed_bits: None,
            replay: None,
            counts: Counts::default(),
            hypotheses: Vec::new(),
            coverage: Vec::new(),
            slack: Vec::new(),
            ratio_by_dimension: Vec::new(),
            probability: None,
            proof: None,
            worst_case: None,
            controls: Vec::new(),
        }
    }

    /// The spec's id.
    pub fn id(&self) -> &str {
        &self.about.id
    }

    /// The verdict, which was reached without looking at `expect`.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// How many drawn cases met the hypotheses.
    pub fn cases(&self) -> u64 {
        self.cases
    }

    /// Whether the verdict satisfies `expect`, and every control that ran was refuted.
    pub fn is_as_expected(&self) -> bool {
        self.verdict.satisfies(self.about.expect)
            && self.controls.iter().all(|control| control.verdict == Verdict::Refuted)
    }

    /// A variable's value at the witness of a refuted claim, as a decimal or a word.
    pub fn witness(&self, variable: &str) -> Option<&str> {
        self.witness.as_ref()?.get(variable).map(String::as_str)
    }

    /// The same value exactly, as `--at` reads it: `2/3` or `ln(8)`, say.
    pub fn exact_witness(&self, variable: &str) -> Option<&str> {
        self.shown_witness()?.get(variable).map(String::as_str)
    }

    /// The witness as people are shown it.
    pub(crate) fn shown_witness(&self) -> Option<&Values> {
        self.witness_exact.as_ref().or(self.witness.as_ref())
    }

    /// Whether the claim holds or is proved, and every control was refuted.
    pub(crate) fn stands(&self) -> bool {
        self.verdict.satisfies(Verdict::Holds)
            && self.controls.iter().all(|control| control.verdict == Verdict::Refuted)
    }

    /// Whether the claim was seen to hold, with a bound that it never came near.
    pub(crate) fn is_weakly_tested(&self) -> bool {
        self.stands() && self.slack.iter().any(|slack| slack.weak)
    }

    /// The title, or else the id.
    pub(crate) fn name(&self) -> &str {
        if self.about.title.is_empty() { &self.about.id } else { &self.about.title }
    }
}

/// A witness needs every digit that it has.
pub(crate) const WITNESS_DIGITS: usize = usize::MAX;

/// `a = 1, b = 2`, with long decimals cut to `digits`.
pub(crate) fn list_values(values: &Values, digits: usize) -> String {
    let pairs = values.iter().map(|(name, value)| format!("{name} = {}", shortened(value, digits)));
    pairs.collect::<Vec<_>>().join(", ")
}

/// A decimal string with at most `digits` significant digits, also inside a vector or a function. Other text
/// is left as it is.
pub(crate) fn shortened(text: &str, digits: usize) -> String {
    use crate::scalar::decimal;
    const ENDS: [char; 6] = [' ', ',', '[', ']', '{', '}'];
    if text.starts_with(['[', '{']) && digits != WITNESS_DIGITS {
        let part = |part: &str| {
            let word = part.trim_end_matches(ENDS);
            shortened(word, digits) + &part[word.len()..]
        };
        return text.split_inclusive(ENDS).map(part).collect();
    }
    let short = match decimal::parse(text) {
        _ if text.len() <= digits.saturating_add(5) => text.into(),
        Ok(exact) => decimal::format(&rug::Float::with_val(256, exact), Some(digits)),
        // The exponent may be past the limit on input.
        Err(_) => match text.split_once('e').filter(|(_, exponent)| exponent.parse::<i64>().is_ok()) {
            Some((mantissa, exponent)) => format!("{}e{exponent}", shortened(mantissa, digits)),
            None => text.into(),
        },
    };
    // Nobody counts a long run of zeros.
    let (sign, whole) = short.split_at(usize::from(short.starts_with('-')));
    if whole.len() < 8 || !whole.ends_with("0000") || !whole.bytes().all(|byte| byte.is_ascii_digit()) {
        return short;
    }
    let mantissa = format!("{}.{}", &whole[..1], &whole[1..]);
    format!("{sign}{}e{}", mantissa.trim_end_matches('0').trim_end_matches('.'), whole.len() - 1)
}

/// Quotes a word for a POSIX shell, if it needs that.
pub(crate) fn quoted(word: &str) -> String {
    if word.chars().all(|c| c.is_alphanumeric() || "-_./=+:,@".contains(c)) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// A file's name as a word of a command, which neither the shell nor the program takes for anything else.
pub(crate) fn path_argument(file: &str) -> String {
    if file.starts_with('-') { quoted(&format!("./{file}")) } else { quoted(file) }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { about, verdict, cases, counts, .. } = self;
        write!(
            f,
            "{}: {verdict} (expected: {}); {cases} cases, {} discarded",
            about.id, about.expect, counts.discarded
        )?;
        let mut line =
            |label: &str, text: &str| if text.is_empty() { Ok(()) } else { write!(f, "\n  {label}: {text}") };
        line("reason", self.reason.as_deref().unwrap_or(""))?;
        line(
            "witness",
            &self.shown_witness().map(|values| list_values(values, WITNESS_DIGITS)).unwrap_or_default(),
        )?;
        line("there", &list_values(&self.witness_values, 10))?;
        if let Some(Rate { failures, trials, upper_bound, fails_at_most, .. }) = &self.probability {
            let bound = shortened(upper_bound, 4);
            line(
                "rate",
                &format!(
                    "{failures} of {trials} trials failed; at most {bound} against a stated {fails_at_most}"
                ),
            )?;
        }
        line("replay", self.replay.as_deref().unwrap_or(""))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortening_keeps_the_size_of_a_number_and_leaves_words_alone() {
        let texts = ["1000000", "10000000", "-123456789012", "12345678", "0.123456789", "origin"];
        assert_eq!(
            texts.map(|text| shortened(text, 4)),
            ["1000000", "1e7", "-1.235e11", "12345678", "0.1235", "origin"]
        );
        assert_eq!(shortened("{at: [-0.123456789, 1/3 x 2]}", 4), "{at: [-0.1235, 1/3 x 2]}");
    }
}
