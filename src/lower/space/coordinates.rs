//! Coordinates on orthonormal axes: all of them up to some axis, and a few scattered ones after it.

use std::collections::BTreeMap;

use crate::linalg;
use crate::scalar::{Precision, Real};

/// Scattered coordinates are stored in full once they fill one place in this many.
const SPARSITY: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Coordinates<S> {
    pub head: Vec<S>,
    /// Every key is past the head.
    tail: BTreeMap<usize, S>,
}

impl<S: Real> Coordinates<S> {
    pub fn dense(head: Vec<S>) -> Self {
        Self { head, tail: BTreeMap::new() }
    }

    pub fn zero() -> Self {
        Self::dense(Vec::new())
    }

    pub fn axis(index: usize, one: S) -> Self {
        Self { head: Vec::new(), tail: BTreeMap::from([(index, one)]) }
    }

    /// The number of coordinates that are stored.
    pub fn stored(&self) -> usize {
        self.head.len() + self.tail.len()
    }

    pub fn dot(&self, other: &Self, precision: Precision) -> S {
        let mut sum = S::zero(precision);
        add_dot(&self.head, &other.head, &mut sum);
        for (axis, a) in &self.tail {
            if let Some(b) = other.head.get(*axis).or_else(|| other.tail.get(axis)) {
                sum.add_product(a, b);
            }
        }
        for (axis, b) in other.tail.range(..self.head.len()) {
            sum.add_product(&self.head[*axis], b);
        }
        sum
    }

    /// self += a·other.
    pub fn add_scaled(&mut self, a: &S, other: &Self) {
        self.widen(other.head.len(), a);
        add_scaled(&mut self.head, a, &other.head);
        for (&axis, b) in &other.tail {
            match self.head.get_mut(axis) {
                Some(entry) => entry.add_product(a, b),
                None => self.tail.entry(axis).or_insert_with(|| a.int(0)).add_product(a, b),
            }
        }
        let end = self.tail.last_key_value().map_or(0, |(axis, _)| axis + 1);
        if self.tail.len() > SPARSITY && self.tail.len() * SPARSITY > end - self.head.len() {
            self.widen(end, a);
        }
    }

    fn widen(&mut self, length: usize, like: &S) {
        if length > self.head.len() {
            self.head.resize(length, like.int(0));
            let beyond = self.tail.split_off(&length);
            for (axis, value) in std::mem::replace(&mut self.tail, beyond) {
                self.head[axis] = value;
            }
        }
    }
}

/// sum += x·y, where the shorter of the two goes on with zeros.
pub(super) fn add_dot<S: Real>(x: &[S], y: &[S], sum: &mut S) {
    let common = x.len().min(y.len());
    if common > 0 {
        *sum += linalg::dot(&x[..common], &y[..common]);
    }
}

/// y += a·x, where the shorter of the two goes on with zeros.
pub(super) fn add_scaled<S: Real>(y: &mut Vec<S>, a: &S, x: &[S]) {
    let (common, beyond) = x.split_at(x.len().min(y.len()));
    linalg::add_scaled(&mut y[..common.len()], a, common);
    y.extend(beyond.iter().map(|entry| entry.clone() * a));
}
