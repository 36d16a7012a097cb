//! Reading a variable's domain.

use std::sync::Arc;

use indexmap::IndexSet;
use rug::Rational;

use super::claim::{Domain, Range, Written};
use super::expression::{Algebra, Arithmetic, Expr, FAST, Relation, Scope, Truth, Unary};
use super::lemma::{Class, Space};
use crate::Result;
use crate::input::{Fields, Node};

/// Each kind of domain, and the other keys that go with it.
const KINDS: [(&str, &[&str]); 7] = [
    ("real", &["scale"]),
    ("int", &["scale"]),
    ("values", &[]),
    ("choices", &[]),
    ("vector", &["norm", "entries"]),
    ("orthonormal", &["dim"]),
    ("function", &["dim", "smooth", "lipschitz", "strongly_convex"]),
];

pub(super) fn read(node: &Node, scope: &Scope<'_>) -> Result<Domain> {
    let keys = KINDS.iter().flat_map(|(kind, own)| [kind].into_iter().chain(*own));
    let fields = node.fields(&keys.copied().collect::<IndexSet<_>>().into_iter().collect::<Vec<_>>())?;
    let mut kinds = KINDS.into_iter().filter_map(|(kind, own)| Some((kind, own, fields.get(kind)?)));
    let (Some((kind, own, list)), None) = (kinds.next(), kinds.next()) else {
        return Err(
            node.error(format!("a domain has exactly one of `{}`", KINDS.map(|it| it.0).join("`, `")))
        );
    };
    for (key, _) in node.entries()? {
        let name = key.text()?;
        if name != kind && !own.contains(&name) && fields.get(name).is_some() {
            let owners: Vec<_> = KINDS.iter().filter(|it| it.1.contains(&name)).map(|it| it.0).collect();
            return Err(key.error(format!("`{name}` goes with `{}`", owners.join("` or `"))));
        }
    }
    if ["vector", "orthonormal", "function"].contains(&kind) {
        return space(kind, fields, scope).map(|space| Domain::Objects(space.into()));
    }
    let items = list.list()?;
    list.refuse_decimal_commas()?;
    if items.is_empty() {
        return Err(list.error(format!("`{kind}` is empty")));
    }
    match kind {
        "real" | "int" => {
            let scale = fields.get("scale");
            let logarithmic =
                scale.map(|scale| scale.one_of("scale", &["linear", "log"])).transpose()? == Some(1);
            range(list, kind == "int", logarithmic, scope).map(Domain::Range)
        }
        "values" => items.iter().map(|item| bound(item, scope)).collect::<Result<_>>().map(Domain::Values),
        _ => items
            .iter()
            .map(|item| item.text().map(str::to_owned))
            .collect::<Result<_>>()
            .map(Domain::Choices),
    }
}

fn space(kind: &str, fields: Fields<'_>, scope: &Scope<'_>) -> Result<Space> {
    let count = |key: &str, least: i32| {
        let node = fields.require(key)?;
        let written = bound(node, scope)?;
        let is_real = matches!(written.item, Expr::Slot(slot) if scope.is_real(slot));
        let floor = Expr::Unary(Unary::Floor, written.item.clone().into());
        if is_real || exceeds(&numeral(least), &written.item) || exceeds(&written.item, &floor) {
            return Err(
                node.error(format!("`{key}` must be a whole number from {least}, such as an `int` variable"))
            );
        }
        Ok(written)
    };
    let constant = |key: &str| {
        let Some(node) = fields.get(key) else { return Ok(None) };
        match bound(node, scope)? {
            written if exceeds(&numeral(0), &written.item) => {
                Err(node.error(format!("`{key}` cannot be negative")))
            }
            written => Ok(Some(written)),
        }
    };
    let ends = |key: &str| {
        let Some(list) = fields.get(key) else { return Ok([None, None]) };
        list.refuse_decimal_commas()?;
        range(list, false, false, scope).map(|range| [range.lower, range.upper])
    };
    let class = match kind {
        "vector" => Class::Vector { norm: ends("norm")?, entries: ends("entries")? },
        "orthonormal" => Class::Frame { count: count(kind, 0)? },
        _ => {
            fields.require(kind)?.one_of("class of functions", &["convex"])?;
            let [smooth, lipschitz, strongly_convex] =
                ["smooth", "lipschitz", "strongly_convex"].map(constant);
            Class::Function { smooth: smooth?, lipschitz: lipschitz?, strongly_convex: strongly_convex? }
        }
    };
    Ok(Space { dim: count(if kind == "vector" { kind } else { "dim" }, 1)?, class })
}

