//! The lazy space for one fixed function.
//!
//! The frame is N axes of its own. A uniform direction is N coordinates and a multiple of a *loose*
//! direction, uniform in the frame's complement. A loose direction learns its coordinates on the
//! other axes when an inner product needs them, and what is left of it becomes an axis only when
//! it meets another loose direction. So a probe that is used once costs O(N).

use std::cell::RefCell;
use std::rc::Rc;

use super::coordinates::{Coordinates, add_dot};
use super::element::{Direction, Element, Loose, Parts};
use super::geometry::{Geometry, Sizes};
use crate::lower::{Split, Subgradient};
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

pub(super) struct LazyFixed {
    sizes: Sizes,
    stream: Stream,
    /// The axes in play beside the frame.
    axes: usize,
    drawn: u64,
}

impl LazyFixed {
    pub fn new(sizes: Sizes, stream: Stream) -> Self {
        Self { sizes, stream, axes: 0, drawn: 0 }
    }

    /// A uniform vector of this `length`: `count` coordinates, and its length in `others` more dimensions.
    fn scatter<S: Real>(&mut self, length: &S, count: usize, others: u64) -> (Vec<S>, S) {
        let mut coordinates = self.stream.gaussian::<S>(count, self.sizes.precision);
        let rest_squared = S::lift(self.stream.chi_squared(others), self.sizes.precision);
        let factor =
            length / (&rest_squared + linalg::sum_of_squares(&coordinates, self.sizes.precision)).sqrt();
        linalg::scale(&mut coordinates, &factor);
        (coordinates, rest_squared.sqrt() * factor)
    }

    /// The dimension of the complement of the frame and of the first `axes` axes.
    fn room(&self, axes: usize) -> u64 {
        self.sizes.dim - (self.sizes.count + axes) as u64
    }

    /// Draws the coordinates of `direction` on the first `axes` axes.
    fn extend<S: Real>(&mut self, direction: &Loose<S>, axes: usize) {
        let Direction { known, unknown, .. } = &mut *direction.borrow_mut();
        if let Some(length) = unknown.take_if(|_| known.head.len() < axes) {
            let (coordinates, rest) = self.scatter(&length, axes - known.head.len(), self.room(axes));
            known.head.extend(coordinates);
            *unknown = (self.room(axes) > 0).then_some(rest);
        }
    }

    /// Gives `direction` all its coordinates, with a new axis for its unknown part.
    pub(super) fn settle<S: Real>(&mut self, direction: &Loose<S>) {
        self.extend(direction, self.axes);
        let Direction { known, unknown, .. } = &mut *direction.borrow_mut();
        if let Some(length) = unknown.take() {
            known.head.push(length);
            self.axes += 1;
        }
    }

    /// The inner product of the parts outside the frame's span.
    fn dot_across<S: Real>(&mut self, x: &Element<S>, y: &Element<S>) -> S {
        let mut sum = x.rest.dot(&y.rest, self.sizes.precision);
        for (one, other) in [(x, y), (y, x)] {
            if let Some((factor, direction)) = &one.loose {
                self.extend(direction, other.rest.head.len());
                sum.add_product(factor, &direction.borrow().known.dot(&other.rest, self.sizes.precision));
            }
        }
        if let (Some((a, first)), Some((b, second))) = (&x.loose, &y.loose) {
            sum += self.cosine(first, second) * a * b;
        }
        sum
    }

    fn cosine<S: Real>(&mut self, first: &Loose<S>, second: &Loose<S>) -> S {
        if Rc::ptr_eq(first, second) {
            return S::one(self.sizes.precision);
        }
        // The newer one stays loose: it is the likelier never to be used again.
        let in_order = first.borrow().serial < second.borrow().serial;
        let (older, newer) = if in_order { (first, second) } else { (second, first) };
        self.settle(older);
        self.extend(newer, self.axes);
        older.borrow().known.dot(&newer.borrow().known, self.sizes.precision)
    }
}

impl<S: Real> Geometry<S> for LazyFixed {
    fn fresh(&mut self) -> Result<Element<S>> {
        let one = S::one(self.sizes.precision);
        let (weights, across) = self.scatter(&one, self.sizes.count, self.room(0));
        self.drawn += 1;
        let direction = Direction { serial: self.drawn, known: Coordinates::zero(), unknown: Some(one) };
        let loose = Some((across, Rc::new(RefCell::new(direction))));
        Ok(Parts { weights, rest: Coordinates::zero(), loose }.into())
    }

    fn dot(&mut self, x: &Element<S>, y: &Element<S>) -> S {
        let mut sum = self.dot_across(x, y);
        add_dot(&x.weights, &y.weights, &mut sum);
        sum
    }

    fn combine(&mut self, terms: &[(S, &Element<S>)]) -> Element<S> {
        let mut sum = Parts::sum(terms);
        let loose = || terms.iter().filter_map(|(factor, term)| Some((factor, term.loose.as_ref()?)));
        let newest = (loose().map(|(_, (_, direction))| direction))
            .filter(|direction| direction.borrow().unknown.is_some())
            .max_by_key(|direction| direction.borrow().serial);
        let mut kept = S::zero(self.sizes.precision);
        for (factor, (length, direction)) in loose() {
            if newest.is_some_and(|newest| Rc::ptr_eq(newest, direction)) {
                kept.add_product(factor, length);
            } else {
                self.settle(direction);
                sum.rest.add_scaled(&(length.clone() * factor), &direction.borrow().known);
            }
        }
        sum.loose = newest.map(|direction| (kept, Rc::clone(direction)));
        sum.into()
    }

    fn draw(&mut self, _kept: usize) -> Result<()> {
        Ok(())
    }

    fn end_round(&mut self, _exposed: bool) -> Result<()> {
        Ok(())
    }

    fn split(&mut self, x: &Element<S>) -> Split<S> {
        let (mut along, precision) = (x.weights.clone(), self.sizes.precision);
        along.resize(self.sizes.count, S::zero(precision));
        Split::new(
            along,
            self.dot_across(x, x).greater(S::zero(precision)),
            self.sizes.count + x.rest.stored(),
        )
    }

    fn assemble(&mut self, x: &Element<S>, split: &Split<S>, slope: &Subgradient<S>) -> Element<S> {
        let mut gradient = Parts::of_rest(Coordinates::zero());
        gradient.weights = slope.coordinates(&split.along);
        if !slope.scale.is_zero() {
            gradient.rest.add_scaled(&slope.scale, &x.rest);
            gradient.loose = x.loose.clone().map(|(length, direction)| (length * &slope.scale, direction));
        }
        gradient.into()
    }
}
