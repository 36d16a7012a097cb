//! Users' text as LaTeX that can only be printed. A formula is read and written out again, so TeX
//! sees only known commands with all their arguments. Any other is shown as it was written.

use super::commands::{Command, character, command};
use crate::report::macros::{Macros, argument, expand, token};
use crate::report::prose::{Piece, pieces};
use crate::report::words::plain;

/// TeX's own limit on nesting is 255 groups, and one level of a formula may open several.
const MOST_DEPTH: usize = 12;
/// Characters of a command that fit on a line.
const LINE: usize = 104;
/// A word of text that is longer may be broken anywhere.
const LONG_WORD: usize = 40;

pub(super) fn prose(source: &str, macros: &Macros) -> String {
    let piece = |piece| match piece {
        Piece::Text(words) => text(words, false),
        Piece::Code(words) => code(words),
        Piece::Math(latex) => match expand(latex, macros).and_then(|latex| formula(&latex, 0)) {
            Some(formula) => format!(r"\({formula}\)"),
            None => code(latex),
        },
    };
    folded(&pieces(&plain(source)).into_iter().map(piece).collect::<String>())
}

pub(super) fn code(source: &str) -> String {
    folded(&format!(r"\code{{{}}}", text(source, true)))
}

/// A shell command on lines that end with a backslash, so that it can be pasted whole.
pub(super) fn shell(source: &str) -> String {
    let (mut lines, mut column, mut is_quoted) = (String::new(), 0, false);
    let mut characters = source.char_indices().peekable();
    while let Some((at, c)) = characters.next() {
        let rest = &source[at..];
        let next_flag = rest.get(1..).and_then(|it| it.find(" --")).unwrap_or(rest.len());
        let is_break = !is_quoted && rest.starts_with(" --") && column + next_flag > LINE;
        if is_break || column >= LINE {
            // A backslash continues a line only outside quotes.
            let (space, quote) = (if is_break { " " } else { "" }, if is_quoted { "'" } else { "" });
            lines += &format!("{}\\newline\n{}", text(&format!("{space}{quote}\\"), true), text(quote, true));
            column = 0;
        }
        if !is_break {
            lines += &text(c.encode_utf8(&mut [0; 4]), true);
        }
        match c {
            '\'' => is_quoted = !is_quoted,
            '\\' if !is_quoted => lines.extend(characters.next().map(|(_, c)| text(&c.to_string(), true))),
            _ => {}
        }
        column += 1;
    }
    format!(r"\command{{{lines}}}")
}

/// Starts a new line of the file now and then, since TeX reads only so much of one.
fn folded(latex: &str) -> String {
    let (mut lines, mut column) = (String::new(), 0);
    for word in latex.split(' ') {
        if !lines.is_empty() || column > 0 {
            let is_break = column > 0 && !word.is_empty() && column + word.len() > 110;
            lines.push(if is_break { '\n' } else { ' ' });
            column = if is_break { 0 } else { column };
        }
        lines += word;
        column += word.len() + 1;
    }
    lines
}

fn text(source: &str, is_code: bool) -> String {
    let (mut latex, mut run, mut previous) = (String::new(), 0, ' ');
    let mut characters = source.chars().peekable();
    while let Some(c) = characters.next() {
        run = if c == ' ' { 0 } else { run + 1 };
        if run > LONG_WORD && run % 8 == 0 {
            latex += "\\allowbreak%\n{}";
        }
        let accent = characters.next_if(|it| ('\u{300}'..='\u{308}').contains(it)).and_then(|accent| {
            ["grave", "acute", "hat", "tilde", "bar", "bar", "breve", "dot", "ddot"]
                .get(accent as usize - 0x300)
        });
        latex += &match (c, accent.zip(character(c).or(c.is_ascii_alphabetic().then(|| c.into())))) {
            (_, Some((accent, letter))) => format!(r"\(\{accent}{{{letter}}}\)"),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!(r"\{c}"),
            ('\\', _) => r"\textbackslash{}".into(),
            ('^', _) => r"\textasciicircum{}".into(),
            ('~', _) => r"\textasciitilde{}".into(),
            ('`', _) => r"\textasciigrave{}".into(),
            ('\'', _) if is_code => r"\textquotesingle{}".into(),
            ('"', _) if !is_code => if previous == ' ' { "``" } else { "''" }.into(),
            // Braces keep these from forming a ligature, or being read as an optional argument.
            ('-' | '<' | '>' | ',', _) if is_code || characters.peek() == Some(&c) => format!("{c}{{}}"),
            ('[' | '*', _) => format!("{{{c}}}"),
            _ if c.is_whitespace() || c.is_control() => " ".into(),
            _ if c.is_ascii() || is_in_the_font(c) => c.into(),
            // The braces drop the space around an operator, which the text supplies.
            _ => character(c).map_or(format!("{{[}}U+{:04X}]", u32::from(c)), |it| format!(r"\({{{it}}}\)")),
        };
        previous = c;
    }
    latex
}

