//! The two pieces of f = max(𝒩, 𝒲) at a split point, whatever space the point lives in.

use super::Shape;
use super::support::{Pin, Split, support};
use crate::scalar::Real;

/// A subgradient: `scale` times x with its pinned coordinates removed, plus ±`height`·vᵢ at each pin.
///
/// Beside x it involves only the pinned vectors, so they are what an answer reveals.
#[derive(Clone, Debug)]
pub(crate) struct Slope<S> {
    pub scale: S,
    pub height: S,
    /// In rising order of index.
    pub pins: Vec<Pin>,
}

impl<S: Real> Slope<S> {
    /// Σ ±`height`·vᵢ over the pins.
    pub fn of_pins(height: S, pins: Vec<Pin>) -> Self {
        Self { scale: height.int(0), height, pins }
    }

    /// vᵢ, counted from 0.
    pub fn of_vector(index: usize, one: S) -> Self {
        Self::of_pins(one, vec![Pin { index, negative: false }])
    }

    /// x* = −Σ vᵢ / √N.
    pub fn of_optimum(count: usize, one: S) -> Self {
        let pins = (0..count).map(|index| Pin { index, negative: true }).collect();
        Self::of_pins(one.int(count as i64).sqrt().inverse(), pins)
    }

    /// Overwrites `target` with the subgradient's coordinate at a pin.
    pub fn write(&self, pin: Pin, target: &mut S) {
        target.set(&self.height);
        if pin.negative {
            // h − 2h is exact, and needs no temporary.
            *target -= &self.height;
            *target -= &self.height;
        }
    }

    /// The subgradient's coordinates in the frame, given those of x. Trailing zeros may be left out.
    pub fn coordinates(&self, along: &[S]) -> Vec<S> {
        let mut coordinates =
            if self.scale.is_zero() { Vec::new() } else { crate::linalg::scaled(&self.scale, along) };
        let reach = self.pins.last().map_or(0, |pin| pin.index + 1);
        coordinates.resize(reach.max(coordinates.len()), self.scale.int(0));
        for &pin in &self.pins {
            self.write(pin, &mut coordinates[pin.index]);
        }
        coordinates
    }
}

/// A value with its subgradient.
pub(crate) struct Piece<S> {
    pub value: S,
    pub slope: Slope<S>,
    pub is_wall: bool,
}

impl<S: Real> Shape<S> {
    /// 𝒩(x) = maxᵢ (wᵢ − iγ). Of the levels that tie up to rounding, the first gives the subgradient.
    pub(crate) fn nemirovski(&self, split: &Split<S>) -> Piece<S> {
        let mut value = split.along[0].clone() - self.level_step();
        self.find_level(&split.along, |level| {
            if *level > value {
                value.set(level);
            }
            false
        });
        let tie = value.clone() - &split.noise - value.epsilon().times_pow2(2) * value.clone().abs();
        let first = self.find_level(&split.along, |level| *level >= tie).unwrap_or(0);
        Piece { slope: Slope::of_vector(first, value.int(1)), value, is_wall: false }
    }

    /// The first index whose level wᵢ − iγ is accepted.
    fn find_level(&self, along: &[S], mut accept: impl FnMut(&S) -> bool) -> Option<usize> {
        let gamma = self.level_step();
        let (one, mut rank, mut level) = (gamma.int(1), gamma.int(0), gamma.int(0));
        along.iter().position(|w| {
            rank += &one;
            level.set(w);
            level.sub_product(&rank, gamma);
            accept(&level)
        })
    }

    /// 𝒲(x), with the subgradient of least norm.
    pub(crate) fn wall(&self, split: &Split<S>) -> Piece<S> {
        let support = support(split, self.cone_threshold());
        let tangent = self.tangent(&support.value);
        let slope = Slope {
            scale: support.stretch * &tangent.steepness,
            height: tangent.steepness * self.cone_threshold(),
            pins: support.pins,
        };
        Piece { value: tangent.value, slope, is_wall: true }
    }

    /// The greater piece. Where they tie up to rounding, Nemirovski's function gives the subgradient.
    pub(crate) fn shielded(&self, split: &Split<S>) -> Piece<S> {
        let nemirovski = self.nemirovski(split);
        if !self.has_wall() {
            return nemirovski;
        }
        let wall = self.wall(split);
        let rounding = wall.value.epsilon().times_pow2(4) * wall.value.clone().abs() + &split.noise;
        if wall.value > rounding * self.lipschitz() + &nemirovski.value {
            return wall;
        }
        Piece { value: nemirovski.value.greater(wall.value), ..nemirovski }
    }
}
