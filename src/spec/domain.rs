//! Reading a variable's domain.

use std::sync::Arc;

use rug::Rational;

use super::claim::{Domain, Range, Written};
use super::expression::{Algebra, Arithmetic, Expr, FAST, Relation, Scope, Truth, Unary};
use crate::Result;
use crate::input::Node;

const KINDS: [&str; 4] = ["real", "int", "values", "choices"];

pub(super) fn read(node: &Node, scope: &Scope<'_>) -> Result<Domain> {
    let fields = node.fields(&[&KINDS[..], &["scale"]].concat())?;
    let mut kinds = KINDS.into_iter().filter_map(|kind| Some((kind, fields.get(kind)?)));
    let (Some((kind, list)), None) = (kinds.next(), kinds.next()) else {
        return Err(node.error("a domain has exactly one of `real`, `int`, `values` and `choices`"));
    };
    let items = list.list()?;
    list.refuse_decimal_commas()?;
    if items.is_empty() {
        return Err(list.error(format!("`{kind}` is empty")));
    }
    let scale = fields.get("scale");
    match (kind, scale) {
        ("real" | "int", _) => {
            let logarithmic =
                scale.map(|scale| scale.one_of("scale", &["linear", "log"])).transpose()? == Some(1);
            range(list, kind == "int", logarithmic, scope).map(Domain::Range)
        }
        (_, Some(scale)) => Err(scale.error("`scale` goes with `real` or `int`")),
        ("values", None) => {
            items.iter().map(|item| bound(item, scope)).collect::<Result<_>>().map(Domain::Values)
        }
        _ => items
            .iter()
            .map(|item| item.text().map(str::to_owned))
            .collect::<Result<_>>()
            .map(Domain::Choices),
    }
}

/// An expression, which must have a value if it is a constant.
fn bound(node: &Node, scope: &Scope<'_>) -> Result<Written<Expr>> {
    let written = scope.expression(node)?;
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
    let infinite = SPELLINGS.contains(&word) && scope.slot(word).is_none();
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
    let zero = Expr::Number(Arc::new(Rational::new().into()));
    let is_not_positive = |end: &Written<Expr>| end.item.is_constant() && !exceeds(&end.item, &zero);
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
