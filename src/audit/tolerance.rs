//! The level for measurements with error bars, where equal sides can be seen only as a tie.
//!
//! Two sides tie when they overlap, and their bars are far below each side and each term that went into them.
//! So each value carries the size of its smallest term.

use std::cell::OnceCell;

use rug::Float;

use super::level::{Assessment, Level};
use crate::scalar::enclosure::Enclosure;
use crate::spec::expression::{
    Algebra, Arithmetic, Binary, Comparison, Inverse, Literal, Precise, Relation, Symbolic, Truth, Unary,
    Value,
};

/// The bits by which the bars must be below the smallest term.
const CLEARANCE: f64 = 24.0;

pub(super) struct WithErrorBars<'a> {
    precise: Precise,
    /// The same slots in exact algebra, for what the bars leave open.
    symbolic: &'a dyn Fn(&Algebra) -> Vec<Symbolic>,
    algebra: OnceCell<(Algebra, Vec<Symbolic>)>,
}

#[derive(Clone)]
pub(super) struct Tracked {
    value: Value,
    /// The binary logarithm of the smallest term's share in the value. It is infinite for 0, and for noise about 0.
    finest: f64,
    /// Whether it depends on a measurement with an error bar.
    measured: bool,
}

fn log2(size: &Float) -> f64 {
    size.get_exp().map_or(if size.is_zero() { f64::NEG_INFINITY } else { f64::INFINITY }, f64::from)
}

impl<'a> WithErrorBars<'a> {
    pub fn new(bits: u32, symbolic: &'a dyn Fn(&Algebra) -> Vec<Symbolic>) -> Self {
        Self { precise: Precise::at(bits), symbolic, algebra: OnceCell::new() }
    }

    /// The binary logarithm of a value that is not 0.
    fn size(&self, value: &Value) -> Option<f64> {
        let enclosure: Enclosure<Float> = self.precise.enclose(value);
        (!enclosure.contains_zero()).then(|| log2(&enclosure.abs().lo))
    }

    fn leaf(&self, value: Value, measured: bool) -> Tracked {
        Tracked { finest: self.size(&value).unwrap_or(f64::INFINITY), value, measured }
    }

    /// How many bits below the value its smallest term lies.
    fn depth(&self, x: &Tracked) -> f64 {
        self.size(&x.value).map_or(0.0, |size| (size - x.finest).max(0.0))
    }

    /// A result that keeps about the relative depth of its operands' terms.
    fn result(&self, value: Value, depth: f64, of: [&Tracked; 2]) -> Tracked {
        let finest = match self.size(&value) {
            Some(size) => size - depth,
            None if matches!(value, Value::Exact(_)) => f64::INFINITY,
            // It has underflowed.
            None if log2(&self.precise.enclose(&value).width()) < -1e8 => f64::NEG_INFINITY,
            None => of[0].finest.min(of[1].finest),
        };
        Tracked { value, finest, measured: of[0].measured || of[1].measured }
    }
}

impl Arithmetic for WithErrorBars<'_> {
    type Value = Tracked;

    fn number(&self, literal: &Literal) -> Tracked {
        self.leaf(self.precise.number(literal), false)
    }

    fn double(&self, value: f64) -> Tracked {
        self.leaf(self.precise.double(value), false)
    }

    fn pi(&self) -> Tracked {
        self.leaf(self.precise.pi(), false)
    }

    fn unary(&self, operation: Unary, x: &Tracked) -> Tracked {
        let value = self.precise.unary(operation, &x.value);
        let depth = match operation {
            // These are near a constant, from which they differ by their argument or by their tail.
            Unary::Exp | Unary::Erfc if x.finest.is_finite() => self.depth(x).max(-x.finest),
            Unary::Cos if x.finest.is_finite() => self.depth(x).max(-2.0 * x.finest),
            Unary::Erf => self.depth(x).max(1.5 * self.approximate(x).powi(2)),
            Unary::Atan => self.depth(x) + self.size(&x.value).unwrap_or(0.0).max(0.0),
            Unary::Floor | Unary::Ceil => 0.0,
            _ => self.depth(x),
        };
        self.result(value, depth, [x, x])
    }

    fn binary(&self, operation: Binary, x: &Tracked, y: &Tracked) -> Tracked {
        let value = self.precise.binary(operation, &x.value, &y.value);
        let (sizes, measured) = ([x, y].map(|it| self.size(&it.value)), x.measured || y.measured);
        let finest = match (operation, sizes) {
            (Binary::Add | Binary::Sub, _) => x.finest.min(y.finest),
            (Binary::Mul, [None, Some(size)]) => x.finest + size,
            (Binary::Mul, [Some(size), None]) => y.finest + size,
            (Binary::Div, [None, Some(size)]) => x.finest - size,
            (Binary::Min | Binary::Max, _) => match self.decide(Relation::AtMost, x, y) {
                Truth::Open | Truth::Undefined => x.finest.min(y.finest),
                first if (first == Truth::True) == (operation == Binary::Min) => x.finest,
                _ => y.finest,
            },
            (Binary::Pow, [_, size]) => {
                let depth = self.depth(x).max(self.depth(y)) - size.unwrap_or(0.0).min(0.0);
                return Tracked { measured, ..self.result(value, depth, [x, x]) };
            }
            _ => return self.result(value, self.depth(x).max(self.depth(y)), [x, y]),
        };
        Tracked { value, finest, measured }
    }

    fn inverse(&self, function: &Inverse, x: &Tracked) -> Tracked {
        self.result(self.precise.inverse(function, &x.value), self.depth(x), [x, x])
    }

    fn decide(&self, relation: Relation, x: &Tracked, y: &Tracked) -> Truth {
        self.precise.decide(relation, &x.value, &y.value)
    }

    fn whole(&self, x: &Tracked) -> Option<i64> {
        self.precise.whole(&x.value)
    }

    fn unknown(&self) -> Tracked {
        self.leaf(self.precise.unknown(), false)
    }
}

impl Level for WithErrorBars<'_> {
    fn bits(&self) -> u32 {
        self.precise.bits
    }

    fn adopt(&self, value: &Value) -> Tracked {
        self.leaf(value.clone(), matches!(value, Value::Enclosed(_)))
    }

    fn approximate(&self, x: &Tracked) -> f64 {
        self.precise.approximate(&x.value)
    }

    fn assess_comparison(&self, comparison: &Comparison, slots: &[Tracked]) -> Assessment {
        let [x, y] = [&comparison.left, &comparison.right].map(|side| side.evaluate(self, slots));
        let plain = self.assess_sides(comparison.relation, &x, &y);
        if plain.truth != Truth::Open {
            return plain;
        }
        let difference = self.binary(Binary::Sub, &y, &x);
        let bars = self.precise.enclose(&difference.value);
        if difference.measured && bars.is_bounded() && log2(&bars.width()) + CLEARANCE <= difference.finest {
            return plain.presumed_tie(comparison.relation);
        }
        let (algebra, slots) = self.algebra.get_or_init(|| {
            let algebra = Algebra::new();
            let slots = (self.symbolic)(&algebra);
            (algebra, slots)
        });
        algebra.assess_comparison(comparison, slots)
    }
}
