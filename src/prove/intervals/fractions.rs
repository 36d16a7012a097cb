//! The simplest points of some boxes. A strict claim can fail at 1/3 alone, which no double reaches.

use std::collections::BTreeSet;

use rug::Rational;

use crate::scalar::enclosure::Enclosure;

/// A longer denominator is an accident of where a box was cut.
const MOST_DENOMINATOR_BITS: u32 = 32;

/// The fraction with the least denominator in [lo, hi].
pub(crate) fn simplest(lo: Rational, hi: Rational) -> Rational {
    let (mut lo, mut hi, mut wholes) = (lo, hi, Vec::new());
    while lo.clone().ceil() > hi {
        let whole = lo.clone().floor();
        (lo, hi) = ((hi - &whole).recip(), (lo - &whole).recip());
        wholes.push(whole);
    }
    wholes.into_iter().rev().fold(lo.ceil(), |tail, whole| whole + tail.recip())
}

/// Each box's simplest point, once, with the shortest denominators first.
pub(super) fn simplest_points<'a>(
    boxes: impl Iterator<Item = &'a [Enclosure<f64>]>,
) -> impl Iterator<Item = Vec<Rational>> {
    let bits = |value: &Rational| value.denom().significant_bits();
    let coordinate = |range: &Enclosure<f64>| {
        let value = simplest(Rational::from_f64(range.lo)?, Rational::from_f64(range.hi)?);
        (bits(&value) <= MOST_DENOMINATOR_BITS).then_some(value)
    };
    let points = boxes.filter_map(|ranges| ranges.iter().map(coordinate).collect::<Option<Vec<_>>>());
    let ranked: BTreeSet<(u32, _)> = points.map(|point| (point.iter().map(bits).sum(), point)).collect();
    ranked.into_iter().map(|(_, point)| point)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_fraction_in_the_range_has_a_smaller_denominator() {
        for (start, width) in (-60..60).flat_map(|start| (0..5).map(move |width| (start, width))) {
            let (lo, hi) = (Rational::from((start, 37)), Rational::from((start + width, 37)));
            let least = (1..=37_u32).find(|&q| (lo.clone() * q).ceil() <= hi.clone() * q).unwrap();
            let found = simplest(lo.clone(), hi.clone());
            assert!(lo <= found && found <= hi && *found.denom() == least, "[{lo}, {hi}]: {found}");
        }
    }

    #[test]
    fn points_come_once_and_simplest_first_and_an_extreme_box_has_none() {
        let ends = [(0.14, 0.15), (0.3, 0.4), (0.33, 0.34), (1e-20, 2e-20), (1.0, f64::INFINITY)];
        let boxes = ends.map(|(lo, hi)| [Enclosure::new(lo, hi)]);
        let points: Vec<_> = simplest_points(boxes.iter().map(|ranges| &ranges[..])).collect();
        assert_eq!(points, [[Rational::from((1, 3))], [Rational::from((1, 7))]]);
    }
}
