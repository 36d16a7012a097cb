//! The data that stand for a constant: a fraction, or an enclosure that Coq confirms.

use std::collections::BTreeMap;

use rug::Rational;

use super::expressions::{Shortcut, mentioned, natural, shortcut};
use super::script::{MISMATCH, Script, Text, YES, fraction};
use crate::prove::worst_case::{Id, Obstacle, Operation};
use crate::spec::expression::{Binary, Unary};

/// The precision of Coq's enclosures of irrational constants, which is well above that of the coefficients.
const BITS: u32 = 320;

impl Script<'_> {
    pub fn constant(&mut self, id: Id) -> Text {
        match (shortcut(self.trace, id), self.trace.errors.iter().position(|owner| *owner == id)) {
            (Some(Shortcut::Value(value)), _) => Ok(rational(value)),
            (Some(Shortcut::Operand(operand)), _) => self.operation(operand),
            (_, Some(error)) => self.irrational(id, error),
            _ => match *self.trace.operation(id) {
                Operation::Unary(Unary::Neg, x) => self.apply("constant_neg", &[x]),
                Operation::Reciprocal(x) => Ok(format!("reciprocal {} {YES}", self.operation(x)?)),
                Operation::Binary(Binary::Add, x, y) => self.apply("constant_add", &[x, y]),
                Operation::Binary(Binary::Sub, x, y) => self.apply("constant_sub", &[x, y]),
                Operation::Binary(Binary::Mul, x, y) => self.apply("constant_mul", &[x, y]),
                Operation::Binary(Binary::Div, x, y) => self.apply("constant_div", &[x, self.reciprocal(y)?]),
                Operation::Binary(Binary::Pow, x, y) => {
                    self.apply(&format!("constant_pow {}", natural(self.trace, y).ok_or(MISMATCH)?), &[x])
                }
                _ => Err(MISMATCH),
            },
        }
    }

    /// Coq encloses the constant itself, and so confirms its middle and the size of its error.
    fn irrational(&mut self, id: Id, error: usize) -> Text {
        let (coefficient, text) = (self.trace.constant(id)?, self.writer.argument(id)?);
        let (middle, size) = (&coefficient.middle, coefficient.errors.get(&error).ok_or(MISMATCH)?);
        self.enclose_names(id)?;
        let (near, numbers) = (format!("near{error}"), [middle, size].map(fraction));
        self.lines.push(format!(
            "assert ({near} : Rabs ({text} - ({})) <= {}) by interval with (i_prec {BITS}).",
            ratio(middle),
            ratio(size)
        ));
        self.errors.insert(error, format!("({text} - Q2R {}) / Q2R {}", numbers[0], numbers[1]));
        Ok(format!("@irrational E B {error} {} {text} eq_refl {near} {YES}", numbers.join(" ")))
    }

    /// Bounds each name under an operation once. Unfolding a recurrence could take exponential time.
    fn enclose_names(&mut self, id: Id) -> Result<(), Obstacle> {
        let (mut waiting, mut names) = (vec![id], BTreeMap::new());
        while let Some(id) = waiting.pop() {
            match *self.trace.operation(id) {
                Operation::Named(..) if !self.known.insert(format!("bounds{}", id.0)) => continue,
                Operation::Named(_, value) => _ = names.insert(id, value),
                _ => {}
            }
            waiting.extend(mentioned(self.trace, id));
        }
        for (name, value) in names {
            let (bounds, [name, value]) =
                (format!("bounds{}", name.0), [name, value].map(|it| self.writer.argument(it)));
            self.lines.push(format!("interval_intro {} with (i_prec {BITS}) as {bounds}.", value?));
            self.lines.push(format!("apply (bounded {}) in {bounds}.", name?));
        }
        Ok(())
    }
}

/// A fraction as `Q2R` unfolds it.
fn ratio(value: &Rational) -> String {
    format!("{} / {}", value.numer(), value.denom())
}

pub(super) fn rational(value: &Rational) -> String {
    if value.is_integer() {
        format!("@whole E B ({value})")
    } else {
        format!("@rational E B {}", fraction(value))
    }
}
