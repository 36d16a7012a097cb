//! A case's function along the points at which a claim uses it. It is only drawn, and decides nothing.

use super::vector::Linear;
use super::visits::{Visits, visits};
use super::{Convex, Object, Piece, Pieces, Runs};
use crate::scalar::enclosure::Enclosure;
use crate::spec::Claim;
use crate::spec::expression::{Arithmetic, FAST, Intervals, Precise};
use crate::spec::point::{Coordinate, Point};

const MOST_POINTS: usize = 40;
/// A smooth function costs the square of its pieces at each sample.
const MOST_PIECES: usize = 64;
const SAMPLES: usize = 120;
/// Points closer than this share of their lengths are one point.
const CLOSE: f64 = 1e-12;
/// A point that is this share of the picture's width away from a line is seen as on it.
const STRAIGHT: f64 = 1e-3;
const EXACT: Precise = Precise::at(512);
const LINEAR: Linear<'static, Intervals<f64>> = Linear(&FAST);

type Vector = Runs<Enclosure<f64>>;

#[derive(Debug)]
pub(crate) struct Profile {
    pub function: String,
    /// Whether the points lie on one line. Otherwise the curve follows the path through them.
    pub is_straight: bool,
    /// Whether the claim uses more points than these.
    pub is_cut: bool,
    /// Distances from the first point, and values.
    pub curve: Vec<(f64, f64)>,
    /// In the order of their use, with a minimiser last. One that the spec does not name has an empty name.
    pub points: Vec<(String, (f64, f64))>,
}

impl Claim {
    /// One for each function of the case that is used at some point.
    pub fn profiles(&self, point: &Point, conclusion: usize) -> Vec<Profile> {
        let visits = visits(self, point, conclusion, &EXACT);
        let profile = |(slot, coordinate): (usize, &Coordinate)| {
            let Coordinate::Object(object) = coordinate else { return None };
            let Object::Function(function) = &**object else { return None };
            Profile::new(&self.names[slot], function, slot, &visits)
        };
        point.0.iter().enumerate().filter_map(profile).collect()
    }
}

fn rounded(x: &Runs<<Precise as Arithmetic>::Value>) -> Vector {
    x.map(|entry| FAST.double(EXACT.enclose(entry).middle().to_f64()))
}

fn dot(x: &Vector, y: &Vector) -> f64 {
    LINEAR.dot(x, y).middle()
}

fn distance(x: &Vector, y: &Vector) -> f64 {
    LINEAR.square(&LINEAR.subtract(x, y)).middle().sqrt()
}

fn is_same(x: &Vector, y: &Vector) -> bool {
    distance(x, y) <= CLOSE * dot(x, x).sqrt()
}

/// The point that is this share of the way from x to y.
fn between(x: &Vector, y: &Vector, share: f64) -> Vector {
    LINEAR.step(x, &FAST.double(share), &LINEAR.subtract(y, x))
}

impl Profile {
    fn new(name: &str, function: &Convex, slot: usize, visits: &Visits) -> Option<Self> {
        let minimiser = visits.minimisers.iter().find(|it| it.0 == slot).map(|it| rounded(&it.1));
        let mut points: Vec<Vector> = Vec::new();
        for x in visits.uses.iter().filter(|it| it.0 == slot).map(|it| rounded(&it.1)) {
            if points.len() <= MOST_POINTS && !points.iter().chain(&minimiser).any(|it| is_same(it, &x)) {
                points.push(x);
            }
        }
        let is_cut = points.len() > MOST_POINTS;
        points.truncate(MOST_POINTS);
        points.extend(minimiser);
        (points.len() > 1).then_some(())?;
        let line = along_a_line(&points);
        let is_straight = line.is_some();
        let Course { places, samples } = line.unwrap_or_else(|| along_the_path(&points));
        let names: Vec<_> = visits.names.iter().map(|(name, x)| (name, rounded(x))).collect();
        let point = |(x, at): (&Vector, f64)| {
            let name = names.iter().find(|it| is_same(x, &it.1)).map(|it| it.0.clone());
            Some((name.unwrap_or_default(), (at, value(function, x)?)))
        };
        let points: Vec<_> = points.iter().zip(places).map(point).collect::<Option<_>>()?;
        let curve = samples.iter().map(|(at, x)| Some((*at, value(function, x)?)));
        let mut curve: Vec<_> = curve.chain(points.iter().map(|it| Some(it.1))).collect::<Option<_>>()?;
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        Some(Self { function: name.into(), is_straight, is_cut, curve, points })
    }
}

/// How far along each point lies, and more points at which to draw the function.
struct Course {
    places: Vec<f64>,
    samples: Vec<(f64, Vector)>,
}

