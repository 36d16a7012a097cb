//! A claim, or its refutation, as a theorem with a checked certificate.

use std::rc::Rc;

use super::kernel::{Context, Formula, Goal, Meter, Step, Term, check};
use super::search::{ProofState, Sampler, Search, samples};
use super::statement::{Obstacle, Translated, Translation, include};
use crate::spec::Claim;
use crate::spec::expression::{Condition, Relation};
use crate::spec::point::{Coordinate, Point};

/// Checking normalises afresh at each step, so it may take more boxes than the search did.
const CHECK_FACTOR: u64 = 20;

pub(crate) struct Theorem {
    pub translation: Translation,
    /// For a refutation, each variable's value at the witness.
    pub witness: Option<Vec<Term>>,
    /// The domain, then the hypotheses. A refutation has these among its conclusions.
    pub domain: Vec<Formula>,
    pub hypotheses: Vec<Formula>,
    pub conclusions: Vec<Formula>,
    /// A proof of each conclusion.
    pub certificates: Vec<Step>,
    /// The precision that the certificates need.
    pub bits: u32,
}

/// A proof that did not finish.
#[derive(Default)]
pub(crate) struct Shortfall {
    /// The positions of the claim's conclusions that have no proof.
    pub unproved: Vec<usize>,
    /// Values of the variables at which a goal seemed false.
    pub suspects: Vec<Vec<f64>>,
}

/// Searches for certificates, and checks them.
struct Prover<'a> {
    translation: &'a Translation,
    search: Search<'a>,
    meter: Rc<Meter>,
    checker: Rc<Meter>,
}

impl<'a> Prover<'a> {
    fn new(translation: &'a Translation, search: Search<'a>, meter: &Rc<Meter>) -> Self {
        Self { translation, search, meter: meter.clone(), checker: Meter::new(meter.left() * CHECK_FACTOR) }
    }

    fn certify(&self, premises: &[Formula], conclusion: &Formula) -> Option<Step> {
        let Translation { unknowns, .. } = self.translation;
        let facts: Vec<Goal> =
            premises.iter().map(Formula::goal).chain(unknowns.iter().map(|it| it.facts().goal())).collect();
        let context = |meter: &Rc<Meter>| {
            facts.iter().fold(Context::new(self.translation.variables(), meter.clone()), |context, fact| {
                context.assuming(fact)
            })
        };
        let goal = conclusion.goal();
        let step = self.search.prove(&ProofState::new(context(&self.meter), unknowns), &goal)?;
        check(&context(&self.checker), &goal, &step).then_some(step)
    }
}

/// The conditions of the domain, and the hypotheses.
fn premises(claim: &Claim, translation: &mut Translation) -> Result<[Vec<Translated>; 2], Obstacle> {
    let mut domain = Vec::new();
    for (x, range) in claim.domains.iter().enumerate() {
        domain.extend(translation.membership(x, range)?);
    }
    let hypotheses =
        claim.assume.iter().chain(&claim.given).map(|written| translation.condition(&written.item));
    Ok([domain, hypotheses.collect::<Result<_, _>>()?])
}

fn plain(conditions: &[Translated]) -> Vec<Formula> {
    conditions.iter().map(|condition| condition.plain.clone()).collect()
}

