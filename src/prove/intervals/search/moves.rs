//! The ways in which algebra turns a goal into another that implies it.

use rug::Rational;

use super::facts::solved;
use super::monotone::{Reduced, Slopes};
use super::{GLANCE, ProofState, Search, Trail};
use crate::prove::intervals::kernel::{
    Algebra, End, Function, Monomial, Operator, Polynomial, Powers, Sign, Step, Term, is_smooth,
};

/// Larger forms are left to bisection.
const MOST_TERMS: usize = 40;
/// Exponentiating turns a coefficient into a power.
const MOST_POWER: u32 = 16;

type Move = (Sign, Trail);

/// A fact, or what follows from one, as a positive factor times a polynomial.
struct Premise {
    sign: Sign,
    factor: Powers,
    form: Polynomial,
    proof: Step,
}

pub(super) struct Moves<'a, 's> {
    search: &'a Search<'s>,
    state: &'a ProofState,
    algebra: &'a Algebra,
    slopes: Slopes<'a>,
    premises: Vec<Premise>,
}

/// The terms that pass `test`.
fn part(form: &Polynomial, test: impl Fn(&Monomial, &Rational) -> bool) -> Polynomial {
    form.iter()
        .filter(|(monomial, k)| test(monomial, k))
        .map(|(monomial, k)| (monomial.clone(), k.clone()))
        .collect()
}

fn single(monomial: Monomial, weight: Rational) -> Polynomial {
    Polynomial::from_iter([(monomial, weight)])
}

/// The logarithms of the positive and of the negative part, if one of them is a single term.
fn logarithms(algebra: &Algebra, form: &Polynomial) -> Option<(Term, Term)> {
    let parts = [part(form, |_, k| *k > 0), part(form, |_, k| *k < 0).scaled(-1)];
    let is_exponential = |side: &Polynomial| {
        let mut bases = side.iter().flat_map(|(monomial, _)| monomial.powers.iter());
        side.len() == 1 && bases.any(|(base, _)| base.argument(Function::Exp).is_some())
    };
    let [large, small] = parts.each_ref().map(Polynomial::term);
    let suits = form.len() == 2 || parts.iter().any(is_exponential);
    (suits && algebra.factor(&large).and(algebra.factor(&small)).is_some())
        .then(|| (large.apply(Function::Ln), small.apply(Function::Ln)))
}

/// The move to `left`, where the goal equals `whole` and `wrap` proves that from `left`.
fn rewritten(left: Sign, whole: Term, wrap: impl Fn(Step) -> Step + 'static) -> Move {
    (left, Trail::default().then(move |rest| Step::Rewrite(whole.clone(), wrap(rest).into())))
}

impl<'a, 's> Moves<'a, 's> {
    pub fn new(search: &'a Search<'s>, state: &'a ProofState, algebra: &'a Algebra, sign: &Sign) -> Self {
        let premise = |sign: Sign, proof| {
            let (factor, form) = algebra.primitive(&algebra.normal(&sign.term)?)?;
            (2..=MOST_TERMS).contains(&form.len()).then_some(Premise { sign, factor, form, proof })
        };
        let in_logarithms = |fact: &Premise| {
            let (large, small) = logarithms(algebra, &fact.form)?;
            let scaled = fact.factor.scaled(-1).term().join(Operator::Mul, &fact.sign.term);
            let proof =
                Step::Rewrite(scaled, Step::Product(Step::parts([Step::Positive, Step::Known])).into());
            premise(fact.sign.of(large.minus(&small)), Step::Exponentiate(proof.into()))
        };
        let mut premises: Vec<_> = state
            .related(&sign.term)
            .into_iter()
            .filter_map(|(_, fact)| premise(fact, Step::Known))
            .collect();
        premises.extend(premises.iter().filter_map(in_logarithms).collect::<Vec<_>>());
        Self { search, state, algebra, slopes: state.slopes(algebra), premises }
    }

    pub fn all(&self, goal: &Reduced) -> Vec<Move> {
        let mut moves = self.slides(&goal.sign);
        if goal.form.len() <= MOST_TERMS {
            moves.extend(self.without_common_factor(goal));
            moves.extend(self.in_logarithms(goal));
            moves.extend(self.exponentiated(goal));
            moves.extend(self.squared(goal));
            moves.extend((0..self.state.context.hulls().len()).filter_map(|x| self.less_a_square(goal, x)));
            moves.extend(self.premises.iter().flat_map(|premise| self.less_a_premise(goal, premise)));
        }
        moves
    }