/// It reaches a little past the points, if they lie on one line.
fn along_a_line(points: &[Vector]) -> Option<Course> {
    let first = points.first()?;
    let far = points.iter().max_by(|x, y| distance(first, x).total_cmp(&distance(first, y)))?;
    let (length, direction) = (distance(first, far), LINEAR.subtract(far, first));
    let places: Vec<_> =
        points.iter().map(|x| dot(&LINEAR.subtract(x, first), &direction) / length).collect();
    let on_the_line = |at: f64| between(first, far, at / length);
    points
        .iter()
        .zip(&places)
        .all(|(x, at)| distance(x, &on_the_line(*at)) <= STRAIGHT * length)
        .then_some(())?;
    let least = places.iter().copied().fold(0.0, f64::min);
    let place = |step: usize| least + (length - least) * (1.4 * step as f64 / SAMPLES as f64 - 0.2);
    Some(Course { places, samples: (0..=SAMPLES).map(place).map(|at| (at, on_the_line(at))).collect() })
}

fn along_the_path(points: &[Vector]) -> Course {
    let (mut places, mut samples) = (vec![0.0], Vec::new());
    let steps = SAMPLES / points.len();
    for leg in points.windows(2) {
        let (start, length) = (places[places.len() - 1], distance(&leg[0], &leg[1]));
        let shares = (1..steps).map(|step| step as f64 / steps as f64);
        samples.extend(shares.map(|share| (start + share * length, between(&leg[0], &leg[1], share))));
        places.push(start + length);
    }
    Course { places, samples }
}

fn value(function: &Convex, x: &Vector) -> Option<f64> {
    let value = match function {
        Convex::Pieces(pieces) if pieces.smooth.is_some() => envelope(pieces, x),
        _ => function.value(&LINEAR, x).ok().map(|it| it.middle()),
    };
    value.filter(|it| it.is_finite())
}

/// The greatest function of its class below the pieces, also where it touches none of them.
///
/// With the pieces' values qᵢ and gradients gᵢ at x, and κ = L − m, it is the least over weights w of
/// Σ wᵢ(qᵢ − ‖gᵢ‖²/2κ) + H(‖Σ wᵢgᵢ‖)/κ. H(t) is t²/2, continued as a line past a Lipschitz constant.
fn envelope(function: &Pieces, x: &Vector) -> Option<f64> {
    const MOST_STEPS: usize = 2000;
    (function.pieces.len() <= MOST_PIECES).then_some(())?;
    let spread = (function.smooth.as_ref()?.exact.clone() - &function.strength.exact).to_f64();
    let steepest = function.lipschitz.as_ref().map_or(f64::INFINITY, |it| it.exact.to_f64());
    let tangent = |piece: &Piece| function.tangent(&LINEAR, piece, x);
    let (values, gradients): (Vec<_>, Vec<_>) = function.pieces.iter().map(tangent).unzip();
    let gram: Vec<Vec<_>> = gradients.iter().map(|g| gradients.iter().map(|h| dot(g, h)).collect()).collect();
    let all = || 0..gram.len();
    let floors: Vec<_> = all().map(|i| spread * values[i].middle() - gram[i][i] / 2.0).collect();
    let mut weights: Vec<_> = all().map(|i| f64::from(i == 0)).collect();
    // Each gradient's product with the weighted mean, and the mean's length.
    let mut products = gram.first()?.clone();
    let length = |weights: &[f64], products: &[f64]| {
        all().map(|i| weights[i] * products[i]).sum::<f64>().max(0.0).sqrt()
    };
    // Weight moves from the piece that costs most to the one that costs least.
    for _ in 0..MOST_STEPS {
        let share = (steepest / length(&weights, &products)).min(1.0);
        let cost = |i: usize| floors[i] + share * products[i];
        let to = all().min_by(|i, j| cost(*i).total_cmp(&cost(*j)))?;
        let from = all().filter(|i| weights[*i] > 0.0).max_by(|i, j| cost(*i).total_cmp(&cost(*j)))?;
        let curvature = (gram[to][to] + gram[from][from] - 2.0 * gram[to][from]).abs();
        if cost(from) - cost(to) <= CLOSE * cost(to).abs() {
            break;
        }
        let moved = ((cost(from) - cost(to)) / curvature).min(weights[from]);
        (weights[to], weights[from]) = (weights[to] + moved, weights[from] - moved);
        all().for_each(|i| products[i] += moved * (gram[to][i] - gram[from][i]));
    }
    let length = length(&weights, &products);
    let slope = length.min(steepest);
    Some((all().map(|i| weights[i] * floors[i]).sum::<f64>() + slope * (length - slope / 2.0)) / spread)
}
