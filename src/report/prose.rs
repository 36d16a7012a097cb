//! The little markup of a spec's text: `$mathematics$` and `` `code` ``. All else is text.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Piece<'a> {
    Text(&'a str),
    Code(&'a str),
    Math(&'a str),
}

pub(super) fn pieces(mut text: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    while let Some(start) = text.find(['$', '`']) {
        let (before, marked) = text.split_at(start);
        if let Some(before) = before.strip_suffix('\\').filter(|_| marked.starts_with('$')) {
            pieces.extend([Piece::Text(before), Piece::Text("$")]);
            text = &marked[1..];
            continue;
        }
        let fence = &marked[..if marked.starts_with("$$") { 2 } else { 1 }];
        let rest = &marked[fence.len()..];
        // A dollar sign that a digit follows starts a price, and ends no formula.
        let closed = rest.split_once(fence).filter(|(inside, after)| {
            !inside.is_empty() && (fence != "$" || !after.starts_with(|c: char| c.is_ascii_digit()))
        });
        let (piece, after) = match closed {
            Some((code, after)) if fence == "`" => (Piece::Code(code), after),
            Some((latex, after)) => (Piece::Math(latex), after),
            None => (Piece::Text(fence), rest),
        };
        pieces.extend([Piece::Text(before), piece]);
        text = after;
    }
    pieces.push(Piece::Text(text));
    pieces.retain(|piece| *piece != Piece::Text(""));
    pieces
}

#[cfg(test)]
mod tests {
    use super::Piece::{Code, Math, Text};
    use super::*;

    #[test]
    fn marks_come_in_pairs() {
        assert_eq!(
            pieces("if $x$, `a$b` $$y$$"),
            [Text("if "), Math("x"), Text(", "), Code("a$b"), Text(" "), Math("y")]
        );
    }

    #[test]
    fn stray_dollars_stay_text() {
        assert_eq!(pieces("$5 or $6"), [Text("$"), Text("5 or "), Text("$"), Text("6")]);
        assert_eq!(pieces(r"\$x\$"), [Text("$"), Text("x"), Text("$")]);
    }
}
