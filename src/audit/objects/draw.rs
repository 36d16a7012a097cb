//! Vectors that break things. Independent random ones are nearly orthogonal in high dimension, and hide
//! most faults, so these are few coordinates wide, or have long runs of equal entries, and lean on one another.

use std::sync::Arc;

use super::functions::function;
use super::{exact, length, literal};
use crate::random::Stream;
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::claim::Written;
use crate::spec::expression::{Expr, FAST, Literal, Precise};
use crate::spec::lemma::{Class, Ends, LONGEST, Object, Runs};
use crate::spec::point::{Coordinate, Point};

/// Up to here each coordinate is drawn by itself.
const MOST_SINGLE: u64 = 12;

/// Replaces the objects of a point by random ones that suit its numbers.
pub(crate) fn furnish(claim: &Claim, point: &mut Point, stream: &mut Stream) {
    if !claim.has_objects() {
        return;
    }
    let (slots, uses) = (point.variables(claim, &FAST), claim.uses().unwrap_or_default());
    let count = |it: &Written<Expr>| (it.item.evaluate(&FAST, &slots).middle() as u64).min(LONGEST);
    let precise = point.variables(claim, &Precise::at(128));
    let mut drawn = Vec::new();
    for (slot, space) in claim.spaces() {
        if drawn.contains(&slot) {
            continue;
        }
        // The objects of one space share their runs and their size. Functions come last, to put kinks at the vectors.
        let mut peers: Vec<_> =
            claim.spaces().filter(|(_, other)| other.dim.item == space.dim.item).collect();
        peers.sort_by_key(|(_, it)| matches!(it.class, Class::Function { .. }));
        let classes = || peers.iter().map(|(_, it)| &it.class);
        let members = classes()
            .filter_map(|it| if let Class::Frame { count: it } = it { Some(count(it)) } else { None });
        let boxed = classes()
            .any(|it| matches!(it, Class::Vector { entries, .. } if entries.iter().any(Option::is_some)));
        let (dim, members) = (count(&space.dim).max(1), members.max().unwrap_or(0));
        let runs = layout(stream, dim, members, peers.len() as u64, uses.coordinates || boxed);
        let size = if stream.index(2) == 0 { 1.0 } else { power(stream, -3.0, 3.0) };
        let mut source = Source { stream, dim, runs, size, earlier: Vec::new() };
        for (slot, space) in &peers {
            let object = match &space.class {
                Class::Vector { norm, entries } => source.within(norm, entries, &slots),
                Class::Frame { .. } => Object::Frame(source.reflections()),
                class => Object::Function(function(&mut source, class, &precise, &uses, *slot)),
            };
            point.0[*slot] = Coordinate::Object(Arc::new(object));
            drawn.push(*slot);
        }
    }
}

/// A power of ten with a uniform exponent.
pub(super) fn power(stream: &mut Stream, least: f64, greatest: f64) -> f64 {
    libm::exp10(least + (greatest - least) * stream.uniform())
}

/// The lengths of the runs. Where only inner products count, k vectors need no more than k coordinates.
fn layout(stream: &mut Stream, dim: u64, members: u64, objects: u64, coordinates: bool) -> Vec<u64> {
    if coordinates {
        let span = if stream.index(4) > 0 { dim } else { power(stream, 0.0, libm::log10(dim as f64)) as u64 };
        return partition(stream, span.clamp(1, dim));
    }
    let members = members.min(dim);
    let others = (1 + stream.index(2 * objects as usize) as u64).min(dim - members).min(MOST_SINGLE);
    [partition(stream, members), vec![1; others as usize]].concat()
}

