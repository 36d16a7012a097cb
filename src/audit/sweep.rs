//! The two sides of a refuted comparison along one variable, through its witness. It is only drawn,
//! and decides nothing.

use super::judge::{Care, Judge, Judgement, Stage, Status};
use super::{Audit, Finding};
use crate::spec::Claim;
use crate::spec::claim::{Domain, Range};
use crate::spec::expression::{Condition, FAST};
use crate::spec::lemma::Profile;
use crate::spec::point::{Coordinate, Point};

const STEPS: u32 = 60;
/// How far from the witness to look, as factors, besides looking at the whole range.
const REACHES: [f64; 3] = [4.0, 30.0, 1e4];
const MOST_VARIABLES: usize = 12;

#[derive(Debug)]
pub(crate) struct Sweep {
    pub variable: String,
    pub is_logarithmic: bool,
    pub is_discrete: bool,
    /// The conclusion that fails, as the spec wrote it.
    pub claim: String,
    pub witness: Sides,
    /// In order. `None` stands for a value that misses the hypotheses.
    pub samples: Vec<Option<Sides>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sides {
    pub at: f64,
    /// The side that is claimed to be the smaller, and the other.
    pub values: [f64; 2],
    pub is_broken: bool,
}

/// A witness that has been read back from a report, and still breaks its claim.
pub(crate) struct Witness<'a> {
    judge: Judge<'a>,
    pub(super) point: Point,
    pub(super) judgement: Judgement,
    part: usize,
}

impl Audit {
    /// Nothing for a claim with an experiment, whose every point would be a run.
    pub(crate) fn witness<'a>(&'a self, claim: &'a Claim, finding: &'a Finding) -> Option<Witness<'a>> {
        let values = finding.shown_witness().filter(|_| claim.is_expression_only())?;
        let assignments: Vec<_> = values.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let point =
            Point::from_assignments(claim, &assignments, &self.registry.vocabulary().ok()?.functions).ok()?;
        let judge = Judge::new(self, finding.id(), claim);
        let judgement = judge.case(&point, 0, Care::Usual);
        let Status::Broken(part) = judgement.status else { return None };
        Some(Witness { judge, point, judgement, part })
    }
}

