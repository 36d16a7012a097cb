//! Formulas in Coq's own notation, for people to read.

use crate::prove::intervals::{Form, Formula, Function, Kind, Operator, Term, Translation, Unknown};
use crate::spec::expression::Relation;

/// Coq's levels. An operand whose level is above what its place allows needs parentheses.
const ATOM: u8 = 0;
const CALL: u8 = 10;
const POWER: u8 = 30;
const PRODUCT: u8 = 40;
const SUM: u8 = 50;
const AND: u8 = 80;
const OR: u8 = 85;

pub(super) struct Writer<'a> {
    pub translation: &'a Translation,
    /// The names of the slots that are in scope.
    pub names: &'a [String],
}

impl Kind {
    pub(super) fn coq_name(&self) -> &'static str {
        match self {
            Self::Floor => "floor",
            Self::Ceil => "ceil",
            Self::Inverse(function) => function.name,
        }
    }
}

fn within(allowed: u8, (text, level): (String, u8)) -> String {
    if level > allowed { format!("({text})") } else { text }
}

impl Writer<'_> {
    pub fn term(&self, term: &Term) -> String {
        self.at(SUM, term)
    }

    pub fn argument(&self, term: &Term) -> String {
        self.at(ATOM, term)
    }

    pub fn formula(&self, formula: &Formula) -> String {
        self.proposition(formula).0
    }

    /// A formula that stands among others in a conjunction.
    pub fn conjunct(&self, formula: &Formula) -> String {
        within(AND - 1, self.proposition(formula))
    }

    fn at(&self, allowed: u8, term: &Term) -> String {
        within(allowed, self.real(term))
    }

    fn real(&self, term: &Term) -> (String, u8) {
        if let Some((name, _)) =
            self.names.iter().zip(&self.translation.slots).find(|(_, slot)| slot.is_shared_with(term))
        {
            return (name.clone(), ATOM);
        }
        let call = |name: &str, arguments: &[&Term]| {
            (arguments.iter().fold(name.to_owned(), |text, it| format!("{text} {}", self.argument(it))), CALL)
        };
        let infix =
            |sign, level, a, b| (format!("{} {sign} {}", self.at(level, a), self.at(level - 1, b)), level);
        match term.form() {
            Form::Number(value) if value.is_integer() => {
                (value.to_string(), if *value < 0 { PRODUCT } else { ATOM })
            }
            Form::Number(value) => (format!("{} / {}", value.numer(), value.denom()), PRODUCT),
            Form::Pi => ("PI".into(), ATOM),
            Form::Variable(x) => match x.checked_sub(self.translation.declared) {
                None => (self.names[*x].clone(), ATOM),
                Some(at) => {
                    let Unknown { kind, argument, .. } = &self.translation.unknowns[at];
                    call(kind.coq_name(), &[argument])
                }
            },
            // Coq would read `- 0` as the numeral 0.
            Form::Unary(Function::Neg, a) if a.is(0) => call("Rdefinitions.Ropp", &[a]),
            Form::Unary(Function::Neg, a) => (format!("- {}", self.at(CALL, a)), PRODUCT),
            Form::Unary(Function::Whole(n), a) => (format!("{} ^ {n}", self.at(ATOM, a)), POWER),
            Form::Unary(Function::Abs, a) => call("Rabs", &[a]),
            Form::Unary(function, a) => call(&format!("{function:?}").to_lowercase(), &[a]),
            Form::Binary(Operator::Add, a, b) => infix('+', SUM, a, b),
            Form::Binary(Operator::Sub, a, b) => infix('-', SUM, a, b),
            Form::Binary(Operator::Mul, a, b) => infix('*', PRODUCT, a, b),
            Form::Binary(Operator::Div, a, b) => infix('/', PRODUCT, a, b),
            Form::Binary(Operator::Min, a, b) => call("Rmin", &[a, b]),
            Form::Binary(Operator::Max, a, b) => call("Rmax", &[a, b]),
            Form::Binary(operator, a, b) => call(&format!("{operator:?}").to_lowercase(), &[a, b]),
        }
    }

    fn proposition(&self, formula: &Formula) -> (String, u8) {
        let joined = |sign, level, f, g| {
            let (first, second) = (within(AND - 1, self.proposition(f)), self.proposition(g));
            (
                format!("{first} {sign} {}", within(if second.1 == level { level } else { AND - 1 }, second)),
                level,
            )
        };
        match formula {
            Formula::Integer(a) => (format!("integer {}", self.argument(a)), CALL),
            Formula::Compare(a, relation, b) => {
                let sign = match relation {
                    Relation::AtMost => "<=",
                    Relation::Below => "<",
                    Relation::Equal => "=",
                    Relation::Unequal => "<>",
                };
                (format!("{} {sign} {}", self.term(a), self.term(b)), SUM)
            }
            Formula::All(f, g) => match (&**f, &**g) {
                (Formula::Compare(_, Relation::AtMost, b), Formula::Compare(c, Relation::AtMost, d))
                    if b == c =>
                {
                    (format!("{} <= {}", self.formula(f), self.term(d)), SUM)
                }
                _ => joined("/\\", AND, f, g),
            },
            Formula::Any(f, g) => joined("\\/", OR, f, g),
        }
    }
}
