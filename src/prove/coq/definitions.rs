//! A spec's formulas as Coq definitions, to which `formal/Ties` compares the formal statements.
//!
//! Each is a function of a point `v`, which gives a number to each variable and measurement. A formula
//! that Coq's reals cannot express is left out, so a tie that needs it does not compile.

use rug::Rational;

use super::names;
use crate::spec::Spec;
use crate::spec::claim::{Claim, Domain, Supplied, Written};
use crate::spec::expression::{Binary, Condition, Expr, Relation, Unary};

/// Coq writes a whole exponent in unary.
const LARGEST_WHOLE_EXPONENT: u32 = 100;

/// The name and the text of a module for each spec.
pub(crate) fn definitions(specs: &[Spec]) -> impl Iterator<Item = (String, String)> {
    names::stems(specs.iter().map(Spec::id)).into_iter().zip(specs.iter().map(file))
}

fn file(spec: &Spec) -> String {
    let claim = &spec.claim;
    let slots = claim.names.iter().map(|name| format!("(v {})", names::quoted(name))).collect();
    let text = format!(
        "(* The formulas of the spec {}. *)\nFrom Shieldwall Require Import Base.Spec.\n\n",
        names::quoted(spec.id())
    );
    let mut module = Module { slots, text };
    module.name_slots(claim, claim.domains.len(), &claim.lets);
    module.name_slots(claim, claim.names.len() - claim.derived.len(), &claim.derived);
    for (slot, domain) in claim.domains.iter().enumerate() {
        let name = suffix(claim, slot);
        if let Domain::Range(range) = domain {
            for (side, end) in ["least", "most"].into_iter().zip(range.ends()) {
                module.number(&format!("{side}_{name}"), end);
            }
        } else if let Domain::Values(values) = domain {
            for (number, value) in (1..).zip(values) {
                module.number(&format!("value_{number}_{name}"), Some(&value.item));
            }
        }
    }
    for (input, supplied) in claim.run.iter().flat_map(|run| run.signature.inputs.iter().zip(&run.inputs)) {
        if let Some(Supplied::Number(value)) = supplied {
            module.number(&format!("input_{}", input.name), Some(value));
        }
    }
    module.number("fails_at_most", claim.probability.as_ref().map(|rate| &rate.fails_at_most.item));
    module.conditions("assume", &claim.assume);
    module.conditions("given", &claim.given);
    module.conditions("claim", &claim.conclusions);
    module.text
}

pub(crate) fn fraction(value: &Rational) -> String {
    if value.is_integer() { format!("({value})") } else { format!("({} / {})", value.numer(), value.denom()) }
}

/// After a prefix, even a keyword can stand as it is.
fn suffix(claim: &Claim, slot: usize) -> String {
    names::binder(&claim.names[slot], slot).trim_end_matches('\'').into()
}

struct Module {
    /// How each slot is written.
    slots: Vec<String>,
    text: String,
}

impl Module {
    /// Whether there was a body to define it with.
    fn define(&mut self, name: &str, sort: &str, body: Option<String>) -> bool {
        let Some(body) = body else { return false };
        self.text += &format!(
            "Definition {name} (v : spec_point) : {sort} := {body}.\n#[global] Hint Unfold {name} : spec.\n"
        );
        true
    }

    fn number(&mut self, name: &str, value: Option<&Expr>) -> bool {
        self.define(name, "R", value.and_then(|value| self.real(value)))
    }

    /// A name whose formula is left out stays a coordinate of the point. So does the value of an inverse
    /// function, whose argument is written instead.
    fn name_slots(&mut self, claim: &Claim, first: usize, formulas: &[Written<Expr>]) {
        for (slot, formula) in (first..).zip(formulas) {
            let name = suffix(claim, slot);
            if let Expr::Inverse(_, argument) = &formula.item {
                self.number(&format!("argument_{name}"), Some(argument));
            } else if self.number(&format!("let_{name}"), Some(&formula.item)) {
                self.slots[slot] = format!("(let_{name} v)");
            }
        }
    }

    /// `claim_1`, `claim_2` and so on, and their conjunction `claim`.
    fn conditions(&mut self, name: &str, parts: &[Written<Condition>]) {
        for (number, part) in (1..).zip(parts) {
            self.define(&format!("{name}_{number}"), "Prop", self.proposition(&part.item));
        }
        self.define(name, "Prop", self.joined(parts.iter().map(|part| &part.item), " /\\ ", "True"));
    }

    fn joined<'a>(
        &self,
        parts: impl Iterator<Item = &'a Condition>,
        sign: &str,
        empty: &str,
    ) -> Option<String> {
        let parts = parts.map(|part| self.proposition(part)).collect::<Option<Vec<_>>>()?;
        Some(if parts.is_empty() { empty.into() } else { format!("({})", parts.join(sign)) })
    }

    fn proposition(&self, condition: &Condition) -> Option<String> {
        if let Condition::All(parts) = condition {
            return self.joined(parts.iter(), " /\\ ", "True");
        } else if let Condition::Any(parts) = condition {
            return self.joined(parts.iter(), " \\/ ", "False");
        }
        let Condition::Compare(comparison) = condition else { return None };
        let sign = match comparison.relation {
            Relation::AtMost => "<=",
            Relation::Below => "<",
            Relation::Equal => "=",
            Relation::Unequal => "<>",
        };
        Some(format!("{} {sign} {}", self.real(&comparison.left)?, self.real(&comparison.right)?))
    }

    fn real(&self, value: &Expr) -> Option<String> {
        Some(match value {
            Expr::Number(literal) => fraction(&literal.exact),
            Expr::Pi => "PI".into(),
            Expr::Slot(slot) => self.slots[*slot].clone(),
            Expr::Unary(operation, x) => format!("({} {})", function(*operation)?, self.real(x)?),
            Expr::Binary(operation, x, y) => {
                let (left, right) = (self.real(x)?, self.real(y)?);
                match (operation, whole_exponent(y)) {
                    (Binary::Add, _) => format!("({left} + {right})"),
                    (Binary::Sub, _) => format!("({left} - {right})"),
                    (Binary::Mul, _) => format!("({left} * {right})"),
                    (Binary::Div, _) => format!("({left} / {right})"),
                    (Binary::Pow, Some(exponent)) => format!("({left} ^ {exponent})"),
                    (Binary::Pow, None) => format!("(spec_power {left} {right})"),
                    (Binary::Min, _) => format!("(Rmin {left} {right})"),
                    (Binary::Max, _) => format!("(Rmax {left} {right})"),
                    _ => return None,
                }
            }
            _ => return None,
        })
    }
}

fn whole_exponent(value: &Expr) -> Option<u32> {
    let Expr::Number(literal) = value else { return None };
    literal.exact.numer().to_u32().filter(|&n| literal.exact.is_integer() && n <= LARGEST_WHOLE_EXPONENT)
}

fn function(operation: Unary) -> Option<&'static str> {
    Some(match operation {
        Unary::Neg => "Ropp",
        Unary::Sqrt => "sqrt",
        Unary::Ln => "ln",
        Unary::Log2 => "spec_log2",
        Unary::Exp => "exp",
        Unary::Abs => "Rabs",
        Unary::Floor => "spec_floor",
        Unary::Ceil => "spec_ceil",
        _ => return None,
    })
}