impl Witness<'_> {
    /// Its functions, along the points at which the claim uses them.
    pub fn profiles(&self) -> Vec<Profile> {
        self.judge.claim.profiles(&self.point, self.part)
    }

    /// The sweep that shows most of both the claim holding and the claim failing.
    pub fn sweep(&self) -> Option<Sweep> {
        let claim = self.judge.claim;
        if !matches!(claim.conclusions[self.part].item, Condition::Compare(_)) {
            return None;
        }
        let slots = 0..claim.domains.len().min(MOST_VARIABLES);
        let sweeps =
            slots.flat_map(|slot| self.windows(slot).into_iter().filter_map(move |it| self.along(slot, it)));
        let balance = |sweep: &Sweep| {
            let samples = sweep.samples.iter().flatten();
            let broken = samples.clone().filter(|it| it.is_broken).count();
            // A short list of whole numbers is not outweighed by its shortness alone.
            100 * broken.min(samples.count() - broken) / sweep.samples.len().max(12)
        };
        sweeps.filter(Sweep::shows_a_change).min_by_key(|sweep| std::cmp::Reverse(balance(sweep)))
    }

    /// Lists of values for one variable, each with whether it is spaced by ratios.
    fn windows(&self, slot: usize) -> Vec<(Vec<Coordinate>, bool)> {
        let (claim, here) = (self.judge.claim, self.judgement.values[slot]);
        let range = match &claim.domains[slot] {
            Domain::Range(range) => range,
            Domain::Values(values) => {
                return vec![(
                    (0..values.len().min(STEPS as usize)).map(Coordinate::Listed).collect(),
                    false,
                )];
            }
            _ => return Vec::new(),
        };
        let earlier = self.point.variables(claim, &FAST);
        let [lower, upper] = range.ends().map(|end| end.map(|end| end.evaluate(&FAST, &earlier)));
        let (lower, upper) =
            (lower.map_or(f64::NEG_INFINITY, |it| it.hi), upper.map_or(f64::INFINITY, |it| it.lo));
        let near = REACHES.map(|reach| match here {
            _ if range.logarithmic && here > 0.0 => (here / reach, here * reach),
            _ => {
                let room = reach * if here == 0.0 { 1.0 } else { here.abs() };
                (here - room, here + room)
            }
        });
        let windows =
            [(lower, upper)].into_iter().chain(near).map(|(from, to)| (from.max(lower), to.min(upper)));
        let mut windows: Vec<_> = windows.filter(|(from, to)| from < to && (to - from).is_finite()).collect();
        windows.dedup();
        windows.into_iter().map(|(from, to)| spaced(range, from, to)).collect()
    }

    fn along(&self, slot: usize, (coordinates, is_logarithmic): (Vec<Coordinate>, bool)) -> Option<Sweep> {
        let claim = self.judge.claim;
        let sides = |judgement: &Judgement| {
            let margin = judgement.margins.get(self.part).filter(|margin| !margin.is_relative)?;
            let (at, values) = (judgement.values[slot], [margin.left, margin.right]);
            let is_broken = matches!(judgement.status, Status::Broken(part) if part == self.part);
            (at + values[0] + values[1]).is_finite().then_some(Sides { at, values, is_broken })
        };
        let sample = |coordinate| {
            let mut point = self.point.clone();
            point.0[slot] = coordinate;
            let judgement = self.judge.at(&point, |judge| judge.rule(&FAST, &point, Stage::Whole));
            (judgement.values[slot], sides(&judgement))
        };
        let witness = sides(&self.judgement)?;
        let mut samples: Vec<_> =
            coordinates.into_iter().map(sample).filter(|(at, _)| *at != witness.at).collect();
        samples.push((witness.at, Some(witness)));
        samples.sort_by(|a, b| a.0.total_cmp(&b.0));
        Some(Sweep {
            variable: claim.names[slot].clone(),
            is_logarithmic,
            is_discrete: !matches!(claim.domains[slot], Domain::Range(Range { integer: false, .. })),
            claim: claim.conclusions[self.part].text.clone(),
            witness,
            samples: samples.into_iter().map(|(_, sides)| sides).collect(),
        })
    }
}

fn spaced(range: &Range, from: f64, to: f64) -> (Vec<Coordinate>, bool) {
    let by_ratio = range.logarithmic && from > 0.0 && to > 20.0 * from;
    let value = |step: u32| {
        let share = f64::from(step) / f64::from(STEPS);
        let value = if by_ratio {
            libm::pow(from, 1.0 - share) * libm::pow(to, share)
        } else {
            from + share * (to - from)
        };
        if range.integer { value.round() } else { value }.clamp(from, to)
    };
    let mut values: Vec<_> =
        (0..=STEPS).map(value).filter(|it| !range.integer || it.fract() == 0.0).collect();
    values.dedup();
    (values.into_iter().map(Coordinate::Double).collect(), by_ratio)
}

