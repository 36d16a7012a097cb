//! Variables that are not numbers: their domains, their values, and the hypothesis that one is in the other.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rug::Rational;

use super::{Convex, Runs};
use crate::spec::claim::Written;
use crate::spec::expression::{Comparison, Condition, Expr, Literal, Relation, Unary};

/// The value in each slot that holds an object.
pub(super) type Objects = Arc<[Option<Arc<Object>>]>;
/// The ends of an interval. An infinite end is `None`.
pub(crate) type Ends = [Option<Written<Expr>>; 2];

/// A domain of vectors of Rᵈ, of orthonormal frames in it, or of convex functions on it.
#[derive(Clone, Debug)]
pub(crate) struct Space {
    pub dim: Written<Expr>,
    pub class: Class,
}

#[derive(Clone, Debug)]
pub(crate) enum Class {
    Vector {
        norm: Ends,
        entries: Ends,
    },
    Frame {
        count: Written<Expr>,
    },
    Function {
        smooth: Option<Written<Expr>>,
        lipschitz: Option<Written<Expr>>,
        strongly_convex: Option<Written<Expr>>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Object {
    /// With `norm`, the entries are scaled to that length, which is an end of the domain's `norm`.
    Vector {
        entries: Runs<Literal>,
        norm: Option<Written<Expr>>,
    },
    /// The first axes, reflected in turn in the planes that have these normals.
    Frame(Vec<Runs<Literal>>),
    Function(Convex),
}

impl Hash for Object {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let mut copy = self.clone();
        let (vectors, numbers) = copy.parts();
        vectors.iter().flat_map(|vector| &vector.0).for_each(|(length, it)| (length, &it.exact).hash(state));
        numbers.iter().for_each(|it| it.exact.hash(state));
    }
}

impl Object {
    /// Its vectors, and its other parameters.
    pub fn parts(&mut self) -> (Vec<&mut Runs<Literal>>, Vec<&mut Literal>) {
        match self {
            Self::Vector { entries, .. } => (vec![entries], Vec::new()),
            Self::Frame(normals) => (normals.iter_mut().collect(), Vec::new()),
            Self::Function(function) => function.parts(),
        }
    }

    /// How many coordinates it uses.
    pub fn span(&self) -> u64 {
        let ridges = if let Self::Function(Convex::Huber(it)) = self { it.ridges.len() as u64 } else { 0 };
        self.clone().parts().0.iter().map(|vector| vector.len()).fold(ridges, u64::max)
    }
}

fn number(value: impl Into<Rational>) -> Expr {
    Expr::Number(Arc::new(value.into().into()))
}

fn root(square: Rational) -> Expr {
    Expr::Unary(Unary::Sqrt, number(square).into())
}

fn at_most(left: Expr, right: Expr) -> Condition {
    Condition::Compare(Comparison { left, relation: Relation::AtMost, right })
}

/// That `least` and `greatest` lie between the ends.
fn between([lower, upper]: &Ends, least: Expr, greatest: Expr) -> Condition {
    let lower = lower.iter().map(|end| at_most(end.item.clone(), least.clone()));
    Condition::All(lower.chain(upper.iter().map(|end| at_most(greatest.clone(), end.item.clone()))).collect())
}

fn never() -> Condition {
    Condition::Any(Vec::new())
}

impl Space {
    /// The zero vector, the axes or the zero function. It need not be in the domain.
    pub fn origin(&self) -> Object {
        let zero = || Literal::from(Rational::new());
        match self.class {
            Class::Vector { .. } => Object::Vector { entries: Runs::default(), norm: None },
            Class::Frame { .. } => Object::Frame(Vec::new()),
            Class::Function { .. } => Object::Function(Convex::Huber(super::Huber {
                centre: Runs::default(),
                level: zero(),
                strength: zero(),
                reflections: Vec::new(),
                ridges: Vec::new(),
            })),
        }
    }

