//! From doubles to fractions that meet linear equations exactly.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::prove::worst_case::kernel::{Coefficient, Linear};

/// Homogeneous equations, each solved for one unknown that no later equation has.
#[derive(Default)]
pub(super) struct Echelon(Vec<(usize, Linear)>);

impl Echelon {
    /// Solves for the unknown with the greatest `merit`. An equation in which none has any is dropped.
    pub fn add(&mut self, mut equation: Linear, merit: impl Fn(usize, &Coefficient) -> Option<f64>) {
        for (pivot, earlier) in &self.0 {
            if let Some(factor) = equation.get(*pivot).map(Coefficient::negated) {
                equation = equation.plus(&factor, earlier);
            }
        }
        let choices = equation.iter().filter_map(|(at, it)| Some((merit(at, it)?, at, it.exact()?)));
        if let Some((_, pivot, size)) = choices.max_by(|a, b| a.0.total_cmp(&b.0)) {
            self.0.push((pivot, equation.times(&size.clone().recip().into())));
        }
    }

    pub fn is_pivot(&self, unknown: usize) -> bool {
        self.0.iter().any(|(pivot, _)| *pivot == unknown)
    }

    /// How many terms it holds, each counted by its length in words.
    pub fn size(&self) -> usize {
        self.0.iter().flat_map(|(_, it)| it.iter()).map(|(_, it)| 1 + it.bits() as usize / 64).sum()
    }

    /// Overwrites the pivots, so that every equation holds.
    pub fn complete(&self, values: &mut [Coefficient]) {
        for (pivot, equation) in self.0.iter().rev() {
            let mut sum = Coefficient::default();
            equation
                .iter()
                .filter(|(at, _)| at != pivot)
                .for_each(|(at, it)| sum.add(&it.times(&values[at])));
            values[*pivot] = sum.negated();
        }
    }
}

/// The nearest multiple of the place of the last of `digits` digits of `size`.
pub(super) fn decimal(value: f64, size: f64, digits: i32) -> Rational {
    let place = libm::log10(size.abs()).floor().clamp(-300.0, 300.0) as i32 + 1 - digits;
    let quantum = Rational::from(10).pow(place);
    (Rational::from_f64(value).unwrap_or_default() / &quantum).round() * quantum
}

/// The first convergent of the continued fraction that is within `tolerance`.
pub(super) fn fraction(value: f64, tolerance: f64) -> Rational {
    if value < 0.0 {
        return -fraction(-value, tolerance);
    }
    let mut rest = Rational::from_f64(value).unwrap_or_default();
    let (mut earlier, mut last) = ((Integer::ZERO, Integer::from(1)), (Integer::from(1), Integer::ZERO));
    loop {
        let (part, whole) = rest.fract_floor(Integer::new());
        let next = (earlier.0 + &whole * &last.0, earlier.1 + &whole * &last.1);
        let convergent = Rational::from(next.clone());
        if part.is_zero() || (convergent.to_f64() - value).abs() <= tolerance {
            return convergent;
        }
        (earlier, last, rest) = (last, next, part.recip());
    }
}
