//! The second half of a proof: the cases of a certificate and their weighted sums, by the lemmas of `Rules.v`.

use std::collections::HashMap;

use rug::{Float, Rational};

use super::script::{MISMATCH, Script, Text, YES, fraction, literal};
use crate::prove::worst_case::{
    Atom, Case, Certificate, Clause, Form, Formula, Given, Id, Instance, Obstacle,
};
use crate::prove::worst_case::{Operation, Rule, Weighted};
use crate::spec::expression::{Relation, Unary};

/// The hypotheses that stand for the inequalities and the open `or`s of the cases.
#[derive(Default)]
struct Names {
    givens: HashMap<*const Given, String>,
    open: HashMap<*const Clause, String>,
}

impl Names {
    /// The pattern that takes a clause apart as [`Case`] does.
    fn assumed(&mut self, clause: &Clause) -> String {
        let name = format!("given{}", self.givens.len() + self.open.len());
        match clause {
            Clause::Given(given) => self.givens.entry(given).or_insert(name).clone(),
            Clause::Any(_) => self.open.entry(clause).or_insert(name).clone(),
            Clause::All(parts) => nested(parts.iter().map(|part| self.assumed(part)).collect(), " ", "_"),
        }
    }

    /// The pattern that gives a goal for each alternative.
    fn split(&mut self, clause: &Clause) -> String {
        match clause {
            Clause::Any(parts) => nested(parts.iter().map(|part| self.split(part)).collect(), " | ", "[]"),
            _ => self.assumed(clause),
        }
    }
}

fn nested(patterns: Vec<String>, between: &str, empty: &str) -> String {
    patterns
        .into_iter()
        .rev()
        .reduce(|rest, first| format!("[{first}{between}{rest}]"))
        .unwrap_or(empty.into())
}

/// Applies `lemma` to the hypothesis `h`, with a proof from each of its parts, which are also called `h`.
fn joined(lemma: &str, parts: Vec<String>) -> Option<String> {
    parts.into_iter().rev().reduce(|rest, first| format!("({lemma} h (fun h => {first}) (fun h => {rest}))"))
}