/// Whether LaTeX prints it in the T1 encoding, as it stands.
fn is_in_the_font(c: char) -> bool {
    (('À'..='ž').contains(&c) && !"×÷ĦħĸĿŀŉŦŧ".contains(c)) || "–—‘’“”«»§£¡¿©".contains(c)
}

/// Nothing, unless every command is known and has its arguments.
fn formula(mut rest: &str, depth: usize) -> Option<String> {
    let inner = |source: &str| Some(format!("{{{}}}", formula(source, depth + 1)?));
    // The scripts that the last atom has, and how many `\left` are open.
    let (mut latex, mut scripts, mut open) = (String::new(), String::new(), 0_usize);
    (depth <= MOST_DEPTH).then_some(())?;
    while let Some((next, after)) = token(rest.trim_start()) {
        let before = std::mem::replace(&mut rest, after).trim_start();
        if let "^" | "_" | "'" = next {
            let kind = if next == "_" { '_' } else { '^' };
            // Only a prime may be followed at once by more that is raised.
            (!scripts.contains(kind) || (kind == '^' && latex.ends_with('\''))).then_some(())?;
            scripts.push(kind);
            latex += next;
            if next != "'" {
                let script;
                (script, rest) = operand(rest)?;
                latex += &inner(script)?;
            }
            continue;
        }
        scripts.clear();
        let Some(name) = next.strip_prefix('\\') else {
            let c = next.chars().next()?;
            match c {
                '{' => {
                    let group;
                    (group, rest) = argument(before)?;
                    latex += &inner(group)?;
                }
                '}' | '#' | '$' | '%' | '&' | '`' | '"' => return None,
                ',' if depth == 0 => latex += r",\allowbreak ",
                _ if c.is_ascii_graphic() => latex.push(c),
                _ => latex += &format!("{} ", character(c).filter(|it| !it.starts_with('{'))?),
            }
            continue;
        };
        latex += next;
        match command(name)? {
            Command::Symbol | Command::Delimiter => latex.push(' '),
            Command::Size => {
                let delimiter;
                (delimiter, rest) = token(rest.trim_start())?;
                let is_named = delimiter.strip_prefix('\\').and_then(command) == Some(Command::Delimiter);
                (is_named || "()[]|./".contains(delimiter)).then_some(())?;
                open = match name {
                    "left" => Some(open + 1).filter(|open| *open <= 4)?,
                    "right" => open.checked_sub(1)?,
                    "middle" => open.checked_sub(1)? + 1,
                    _ => open,
                };
                latex += &format!("{delimiter} ");
            }
            Command::Text => {
                let words;
                (words, rest) = argument(rest.trim_start())?;
                latex += &format!("{{{}}}", text(words, false));
            }
            Command::Arguments(count) => {
                if let Some(root) = rest.trim_start().strip_prefix('[').filter(|_| name == "sqrt") {
                    let index;
                    (index, rest) = root.split_once(']')?;
                    latex += &format!("[{}]", inner(index)?);
                }
                for _ in 0..count {
                    let part;
                    (part, rest) = operand(rest)?;
                    latex += &inner(part)?;
                }
            }
        }
    }
    (rest.trim().is_empty() && open == 0).then_some(latex)
}

/// An argument, where a command such as `\mathbb` may bring its own: `x_\mathbb{R}`.
fn operand(source: &str) -> Option<(&str, &str)> {
    let source = source.trim_start();
    let (first, mut rest) = argument(source)?;
    match source.strip_prefix('\\').and_then(|_| command(&first[1..])) {
        Some(Command::Arguments(1) | Command::Text) => rest = argument(rest.trim_start())?.1,
        _ => return Some((first, rest)),
    }
    Some((&source[..source.len() - rest.len()], rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_is_written_out_again_with_its_arguments_in_braces() {
        let latex = formula(r"\frac12 x_\mathrm{a}^2 \le \left\| f'' \right\| \sqrt[3]\alpha \text{50%}", 0);
        assert_eq!(
            latex.unwrap(),
            r"\frac{1}{2}x_{\mathrm{a}}^{2}\le \left\| f''\right\| \sqrt[{3}]{\alpha }\text{50\%}"
        );
    }

    #[test]
    fn what_could_command_tex_or_stop_it_is_no_formula() {
        let deep = format!("{}{}", "{".repeat(300), "}".repeat(300));
        let cases = r"\input{a} \csname ^^5cinput x^a^b x_1_2 x^2' \frac{1} {x x} \left( \right) \left\alpha % a&b \) x\ \\";
        for latex in cases.split(' ').chain([deep.as_str()]) {
            assert_eq!(formula(latex, 0), None, "{latex}");
        }
    }
}
