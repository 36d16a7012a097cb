//! Vectors as runs of equal entries, so that their cost does not depend on the dimension.

use rug::Rational;

use super::{Step, Stop};
use crate::spec::expression::{Arithmetic, Binary, Literal, Relation, Truth, Unary};

/// The most entries before the zeros. Doubles hold every length up to here.
pub(crate) const LONGEST: u64 = 1 << 53;

/// Each run's length and entry. All the entries after the last run are 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Runs<T>(pub Vec<(u64, T)>);

impl<T> Default for Runs<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> FromIterator<T> for Runs<T> {
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Self {
        Self(entries.into_iter().map(|entry| (1, entry)).collect())
    }
}

impl<T> Runs<T> {
    pub fn len(&self) -> u64 {
        self.0.iter().map(|(length, _)| length).sum()
    }

    pub fn map<U>(&self, mut change: impl FnMut(&T) -> U) -> Runs<U> {
        Runs(self.0.iter().map(|(length, entry)| (*length, change(entry))).collect())
    }

    /// The entry at `index`, counted from 1.
    pub fn get(&self, index: u64) -> Option<&T> {
        let mut end = 0;
        self.0.iter().find_map(|(length, entry)| {
            end += length;
            (index <= end).then_some(entry)
        })
    }

    pub fn truncate(&mut self, mut most: u64) {
        self.0.retain_mut(|(length, _)| {
            *length = most.min(*length);
            most -= *length;
            *length > 0
        });
    }

    /// The runs on which both are constant, until both have ended.
    fn beside<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u64, Option<&'a T>, Option<&'a T>)> {
        let (mut at, mut used) = ([0, 0], [0, 0]);
        std::iter::from_fn(move || {
            let runs = [self.0.get(at[0]), other.0.get(at[1])];
            let length = (0..2).filter_map(|side| Some(runs[side]?.0 - used[side])).min()?;
            for side in 0..2 {
                used[side] += length;
                if runs[side].is_some_and(|(whole, _)| *whole == used[side]) {
                    (at[side], used[side]) = (at[side] + 1, 0);
                }
            }
            Some((length, runs[0].map(|run| &run.1), runs[1].map(|run| &run.1)))
        })
    }
}

impl Runs<Literal> {
    pub fn squared_norm(&self) -> Rational {
        self.0.iter().map(|(length, entry)| entry.exact.clone().square() * length).sum()
    }

    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|(_, entry)| entry.exact == 0)
    }

    /// The same vector with equal neighbours joined and no zeros at the end.
    pub fn tidied(&self) -> Self {
        let mut runs: Vec<(u64, Literal)> = Vec::new();
        for (length, entry) in &self.0 {
            match runs.last_mut() {
                Some((so_far, last)) if last == entry => *so_far += length,
                _ => runs.push((*length, entry.clone())),
            }
        }
        runs.pop_if(|(_, entry)| entry.exact == 0);
        Self(runs)
    }
}

pub(super) type Vector<A> = Runs<<A as Arithmetic>::Value>;

/// Numbers and vectors in one arithmetic.
pub(super) struct Linear<'a, A>(pub &'a A);