    /// Moves a variable to a bound, from the box or from a fact, towards which the goal falls.
    pub fn slides(&self, sign: &Sign) -> Vec<Move> {
        let Self { state, .. } = self;
        let mut moves = Vec::new();
        for x in (0..state.context.hulls().len()).filter(|x| sign.term.mentions(*x)) {
            let Some((end, falls)) = self.direction(&sign.term, x) else { continue };
            let Some(limit) = state.context.range(x).end(end) else { continue };
            let from_facts = self.premises.iter().flat_map(|premise| solved(&premise.sign));
            let bounds = from_facts.filter(|(y, side, _)| (*y, *side) == (x, end)).map(|(.., bound)| bound);
            for to in bounds.chain([limit]) {
                let variable = Term::variable(x);
                let Some(reach) = state.reaches(x, end, to) else { continue };
                let (face, to, falls) = (sign.of(sign.term.swap(&variable, to)), to.clone(), falls.clone());
                let step = move |rest| {
                    Step::Monotone(x, end, to.clone(), Step::parts([reach.clone(), falls.clone(), rest]))
                };
                moves.push((face, Trail::default().then(step)));
            }
        }
        moves
    }

    fn direction(&self, term: &Term, x: usize) -> Option<(End, Step)> {
        let centre = self.state.centre();
        self.slopes.direction(self.state, term, x, &centre, 0).or_else(|| {
            let (free, slope) = (self.state.released(x), self.slopes.slope(term, x)?);
            let end = if free.value(&slope, &centre).hi < 0.0 { End::Upper } else { End::Lower };
            is_smooth(term, x, &|part| free.context.bounds_above_zero(part)).then_some(())?;
            Some((
                end,
                self.search.bisect(&free, &Algebra::new(&free.context), &end.falling(&slope), GLANCE / 2)?,
            ))
        })
    }

    /// Subtracts a term that is known not to be negative, whose normal form is `form`.
    fn less(&self, goal: &Reduced, known: Sign, form: &Polynomial, proof: Step) -> Move {
        let rest = goal.form.clone().plus(-1, form).term();
        if goal.sign.strict && known.strict {
            let whole = rest.join(Operator::Add, &known.term);
            rewritten(Sign::weak(rest), whole, move |step| Step::Sum(Step::parts([step, proof.clone()])))
        } else {
            let whole = known.term.join(Operator::Add, &rest);
            rewritten(goal.sign.of(rest), whole, move |step| Step::Sum(Step::parts([proof.clone(), step])))
        }
    }

    /// Subtracts each multiple of the premise that cancels a term of the goal.
    fn less_a_premise(&self, goal: &Reduced, premise: &Premise) -> Vec<Move> {
        let shared = goal.sign.term.variables() & premise.sign.term.variables();
        let cancel = |((own, j), (other, k)): ((&Monomial, &Rational), (&Monomial, &Rational))| {
            let weight = Some(Rational::from(j / k)).filter(|weight| *weight > 0)?;
            let multiple = own.over(other)?;
            let form = self.algebra.multiply(&single(multiple.clone(), weight.clone()), &premise.form)?;
            // A multiple that meets the goal in one term only trades that term for others.
            let overlap = form.iter().filter(|(monomial, _)| *goal.form.weight(monomial) != 0).count();
            if overlap < 2 && own.term().variables() & other.term().variables() & shared == 0 {
                return None;
            }
            let multiplier =
                single(Monomial { powers: multiple.powers.plus(-1, &premise.factor), ..multiple }, weight)
                    .term();
            let strict = goal.sign.strict && premise.sign.strict && multiple_is_positive(own, other);
            let sign = Sign { strict, term: multiplier.join(Operator::Mul, &premise.sign.term) };
            let positive = self.state.termwise(self.algebra, &sign.of(multiplier))?;
            let holds = if premise.sign.strict && !strict {
                Step::Weaken(premise.proof.clone().into())
            } else {
                premise.proof.clone()
            };
            Some(self.less(goal, sign, &form, Step::Product(Step::parts([positive, holds]))))
        };
        let pairs = goal.form.iter().flat_map(|own| premise.form.iter().map(move |other| (own, other)));
        pairs.take_while(|_| shared != 0).filter_map(cancel).collect()
    }