/// Proves that the hypotheses are defined, and that the conclusions are defined and true where they hold.
pub(crate) fn prove(claim: &Claim, meter: &Rc<Meter>, draw: Sampler) -> Result<Theorem, Shortfall> {
    let all = || (0..claim.conclusions.len()).collect();
    let beyond = |_| Shortfall { unproved: all(), ..Shortfall::default() };
    let mut translation = Translation::new(claim).map_err(beyond)?;
    let [domain, hypotheses] = premises(claim, &mut translation).map_err(beyond)?;
    let parts = claim.conclusions.iter().map(|written| translation.condition(&written.item));
    let parts = parts.collect::<Result<Vec<_>, _>>().map_err(beyond)?;

    // What makes the conclusions defined comes first, as one formula.
    let (mut defined, mut conclusions) = (Vec::new(), Vec::new());
    for Translated { mut true_if, .. } in parts {
        conclusions.extend(true_if.pop());
        include(&mut defined, true_if);
    }
    let defined = Formula::all(defined);
    let given = [plain(&domain), plain(&hypotheses)].concat();
    let goals: Vec<_> = given.iter().map(Formula::goal).collect();
    let prover = Prover::new(&translation, Search::new(|| samples(claim, &translation, &goals, draw)), meter);
    let hypotheses_are_defined = domain.iter().chain(&hypotheses).enumerate().all(|(at, condition)| {
        Formula::all(condition.defined.clone())
            .is_none_or(|defined| prover.certify(&given[..at], &defined).is_some())
    });
    let certify = |formula| prover.certify(&given, formula);
    let first = defined.as_ref().map(certify);
    let all_defined = hypotheses_are_defined && first.as_ref().is_none_or(Option::is_some);
    let certificates: Vec<_> =
        conclusions.iter().map(|formula| all_defined.then(|| certify(formula))?).collect();
    let unproved: Vec<_> = (0..certificates.len()).filter(|at| certificates[*at].is_none()).collect();
    if !unproved.is_empty() {
        return Err(Shortfall { unproved, suspects: prover.search.suspects.take() });
    }
    let bits = prover.checker.bits();
    drop(prover);
    Ok(Theorem {
        translation,
        witness: None,
        domain: plain(&domain),
        hypotheses: plain(&hypotheses),
        conclusions: defined.into_iter().chain(conclusions).collect(),
        certificates: first.into_iter().chain(certificates).flatten().collect(),
        bits,
    })
}

/// Proves that the point is in the domain, meets the hypotheses, and makes conclusion `broken` false.
pub(crate) fn refute(
    claim: &Claim,
    point: &Point,
    broken: usize,
    meter: &Rc<Meter>,
) -> Result<Theorem, Obstacle> {
    let mut translation = Translation::new(claim)?;
    let mut values = Vec::new();
    for (coordinate, domain) in point.0.iter().zip(&claim.domains) {
        values.push(match (coordinate, coordinate.written(domain)) {
            (_, Some(written)) => translation.term(&written.item, &mut Vec::new())?,
            (Coordinate::Double(value), _) => {
                Term::number(rug::Rational::from_f64(*value).ok_or("its witness is not finite")?)
            }
            (Coordinate::Exact(literal), _) => Term::number(&literal.exact),
            (Coordinate::Root(_), _) => return Err("its witness is a root that has no formula"),
            _ => Term::number(0),
        });
    }
    let denial = Condition::negated(claim.conclusions[broken].item.clone());
    let mut conclusions = Vec::new();
    for condition in
        premises(claim, &mut translation)?.into_iter().flatten().chain([translation.condition(&denial)?])
    {
        include(&mut conclusions, condition.true_if);
    }
    let fixed = values
        .iter()
        .enumerate()
        .map(|(x, value)| Formula::Compare(Term::variable(x), Relation::Equal, value.clone()));
    let domain: Vec<_> = fixed.collect();
    let conclusions: Vec<_> = Formula::all(conclusions).into_iter().collect();
    let prover = Prover::new(&translation, Search::new(Vec::new), meter);
    let certificates =
        conclusions.iter().map(|formula| prover.certify(&domain, formula)).collect::<Option<_>>();
    let certificates =
        certificates.ok_or(translation.beyond_coq.unwrap_or("no certificate was found for its witness"))?;
    let bits = prover.checker.bits();
    drop(prover);
    Ok(Theorem {
        translation,
        witness: Some(values),
        domain,
        hypotheses: Vec::new(),
        conclusions,
        certificates,
        bits,
    })
}