impl Script<'_> {
    /// The lines that derive `False` from the hypotheses and the denial of a conclusion.
    pub fn refutation(
        &mut self,
        instance: &Instance,
        conclusion: usize,
        certificate: &Certificate,
    ) -> Result<Vec<String>, Obstacle> {
        let (problem, mut names, mut lines) = (self.problem, Names::default(), Vec::new());
        let hypotheses =
            instance.hypotheses.iter().zip(0..).map(|(it, at)| (it, format!("hypothesis{at}"), false));
        let formulas = hypotheses.chain([(&instance.conclusions[conclusion], "denial".into(), true)]);
        for ((formula, name, deny), clause) in formulas.zip(&problem.clauses) {
            let proof = self.clause(formula, deny, clause)?;
            lines.push(format!("pose proof (let h := {name} in {proof}) as {}.", names.assumed(clause)));
        }
        self.cases(instance, &problem.root(), certificate, &mut names, &mut lines)?;
        Ok(lines)
    }

    /// The clause's facts, from the hypothesis `h` that the formula holds, or that it fails.
    fn clause(&mut self, formula: &Formula, deny: bool, clause: &Clause) -> Text {
        let (lemma, empty, formulas) = match (formula, deny) {
            (&Formula::Compare(x, relation, y), _) => return self.comparison(x, relation, y, deny, clause),
            (Formula::All(parts), false) => ("both", "h", parts),
            (Formula::Any(parts), false) => ("either", "h", parts),
            (Formula::All(parts), true) => ("not_both", "(h I)", parts),
            (Formula::Any(parts), true) => ("neither", "h", parts),
        };
        let parts =
            formulas.iter().zip(clause.parts()).map(|(formula, clause)| self.clause(formula, deny, clause));
        Ok(joined(lemma, parts.collect::<Result<_, _>>()?).unwrap_or(empty.into()))
    }

    fn comparison(&mut self, x: Id, relation: Relation, y: Id, deny: bool, clause: &Clause) -> Text {
        let mut given = |lemma: &str, lesser, greater, clause| {
            let fact = format!("({lemma} {} {} h)", self.number(lesser)?, self.number(greater)?);
            self.resolved(fact, self.trace.form(greater)?.minus(&*self.trace.form(lesser)?), 0, clause)
        };
        let mut both_ways = |lemma, join| match clause.parts() {
            [first, second] => {
                joined(join, vec![given(lemma, x, y, first)?, given(lemma, y, x, second)?]).ok_or(MISMATCH)
            }
            _ => Err(MISMATCH),
        };
        let (step, proof) = match (relation, deny) {
            (Relation::Equal, true) | (Relation::Unequal, false) => {
                ("apart", both_ways("given_lt", "either")?)
            }
            (Relation::Equal, false) if !clause.parts().is_empty() => {
                ("both_ways", both_ways("given_le", "both")?)
            }
            (Relation::Unequal, true) if !clause.parts().is_empty() => {
                ("not_apart", both_ways("given_le", "both")?)
            }
            (Relation::Equal, false) => return given("given_eq", x, y, clause),
            (Relation::Unequal, true) => ("Classical_Prop.NNPP _", given("given_eq", x, y, clause)?),
            (Relation::AtMost, false) => return given("given_le", x, y, clause),
            (Relation::Below, false) => return given("given_lt", x, y, clause),
            (Relation::AtMost, true) => ("Rnot_le_lt _ _", given("given_lt", y, x, clause)?),
            (Relation::Below, true) => ("Rnot_lt_le _ _", given("given_le", y, x, clause)?),
        };
        Ok(format!("(let h := {step} h in {proof})"))
    }

    /// The clause's facts, from a fact about `form`, in which `depth` extremes have been replaced.
    fn resolved(&mut self, fact: String, form: Form, depth: usize, clause: &Clause) -> Text {
        let Some(&(atom, _)) = clause.givens().first().and_then(|given| given.choices.get(depth)) else {
            return Ok(fact);
        };
        let Atom::Extreme { of, greatest, operands } = self.trace.atoms[atom] else { return Err(MISMATCH) };
        let extreme = self.once(format!("extreme{atom}"), |it| {
            let is_absolute = matches!(it.trace.operation(of), Operation::Unary(Unary::Abs, _));
            let lemma = if is_absolute { "absolute" } else { ["minimum", "maximum"][usize::from(greatest)] };
            Ok(format!("{lemma} {} {} {}", it.number(operands[0])?, it.number(operands[1])?, it.atom(atom)?))
        })?;
        let (factor, mut parts) = (form.linear.get(atom).ok_or(MISMATCH)?, Vec::new());
        for (operand, part) in operands.into_iter().zip(clause.parts()) {
            let form = form.clone().plus(factor, &self.trace.form(operand)?.minus(&Form::atom(atom)));
            parts.push(self.resolved("h".into(), form, depth + 1, part)?);
        }
        let (step, join) = match clause {
            Clause::Any(_) => (format!("with_one {} {extreme} {fact}", literal(factor)), "either"),
            _ => (format!("with_both {} {extreme} {fact} {YES}", literal(factor)), "both"),
        };
        Ok(format!("(let h := {step} in {})", joined(join, parts).ok_or(MISMATCH)?))
    }

    fn cases(
        &mut self,
        instance: &Instance,
        case: &Case<'_>,
        certificate: &Certificate,
        names: &mut Names,
        lines: &mut Vec<String>,
    ) -> Result<(), Obstacle> {
        match certificate {
            Certificate::Sum(terms) => lines.push(self.sum(instance, case, terms, names)?),
            Certificate::Cases(at, parts) => {
                let open = case.open[*at];
                lines.push(format!("pose proof {} as {}.", names.assumed(open), names.split(open)));
                for (case, part) in case.split(*at).iter().zip(parts) {
                    self.cases(instance, case, part, names, lines)?;
                }
            }
        }
        Ok(())
    }

    fn sum(&mut self, instance: &Instance, case: &Case<'_>, terms: &Weighted, names: &Names) -> Text {
        // Half of what is left over, since Coq's enclosures differ a little from the checker's.
        let left =
            self.problem.contradiction(case, terms).map_or_else(Rational::new, |it| it.constant / 2u32);
        let room = Float::with_val(8, left).to_rational().unwrap_or_default();
        let mut text = format!("exact (impossible {}", fraction(&room));
        for (rule, weight) in terms {
            text += &format!("\n      (term {} {}", literal(weight), self.rule(instance, case, rule, names)?);
        }
        Ok(format!("{text}\n      nothing{} {YES}).", ")".repeat(terms.len())))
    }

    fn sampled(&mut self, function: usize, at: usize) -> Text {
        self.once(format!("sample{function}_{at}"), |it| {
            let sample = it.sample(function, at);
            let (supports, point) = (it.supports(function, at)?, it.operation(sample.at)?);
            Ok(format!(
                "sample {supports} {point} {} ({})",
                it.subgradient(function, at)?,
                it.value(sample.value, sample.at)?
            ))
        })
    }

    fn norm(&mut self, atom: usize) -> Text {
        self.once(format!("norm{atom}"), |it| Ok(format!("normed {} {}", it.normed(atom)?, it.atom(atom)?)))
    }

    fn rule(&mut self, instance: &Instance, case: &Case<'_>, rule: &Rule, names: &Names) -> Text {
        let trace = self.trace;
        // The place of its frame, and its number there.
        let member = |atom| {
            let (name, number) = trace.member(atom).ok_or(MISMATCH)?;
            instance.frames.iter().position(|(frame, _)| frame == name).map(|at| (at, number)).ok_or(MISMATCH)
        };
        let proof = match *rule {
            Rule::Given(at) => {
                return names.givens.get(&(case.givens[at] as *const _)).cloned().ok_or(MISMATCH);
            }
            Rule::Interpolation { function, at, from } => self.interpolation(function, at, from)?,
            Rule::Lipschitz { function, at } => {
                let bound =
                    self.operation(self.trace.functions[function].class.lipschitz.ok_or(MISMATCH)?)?;
                let slope = self.norm(self.sample(function, at).slope.ok_or(MISMATCH)?)?;
                format!(
                    "bounded_slope lipschitz{function} {bound} {} {slope} {YES}",
                    self.sampled(function, at)?
                )
            }
            Rule::Orthonormal(a, b) => {
                let [(frame, i), (_, j)] = [member(a)?, member(b)?];
                format!("orthonormal_pair {i} {j} frame{frame} {} {} {YES}", self.atom(a)?, self.atom(b)?)
            }
            Rule::Component(unit, norm, opposite) => {
                let (frame, i) = member(unit)?;
                format!(
                    "norm_bounds_component {opposite} {i} frame{frame} {} {} {YES}",
                    self.atom(unit)?,
                    self.norm(norm)?
                )
            }
            Rule::Nonnegative(atom) => format!("norm_nonnegative {}", self.norm(atom)?),
            Rule::Square(atom) => format!("norm_square {} {YES}", self.norm(atom)?),
            Rule::CauchySchwarz(a, b, opposite) => {
                format!("norms_bound_dot {opposite} {} {} {YES}", self.norm(a)?, self.norm(b)?)
            }
            Rule::Product(ref first, ref second) => {
                let first = self.rule(instance, case, first, names)?;
                format!("multiplied {first} {} {YES}", self.rule(instance, case, second, names)?)
            }
            Rule::Squared(ref inner) => {
                let mut text = format!("squared {}", self.rule(instance, case, inner, names)?);
                for (atom, size) in
                    inner.fact(self.trace, case).and_then(|it| self.trace.sides(&it.form)).ok_or(MISMATCH)?
                {
                    let side = match self.trace.norm_of(atom) {
                        Some(_) => format!("(side_norm {})", self.norm(atom)?),
                        None => "(@side_one E B)".into(),
                    };
                    text += &format!(" (side_times {} {side} {YES})", literal(&size));
                }
                format!("{text} {YES}")
            }
        };
        Ok(format!("({proof})"))
    }

    fn interpolation(&mut self, function: usize, at: usize, from: usize) -> Text {
        let samples = format!("{} {}", self.sampled(function, at)?, self.sampled(function, from)?);
        let known = &self.trace.functions[function];
        let strength = match known.class.strongly_convex {
            Some(modulus) => format!("strongly_convex{function} {}", self.operation(modulus)?),
            None => format!("(convex_strongly _ convex{function}) (@whole E B 0)"),
        };
        let Some([gap, reciprocal]) = known.gap else {
            return Ok(format!("interpolation {strength} {samples}"));
        };
        let gap = format!("{} {}", self.operation(gap)?, self.operation(reciprocal)?);
        Ok(format!(
            "smooth_interpolation subgradients{function} smooth{function} {strength} {gap} {samples} {YES}"
        ))
    }
}
