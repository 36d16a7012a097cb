//! A paper's own LaTeX commands, expanded before a formula is typeset.

use indexmap::IndexMap;

/// Bodies by name, with `#1` to `#9` for their arguments.
pub(super) type Macros = IndexMap<String, String>;

/// A macro may call itself for ever, or double its text at each call.
const MOST_CALLS: usize = 500;
const MOST_BYTES: usize = 20_000;

/// Nothing, if an argument is missing or the expansion passes its limits.
pub(super) fn expand(latex: &str, macros: &Macros) -> Option<String> {
    let (mut text, mut at, mut calls) = (latex.to_owned(), 0, 0);
    while let Some(skipped) = text[at..].find('\\') {
        at += skipped;
        let (command, mut rest) = token(&text[at..])?;
        let Some(body) = macros.get(&command[1..]) else {
            at += command.len();
            continue;
        };
        let number = |part: &str| Some(part.chars().next()?.to_digit(10).filter(|it| *it > 0)? as usize);
        let mut arguments = Vec::new();
        for _ in 0..body.split('#').skip(1).filter_map(number).max().unwrap_or(0) {
            let (next, after) = argument(rest.trim_start())?;
            arguments.push(next);
            rest = after;
        }
        // The spaces keep a command from running into the letters beside it.
        let mut parts = body.split('#');
        let mut expanded = format!("{} {}", &text[..at], parts.next()?);
        for part in parts {
            expanded +=
                &number(part).map_or(format!("#{part}"), |n| format!(" {} {}", arguments[n - 1], &part[1..]));
            (expanded.len() <= MOST_BYTES).then_some(())?;
        }
        calls += 1;
        (calls <= MOST_CALLS && expanded.len() + rest.len() <= MOST_BYTES).then_some(())?;
        text = format!("{expanded} {rest}");
    }
    Some(text)
}

/// Splits off one command or one character.
pub(super) fn token(text: &str) -> Option<(&str, &str)> {
    let name = text.strip_prefix('\\').unwrap_or(text);
    let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
    let length =
        if name.len() < text.len() && letters > 0 { letters } else { name.chars().next()?.len_utf8() };
    Some(text.split_at(text.len() - name.len() + length))
}

/// Splits off the inside of a pair of braces, or else one token.
pub(super) fn argument(text: &str) -> Option<(&str, &str)> {
    let (mut depth, mut rest) = (0, text);
    loop {
        let (next, after) = token(rest)?;
        depth += i32::from(next == "{") - i32::from(next == "}");
        match depth {
            0 if next == "}" => return Some((&text[1..text.len() - rest.len()], after)),
            0 => return Some((next, after)),
            ..0 => return None,
            _ => rest = after,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn macros_take_arguments_and_end() {
        let macros =
            [("R", r"\mathbb{R}"), ("ip", r"\langle#1,#2\rangle"), ("loop", r"\loop"), ("big", r"\big\big")];
        let macros = macros.into_iter().map(|(name, body)| (name.into(), body.into())).collect();
        let words = |latex| Some(expand(latex, &macros)?.split_whitespace().collect::<Vec<_>>().join(" "));
        assert_eq!(words(r"\R^d \Re \\R").unwrap(), r"\mathbb{R} ^d \Re \\R");
        assert_eq!(words(r"\ip{x_{\R}\}}y").unwrap(), r"\langle x_{ \mathbb{R} }\} , y \rangle");
        assert_eq!([r"\loop", r"\big", r"\ip{x}", r"\ip{x"].map(words), [None, None, None, None]);
    }
}
