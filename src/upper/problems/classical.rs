//! Ten non-smooth test problems from the collection of Lukšan and Vlček, with their published
//! starts and optima.
//!
//! R rounds up the distance from the start to a minimiser. The six problems in the plane are not
//! Lipschitz everywhere, and their L bounds the gradient within 5R/4 of the start.

use super::norms::first_best;
use super::{Norm, NormKind, Problem};
use crate::oracle::from_fn;
use crate::scalar::{Int, Precision, Real};
use crate::{Result, linalg};

/// The value and the gradient of a smooth function on the plane.
type Piece<S> = (S, [S; 2]);

/// A problem in the plane, with its numbers as they are published.
struct Planar<S> {
    highest_piece: fn(&S, &S) -> Piece<S>,
    start: [&'static str; 2],
    lipschitz: i64,
    radius: &'static str,
    optimum: S,
}

pub(super) fn named<S: Real>(name: &str, precision: Precision) -> Result<Option<Problem<S>>> {
    let number = |text| S::from_decimal(text, precision);
    let planar = |highest_piece, start, lipschitz, radius, optimum| {
        Planar { highest_piece, start, lipschitz, radius, optimum }.problem(precision)
    };
    Ok(Some(match name {
        "cb2" => planar(cb2 as fn(&S, &S) -> Piece<S>, ["1", "-0.1"], 14, "1.1", number("1.9522245")?)?,
        "cb3" => planar(cb3, ["2", "2"], 234, "1.5", number("2")?)?,
        "dem" => planar(dem, ["1", "1"], 17, "4.2", number("-3")?)?,
        "ql" => planar(ql, ["-1", "5"], 51, "3.5", number("7.2")?)?,
        "lq" => planar(lq, ["-0.5", "-0.5"], 8, "1.8", -number("2")?.sqrt())?,
        "mifflin1" => planar(mifflin1, ["0.8", "0.6"], 75, "0.7", number("-1")?)?,
        "maxl" => maxl(precision)?,
        "goffin" => goffin(precision)?,
        "mxhilb" => mxhilb(precision)?,
        "l1hilb" => l1hilb(precision)?,
        _ => return Ok(None),
    }))
}

impl<S: Real> Planar<S> {
    fn problem(self, precision: Precision) -> Result<Problem<S>> {
        let highest_piece = self.highest_piece;
        let objective = from_fn(2, move |x: &[S], gradient: &mut [S]| {
            let (value, slope) = highest_piece(&x[0], &x[1]);
            gradient.clone_from_slice(&slope);
            value
        });
        let start = self.start.iter().map(|text| S::from_decimal(text, precision)).collect::<Result<_>>()?;
        let (lipschitz, radius) =
            (S::from_int(self.lipschitz, precision), S::from_decimal(self.radius, precision)?);
        Ok(Problem::new(objective, lipschitz, radius)?.starting_at(start)?.with_optimum(self.optimum))
    }
}

fn higher<S: Real>(one: Piece<S>, other: Piece<S>) -> Piece<S> {
    if other.0 > one.0 { other } else { one }
}

/// k·(x² + y²) + a·x + b·y + c.
fn quadratic<S: Real>(x: &S, y: &S, [k, a, b, c]: [i64; 4]) -> Piece<S> {
    let part = |t: &S, slope| (Int(k) * t + Int(slope)) * t;
    (part(x, a) + part(y, b) + Int(c), [Int(2 * k) * x + Int(a), Int(2 * k) * y + Int(b)])
}

/// max((2 − x)² + (2 − y)², 2·exp(y − x)), which CB2 and CB3 share.
fn charalambous_bandler<S: Real>(x: &S, y: &S) -> Piece<S> {
    let growth = (y.clone() - x).exp();
    higher(quadratic(x, y, [1, -4, -4, 8]), (Int(2) * &growth, [Int(-2) * &growth, Int(2) * growth]))
}

fn cb2<S: Real>(x: &S, y: &S) -> Piece<S> {
    let quartic = (x.squared() + y.squared().squared(), [Int(2) * x, Int(4) * y * y * y]);
    higher(quartic, charalambous_bandler(x, y))
}

fn cb3<S: Real>(x: &S, y: &S) -> Piece<S> {
    let quartic = (x.squared().squared() + y.squared(), [Int(4) * x * x * x, Int(2) * y]);
    higher(quartic, charalambous_bandler(x, y))
}

fn dem<S: Real>(x: &S, y: &S) -> Piece<S> {
    higher(
        higher(quadratic(x, y, [0, 5, 1, 0]), quadratic(x, y, [0, -5, 1, 0])),
        quadratic(x, y, [1, 0, 4, 0]),
    )
}

fn ql<S: Real>(x: &S, y: &S) -> Piece<S> {
    let penalised = higher(quadratic(x, y, [1, -40, -10, 40]), quadratic(x, y, [1, -10, -20, 60]));
    higher(quadratic(x, y, [1, 0, 0, 0]), penalised)
}

fn lq<S: Real>(x: &S, y: &S) -> Piece<S> {
    higher(quadratic(x, y, [0, -1, -1, 0]), quadratic(x, y, [1, -1, -1, -1]))
}

fn mifflin1<S: Real>(x: &S, y: &S) -> Piece<S> {
    higher(quadratic(x, y, [0, -1, 0, 0]), quadratic(x, y, [20, -1, 0, -20]))
}

/// ‖x‖∞ on R²⁰.
fn maxl<S: Real>(precision: Precision) -> Result<Problem<S>> {
    let one = S::one(precision);
    let start = (1..=20).map(|i| one.int(if i <= 10 { i } else { -i })).collect();
    let norm = Norm::new(NormKind::Largest, linalg::zeros(20, precision));
    Ok(Problem::new(norm, one.int(1), one.int(54))?.starting_at(start)?.with_optimum(one.int(0)))
}

/// 50·max xᵢ − Σ xᵢ on R⁵⁰.
fn goffin<S: Real>(precision: Precision) -> Result<Problem<S>> {
    let one = S::one(precision);
    let (others, highest) = (one.int(-1), one.int(49));
    let objective = from_fn(50, move |x: &[S], gradient: &mut [S]| {
        gradient.iter_mut().for_each(|entry| entry.set(&others));
        gradient[first_best(x, S::gt)].set(&highest);
        linalg::dot(gradient, x)
    });
    let start = (1..=50).map(|i| one.ratio(2 * i - 51, 2)).collect();
    Ok(Problem::new(objective, one.int(50), one.int(103))?.starting_at(start)?.with_optimum(one.int(0)))
}

fn hilbert<S: Real>(one: &S) -> Vec<Vec<S>> {
    (1..=50).map(|i| (1..=50).map(|j| one.ratio(1, i + j - 1)).collect()).collect()
}

/// ‖Hx‖∞ on R⁵⁰.
fn mxhilb<S: Real>(precision: Precision) -> Result<Problem<S>> {
    let one = S::one(precision);
    let rows = hilbert(&one).into_iter().flat_map(|row| [linalg::scaled(&one.int(-1), &row), row]).collect();
    let problem = Problem::max_affine(rows, linalg::zeros(100, precision), one.ratio(71, 10))?;
    Ok(problem.starting_at(vec![one.int(1); 50])?.with_optimum(one.int(0)))
}

/// ‖Hx‖₁ on R⁵⁰. H is positive, so the longest gradient is H·1.
fn l1hilb<S: Real>(precision: Precision) -> Result<Problem<S>> {
    let one = S::one(precision);
    let (rows, ones, [zero, up, down]) =
        (hilbert(&one), vec![one.int(1); 50], [0, 1, -1].map(|n| one.int(n)));
    let lipschitz = linalg::norm(&rows.iter().map(|row| linalg::dot(row, &ones)).collect::<Vec<_>>());
    let objective = from_fn(50, move |x: &[S], gradient: &mut [S]| {
        gradient.iter_mut().for_each(|entry| entry.set(&zero));
        for row in &rows {
            linalg::add_scaled(gradient, if linalg::dot(row, x).is_negative() { &down } else { &up }, row);
        }
        linalg::dot(gradient, x)
    });
    Ok(Problem::new(objective, lipschitz, one.ratio(71, 10))?.starting_at(ones)?.with_optimum(one.int(0)))
}