impl<A: Arithmetic> Linear<'_, A> {
    pub fn int(&self, value: i32) -> A::Value {
        self.0.double(value.into())
    }

    pub fn plus(&self, x: &A::Value, y: &A::Value) -> A::Value {
        self.0.binary(Binary::Add, x, y)
    }

    pub fn minus(&self, x: &A::Value, y: &A::Value) -> A::Value {
        self.0.binary(Binary::Sub, x, y)
    }

    pub fn times(&self, x: &A::Value, y: &A::Value) -> A::Value {
        self.0.binary(Binary::Mul, x, y)
    }

    pub fn over(&self, x: &A::Value, y: &A::Value) -> A::Value {
        self.0.binary(Binary::Div, x, y)
    }

    pub fn half(&self, x: &A::Value) -> A::Value {
        self.times(&self.0.double(0.5), x)
    }

    pub fn holds(&self, x: &A::Value, relation: Relation, y: &A::Value) -> Step<bool> {
        settled(self.0.decide(relation, x, y))
    }

    pub fn lift(&self, x: &Runs<Literal>) -> Vector<A> {
        x.map(|entry| self.0.number(entry))
    }

    /// The unit vector along this axis, counted from 1.
    pub fn axis(&self, index: u64) -> Vector<A> {
        Runs([(index - 1, self.int(0)), (1, self.int(1))].into_iter().filter(|run| run.0 > 0).collect())
    }

    pub fn add(&self, x: &Vector<A>, y: &Vector<A>) -> Vector<A> {
        let sum = |(length, x, y): (u64, Option<&A::Value>, Option<&A::Value>)| match (x, y) {
            (Some(x), Some(y)) => Some((length, self.plus(x, y))),
            _ => Some((length, x.or(y)?.clone())),
        };
        Runs(x.beside(y).filter_map(sum).collect())
    }

    pub fn subtract(&self, x: &Vector<A>, y: &Vector<A>) -> Vector<A> {
        self.add(x, &y.map(|entry| self.0.unary(Unary::Neg, entry)))
    }

    pub fn scale(&self, factor: &A::Value, x: &Vector<A>) -> Vector<A> {
        x.map(|entry| self.times(factor, entry))
    }

    /// x + t·y.
    pub fn step(&self, x: &Vector<A>, t: &A::Value, y: &Vector<A>) -> Vector<A> {
        self.add(x, &self.scale(t, y))
    }

    /// The sum of the entries.
    pub fn total(&self, runs: impl Iterator<Item = (u64, A::Value)>) -> A::Value {
        let repeated =
            runs.map(
                |(length, it)| if length == 1 { it } else { self.times(&self.0.double(length as f64), &it) },
            );
        repeated.reduce(|sum, term| self.plus(&sum, &term)).unwrap_or_else(|| self.int(0))
    }

    pub fn dot(&self, x: &Vector<A>, y: &Vector<A>) -> A::Value {
        self.total(x.beside(y).map_while(|(length, x, y)| Some((length, self.times(x?, y?)))))
    }

    /// ‖x‖². Unlike a product of two enclosures, a square is never negative.
    pub fn square(&self, x: &Vector<A>) -> A::Value {
        let square = |entry: &A::Value| {
            let size = self.0.unary(Unary::Abs, entry);
            self.times(&size, &size)
        };
        self.total(x.0.iter().map(|(length, entry)| (*length, square(entry))))
    }

    /// x reflected in turn in the planes that have these normals. A zero normal reflects nothing.
    pub fn reflected<'n>(&self, x: Vector<A>, normals: impl Iterator<Item = &'n Runs<Literal>>) -> Vector<A> {
        normals.filter(|normal| !normal.is_zero()).fold(x, |x, normal| {
            let normal = self.lift(normal);
            let along = self.over(&self.dot(&normal, &x), &self.square(&normal));
            self.step(&x, &self.times(&self.int(-2), &along), &normal)
        })
    }
}

pub(super) fn settled(truth: Truth) -> Step<bool> {
    match truth {
        Truth::True | Truth::False => Ok(truth == Truth::True),
        Truth::Undefined => Err(Stop::Undefined),
        Truth::Open => Err(Stop::Open),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::spec::expression::FAST;

    fn dense(runs: &[(u64, i32)]) -> Vec<f64> {
        let entries = runs.iter().flat_map(|&(length, entry)| vec![f64::from(entry); length as usize]);
        entries.chain(std::iter::repeat(0.0)).take(30).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn runs_agree_with_dense_vectors(
            x in prop::collection::vec((1..5u64, -9..9), 0..6),
            y in prop::collection::vec((1..5u64, -9..9), 0..6),
        ) {
            let linear = Linear(&FAST);
            let [a, b] = [&x, &y].map(|runs| Runs(runs.clone()).map(|entry| linear.int(*entry)));
            let pairs: Vec<_> = dense(&x).into_iter().zip(dense(&y)).collect();
            prop_assert_eq!(linear.dot(&a, &b).middle(), pairs.iter().map(|(x, y)| x * y).sum::<f64>());
            let difference = linear.subtract(&a, &b);
            for (index, (x, y)) in (1..).zip(pairs) {
                prop_assert_eq!(difference.get(index).map_or(0.0, |entry| entry.middle()), x - y);
            }
        }
    }
}
