//! Linear and quadratic forms in the free vectors and scalars, which are called atoms.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::rc::Rc;

use super::Coefficient;

/// The scalar atom whose value is 1.
pub(crate) const ONE: usize = 0;

/// A sum of terms, none of which is exactly 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Terms<K>(BTreeMap<K, Coefficient>);

/// A combination of vector atoms, or of scalar atoms.
pub(crate) type Linear = Terms<usize>;
/// A combination of products of two atoms, the later atom first.
pub(crate) type Quadratic = Terms<(usize, usize)>;

impl<K: Ord + Copy + Default> Terms<K> {
    pub fn term(key: K, coefficient: impl Into<Coefficient>) -> Self {
        let mut terms = Self::default();
        terms.add_term(key, coefficient.into());
        terms
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (K, &Coefficient)> + ExactSizeIterator {
        self.0.iter().map(|(key, coefficient)| (*key, coefficient))
    }

    pub fn get(&self, key: K) -> Option<&Coefficient> {
        self.0.get(&key)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add_term(&mut self, key: K, coefficient: Coefficient) {
        match self.0.entry(key) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut place) => {
                place.get_mut().add(&coefficient);
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }

    /// `self` + `factor`·`other`.
    pub fn plus(mut self, factor: &Coefficient, other: &Self) -> Self {
        other.iter().for_each(|(key, coefficient)| self.add_term(key, factor.times(coefficient)));
        self
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.clone().plus(&(-1).into(), other)
    }

    pub fn times(&self, factor: &Coefficient) -> Self {
        Self::default().plus(factor, self)
    }

    /// Whether the two certainly have one value.
    pub fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self == other && self.0.values().all(Coefficient::is_definite))
    }
}

impl Quadratic {
    /// Adds `factor`·⟨u, v⟩.
    pub fn add_product(&mut self, factor: &Coefficient, u: &Linear, v: &Linear) {
        for (a, first) in u.iter() {
            let first = factor.times(first);
            v.iter().for_each(|(b, second)| self.add_term((a.max(b), a.min(b)), first.times(second)));
        }
    }

    /// Removes the terms of the last atom, and gives the atom, its square's coefficient and the rest of them.
    pub fn take_last(&mut self) -> Option<(usize, Coefficient, Linear)> {
        let atom = self.0.last_key_value()?.0.0;
        let mut row = self.0.split_off(&(atom, 0));
        let square = row.remove(&(atom, atom)).unwrap_or_default();
        Some((atom, square, Terms(row.into_iter().map(|((_, other), it)| (other, it)).collect())))
    }
}

/// A number: a combination of scalar atoms, plus multiples of products that are not multiplied out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    pub linear: Linear,
    /// Both factors are vectors, or both are scalars.
    pub products: Vec<(Coefficient, Rc<Linear>, Rc<Linear>)>,
}

impl From<Linear> for Form {
    fn from(linear: Linear) -> Self {
        Self { linear, products: Vec::new() }
    }
}

impl Form {
    pub fn atom(atom: usize) -> Self {
        Linear::term(atom, 1).into()
    }

    pub fn product(u: &Rc<Linear>, v: &Rc<Linear>) -> Self {
        Self { linear: Linear::default(), products: vec![(1.into(), u.clone(), v.clone())] }
    }

    pub fn square(u: &Rc<Linear>) -> Self {
        Self::product(u, u)
    }

    /// `self` + `factor`·`other`.
    pub fn plus(mut self, factor: &Coefficient, other: &Self) -> Self {
        self.linear = self.linear.plus(factor, &other.linear);
        for (coefficient, u, v) in &other.products {
            let coefficient = factor.times(coefficient);
            match self.products.iter_mut().find(|(_, a, b)| Rc::ptr_eq(a, u) && Rc::ptr_eq(b, v)) {
                Some((sum, ..)) => sum.add(&coefficient),
                None => self.products.push((coefficient, u.clone(), v.clone())),
            }
        }
        self
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.clone().plus(&(-1).into(), other)
    }

    pub fn times(&self, factor: &Coefficient) -> Self {
        Self::default().plus(factor, self)
    }

    /// Every atom that it mentions, some of them more than once.
    pub fn atoms(&self) -> impl Iterator<Item = usize> {
        let factors = self.products.iter().flat_map(|(_, u, v)| [&**u, &**v]);
        factors.chain([&self.linear]).flat_map(|linear| linear.iter().map(|(atom, _)| atom))
    }
}
