//! Terms, formulas and certificates as the data that `Checker.v` reads. Both sides name their
//! constructors alike.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::prove::intervals::{End, Expansion, Form, Formula, Function, Obstacle, Step, Term};

/// Coq's enclosures get this many more bits than ours, so that they are no wider.
pub(super) const SPARE_BITS: u32 = 11;
/// Coq's integers are lists of bits, and its parser overflows the stack on much longer ones.
const MOST_BITS: u32 = 8192;
/// Text longer than this gets a definition of its own, so that Coq reads it once.
const LONGEST_INLINE: usize = 120;
/// Likewise for steps, so that no definition nests too deep.
const LONGEST_STEP: usize = 2000;

#[derive(Default)]
pub(super) struct Data {
    terms: BTreeMap<Term, String>,
    definitions: Vec<String>,
    has_long_number: bool,
}

impl Data {
    /// The definitions that the text given so far refers to.
    pub fn finish(self) -> Result<String, Obstacle> {
        if self.has_long_number {
            Err("it has a number too long for Coq")
        } else {
            Ok(self.definitions.concat())
        }
    }

    fn named(&mut self, prefix: char, text: String, longest: usize) -> String {
        if text.len() <= longest {
            return text;
        }
        let name = format!("{prefix}{}", self.definitions.len());
        self.definitions.push(format!("Definition {name} := {text}.\n"));
        name
    }

    fn term(&mut self, term: &Term) -> String {
        if let Some(text) = self.terms.get(term) {
            return text.clone();
        }
        let text = match term.form() {
            Form::Number(value) => {
                let (numerator, denominator) = (value.numer(), value.denom());
                self.has_long_number |=
                    numerator.significant_bits().max(denominator.significant_bits()) > MOST_BITS;
                let numerator = if *value < 0 { format!("({numerator})") } else { numerator.to_string() };
                if value.is_integer() {
                    format!("(numeral {numerator})")
                } else {
                    format!("(fraction {numerator} {denominator})")
                }
            }
            Form::Variable(x) => format!("(Var {x})"),
            Form::Pi => "Pi".into(),
            Form::Unary(Function::Whole(n), a) => format!("(Un (Whole {n}) {})", self.term(a)),
            Form::Unary(function, a) => format!("(Un {function:?} {})", self.term(a)),
            Form::Binary(operator, a, b) => format!("(Bin {operator:?} {} {})", self.term(a), self.term(b)),
        };
        let text = self.named('t', text, LONGEST_INLINE);
        self.terms.insert(term.clone(), text.clone());
        text
    }

    pub fn formula(&mut self, formula: &Formula) -> String {
        match formula {
            Formula::Integer(a) => format!("(IsInteger {})", self.term(a)),
            Formula::All(f, g) => format!("(All {} {})", self.formula(f), self.formula(g)),
            Formula::Any(f, g) => format!("(Any {} {})", self.formula(f), self.formula(g)),
            Formula::Compare(a, relation, b) => format!("({relation:?} {} {})", self.term(a), self.term(b)),
        }
    }

    pub fn step(&mut self, step: &Step) -> String {
        use std::slice::from_ref;
        let is_lower = |end: &End| *end == End::Lower;
        let (head, parts): (String, &[Rc<Step>]) = match step {
            Step::Bound | Step::Edge | Step::Known | Step::Positive => return format!("{step:?}"),
            Step::Taylor(Expansion { variable, centre, order, bits }) => {
                return format!(
                    "(Taylor {variable} {} {order} {})",
                    self.term(&Term::number(centre)),
                    bits + SPARE_BITS
                );
            }
            Step::Reciprocal(x, end, p) => (format!("Reciprocal {x} {}", is_lower(end)), from_ref(p)),
            Step::Weaken(p) => ("Weaken".into(), from_ref(p)),
            Step::Absurd(at, p) => (format!("Absurd {at}"), from_ref(p)),
            Step::Have(strict, term, parts) => (format!("Have {strict} {}", self.term(term)), parts),
            Step::Cases(at, parts) => (format!("Cases {at}"), parts),
            Step::Compare(term, parts) => (format!("Compare {}", self.term(term)), parts),
            Step::Split(x, at, parts) => (format!("Split {x} {}", self.term(at)), parts),
            Step::Narrow(end, strict, x, to, parts) => {
                (format!("Narrow {} {strict} {x} {}", is_lower(end), self.term(to)), parts)
            }
            Step::Both(parts) => ("Both".into(), parts),
            Step::Either(first, p) => (format!("Either {first}"), from_ref(p)),
            Step::Rewrite(term, p) => (format!("Rewrite {}", self.term(term)), from_ref(p)),
            Step::Sum(parts) => ("Sum".into(), parts),
            Step::Product(parts) => ("Product".into(), parts),
            Step::Exponentiate(p) => ("Exponentiate".into(), from_ref(p)),
            Step::Logarithms(p) => ("Logarithms".into(), from_ref(p)),
            Step::Replace(old, new, parts) => {
                (format!("Replace {} {}", self.term(old), self.term(new)), parts)
            }
            Step::Resolve(kink, first, parts) => (format!("Resolve {} {first}", self.term(kink)), parts),
            Step::Monotone(x, end, to, parts) => {
                (format!("Monotone {x} {} {}", is_lower(end), self.term(to)), parts)
            }
        };
        let parts: Vec<_> = parts.iter().map(|part| self.step(part)).collect();
        self.named('s', format!("({head} {})", parts.join(" ")), LONGEST_STEP)
    }
}
