//! Convex functions that break things: at the edge of their class, badly conditioned, rotated, and with
//! kinks at the vectors of the case.

use rug::Rational;

use super::draw::{Source, power, resized};
use super::{exact, literal};
use crate::spec::claim::Written;
use crate::spec::expression::{Expr, Literal, Precise, Value};
use crate::spec::lemma::{Class, Convex, Huber, LogSumExp, Piece, Pieces, Ridge, Runs, Uses};

/// Keeps a rounded length inside its bound.
const JUST_INSIDE: f64 = 1.0 - 1e-12;

/// What the class leaves once the quadratic part is taken off. `None` is no bound.
struct Room {
    curvature: Option<Rational>,
    slope: Option<Rational>,
    needs_minimiser: bool,
}

pub(super) fn function(
    source: &mut Source<'_>,
    class: &Class,
    slots: &[Value],
    uses: &Uses,
    slot: usize,
) -> Convex {
    let Class::Function { smooth, lipschitz, strongly_convex } = class else {
        unreachable!("a class of functions")
    };
    let precise = Precise::at(128);
    let constant = |stated: &Option<Written<Expr>>, is_lower: bool| {
        let value = stated.as_ref()?.item.evaluate(&precise, slots);
        if let Value::Exact(exact) = value {
            return Some(exact);
        }
        let enclosure = precise.enclose(&value);
        let inner =
            if is_lower { enclosure.hi.to_f64().next_up() } else { enclosure.lo.to_f64().next_down() };
        Some(literal(inner).exact)
    };
    let (smooth, slope) = (constant(smooth, false), constant(lipschitz, false));
    let mut strength = constant(strongly_convex, true).unwrap_or_default().max(Rational::new());
    if slope.is_none() && source.stream.index(6) == 0 {
        let most = smooth.clone().map_or_else(|| Rational::from(4), |smooth| smooth - &strength);
        strength += most * share(source);
    }
    let room = Room {
        curvature: smooth.map(|it| it - &strength),
        slope,
        needs_minimiser: uses.minimised.contains(&slot),
    };
    let centre = match source.stream.index(3) {
        0 => Runs::default(),
        1 if !source.earlier.is_empty() => exact(&source.earlier[source.stream.index(source.earlier.len())]),
        _ => exact(&source.vector()),
    };
    let level = literal(if source.stream.index(2) == 0 { 0.0 } else { source.size * source.stream.normal() });
    let (strength, flat) = (Literal::from(strength), room.curvature.as_ref().is_some_and(|it| *it <= 0));
    // The other two families have no proximal map in closed form.
    match source.stream.index(8) {
        _ if flat => {
            Convex::Huber(Huber { centre, level, strength, reflections: Vec::new(), ridges: Vec::new() })
        }
        0..3 if room.curvature.is_none() && !uses.proximal.contains(&slot) => Convex::Pieces(Pieces {
            pieces: planes(source, &room, centre, level),
            strength,
            smooth: None,
            lipschitz: None,
        }),
        3 if !uses.proximal.contains(&slot) => {
            let slopes: Vec<_> = (0..=source.stream.index(3)).map(|_| slope_vector(source, &room)).collect();
            let steepest =
                slopes.iter().map(Runs::squared_norm).max().unwrap_or_default().max(literal(1e-30).exact);
            let temperature = literal((steepest / curvature(source, &room)).to_f64().next_up());
            Convex::LogSumExp(LogSumExp { centre, level, strength, temperature, slopes })
        }
        _ => {
            let count = 1 + source.stream.index(source.runs.iter().sum::<u64>().min(4) as usize);
            let ridges = (0..count).map(|_| ridge(source, &room, count)).collect();
            Convex::Huber(Huber { centre, level, strength, reflections: source.reflections(), ridges })
        }
    }
}

/// A share of a bound: often all of it, and sometimes very little.
fn share(source: &mut Source<'_>) -> Rational {
    let share = match source.stream.index(6) {
        0..3 => 1.0,
        3 => power(source.stream, -6.0, 0.0),
        _ => 1.0 - source.stream.uniform(),
    };
    literal(share).exact
}

fn curvature(source: &mut Source<'_>, room: &Room) -> Rational {
    match &room.curvature {
        Some(most) => share(source) * most,
        None => literal(power(source.stream, -3.0, 3.0)).exact,
    }
}

fn slope(source: &mut Source<'_>, room: &Room) -> Rational {
    // A smooth function's worst case often turns straight well inside the case's size.
    let usual = source.size * room.curvature.as_ref().map_or(1.0, Rational::to_f64);
    let free = literal(usual * power(source.stream, -2.5, 1.0)).exact;
    match &room.slope {
        Some(most) if free > *most || source.stream.index(4) > 0 => share(source) * most,
        _ => free,
    }
}

fn slope_vector(source: &mut Source<'_>, room: &Room) -> Runs<Literal> {
    let direction = if source.stream.index(3) == 0 { source.vector() } else { source.direction() };
    exact(&resized(&direction, slope(source, room).to_f64() * JUST_INSIDE))
}

fn ridge(source: &mut Source<'_>, room: &Room, count: usize) -> Ridge {
    let curvature =
        (room.curvature.is_some() || source.stream.index(2) == 0).then(|| curvature(source, room).into());
    let part = literal(if count == 1 { 1.0 } else { JUST_INSIDE / (count as f64).sqrt() }).exact;
    let greatest = slope(source, room) * &part;
    let least = match source.stream.index(8) {
        0 => Rational::new(),
        1 | 2 => -slope(source, room) * &part,
        3 if !room.needs_minimiser => share(source) * &greatest,
        _ => -greatest.clone(),
    };
    let between = (greatest.clone() - &least) * literal(source.stream.uniform()).exact + &least;
    let kink = [&least, &greatest, &between, &Rational::new()][source.stream.index(4)].clone().into();
    let mut end = |it: Rational| {
        (curvature.is_none() || room.slope.is_some() || source.stream.index(3) > 0).then(|| it.into())
    };
    Ridge { least: end(least), greatest: end(greatest), curvature, kink }
}

/// Planes that pass through the centre or below it, and perhaps a floor at its level.
fn planes(source: &mut Source<'_>, room: &Room, centre: Runs<Literal>, level: Literal) -> Vec<Piece> {
    let through = |subgradient, drop: f64| Piece {
        point: centre.clone(),
        subgradient,
        value: (level.exact.clone() - literal(drop).exact).into(),
    };
    let plane = |source: &mut Source<'_>| {
        let subgradient = slope_vector(source, room);
        let usual = subgradient.squared_norm().to_f64().sqrt() * source.size;
        through(subgradient, if source.stream.index(2) == 0 { 0.0 } else { usual * source.stream.uniform() })
    };
    let mut pieces: Vec<_> = (0..=source.stream.index(6)).map(|_| plane(source)).collect();
    if room.needs_minimiser || source.stream.index(2) == 0 {
        pieces.insert(source.stream.index(pieces.len() + 1), through(Runs::default(), 0.0));
    }
    pieces
}
