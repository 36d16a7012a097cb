//! The lazy space for the resampling game.
//!
//! The axes are an orthonormal basis of the table, so a fresh direction is just a new axis. With K
//! axes in play, a Gaussian vector of R^d is K normal variates and √χ²(d − K) on one more axis.
//! A frame that is thrown away unseen gives its axes back.
//!
//! A vector keeps its multiples of the final vectors apart from its coordinates. Later frames are
//! orthogonal to those multiples, so a probe stays sparse however many frames it is tested against.

use super::coordinates::{Coordinates, add_dot};
use super::element::{Element, Parts};
use super::geometry::{Geometry, Sizes};
use crate::error::check_memory;
use crate::lower::{Split, Subgradient, check_work, frame, largest_magnitude};
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

pub(super) struct LazyResampling<S> {
    sizes: Sizes,
    stream: Stream,
    pub(super) frame: Vec<Coordinates<S>>,
    /// How many vectors of the frame are final.
    finals: usize,
    axes: usize,
    /// The number of axes once the first vector of the last draw had its own.
    axes_to_keep: usize,
    /// Operations spent on frames. Leaks add axes, so the total is not known beforehand.
    work: f64,
}

impl<S: Real> LazyResampling<S> {
    pub fn new(sizes: Sizes, stream: Stream) -> Self {
        Self { sizes, stream, frame: Vec::new(), finals: 0, axes: 0, axes_to_keep: 0, work: 0.0 }
    }

    fn new_axis(&mut self) -> Coordinates<S> {
        self.axes += 1;
        Coordinates::axis(self.axes - 1, S::one(self.sizes.precision))
    }

    /// A uniform unit vector orthogonal to the frame so far.
    fn next_vector(&mut self) -> Coordinates<S> {
        // Where the frame spans every axis, a rotation of the others takes the vector to a new axis.
        if self.axes == self.frame.len() {
            return self.new_axis();
        }
        let (precision, room) = (self.sizes.precision, self.sizes.dim - self.axes as u64);
        let mut gaussian = self.stream.gaussian::<S>(self.axes, precision);
        if room > 0 {
            gaussian.push(S::lift(self.stream.chi_squared(room), precision).sqrt());
            self.axes += 1;
        }
        let before = linalg::norm(&gaussian);
        let mut vector = Coordinates::dense(gaussian);
        self.remove_frame(&mut vector);
        if linalg::norm(&vector.head) < before.ratio(7, 8) * before {
            self.remove_frame(&mut vector);
        }
        linalg::normalise(&mut vector.head);
        vector
    }

    fn remove_frame(&self, x: &mut Coordinates<S>) {
        for row in &self.frame {
            x.add_scaled(&-self.product(row, x), row);
        }
    }

    fn product(&self, x: &Coordinates<S>, y: &Coordinates<S>) -> S {
        y.dot(x, self.sizes.precision)
    }

    fn products(&self, rows: &[Coordinates<S>], x: &Coordinates<S>) -> Vec<S> {
        if x.stored() == 0 {
            return linalg::zeros(rows.len(), self.sizes.precision);
        }
        rows.iter().map(|row| self.product(row, x)).collect()
    }
}

impl<S: Real> Geometry<S> for LazyResampling<S> {
    fn fresh(&mut self) -> Result<Element<S>> {
        if self.axes as u64 == self.sizes.dim {
            return Ok(Element::dense(self.stream.direction(self.axes, self.sizes.precision)));
        }
        Ok(Parts::of_rest(self.new_axis()).into())
    }

    fn dot(&mut self, x: &Element<S>, y: &Element<S>) -> S {
        let mut sum = self.product(&x.rest, &y.rest);
        add_dot(&x.weights, &y.weights, &mut sum);
        for (one, other) in [(x, y), (y, x)] {
            add_dot(&one.weights, &self.products(&self.frame[..one.weights.len()], &other.rest), &mut sum);
        }
        sum
    }

    fn combine(&mut self, terms: &[(S, &Element<S>)]) -> Element<S> {
        Parts::sum(terms).into()
    }

    fn draw(&mut self, kept: usize) -> Result<()> {
        let Sizes { count, precision, .. } = self.sizes;
        if self.axes > kept {
            let what = format!("drawing {count} vectors on {} axes", self.axes);
            let entries = count as f64 * (self.axes + count) as f64;
            self.work += 2.0 * entries * (count - kept) as f64;
            check_memory(&what, entries * precision.bytes_per_scalar())?;
            check_work(&what, self.work, precision)?;
        }
        self.frame.truncate(kept);
        while self.frame.len() < count {
            let vector = self.next_vector();
            self.frame.push(vector);
            if self.frame.len() == kept + 1 {
                self.axes_to_keep = self.axes;
            }
        }
        self.finals = kept + 1;
        Ok(())
    }

    fn end_round(&mut self, exposed: bool) -> Result<()> {
        if !exposed {
            self.axes = self.axes_to_keep;
        }
        Ok(())
    }

    fn split(&mut self, x: &Element<S>) -> Split<S> {
        let mut along = self.products(&self.frame, &x.rest);
        let whole = self.product(&x.rest, &x.rest);
        let mut across_squared = &whole - linalg::sum_of_squares(&along, self.sizes.precision);
        if frame::has_cancelled(&across_squared, &whole) {
            let mut residual = x.rest.clone();
            self.remove_frame(&mut residual);
            across_squared = self.product(&residual, &residual);
        }
        linalg::add_scaled(&mut along[..x.weights.len()], &whole.int(1), &x.weights);
        Split::new(along, across_squared, self.sizes.count + x.rest.stored())
    }

    fn assemble(&mut self, x: &Element<S>, _split: &Split<S>, slope: &Subgradient<S>) -> Element<S> {
        let mut gradient = Parts::of_rest(Coordinates::zero());
        let mut weights = slope.coordinates(&x.weights);
        if !slope.scale.is_zero() {
            gradient.rest.add_scaled(&slope.scale, &x.rest);
            for pin in &slope.pins {
                weights[pin.index].sub_product(&slope.scale, &self.product(&self.frame[pin.index], &x.rest));
            }
        }
        // A vector that will be drawn again cannot be referred to, so it is written out.
        for pin in slope.pins.iter().filter(|pin| pin.index >= self.finals) {
            gradient.rest.add_scaled(&weights[pin.index], &self.frame[pin.index]);
        }
        weights.truncate(self.finals);
        Parts { weights, ..gradient }.into()
    }

    fn reach(&mut self, x: &Element<S>, kept: usize) -> S {
        let rows = if x.rest.stored() == 0 { &[] } else { &self.frame[kept..] };
        largest_magnitude(&self.products(rows, &x.rest), S::zero(self.sizes.precision))
    }
}
