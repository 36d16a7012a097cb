//! A subgradient of 𝒩 or of 𝒲, in a form that holds in any space.

use crate::scalar::Real;

/// A coordinate of a subgradient that is fixed at plus or minus a common height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pin {
    pub index: usize,
    pub negative: bool,
}

/// `scale` times x (in its split's unit) with its pinned coordinates removed, plus ±`height`·vᵢ at each pin.
///
/// Beside x it involves only the pinned vectors, so they are what an answer reveals.
#[derive(Clone, Debug)]
pub(crate) struct Subgradient<S> {
    pub scale: S,
    pub height: S,
    /// In rising order of index.
    pub pins: Vec<Pin>,
}

impl<S: Real> Subgradient<S> {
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

/// The value and the subgradient of one of the two pieces of f = max(𝒩, 𝒲).
pub(crate) struct Piece<S> {
    pub value: S,
    pub slope: Subgradient<S>,
    pub is_wall: bool,
}
