//! A linear or logarithmic axis, with labels short enough for a phone.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;

const MOST_TICKS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Scale {
    Linear,
    Log,
}

impl Scale {
    /// Where a value lies along the axis. It is not finite if the axis cannot show the value.
    pub fn position(self, value: f64) -> f64 {
        if self == Self::Log { value.log10() } else { value }
    }
}

/// An axis whose coordinates are [`Scale::position`]s.
#[derive(Clone, Debug)]
pub(super) struct Axis {
    scale: Scale,
    range: Range<f64>,
}

impl Axis {
    /// Holds these finite positions with a little room, if there are any.
    pub fn around(scale: Scale, positions: impl Iterator<Item = f64> + Clone) -> Option<Self> {
        let (least, greatest) = (positions.clone().reduce(f64::min)?, positions.reduce(f64::max)?);
        let room = 0.03 * (greatest - least);
        let range = match scale {
            // Two whole decades are the fewest that label an axis.
            Scale::Log if greatest.floor() - least.ceil() < 1.0 => {
                (least - room).floor()..(greatest + room).floor() + 1.0
            }
            Scale::Linear if least == greatest => least - 1.0..greatest + 1.0,
            _ => least - room..greatest + room,
        };
        Some(Self { scale, range })
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, position: &f64, pixels: (i32, i32)) -> i32 {
        RangedCoordf64::from(self.range()).map(position, pixels)
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        if self.scale == Scale::Linear {
            let width = self.range.end - self.range.start;
            let decade = 10f64.powf((width / MOST_TICKS as f64).log10().floor());
            let steps = [1.0, 2.0, 5.0].map(|factor| factor * decade);
            let step = steps.into_iter().find(|step| width / step <= 7.0).unwrap_or(10.0 * decade);
            let first = (self.range.start / step).ceil();
            return (0..8)
                .map(|at| (first + f64::from(at)) * step)
                .filter(|it| *it <= self.range.end)
                .collect();
        }
        let (first, last) = (self.range.start.ceil() as i32, self.range.end.floor() as i32);
        let step = (last - first) / MOST_TICKS as i32 + 1;
        (first..=last).filter(|decade| decade % step == 0).map(f64::from).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, position: &f64) -> String {
        match self.scale {
            Scale::Log if position.abs() > 2.5 => format!("10{}", superscript(*position as i32)),
            Scale::Log => short(10f64.powf(*position)),
            Scale::Linear => short(*position),
        }
    }
}

fn short(value: f64) -> String {
    // Adding zero drops the sign of −0.
    let value = format!("{value:.9e}").parse().unwrap_or(value) + 0.0;
    let is_plain = value == 0.0 || (1e-3..1e5).contains(&value.abs());
    if is_plain { value.to_string() } else { format!("{value:e}") }.replace('-', "−")
}

fn superscript(exponent: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent.to_string().chars().map(|c| c.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: Scale, values: [f64; 2]) -> Vec<String> {
        let axis = Axis::around(scale, values.into_iter().map(|value| scale.position(value))).unwrap();
        axis.key_points(10).iter().map(|position| axis.format_ext(position)).collect()
    }

    #[test]
    fn a_log_axis_is_labelled_at_whole_decades() {
        assert_eq!(labels(Scale::Log, [1e-4, 1.0]), ["10⁻⁴", "10⁻³", "0.01", "0.1", "1"]);
        assert_eq!(labels(Scale::Log, [1.0, 1e15]), ["1", "10³", "10⁶", "10⁹", "10¹²", "10¹⁵"]);
        assert_eq!(labels(Scale::Log, [3.0, 3.0]), ["1", "10"]);
    }

    #[test]
    fn a_linear_axis_has_round_labels_at_any_size() {
        assert_eq!(labels(Scale::Linear, [-0.1, 0.3]), ["−0.1", "0", "0.1", "0.2", "0.3"]);
        assert_eq!(labels(Scale::Linear, [0.0, 9e-30]), ["0", "2e−30", "4e−30", "6e−30", "8e−30"]);
    }
}
