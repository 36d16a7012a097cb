//! Random moves of a case's objects, for the search along the margins.

use super::{length, literal, objects};
use crate::random::Stream;
use crate::spec::expression::Literal;
use crate::spec::lemma::{Object, Runs};
use crate::spec::point::Point;

/// A search that only shrinks or inflates a case stops at these sizes.
const SIZES: std::ops::RangeInclusive<f64> = 1e-30..=1e30;

/// The point after one move of about this relative size. The same stream gives the same direction.
pub(crate) fn nudged(point: &Point, size: f64, stream: &mut Stream) -> Point {
    let mut moved = point.clone();
    let (mut vectors, mut numbers, mut declared) = (Vec::new(), Vec::new(), Vec::new());
    for (_, object) in objects(&mut moved) {
        let is_vector = matches!(object, Object::Vector { .. });
        let (own, others) = object.parts();
        declared.resize(vectors.len() + own.len(), is_vector);
        vectors.extend(own);
        numbers.extend(others);
    }
    let approximate = |vector: &Runs<Literal>| vector.map(|entry| entry.fast.middle());
    let longest = vectors.iter().map(|it| length(&approximate(it))).fold(0.0, f64::max);
    let (chosen, kind) = (stream.index((vectors.len() + numbers.len()).max(1)), stream.index(8));
    let factor = libm::exp(size * stream.normal());
    if let Some(number) = chosen.checked_sub(vectors.len()).and_then(|at| numbers.get_mut(at)) {
        change(number, |it| if it == 0.0 { factor - 1.0 } else { it * factor });
    } else if kind == 0 {
        let all = vectors.iter_mut().zip(declared).filter(|(_, declared)| *declared);
        all.flat_map(|(it, _)| &mut it.0).for_each(|(_, entry)| change(entry, |it| it * factor));
    } else if let Some(vector) = vectors.get_mut(chosen) {
        let own = length(&approximate(vector));
        let reach = size * if own > 0.0 { own } else { longest.max(1e-3) };
        if kind == 1 || vector.0.is_empty() {
            vector.0.push((1, literal(0.0)));
        }
        let (single, last) = (stream.index(vector.0.len()), vector.0.len() - 1);
        for (at, (count, entry)) in vector.0.iter_mut().enumerate() {
            let step = reach * stream.normal() / (*count as f64).sqrt();
            match kind {
                1 if at == last => change(entry, |it| it + step),
                2 => change(entry, |it| it * factor),
                3 | 4 if at == single => change(entry, |it| it + step),
                5.. => change(entry, |it| it + step),
                _ => {}
            }
        }
    }
    moved
}

fn change(number: &mut Literal, to: impl Fn(f64) -> f64) {
    let value = to(number.fast.middle());
    if SIZES.contains(&value.abs()) {
        *number = literal(value);
    }
}