fn numeral(value: i32) -> Expr {
    Expr::Number(Arc::new(Rational::from(value).into()))
}

/// An expression, which must have a value if it is a constant.
fn bound(node: &Node, scope: &Scope<'_>) -> Result<Written<Expr>> {
    let written = scope.expression(node)?;
    if written.item.reads(|slot| scope.is_object(slot)) {
        return Err(node.error("a domain cannot use a vector or a function; state this bound under `assume`"));
    }
    if written.item.is_constant()
        && !written.item.evaluate(&FAST, &[]).is_bounded()
        && written.item.evaluate(&Algebra::new(), &[]).is_err()
    {
        return Err(node.error(format!("`{}` is undefined or too large", written.text)));
    }
    Ok(written)
}

/// Whether both are constants, and the first is certainly greater.
fn exceeds(first: &Expr, second: &Expr) -> bool {
    fn decide<A: Arithmetic>(arithmetic: &A, sides: [&Expr; 2]) -> Truth {
        let [first, second] = sides.map(|side| side.evaluate(arithmetic, &[]));
        arithmetic.decide(Relation::Below, &second, &first)
    }
    first.is_constant()
        && second.is_constant()
        && decide(&FAST, [first, second]) != Truth::False
        && decide(&Algebra::new(), [first, second]) == Truth::True
}

/// Whether an infinite end is the positive one, or `None` for any other end.
fn infinity(node: &Node, scope: &Scope<'_>) -> Result<Option<bool>> {
    /// As people, YAML and Python's JSON write it.
    const SPELLINGS: [&str; 8] = ["inf", "Inf", "infinity", "Infinity", "∞", ".inf", ".Inf", ".INF"];
    let text = node.text()?.trim();
    let word = text.strip_prefix(['+', '-', '−', '–']).unwrap_or(text).trim_start();
    let infinite = SPELLINGS.contains(&word) && !scope.defines(word);
    Ok(infinite.then(|| !text.starts_with(['-', '−', '–'])))
}

fn range(list: &Node, integer: bool, logarithmic: bool, scope: &Scope<'_>) -> Result<Range> {
    let [first, second] = list.list()? else {
        return Err(list.error(format!(
            "a range has two bounds, and this has {}; inside `[ ]` a comma ends a value, so write decimal points \
             and quote a bound that holds a comma, as in \"min(a, b)\"",
            list.list()?.len()
        )));
    };
    let end = |node: &Node, upper: bool| match infinity(node, scope)? {
        Some(positive) if positive == upper => Ok(None),
        Some(_) => {
            Err(node.error("the range is empty: only its start can be `-inf`, and only its end `inf`"))
        }
        None => bound(node, scope).map(Some),
    };
    let (lower, upper) = (end(first, false)?, end(second, true)?);
    let is_not_positive = |end: &Written<Expr>| end.item.is_constant() && !exceeds(&end.item, &numeral(0));
    if logarithmic && lower.as_ref().is_none_or(is_not_positive) {
        return Err(first.error("a range with `scale: log` must start above 0"));
    }
    if let (Some(lower), Some(upper)) = (&lower, &upper) {
        let inwards = |rounding, end: &Expr| {
            if integer { Expr::Unary(rounding, end.clone().into()) } else { end.clone() }
        };
        if exceeds(&inwards(Unary::Ceil, &lower.item), &inwards(Unary::Floor, &upper.item)) {
            let what = if integer { "integer" } else { "number" };
            return Err(first
                .error(format!("the range is empty: no {what} lies from {} to {}", lower.text, upper.text)));
        }
    }
    Ok(Range { lower, upper, integer, logarithmic })
}