    /// The expressions that it is declared with.
    pub fn expressions(&self) -> impl Iterator<Item = &Written<Expr>> {
        let own: Vec<_> = match &self.class {
            Class::Vector { norm, entries } => norm.iter().chain(entries).flatten().collect(),
            Class::Frame { count } => vec![count],
            Class::Function { smooth, lipschitz, strongly_convex } => {
                [smooth, lipschitz, strongly_convex].into_iter().flatten().collect()
            }
        };
        own.into_iter().chain([&self.dim])
    }

    /// The condition on the numbers of a case under which `object` is in this domain.
    pub(super) fn admits(&self, object: &Object, needs_minimiser: bool) -> Condition {
        let dim = || self.dim.item.clone();
        let is_whole = |it: Expr| at_most(it.clone(), Expr::Unary(Unary::Floor, it.into()));
        let mut parts = vec![at_most(number(object.span().max(1)), dim()), is_whole(dim())];
        match (&self.class, object) {
            (Class::Vector { norm, entries: ends }, Object::Vector { entries, norm: None }) => {
                let length = root(entries.squared_norm());
                parts.push(between(norm, length.clone(), length));
                let values = || entries.0.iter().map(|(_, entry)| &entry.exact);
                let extremes = values().min().zip(values().max());
                parts
                    .extend(extremes.map(|(least, greatest)| between(ends, number(least), number(greatest))));
                parts.push(Condition::Any(vec![
                    at_most(dim(), number(entries.len())),
                    between(ends, number(0), number(0)),
                ]));
            }
            (
                Class::Vector { norm: ends, entries: [None, None] },
                Object::Vector { entries, norm: Some(norm) },
            ) if !entries.is_zero() => {
                parts.push(at_most(number(0), norm.item.clone()));
                if let [Some(lower), Some(upper)] = ends {
                    parts.push(at_most(lower.item.clone(), upper.item.clone()));
                }
            }
            (Class::Frame { count }, Object::Frame(_)) => {
                let count = || count.item.clone();
                parts.extend([at_most(number(0), count()), at_most(count(), dim()), is_whole(count())]);
            }
            (Class::Function { smooth, lipschitz, strongly_convex }, Object::Function(function)) => {
                let Some(own) = function.constants().filter(|own| own.has_minimiser || !needs_minimiser)
                else {
                    return never();
                };
                for (stated, own) in
                    [(smooth, own.smooth.map(number)), (lipschitz, own.squared_lipschitz.map(root))]
                {
                    parts.extend(
                        stated.as_ref().map(|it| own.map_or_else(never, |own| at_most(own, it.item.clone()))),
                    );
                }
                parts.extend(
                    strongly_convex.as_ref().map(|it| at_most(it.item.clone(), number(own.strongly_convex))),
                );
            }
            _ => return never(),
        }
        Condition::All(parts)
    }

    /// The domain as a person would write it.
    pub fn describe(&self) -> String {
        let dim = &self.dim.text;
        let space =
            if dim.chars().all(char::is_alphanumeric) { format!("R^{dim}") } else { format!("R^({dim})") };
        match &self.class {
            Class::Frame { count } => format!("frames of {} orthonormal vectors of {space}", count.text),
            Class::Vector { norm, entries } => {
                let bounds = [("norm", norm), ("entries", entries)].into_iter().filter_map(|(what, ends)| {
                    let end =
                        |at: usize, infinite| ends[at].as_ref().map_or(infinite, |end| end.text.as_str());
                    (ends.iter().any(Option::is_some))
                        .then(|| format!(" with {what} in [{}, {}]", end(0, "-inf"), end(1, "inf")))
                });
                space + &bounds.collect::<String>()
            }
            Class::Function { smooth, lipschitz, strongly_convex } => {
                let named = [(smooth, "smooth"), (lipschitz, "Lipschitz"), (strongly_convex, "strongly")];
                let words = named.into_iter().filter_map(|(constant, word)| {
                    let text = &constant.as_ref()?.text;
                    Some(if text.contains([' ', '-', '+']) {
                        format!("({text})-{word} ")
                    } else {
                        format!("{text}-{word} ")
                    })
                });
                format!("{}convex functions on {space}", words.collect::<String>())
            }
        }
    }
}
