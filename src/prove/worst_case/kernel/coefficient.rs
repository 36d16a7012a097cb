//! Real numbers in affine arithmetic: exact where they are rational, and enclosed where not.
//!
//! An irrational constant is a fraction plus a multiple of its own unknown error in [−1, 1]. Errors
//! cancel like any other term, so (1 − θ) + θ is exactly 1, which an interval could not say.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use rug::float::Round;
use rug::{Float, Rational};

/// The precision of a rounded product's middle, and of its radius.
const BITS: u32 = 192;
const RADIUS_BITS: u32 = 24;

/// A number within `radius` of `middle` + Σ `errors[k]`·ε_k.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Coefficient {
    pub middle: Rational,
    pub errors: BTreeMap<usize, Rational>,
    /// What has no name, and so never cancels.
    radius: Option<Rational>,
}

impl<T: Into<Rational>> From<T> for Coefficient {
    fn from(exact: T) -> Self {
        Self { middle: exact.into(), errors: BTreeMap::new(), radius: None }
    }
}

fn rounded(value: &Rational, bits: u32, round: Round) -> Rational {
    Float::with_val_round(bits, value, round).0.to_rational().unwrap_or_else(|| value.clone())
}

impl Coefficient {
    /// A number in [`low`, `high`], with an error of its own. The room to spare lets Coq confirm it.
    pub fn between(low: &Rational, high: &Rational, error: usize) -> Self {
        let middle = rounded(low, BITS, Round::Down);
        let reach = (high.clone() - &middle) * 2u32 + (middle.clone().abs() >> BITS);
        Self { middle, errors: [(error, rounded(&reach, 2, Round::Up))].into(), radius: None }
    }

    pub fn exact(&self) -> Option<&Rational> {
        (self.errors.is_empty() && self.radius.is_none()).then_some(&self.middle)
    }

    pub fn is_zero(&self) -> bool {
        self.exact().is_some_and(Rational::is_zero)
    }

    /// Whether it stands for one number, so that subtracting a copy leaves 0.
    pub fn is_definite(&self) -> bool {
        self.radius.is_none()
    }

    /// How far the number can be from the middle.
    fn spread(&self) -> Rational {
        self.errors.values().fold(self.radius.clone().unwrap_or_default(), |sum, it| sum + &*it.as_abs())
    }

    pub fn least(&self) -> Rational {
        &self.middle - self.spread()
    }

    /// `None` when the sign is in doubt.
    pub fn sign(&self) -> Option<Ordering> {
        (self.exact().is_some() || *self.middle.as_abs() > self.spread()).then(|| self.middle.cmp0())
    }

    pub fn bits(&self) -> u32 {
        self.middle.numer().significant_bits().max(self.middle.denom().significant_bits())
    }

    pub fn to_f64(&self) -> f64 {
        self.middle.to_f64()
    }

    pub fn add(&mut self, other: &Self) {
        self.middle += &other.middle;
        for (error, size) in &other.errors {
            *self.errors.entry(*error).or_default() += size;
        }
        self.errors.retain(|_, size| !size.is_zero());
        if let Some(radius) = &other.radius {
            *self.radius.get_or_insert_default() += radius;
        }
    }

    pub fn negated(&self) -> Self {
        self.scaled(Rational::NEG_ONE)
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        if factor.is_zero() {
            return Self::default();
        }
        let times = |value: &Rational| Rational::from(value * factor);
        Self {
            middle: times(&self.middle),
            errors: self.errors.iter().map(|(error, size)| (*error, times(size))).collect(),
            radius: self.radius.as_ref().map(|radius| times(radius).abs()),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        match (self.exact(), other.exact()) {
            (Some(factor), _) => other.scaled(factor),
            (_, Some(factor)) => self.scaled(factor),
            _ => {
                let (mine, theirs) = (self.spread(), other.spread());
                let radius = (self.middle.clone().abs() + &mine) * theirs + mine * &*other.middle.as_abs();
                Self::ball(&(self.middle.clone() * &other.middle), radius)
            }
        }
    }

    /// The same number with a short middle and no named error. Zero stays exact.
    pub fn blurred(&self) -> Self {
        if self.is_zero() { Self::default() } else { Self::ball(&self.middle, self.spread()) }
    }

    fn ball(centre: &Rational, radius: Rational) -> Self {
        let middle = rounded(centre, BITS, Round::Nearest);
        let radius = radius + (middle.clone() - centre).abs();
        Self { middle, errors: BTreeMap::new(), radius: Some(rounded(&radius, RADIUS_BITS, Round::Up)) }
    }
}
