//! The sign of a form: by enclosures where they exclude 0, and by algebra where they cannot.

use std::cmp::Ordering;

use rug::Integer;

use super::atoms::Table;
use super::enclose::{PRECISIONS, sign_of};
use super::form::{Form, Id, Monomial};

/// How often denominators are cleared, since clearing one may uncover another.
const CLEARINGS: usize = 8;
/// How many square roots are removed by squaring, and from how long a sum.
const MOST_SQUARINGS: u32 = 5;
const MOST_SQUARED_TERMS: usize = 16;
const MOST_BITS: u32 = 1 << 16;
/// A difference is taken for 0 when it is this many bits below anything that its height could explain.
const TIE_BITS: u32 = 512;

/// What is known of a number's sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sign {
    Certain(Ordering),
    /// It vanishes to far more bits than a number of its height does by accident. This is evidence, not proof.
    SeemsZero,
    Open,
}

fn times(first: Ordering, second: Ordering) -> Ordering {
    (first as i8 * second as i8).cmp(&0)
}

impl Table {
    /// The sign, if it is certain.
    pub fn sign(&mut self, x: &Form) -> Option<Ordering> {
        match self.examine(x) {
            Sign::Certain(sign) => Some(sign),
            Sign::SeemsZero | Sign::Open => None,
        }
    }

    pub fn examine(&mut self, x: &Form) -> Sign {
        let (cleared, factor) = match self.by_algebra(x, MOST_SQUARINGS) {
            Ok(sign) => return Sign::Certain(sign),
            Err(cleared) => cleared,
        };
        let usual = PRECISIONS[2];
        if let Some(sign) = self.by_enclosure(x, usual) {
            return Sign::Certain(sign);
        }
        let height = self.height(&cleared, usual);
        let needed = 2.0 * (height + f64::from(TIE_BITS));
        if needed > f64::from(MOST_BITS) {
            // A long n parts (1 + 1/n)ⁿ from e at twice its own bits, whatever the height.
            let bits = (2 * self.longest_integer() + TIE_BITS).next_power_of_two();
            let sign = (usual < bits && bits <= MOST_BITS).then(|| self.by_enclosure(x, bits));
            return sign.flatten().map_or(Sign::Open, Sign::Certain);
        }
        let bits = (needed as u32).next_power_of_two().max(usual);
        let value = self.enclose(&cleared, bits);
        match sign_of(&value) {
            Some(sign) => Sign::Certain(times(sign, factor)),
            None if value.is_bounded() && value.width() << (height as u32 + TIE_BITS) <= 1 => Sign::SeemsZero,
            None => Sign::Open,
        }
    }

    fn by_enclosure(&mut self, x: &Form, bits: u32) -> Option<Ordering> {
        sign_of(&self.factored(x, bits).1)
    }

    fn sign_of_monomial(&self, monomial: &Monomial) -> Option<Ordering> {
        monomial.0.iter().try_fold(Ordering::Greater, |sign, (id, power)| {
            let factor = self.entries[*id].sign?;
            Some(if power.numer().is_odd() { times(sign, factor) } else { sign })
        })
    }

    /// The sign of a sum whose terms all have that sign.
    fn by_terms(&self, x: &Form) -> Option<Ordering> {
        let mut signs = x
            .terms()
            .map(|term| Some(times(self.sign_of_monomial(&term.monomial)?, term.coefficient.cmp0())));
        let first = signs.next().unwrap_or(Some(Ordering::Equal));
        first.filter(|_| signs.all(|sign| sign == first))
    }

    /// The sign, or else the form over its common factor, with that factor's sign.
    fn by_algebra(&mut self, x: &Form, squarings: u32) -> Result<Ordering, (Form, Ordering)> {
        if let Some(sign) = self.by_terms(x).or_else(|| self.by_enclosure(x, PRECISIONS[0])) {
            return Ok(sign);
        }
        let (mut cleared, mut factor) = (x.clone(), Ordering::Greater);
        for _ in 0..CLEARINGS {
            let common = cleared.common_factor(|id| self.entries[id].sign.is_some());
            let Some(sign) = self.sign_of_monomial(&common).filter(|_| !common.0.is_empty() && self.work > 0)
            else {
                break;
            };
            // Multiplying by 1 rewrites the powers that the division has raised.
            (cleared, factor) = (self.multiply(&cleared.over(&common), &1.into()), times(factor, sign));
        }
        let sign = (self.by_terms(&cleared))
            .or_else(|| self.by_enclosure(&cleared, PRECISIONS[1]))
            .or_else(|| self.by_squaring(&cleared, squarings.checked_sub(1)?));
        sign.map(|sign| times(sign, factor)).ok_or((cleared, factor))
    }

    /// Where a and b have opposite signs, a + b√s has the sign of a·(a² − b²s).
    fn by_squaring(&mut self, x: &Form, squarings: u32) -> Option<Ordering> {
        let is_square_root = |id: &Id| {
            let mut powers = x.terms().filter_map(|term| term.monomial.exponent(*id));
            self.entries[*id].rewrite.is_some() && powers.all(|power| *power.denom() == 2)
        };
        if x.len() > MOST_SQUARED_TERMS || self.work == 0 {
            return None;
        }
        let root = x.atoms().filter(is_square_root).max()?;
        let (with, without) = x.split(|term| term.monomial.exponent(root).is_some());
        let (first, second) =
            (self.by_algebra(&without, squarings).ok()?, self.by_algebra(&with, squarings).ok()?);
        if times(first, second).is_ge() {
            return Some(first.then(second));
        }
        let difference = self.expanded(&without, 2).minus(&self.expanded(&with, 2));
        Some(times(first, self.by_algebra(&difference, squarings).ok()?))
    }

    /// The integer part, and whether that is the whole number, if both are certain.
    pub fn floor(&mut self, x: &Form) -> Option<(Integer, bool)> {
        if let Some(exact) = x.rational() {
            return Some((exact.clone().floor().numer().clone(), exact.is_integer()));
        }
        if self.enclose(x, PRECISIONS[0]).abs().lo >> MOST_BITS > 1 {
            return None;
        }
        let narrow =
            |bits| Some(self.enclose(x, bits)).filter(|value| value.is_bounded() && value.width() < 0.25);
        let value = PRECISIONS.into_iter().chain([MOST_BITS]).find_map(narrow)?;
        let nearest = value.middle().round().to_integer()?;
        let sign = self.sign(&x.minus(&(&nearest).into()))?;
        Some((nearest - u8::from(sign.is_lt()), sign.is_eq()))
    }
}
