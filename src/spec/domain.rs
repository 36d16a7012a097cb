//! Reading a variable's domain.

use rug::Float;

use super::claim::{Domain, Range, Written};
use super::expression::{Expr, Precise, Scope};
use crate::Result;
use crate::input::Node;
use crate::scalar::enclosure::Enclosure;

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
        ("values", None) => items
            .iter()
            .map(|item| bound(item, scope).map(|(value, _)| value))
            .collect::<Result<_>>()
            .map(Domain::Values),
        _ => items
            .iter()
            .map(|item| item.text().map(str::to_owned))
            .collect::<Result<_>>()
            .map(Domain::Choices),
    }
}

/// An expression, and its value if it is a constant.
fn bound(node: &Node, scope: &Scope<'_>) -> Result<(Written<Expr>, Option<Enclosure<Float>>)> {
    let written = scope.expression(node)?;
    let value =
        written.item.is_constant().then(|| Precise::TOP.enclose(&written.item.evaluate(&Precise::TOP, &[])));
    if value.as_ref().is_some_and(|value| !value.is_bounded()) {
        return Err(node.error(format!("`{}` is undefined or too large", written.text)));
    }
    Ok((written, value))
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
        Some(positive) if positive == upper => Ok((None, None)),
        Some(_) => {
            Err(node.error("the range is empty: only its start can be `-inf`, and only its end `inf`"))
        }
        None => bound(node, scope).map(|(written, value)| (Some(written), value)),
    };
    let ((lower, least), (upper, greatest)) = (end(first, false)?, end(second, true)?);
    if logarithmic && (lower.is_none() || least.as_ref().is_some_and(|least| least.hi <= 0)) {
        return Err(first.error("a range with `scale: log` must start above 0"));
    }
    if let (Some(lower), Some(upper), Some(least), Some(greatest)) = (&lower, &upper, least, greatest) {
        let (least, greatest) = if integer { (least.ceil(), greatest.floor()) } else { (least, greatest) };
        if least.lo > greatest.hi {
            let what = if integer { "integer" } else { "number" };
            return Err(first
                .error(format!("the range is empty: no {what} lies from {} to {}", lower.text, upper.text)));
        }
    }
    Ok(Range { lower, upper, integer, logarithmic })
}
