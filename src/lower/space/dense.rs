//! R^d with all its coordinates: the game as the paper describes it.

use super::element::{Element, Parts};
use super::geometry::{Geometry, Sizes};
use crate::Result;
use crate::error::check_memory;
use crate::lower::sign_law::SignLaw;
use crate::lower::{Pin, Split, Subgradient, frame, largest_magnitude};
use crate::random::Stream;
use crate::scalar::Real;

pub(in crate::lower) struct Dense<S> {
    sizes: Sizes,
    dim: usize,
    fixed: bool,
    stream: Stream,
    pub(super) frame: Vec<Element<S>>,
    /// How many vectors of the frame the last draw kept.
    kept: usize,
    /// An orthonormal basis of the table. It stays empty against a fixed function.
    table: Vec<Element<S>>,
    /// Without it the frame is uniform.
    signs: Option<SignLaw<S>>,
}

impl<S: Real> Dense<S> {
    pub fn new(sizes: Sizes, fixed: bool, stream: Stream) -> Self {
        let dim = sizes.dim as usize;
        Self { sizes, dim, fixed, stream, frame: Vec::new(), kept: 0, table: Vec::new(), signs: None }
    }

    pub fn with_sign_law(self) -> Self {
        Self { signs: Some(SignLaw::new(self.dim, self.sizes.precision)), ..self }
    }

    fn table_can_grow(&self) -> Result<bool> {
        let entries = (self.table.len() + 1) as f64 * self.dim as f64;
        check_memory("keeping the directions in play", entries * self.sizes.precision.bytes_per_scalar())?;
        Ok(!self.fixed && self.table.len() < self.dim)
    }
}

impl<S: Real> Geometry<S> for Dense<S> {
    fn fresh(&mut self) -> Result<Element<S>> {
        if !self.table_can_grow()? {
            return Ok(Element::dense(self.stream.direction(self.dim, self.sizes.precision)));
        }
        let direction =
            Element::dense(frame::draw(&self.table, self.dim, self.sizes.precision, &mut self.stream));
        self.table.push(direction.clone());
        Ok(direction)
    }

    fn dot(&mut self, x: &Element<S>, y: &Element<S>) -> S {
        crate::linalg::dot(x.as_ref(), y.as_ref())
    }

    fn combine(&mut self, terms: &[(S, &Element<S>)]) -> Element<S> {
        let mut sum = Parts::sum(terms);
        sum.rest.head.resize(self.dim, S::zero(self.sizes.precision));
        sum.into()
    }

    fn draw(&mut self, kept: usize) -> Result<()> {
        self.kept = kept;
        self.frame.truncate(kept);
        while self.frame.len() < self.sizes.count {
            let vector = match &mut self.signs {
                Some(law) => law.draw(self.frame.len(), || self.stream.bits() >> 63 == 1),
                None => frame::draw(&self.frame, self.dim, self.sizes.precision, &mut self.stream),
            };
            self.frame.push(Element::dense(vector));
        }
        Ok(())
    }

    fn end_round(&mut self, exposed: bool) -> Result<()> {
        for index in self.kept..if exposed { self.sizes.count } else { self.kept + 1 } {
            if self.table_can_grow()? {
                let mut vector = self.frame[index].as_ref().to_vec();
                frame::orthonormalise(&self.table, &mut vector);
                self.table.push(Element::dense(vector));
            }
        }
        Ok(())
    }

    fn split(&mut self, x: &Element<S>) -> Split<S> {
        frame::split(&self.frame, x.as_ref())
    }

    fn assemble(&mut self, x: &Element<S>, split: &Split<S>, slope: &Subgradient<S>) -> Element<S> {
        match slope.pins[..] {
            // Many answers are one vector of the frame, and they share its storage.
            [Pin { index, negative: false }]
                if slope.scale.is_zero() && slope.height == slope.height.int(1) =>
            {
                self.frame[index].clone()
            }
            _ => Element::dense(frame::assemble(&self.frame, x.as_ref(), split, slope)),
        }
    }

    fn reach(&mut self, x: &Element<S>, kept: usize) -> S {
        largest_magnitude(&frame::coordinates(&self.frame[kept..], x.as_ref()), S::zero(self.sizes.precision))
    }
}