impl Sweep {
    /// Two flat lines, or two that coincide, show nothing that the witness does not.
    fn shows_a_change(&self) -> bool {
        let least = 1e-9 * self.witness.values[0].abs().max(self.witness.values[1].abs());
        let differ = |a: f64, b: f64| (a - b).abs() > least + 1e-3 * a.abs().max(b.abs());
        let samples = || self.samples.iter().flatten().map(|it| it.values);
        let [left, right] = self.witness.values;
        samples().count() > 2
            && samples().any(|it| differ(it[0], left) || differ(it[1], right))
            && samples().any(|it| differ(it[0], it[1]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiments::Registry;

    fn sweep(text: &str) -> Option<Sweep> {
        let audit = Audit::new(Registry::empty());
        let spec = &audit.parse("a.yaml", &format!("id: a\n{text}")).unwrap()[0];
        audit.witness(&spec.claim, &audit.check(spec)).unwrap().sweep()
    }

    #[test]
    fn it_follows_the_variable_that_breaks_the_claim_and_keeps_to_the_hypotheses() {
        let text =
            "forall: { c: { real: [1, 9] }, x: { real: [0, 2] } }\nassume: x >= 1/4\nclaim: c * x^2 >= c * x";
        let sweep = sweep(text).unwrap();
        assert_eq!(sweep.variable, "x");
        let c = sweep.witness.values[0] / sweep.witness.at;
        for Sides { at: x, values: [smaller, greater], is_broken } in sweep.samples.iter().flatten() {
            assert!((smaller - c * x).abs() < 1e-9 && (greater - c * x * x).abs() < 1e-9);
            assert!(*x >= 0.25 && *is_broken == (*x < 1.0));
        }
        assert!(sweep.samples[0].is_none() && sweep.samples.iter().flatten().any(|it| !it.is_broken));
    }

    /// The only function of a claim that fails at these values.
    fn profile(function: &str, rest: &str, at: &[&str]) -> Profile {
        let audit = Audit::new(Registry::empty());
        let forall =
            format!("forall: {{ f: {{ function: convex, dim: 2, {function} }}, y: {{ vector: 2 }} }}");
        let spec = &audit.parse("a.yaml", &format!("id: a\n{forall}\n{rest}")).unwrap()[0];
        let finding = audit.replay(spec, &Vec::from_iter(at.iter().map(|it| it.to_string())), 0).unwrap();
        audit.witness(&spec.claim, &finding).unwrap().profiles().remove(0)
    }

    const DESCENT: &str = "let:\n  x[0]: y\n  x[k + 1]: x[k] - grad(f, x[k]) / 2\n  best: argmin(f)\n\
                           claim: f(x[2]) <= f(best)";

    #[test]
    fn iterates_on_a_line_are_drawn_on_their_function() {
        let profile =
            profile("smooth: 1", DESCENT, &["f={huber: [{curvature: 1}, {curvature: 1}]}", "y=[3, 4]"]);
        let names: Vec<_> = profile.points.iter().map(|it| it.0.as_str()).collect();
        assert!(profile.is_straight && names == ["x[0]", "x[1]", "x[2]", "best"]);
        assert!(profile.points.iter().zip([0.0, 2.5, 3.75, 5.0]).all(|(it, at)| (it.1.0 - at).abs() < 1e-9));
        assert!(profile.curve.iter().all(|(at, value)| (value - (5.0 - at).powi(2) / 2.0).abs() < 1e-9));
    }

    #[test]
    fn other_iterates_are_drawn_along_their_path() {
        let profile =
            profile("smooth: 2", DESCENT, &["f={huber: [{curvature: 2}, {curvature: 1}]}", "y=[3, 8]"]);
        let places: Vec<_> = profile.points.iter().map(|it| it.1).collect();
        assert!(!profile.is_straight);
        assert_eq!(places, [(0.0, 41.0), (5.0, 8.0), (7.0, 2.0), (9.0, 0.0)]);
    }

    /// The parabolas t²/2 and (t − 4)²/2 + 4 have the common tangent t − 1/2, from t = 1 to t = 5.
    #[test]
    fn a_smooth_function_is_drawn_between_its_pieces_too() {
        let f = "f={through: [{at: [0], value: 0, grad: [0]}, {at: [6], value: 6, grad: [2]}], smooth: 1}";
        let profile = profile("smooth: 1", "claim: f(y) <= f(argmin(f))", &[f, "y=[6]"]);
        let hull = |t: f64| match t {
            ..1.0 => t * t / 2.0,
            1.0..5.0 => t - 0.5,
            _ => (t - 4.0).powi(2) / 2.0 + 4.0,
        };
        assert!(profile.curve.len() > 100);
        assert!(profile.curve.iter().all(|(at, value)| (value - hull(6.0 - at)).abs() < 1e-9));
    }

    #[test]
    fn a_tie_or_a_constant_has_no_picture() {
        assert!(sweep("forall: { x: { real: [0, 1] } }\nclaim: x < x").is_none());
        assert!(sweep("forall: { x: { real: [0, 1] } }\nclaim: 2 < 1").is_none());
    }
}