    /// Completes the square in a variable.
    fn less_a_square(&self, goal: &Reduced, x: usize) -> Option<Move> {
        let variable = Term::variable(x);
        let count = |monomial: &Monomial| monomial.plain.iter().filter(|factor| **factor == variable).count();
        let degree =
            |monomial: &Monomial| Rational::from(monomial.powers.weight(&variable) + count(monomial));
        let (top, weight) = goal.form.iter().max_by_key(|(monomial, _)| degree(monomial))?;
        let root = Monomial {
            plain: vec![variable.clone(); count(top) / 2],
            powers: Powers::one(variable.clone()).scaled(top.powers.weight(&variable).clone() / 2u32),
        };
        let cross = part(&goal.form, |monomial, _| degree(monomial) == degree(&root));
        if *weight <= 0 || degree(&root) == 0 || cross.is_empty() {
            return None;
        }
        let halved = |(monomial, k): (&Monomial, &Rational)| {
            Some((monomial.times(&root).over(top)?, k.clone() / weight / 2u32))
        };
        let base = cross
            .iter()
            .map(halved)
            .chain([Some((root.clone(), 1.into()))])
            .collect::<Option<Polynomial>>()?;
        let scale = single(top.over(&root.times(&root))?, weight.clone()).term();
        let square = Sign::weak(scale.join(Operator::Mul, &base.term().apply(Function::Whole(2))));
        let (proof, form) = (self.state.termwise(self.algebra, &square)?, self.algebra.normal(&square.term)?);
        Some(self.less(goal, square, &form, proof))
    }

    /// Divides by a factor that may vanish, but does not change sign.
    fn without_common_factor(&self, goal: &Reduced) -> Option<Move> {
        let (first, _) = goal.form.iter().next()?;
        let candidates =
            first.plain.iter().flat_map(|factor| [(factor, 1, 1), (factor, 1, -1), (factor, 2, 1)]);
        candidates.into_iter().find_map(|(factor, times, sign)| {
            let divisor = Monomial { plain: vec![factor.clone(); times], powers: Powers::default() };
            let divided =
                goal.form.iter().map(|(monomial, k)| Some((monomial.over(&divisor)?, k.clone() * sign)));
            let rest = divided.collect::<Option<Polynomial>>()?.term();
            let divisor = single(divisor, sign.into()).term();
            let proof = self.slopes.close(self.state, &goal.sign.of(divisor.clone()))?;
            let whole = divisor.join(Operator::Mul, &rest);
            Some(rewritten(goal.sign.of(rest), whole, move |step| {
                Step::Product(Step::parts([proof.clone(), step]))
            }))
        })
    }

    fn in_logarithms(&self, goal: &Reduced) -> Option<Move> {
        let (large, small) = logarithms(self.algebra, &goal.form)?;
        let whole = large.apply(Function::Exp).minus(&small.apply(Function::Exp));
        Some(rewritten(goal.sign.of(large.minus(&small)), whole, |step| Step::Logarithms(step.into())))
    }

    /// Undoes the logarithm of a sum.
    fn exponentiated(&self, goal: &Reduced) -> Option<Move> {
        let is_log_of_sum = |monomial: &Monomial| {
            let term = monomial.term();
            let logarithm = term.argument(Function::Neg).unwrap_or(&term);
            logarithm.argument(Function::Ln).is_some_and(|inner| inner.operands(Operator::Add).is_some())
        };
        let logarithms = part(&goal.form, |monomial, _| is_log_of_sum(monomial));
        if logarithms.is_empty() || logarithms.iter().any(|(_, k)| k.clone().abs() > MOST_POWER) {
            return None;
        }
        let (term, zero) = (&goal.sign.term, Term::number(0));
        let left = goal.sign.of(term.apply(Function::Exp).minus(&zero.apply(Function::Exp)));
        Some(rewritten(left, term.minus(&zero), |step| Step::Exponentiate(step.into())))
    }

    /// Removes the square root of a sum, by a − b = (a² − b²) / (a + b).
    fn squared(&self, goal: &Reduced) -> Option<Move> {
        let mut bases = goal.form.iter().flat_map(|(monomial, _)| monomial.powers.iter());
        let (root, _) = bases.find(|(base, k)| *k.denom() == 2 && base.operands(Operator::Add).is_some())?;
        let rooted = part(&goal.form, |monomial, _| *monomial.powers.weight(root) != 0);
        let conjugate = goal.form.clone().plus(-2, &rooted);
        [1, -1].into_iter().find_map(|sign| {
            let conjugate = conjugate.scaled(sign);
            self.algebra.factor(&conjugate.term())?;
            let squares = self.algebra.multiply(&goal.form, &conjugate)?.term();
            let whole = Term::number(1).over(&conjugate.term()).join(Operator::Mul, &squares);
            Some(rewritten(goal.sign.of(squares), whole, |step| {
                Step::Product(Step::parts([Step::Positive, step]))
            }))
        })
    }
}

/// Whether the quotient of two monomials has no factor that may vanish.
fn multiple_is_positive(own: &Monomial, other: &Monomial) -> bool {
    own.plain.len() == other.plain.len()
}