fn partition(stream: &mut Stream, total: u64) -> Vec<u64> {
    if total <= MOST_SINGLE {
        return vec![1; total as usize];
    }
    let cut = |stream: &mut Stream| match stream.index(4) {
        0 => 1,
        1 => total - 1,
        2 => (total as f64 * stream.uniform()) as u64,
        _ => power(stream, 0.0, libm::log10(total as f64)) as u64,
    };
    let mut cuts: Vec<u64> =
        (0..=stream.index(8)).map(|_| cut(stream).min(total)).chain([0, total]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// Draws the vectors of one space for one case.
pub(super) struct Source<'a> {
    pub stream: &'a mut Stream,
    pub dim: u64,
    pub runs: Vec<u64>,
    /// The usual length.
    pub size: f64,
    pub earlier: Vec<Runs<f64>>,
}

impl Source<'_> {
    fn each(&mut self, mut entry: impl FnMut(&mut Stream, usize) -> f64) -> Runs<f64> {
        Runs(self.runs.iter().enumerate().map(|(at, count)| (*count, entry(self.stream, at))).collect())
    }

    /// A vector that owes nothing to the others, at no particular length.
    pub fn direction(&mut self) -> Runs<f64> {
        let (chosen, runs) = (self.stream.index(self.runs.len()), self.runs.clone());
        let sign = |stream: &mut Stream| if stream.index(2) == 0 { 1.0 } else { -1.0 };
        let common = sign(self.stream);
        match self.stream.index(10) {
            0 => self.each(|_, at| if at == chosen { common } else { 0.0 }),
            1 => self.each(|_, _| common),
            2 => self.each(|_, at| if at <= chosen { common } else { 0.0 }),
            3 => self.each(|stream, _| sign(stream)),
            4 => self.each(|stream, _| stream.index(5) as f64 - 2.0),
            5 => self.each(|stream, _| if stream.index(2) == 0 { 0.0 } else { stream.normal() }),
            6 => self.each(|stream, _| sign(stream) * power(stream, -6.0, 0.0)),
            // Each run weighs about the same, however long it is.
            7 => self.each(|stream, at| stream.normal() / (runs[at] as f64).sqrt()),
            _ => self.each(|stream, _| stream.normal()),
        }
    }

    fn fresh(&mut self) -> Runs<f64> {
        let direction = self.direction();
        let wanted = match self.stream.index(6) {
            0 => return direction,
            1 => return direction.map(|entry| entry * self.size),
            2 => self.size * power(self.stream, -3.0, 2.0),
            _ => self.size * 2.0 * self.stream.uniform(),
        };
        resized(&direction, wanted)
    }

    /// Often equal, opposite, parallel, nearly parallel or orthogonal to an earlier vector.
    pub fn vector(&mut self) -> Runs<f64> {
        let kind = self.stream.index(20);
        if kind == 0 {
            return self.each(|_, _| 0.0);
        } else if self.earlier.is_empty() || kind >= 10 {
            return self.fresh();
        }
        let [x, y] = [(); 2].map(|()| self.earlier[self.stream.index(self.earlier.len())].clone());
        let fresh = self.fresh();
        let (a, other, b) = match kind {
            1 | 2 => (1.0, y, 0.0),
            3 => (-1.0, y, 0.0),
            4 | 5 => (2.0 * self.stream.normal(), y, 0.0),
            6 => (1.0, fresh, power(self.stream, -8.0, 0.0)),
            7 => (self.stream.normal(), fresh, power(self.stream, -8.0, -1.0)),
            8 => (self.stream.normal(), y, self.stream.normal()),
            _ => {
                let entry = |at: usize| x.0.get(at).map_or(0.0, |(count, entry)| *count as f64 * entry);
                return self.each(|_, at| [-entry(1), entry(0), 0.0][at.min(2)]);
            }
        };
        self.each(|_, at| a * x.0[at].1 + b * other.0[at].1)
    }

    pub fn reflections(&mut self) -> Vec<Runs<Literal>> {
        (0..self.stream.index(4).saturating_sub(1)).map(|_| exact(&self.direction())).collect()
    }

    fn within(&mut self, norm: &Ends, entries: &Ends, slots: &[Enclosure<f64>]) -> Object {
        let inner = |[lower, upper]: &Ends| {
            let end = |it: &Option<Written<Expr>>| it.as_ref().map(|it| it.item.evaluate(&FAST, slots));
            (end(lower).map_or(f64::NEG_INFINITY, |it| it.hi), end(upper).map_or(f64::INFINITY, |it| it.lo))
        };
        let ((shortest, longest), (least, greatest)) = (inner(norm), inner(entries));
        let (mut x, boxed) = (self.vector(), entries.iter().any(Option::is_some));
        if (greatest - least).is_finite() && self.stream.index(2) == 0 {
            x = self.each(|stream, _| least + (greatest - least) * (2.0 * stream.uniform() - 0.5));
        }
        let mut scaled = None;
        if norm.iter().any(Option::is_some)
            && (!(shortest..=longest).contains(&length(&x)) || self.stream.index(3) == 0)
        {
            if length(&x) == 0.0 {
                x = self.each(|_, _| 1.0);
            }
            let share = (2.0 * self.stream.uniform() - 0.5).clamp(0.0, 1.0);
            let (from, to) = (
                shortest.max(0.0),
                if longest.is_finite() { longest } else { shortest.max(0.0) + self.size },
            );
            let wanted = from + (to - from) * share;
            let end = [(0, wanted <= shortest), (1, wanted >= longest)]
                .into_iter()
                .find(|(_, reached)| *reached && !boxed);
            scaled = end.and_then(|(at, _)| Some((exact(&x), norm[at].clone()?)));
            x = resized(&x, wanted);
        }
        x = x.map(|entry| entry.min(greatest).max(least));
        self.earlier.push(x.clone());
        if let Some((entries, norm)) = scaled {
            return Object::Vector { entries, norm: Some(norm) };
        }
        let rest = self.dim - x.len();
        if rest > 0 && !(least..=greatest).contains(&0.0) {
            x.0.push((rest, 0f64.min(greatest).max(least)));
        }
        // A bound such as 0.1 is no double, so an entry that reaches it takes its exact value.
        let exactly = |it: &Option<Written<Expr>>| match it.as_ref().map(|it| &it.item) {
            Some(Expr::Number(literal)) => Some((**literal).clone()),
            _ => None,
        };
        let at_end = |entry: f64| {
            [least, greatest].iter().position(|end| *end == entry).and_then(|at| exactly(&entries[at]))
        };
        Object::Vector {
            entries: x.map(|entry| at_end(*entry).unwrap_or_else(|| literal(*entry))),
            norm: None,
        }
    }
}

pub(super) fn resized(vector: &Runs<f64>, wanted: f64) -> Runs<f64> {
    let now = length(vector);
    vector.map(|entry| if now > 0.0 { entry / now * wanted } else { 0.0 })
}
