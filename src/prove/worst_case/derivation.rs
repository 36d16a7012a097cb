//! A certificate in the spec's own language, for a person to check.

use rug::Rational;
use serde::{Deserialize, Serialize};

use super::notation::{Text, Writer, exact, number, within};
use super::{Case, Certificate, Given, Linear, Problem, Proved, Remainder, Rule, Sign};
use crate::scalar::decimal;

/// The squares that are left over are written out if they take no more room than this.
const LONGEST_REMAINDER: usize = 400;

/// Why one case is impossible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Derivation {
    /// What sets it apart from the other cases.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub case: Vec<String>,
    pub terms: Vec<Line>,
    /// What the weighted sum of the terms' left sides, less their right sides, comes to.
    pub sum: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Line {
    /// Exact, unless it starts with `~`.
    pub weight: String,
    pub name: String,
    pub inequality: String,
}

impl Proved {
    /// One for each case of a conclusion's certificate.
    pub fn derivations(&self, conclusion: usize) -> Vec<Derivation> {
        let problem = self.instance.problem(Some(conclusion));
        problem.map(|problem| derivations(&problem, &self.certificates[conclusion])).unwrap_or_default()
    }
}

fn derivations(problem: &Problem<'_>, certificate: &Certificate) -> Vec<Derivation> {
    let writer = Writer::new(problem);
    let (root, mut all) = (problem.root(), Vec::new());
    writer.derive(&root, root.givens.len(), certificate, &mut all);
    all
}

