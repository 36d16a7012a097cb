//! Small changes to the text of an expression or a condition, from which mutants are made.

use std::ops::Range;

use rug::Rational;

use super::grammar::{self, Form, Syntax};
use super::{Binary, Precise, Relation, Scope, Value, spell};

/// A text with one number changed.
pub(crate) struct Edit {
    pub is_exponent: bool,
    pub from: String,
    pub to: String,
    pub text: String,
}

/// An inequality that a condition asserts, and that a factor can tighten.
#[derive(Clone)]
pub(crate) struct Inequality {
    condition: String,
    chain: Range<usize>,
    /// The side that is meant to be smaller, then the other.
    sides: [Range<usize>; 2],
    strict: bool,
    /// Whether it stands under a `not`.
    denied: bool,
    /// Whether its chain has other links.
    chained: bool,
}

/// The signs that the greater side of an inequality takes.
#[derive(Clone, Copy)]
pub(crate) enum Signs {
    Positive,
    Negative,
    Both,
}

fn spliced(text: &str, span: &Range<usize>, with: &str) -> String {
    format!("{}{with}{}", &text[..span.start], &text[span.end..])
}

/// The value of a part that is written with numerals alone.
fn numeral(text: &str, syntax: &Syntax) -> Option<Rational> {
    match Scope::formula(&text[syntax.span.clone()], &[]).ok()?.evaluate(&Precise::at(64), &[]) {
        Value::Exact(exact) => Some(exact),
        Value::Enclosed(_) => None,
    }
}

impl Inequality {
    /// Those of a condition. A comparison with 0 is left out, since no factor changes it.
    pub fn all_in(condition: &str) -> Vec<Self> {
        let mut found = Vec::new();
        grammar::parse(condition)
            .iter()
            .for_each(|syntax| Self::gather(condition, syntax, false, &mut found));
        found
    }

    fn gather(text: &str, syntax: &Syntax, denied: bool, found: &mut Vec<Self>) {
        match &syntax.form {
            Form::Group(inner) | Form::Implies(_, inner) => Self::gather(text, inner, denied, found),
            Form::Not(inner) => Self::gather(text, inner, !denied, found),
            Form::And(parts) | Form::Or(parts) | Form::Call(_, parts, _) => {
                parts.iter().for_each(|part| Self::gather(text, part, denied, found));
            }
            Form::Chain(first, links) => {
                let lefts = std::iter::once(&**first).chain(links.iter().map(|(_, side)| side));
                for (left, ((relation, swapped), right)) in lefts.zip(links) {
                    let sides = if *swapped { [right, left] } else { [left, right] };
                    let has_zero = sides.iter().any(|side| numeral(text, side).is_some_and(|it| it == 0));
                    if matches!(relation, Relation::AtMost | Relation::Below) && !has_zero {
                        found.push(Self {
                            condition: text.into(),
                            chain: syntax.span.clone(),
                            sides: sides.map(|side| side.span.clone()),
                            strict: *relation == Relation::Below,
                            denied,
                            chained: links.len() > 1,
                        });
                    }
                }
            }
            _ => {}
        }
    }

    /// Whether it is the whole of its condition.
    pub fn is_whole(&self) -> bool {
        self.text() == self.condition
    }

    /// As it is written.
    pub fn text(&self) -> &str {
        let [first, second] = &self.sides;
        &self.condition[first.start.min(second.start)..first.end.max(second.end)]
    }

    /// Its condition, with this inequality made harder to meet by `factor`.
    pub fn tightened(&self, factor: &str, signs: Signs) -> String {
        let [small, large] = self.sides.clone().map(|side| &self.condition[side]);
        let scaled = |by| format!("{small} {} ({large}) {by} {factor}", if self.strict { "<" } else { "<=" });
        let mut parts = match signs {
            Signs::Positive => vec![scaled('/')],
            Signs::Negative => vec![scaled('*')],
            Signs::Both => vec![scaled('/'), scaled('*')],
        };
        parts.extend(self.chained.then(|| self.condition[self.chain.clone()].to_owned()));
        let joined = parts.join(if self.denied { " or " } else { " and " });
        spliced(&self.condition, &self.chain, &format!("({joined})"))
    }
}

/// The premise and the conclusion of `A implies B`.
pub(crate) fn implication(text: &str) -> Option<[&str; 2]> {
    let Form::Implies(premise, conclusion) = grammar::parse(text).ok()?.form else { return None };
    Some([&text[premise.span], &text[conclusion.span]])
}

/// Each constant doubled and halved, and each exponent raised and lowered. Indices are left alone.
pub(crate) fn changed_numbers(text: &str) -> Vec<Edit> {
    let mut editor = Editor { text, edits: Vec::new() };
    grammar::parse(text).iter().for_each(|syntax| editor.visit(syntax));
    editor.edits
}

struct Editor<'a> {
    text: &'a str,
    edits: Vec<Edit>,
}

impl Editor<'_> {
    fn visit(&mut self, syntax: &Syntax) {
        if let Some(value) = numeral(self.text, syntax) {
            if value != 0 {
                for to in [value.clone() * 2, value.clone() / 2] {
                    self.offer(false, &value, &to, &syntax.span, "");
                }
            }
            return;
        }
        match &syntax.form {
            Form::Number | Form::Name | Form::Index(..) => {}
            Form::Group(inner) | Form::Neg(inner) | Form::Not(inner) => self.visit(inner),
            Form::Binary(operator, left, right) => {
                self.visit(left);
                match numeral(self.text, right).filter(|_| *operator == Binary::Pow) {
                    Some(exponent) => self.exponent(&exponent, &right.span, ""),
                    None => self.visit(right),
                }
            }
            Form::Implies(premise, conclusion) => {
                [premise, conclusion].into_iter().for_each(|it| self.visit(it))
            }
            Form::Chain(first, links) => {
                self.visit(first);
                links.iter().for_each(|(_, side)| self.visit(side));
            }
            Form::And(parts) | Form::Or(parts) => parts.iter().for_each(|part| self.visit(part)),
            Form::Call(name, arguments, _) => {
                let called = &self.text[name.clone()];
                if called == "sqrt" && arguments.iter().all(|it| numeral(self.text, it).is_none()) {
                    let base = format!("{}^", self.text[name.end..syntax.span.end].trim());
                    self.exponent(&(1, 2).into(), &syntax.span, &base);
                }
                // The test of an `if` chooses a formula, and is no part of one.
                arguments.iter().skip(usize::from(called == "if")).for_each(|it| self.visit(it));
            }
        }
    }

    /// A whole exponent stays whole, so that a negative base keeps a value.
    fn exponent(&mut self, value: &Rational, span: &Range<usize>, base: &str) {
        let step = if value.is_integer() { 1.into() } else { Rational::from(value.denom()).recip() / 2 };
        for to in [value.clone() + &step, value.clone() - &step] {
            self.offer(true, value, &to, span, base);
        }
    }

    /// Puts `to` in the place of `span`, as the exponent of `base` if there is one.
    fn offer(&mut self, is_exponent: bool, from: &Rational, to: &Rational, span: &Range<usize>, base: &str) {
        let (from, to) = (spell(from), spell(to));
        let number = if to.contains('/') || to.starts_with('-') { format!("({to})") } else { to.clone() };
        let with = if base.is_empty() { number } else { format!("({base}{number})") };
        self.edits.push(Edit { is_exponent, from, to, text: spliced(self.text, span, &with) });
    }
}
