//! From a point inside a program to vectors and values in short decimals, in few dimensions.

use rug::Rational;

use super::descent::{Placement, Target, descend, gram};
use super::equations::{Equations, Twins};
use super::repair::decimal;
use super::{Pool, SPENT, Search, TOO_CLOSE};
use crate::prove::worst_case::kernel::{Atom, Case, Linear, ONE, Sign};
use crate::prove::worst_case::solver::{Matrix, Solution, dot};
use crate::prove::worst_case::{Obstacle, SEEMS_FALSE};

/// After this many dimensions beyond a frame's, the search goes straight to the full rank.
const LOW_RANKS: usize = 8;
/// Less room than this is the solver's error, on an inequality that a witness may meet with equality.
const LEAST_ROOM: f64 = 1e-9;
/// More room than this is no error of the solver's. Where an inequality such as ‖r‖² ≤ 0 has no room, an error ε
/// in it moves r by √ε, and the second is needed.
const CLEAR_ROOM: [f64; 2] = [1e-7, 1e-4];

/// A value for each atom. The `members` of one frame are the first axes.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub dimension: usize,
    pub members: Vec<usize>,
    atoms: Vec<Vec<Rational>>,
}

impl Witness {
    pub fn scalar(&self, atom: usize) -> Rational {
        self.atoms[atom].first().cloned().unwrap_or_default()
    }

    /// Exact if the coefficients are, and otherwise right to 40 digits.
    pub fn vector(&self, combination: &Linear) -> Vec<Rational> {
        let mut sum = vec![Rational::new(); self.dimension];
        for (atom, coefficient) in combination.iter() {
            sum.iter_mut()
                .zip(&self.atoms[atom])
                .for_each(|(sum, it)| *sum += it.clone() * &coefficient.middle);
        }
        if combination.iter().any(|(_, coefficient)| coefficient.exact().is_none()) {
            let size = sum.iter().map(|it| it.to_f64().abs()).fold(1e-100, f64::max);
            let quantum = decimal(size, size, 1) / rug::Integer::from(rug::Integer::u_pow_u(10, 40));
            sum.iter_mut().for_each(|it| *it = (it.clone() / &quantum).round() * &quantum);
        }
        sum
    }
}

/// One way to seek a witness: the rows to meet, the atoms that may move, and the equations to restore after rounding.
struct Attempt<'a> {
    targets: Vec<Target<'a>>,
    units: Vec<Option<f64>>,
    equations: Equations,
}