impl Writer<'_> {
    fn derive(&self, case: &Case<'_>, shared: usize, certificate: &Certificate, all: &mut Vec<Derivation>) {
        match certificate {
            Certificate::Cases(at, parts) => {
                case.split(*at)
                    .iter()
                    .zip(parts)
                    .for_each(|(case, part)| self.derive(case, shared, part, all));
            }
            Certificate::Sum(terms) => all.push(Derivation {
                case: case.givens[shared..].iter().map(|given| self.sentence(self.given(given))).collect(),
                terms: (terms.iter().map(|(rule, weight)| (self.rule(case, rule), number(weight))))
                    .map(|((name, sides), weight)| Line { weight, name, inequality: self.sentence(sides) })
                    .collect(),
                sum: self
                    .problem
                    .contradiction(case, terms)
                    .map_or_else(String::new, |it| self.remainder(&it)),
            }),
        }
    }

    fn sentence(&self, (greater, sign, lesser): (Text, Sign, Text)) -> String {
        let relation = match sign {
            Sign::Nonnegative => ">=",
            Sign::Positive => ">",
            Sign::Zero => "==",
        };
        format!("{} {relation} {}", greater.0, lesser.0)
    }

    fn given(&self, given: &Given) -> (Text, Sign, Text) {
        (self.text(given.greater, &given.choices), given.fact.sign, self.text(given.lesser, &given.choices))
    }

    /// A rule's name, and its greater and lesser sides.
    fn rule(&self, case: &Case<'_>, rule: &Rule) -> (String, (Text, Sign, Text)) {
        let trace = self.problem.trace;
        let sign = rule.fact(trace, case).map_or(Sign::Nonnegative, |fact| fact.sign);
        let atom = |atom: &usize| self.atom(*atom, false).0;
        let (name, greater, lesser) = match rule {
            Rule::Given(at) => {
                let given = case.givens[*at];
                return (
                    if given.is_denial { "the claim fails" } else { "hypothesis" }.into(),
                    self.given(given),
                );
            }
            Rule::Interpolation { function, at, from } => self.interpolation(*function, *at, *from),
            Rule::Lipschitz { function, at } => {
                let function = &trace.functions[*function];
                let bound = function.class.lipschitz.map(|it| self.plain(it, 0)).unwrap_or_default();
                (
                    format!("{} is Lipschitz", function.name),
                    bound,
                    function.samples[*at].slope.as_ref().map(atom).unwrap_or_default(),
                )
            }
            Rule::Orthonormal(a, b) => {
                ("orthonormal".into(), format!("dot({}, {})", atom(a), atom(b)), u8::from(a == b).to_string())
            }
            Rule::Nonnegative(a) => ("a norm".into(), atom(a), "0".into()),
            Rule::Square(a) => {
                ("a norm".into(), format!("{}^2", atom(a)), format!("dot({0}, {0})", self.normed(*a)))
            }
            Rule::CauchySchwarz(a, b, opposite) => {
                let inner = format!(
                    "{}dot({}, {})",
                    if *opposite { "-" } else { "" },
                    self.normed(*a),
                    self.normed(*b)
                );
                ("Cauchy-Schwarz".into(), format!("{} * {}", atom(a), atom(b)), inner)
            }
            Rule::Component(member, norm, opposite) => {
                let sign = if *opposite { "-" } else { "" };
                (
                    "Cauchy-Schwarz".into(),
                    atom(norm),
                    format!("{sign}dot({}, {})", atom(member), self.normed(*norm)),
                )
            }
            Rule::Product(first, second) => {
                let [(first, a), (second, b)] = [first, second].map(|rule| {
                    let (name, (greater, _, lesser)) = self.rule(case, rule);
                    (
                        name,
                        if lesser.0 == "0" {
                            within(1, greater)
                        } else {
                            format!("({} - {})", greater.0, within(1, lesser))
                        },
                    )
                });
                (format!("{first}, times {second}"), format!("{a} * {b}"), "0".into())
            }
            Rule::Squared(inner) => {
                let sides =
                    inner.fact(trace, case).and_then(|fact| trace.sides(&fact.form)).unwrap_or_default();
                let [greater, lesser] = sides.map(|(norm, size)| {
                    let square = number(&size.times(&size));
                    match trace.norm_of(norm) {
                        None => square,
                        Some(_) if square == "1" => format!("{}^2", atom(&norm)),
                        Some(_) => format!("{square} * {}^2", atom(&norm)),
                    }
                });
                (format!("{}, squared", self.rule(case, inner).0), greater, lesser)
            }
        };
        (name, ((greater, 0), sign, (lesser, 0)))
    }

    fn interpolation(&self, at_function: usize, at: usize, from: usize) -> (String, String, String) {
        let function = &self.problem.trace.functions[at_function];
        let (name, class, [at, from]) =
            (&function.name, function.class, [at, from].map(|it| &function.samples[it]));
        let step = format!("{} - {}", self.plain(at.at, 0), self.plain(from.at, 1));
        let [slope_at, slope_from] = [at, from].map(|sample| self.subgradient(at_function, sample));
        let mut lesser = format!("{name}({})", self.plain(from.at, 0));
        lesser.extend(slope_from.as_ref().map(|slope| format!(" + dot({slope}, {step})")));
        let modulus = class.strongly_convex.map(|it| self.plain(it, 1));
        lesser.extend(modulus.as_ref().map(|m| format!(" + {m} / 2 * norm({step})^2")));
        if let Some(smooth) = class.smooth {
            let mut turn = slope_at.unwrap_or_default();
            turn.extend(
                slope_from.map(|slope| format!("{}{slope}", if turn.is_empty() { "-" } else { " - " })),
            );
            turn.extend(modulus.as_ref().map(|m| format!(" - {m} * ({step})")));
            let gap = modulus
                .as_ref()
                .map_or_else(|| self.plain(smooth, 1), |m| format!("({} - {m})", self.plain(smooth, 0)));
            lesser += &format!(
                " + norm({turn})^2 / {}",
                if gap == "1" { "2".into() } else { format!("(2 * {gap})") }
            );
        }
        let kind = format!(
            "{}{}convex",
            class.smooth.map_or("", |_| "smooth and "),
            modulus.map_or("", |_| "strongly ")
        );
        (format!("{name} is {kind}"), format!("{name}({})", self.plain(at.at, 0)), lesser)
    }

    fn remainder(&self, Remainder { squares, constant }: &Remainder) -> String {
        let square = |(weight, linear): &(Rational, Linear)| {
            let is_vector = linear.iter().any(|(atom, _)| self.problem.trace.atoms[atom].is_vector());
            let weight = if *weight == 1 { String::new() } else { format!("{} * ", exact(weight)) };
            format!(
                " - {weight}{}({})^2",
                if is_vector { "norm" } else { "" },
                self.combination(linear, true).0
            )
        };
        let is_short =
            squares.iter().map(|(_, linear)| linear.iter().len()).sum::<usize>() < LONGEST_REMAINDER / 10;
        let whole = is_short.then(|| {
            format!("{}{}", exact(&-constant.clone()), squares.iter().map(square).collect::<String>())
        });
        match whole.filter(|text| text.len() <= LONGEST_REMAINDER) {
            Some(text) => text.strip_prefix("0 - ").map_or(text.clone(), |rest| format!("-{rest}")),
            None => {
                let constant = decimal::format(&rug::Float::with_val(64, -constant.clone()), Some(6));
                format!("about {constant}, less a sum of {} squares", squares.len())
            }
        }
    }
}