impl Search<'_> {
    /// `solution` solves the pool's active rows, and meets the others.
    pub(super) fn witness(
        &self,
        case: &Case<'_>,
        pool: &Pool,
        solution: &Solution,
        confirm: &mut dyn FnMut(&Witness) -> bool,
    ) -> Result<(), Obstacle> {
        let (trace, count) = (self.problem.trace, self.problem.trace.atoms.len());
        let inside = Matrix::zero(count + 1).plus(solution.gram[(ONE, ONE)].recip(), &solution.gram);
        let is_value = |atom: &usize| matches!(trace.atoms[*atom], Atom::Value(..));
        let level = (0..count).filter(is_value).map(|atom| inside[(atom, ONE)].abs()).fold(0.0, f64::max);
        let unit = |atom: usize| {
            let size = if is_value(&atom) { level } else { inside[(atom, atom)].sqrt() };
            size.max(1e-3 * solution.units[atom])
        };
        let sizes: Vec<f64> = (0..count).map(unit).collect();
        let (mut binds, mut targets) = (solution.is_binding.iter(), Vec::new());
        for candidate in &pool.candidates {
            let is_thin = candidate.is_active && binds.next() == Some(&true);
            let (row, size) = (&*candidate.row, candidate.row.size(&sizes));
            let room = (row.at(&inside) / size / 4.0).min(0.02);
            let is_noise = row.sign == Sign::Nonnegative && room < LEAST_ROOM;
            let room = if is_thin || is_noise || row.sign == Sign::Zero { 0.0 } else { room };
            targets.extend((!candidate.is_derived).then_some(Target { row, size, room }));
        }

        let is_used = |atom: usize| inside[(atom, atom)] > 0.0;
        let vectors: Vec<usize> =
            (0..count).filter(|&atom| trace.atoms[atom].is_vector() && is_used(atom)).collect();
        let frame = vectors.iter().find_map(|&atom| trace.frame_of(atom));
        let members: Vec<usize> =
            vectors.iter().copied().filter(|&it| frame.is_some() && trace.frame_of(it) == frame).collect();
        let mut scaled = Matrix::zero(count);
        for (&a, &b) in vectors.iter().flat_map(|a| vectors.iter().map(move |b| (a, b))) {
            scaled[(a, b)] = inside[(a, b)] / sizes[a] / sizes[b];
        }
        let columns = scaled.pivoted_columns(&members, 1e-14);
        let moves =
            |atom: usize| atom != ONE && !members.contains(&atom) && (is_used(atom) || is_value(&atom));
        let units: Vec<_> = (0..count).map(|atom| moves(atom).then_some(sizes[atom])).collect();
        let start = |rank: usize, atom: usize| match members.iter().position(|&member| member == atom) {
            Some(axis) => (0..rank).map(|at| f64::from(at == axis)).collect(),
            None if !trace.atoms[atom].is_vector() => vec![inside[(atom, ONE)]],
            None => {
                (0..rank).map(|at| columns.get(at).map_or(0.0, |(_, it)| it[atom] * sizes[atom])).collect()
            }
        };

        let (least, full) = (members.len().max(1), columns.len().max(1));
        let ranks = (least..full).take(LOW_RANKS).chain([full]).filter(|&rank| rank <= self.dimension);
        let attempt = |targets, twins: &[Twins<'_>]| Attempt {
            targets,
            units: units.clone(),
            equations: Equations::of(self, case, twins, &units),
        };
        let mut attempts = vec![attempt(targets.clone(), &[])];
        if pool.has_norms {
            let (targets, units) = self.loosened(&targets, &units);
            attempts.push(Attempt { units, ..attempt(targets, &[]) });
        }
        // Points that are close by nature look like twins, so this attempt comes last.
        let twins = Twins::at(trace, &inside, &sizes);
        if !twins.is_empty() {
            let rules = pool.candidates.iter().filter(|it| !it.is_derived).map(|it| &it.rule);
            let apart =
                targets.iter().zip(rules).filter(|(_, rule)| !twins.iter().any(|it| it.are_joined_by(rule)));
            attempts.push(attempt(apart.map(|(target, _)| *target).collect(), &twins));
        }
        for (Attempt { targets, units, equations }, rank) in
            attempts.iter().flat_map(|it| ranks.clone().map(move |rank| (it, rank)))
        {
            // Where the descent stalls, as it does on a boundary, rounding may still land on a witness.
            let placement: Placement = (0..count).map(|atom| start(rank, atom)).collect();
            let descended = descend(placement.clone(), units, targets, self.meter);
            let most_digits = if descended.is_some() { 15 } else { 3 };
            let placement = descended.unwrap_or(placement);
            let order: Vec<usize> = members.iter().chain(&vectors).copied().collect();
            let placement = upright(placement, &order, rank);
            let rounded = |digits| {
                let round = |(coordinates, size): (&Vec<f64>, &f64)| {
                    let size = coordinates.iter().fold(*size, |most, it| most.max(it.abs()));
                    coordinates.iter().map(|&it| decimal(it, size * 0.999, digits)).collect()
                };
                let mut atoms: Vec<_> = placement.iter().zip(&sizes).map(round).collect();
                equations.restore(&mut atoms, &sizes);
                Witness { dimension: rank, members: members.clone(), atoms }
            };
            let mut roundings =
                (1..=most_digits).map(rounded).filter(|witness| self.meets(witness, targets)).take(3);
            if roundings.any(|witness| confirm(&witness)) {
                return Ok(());
            }
        }
        let clear_room = CLEAR_ROOM[usize::from(targets.iter().any(|it| it.room == 0.0))];
        Err(match (self.meter.left(), pool.has_norms) {
            (0, _) => SPENT,
            (_, true) => "what is known of its norms gives neither a proof nor a witness",
            _ if full > self.dimension => "it seems to fail only in more dimensions than it declares",
            _ if targets.iter().any(|it| it.row.sign == Sign::Positive && it.room < clear_room) => TOO_CLOSE,
            _ if twins.iter().any(Twins::may_differ) => {
                "it seems to fail only with two subgradients at one point"
            }
            _ => SEEMS_FALSE,
        })
    }

    /// With norms the program is a relaxation, and no witness need have as much room as its solution. A descent
    /// that asks for too much shrinks the vectors to nothing. So this asks for the least room, and holds one norm still.
    fn loosened<'a>(
        &self,
        targets: &[Target<'a>],
        units: &[Option<f64>],
    ) -> (Vec<Target<'a>>, Vec<Option<f64>>) {
        let strict = || targets.iter().filter(|it| it.row.sign == Sign::Positive && it.room > 0.0);
        let least = strict().map(|it| it.room).fold(f64::INFINITY, f64::min);
        let mut atoms = strict().flat_map(|it| &it.row.entries).map(|entry| entry.0);
        let held = atoms.find(|&atom| self.problem.trace.norm_of(atom).is_some());
        (
            targets.iter().map(|it| Target { room: it.room.min(least), ..*it }).collect(),
            units.iter().enumerate().map(|(atom, unit)| unit.filter(|_| held != Some(atom))).collect(),
        )
    }

    fn meets(&self, witness: &Witness, targets: &[Target<'_>]) -> bool {
        let doubles = |exact: &Vec<Rational>| exact.iter().map(Rational::to_f64).collect::<Vec<_>>();
        let mut placement: Placement = witness.atoms.iter().map(doubles).collect();
        for (atom, coordinates) in placement.iter_mut().enumerate() {
            if let Some(vector) = self.problem.trace.norm_of(atom).map(|it| doubles(&witness.vector(it))) {
                *coordinates = vec![dot(&vector, &vector).sqrt()];
            }
        }
        let gram = gram(&placement);
        targets.iter().all(|target| target.is_met(&gram, 1e-4))
    }
}

/// Turns the vectors so that each in `order` needs at most one more coordinate than those before it.
fn upright(mut placement: Placement, order: &[usize], rank: usize) -> Placement {
    let mut axes: Vec<Vec<f64>> = Vec::new();
    for vector in order.iter().map(|&atom| &placement[atom]) {
        let mut rest = vector.clone();
        for axis in axes.iter().chain(&axes) {
            let along = dot(axis, &rest);
            rest.iter_mut().zip(axis).for_each(|(entry, it)| *entry -= along * it);
        }
        let length = dot(&rest, &rest).sqrt();
        if length > 1e-12 * dot(vector, vector).sqrt() && axes.len() < rank {
            axes.push(rest.iter().map(|entry| entry / length).collect());
        }
    }
    let turned =
        |vector: &[f64]| (0..rank).map(|at| axes.get(at).map_or(0.0, |axis| dot(axis, vector))).collect();
    let turned: Vec<Vec<f64>> = order.iter().map(|&atom| turned(&placement[atom])).collect();
    order.iter().zip(turned).for_each(|(&atom, vector)| placement[atom] = vector);
    placement
}
