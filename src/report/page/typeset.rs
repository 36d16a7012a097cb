//! A spec's prose as HTML, with its mathematics as MathML, which browsers draw without a script.

use std::convert::Infallible;
use std::panic::catch_unwind;

use minijinja::HtmlEscape;
use pulldown_latex::event::{Content, Event, ScriptType, Visual};
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};
use similar::{Algorithm, DiffTag, capture_diff_slices, diff_ratio};

use crate::report::macros::{Macros, expand};
use crate::report::prose::{Piece, pieces};

/// The parser recurses, and expands a macro that calls itself for ever.
const MOST_BYTES: usize = 2000;
/// A comparison takes time in proportion to the square of this.
const MOST_WORDS: usize = 2000;
const THIN_SPACE: &str = r#"<mspace width="0.1667em" />"#;
const DEFINITIONS: [&str; 6] = ["def", "let", "futurelet", "newcommand", "renewcommand", "providecommand"];

/// The writer leaves a `<` bare, runs two attributes together, escapes its own space, and spaces `/` as TeX does not.
const TOUCHES: [(&str, &str); 4] = [
    ("<mtext>&amp;nbsp;</mtext>", "<mspace width=\"0.3em\"></mspace>"),
    ("><<", ">&lt;<"),
    ("\"minsize", "\" minsize"),
    ("<mo>/", "<mo lspace=\"0\" rspace=\"0\">/"),
];

/// A formula that cannot be typeset is shown as it was written.
pub(super) fn html(text: &str, macros: &Macros) -> String {
    joined(&pieces(text), macros)
}

/// An old text and a new one, with the words and formulas marked in which they differ. Nothing is
/// marked if they share too little for that to help.
pub(super) fn compared(texts: [&String; 2], macros: &Macros) -> [String; 2] {
    let [old, new] = texts.map(|text| pieces(text).into_iter().flat_map(words).collect::<Vec<_>>());
    let edits =
        (old.len() + new.len() <= MOST_WORDS).then(|| capture_diff_slices(Algorithm::Myers, &old, &new));
    let Some(edits) = edits.filter(|edits| diff_ratio(edits, old.len(), new.len()) > 0.6) else {
        return texts.map(|text| html(text, macros));
    };
    let mut html = [String::new(), String::new()];
    for edit in edits {
        let parts = [("del", &old[edit.old_range()]), ("ins", &new[edit.new_range()])];
        for (html, (tag, part)) in html.iter_mut().zip(parts) {
            let part = joined(part, macros);
            let is_marked = edit.tag() != DiffTag::Equal && !part.trim().is_empty();
            *html += &if is_marked { format!("<{tag}>{part}</{tag}>") } else { part };
        }
    }
    html
}

/// Each word keeps the space before it, and each mark of punctuation stands alone.
fn words(piece: Piece<'_>) -> Vec<Piece<'_>> {
    let Piece::Text(text) = piece else { return vec![piece] };
    let starts = text.match_indices([' ', '.', ',', ';', ':']).map(|(at, _)| at).filter(|at| *at > 0);
    let ends: Vec<_> = [0].into_iter().chain(starts).chain([text.len()]).collect();
    ends.windows(2).map(|it| Piece::Text(&text[it[0]..it[1]])).collect()
}

fn joined(pieces: &[Piece<'_>], macros: &Macros) -> String {
    let (mut html, mut pieces) = (String::new(), pieces.iter().copied().peekable());
    while let Some(piece) = pieces.next() {
        html += &match piece {
            Piece::Text(text) => HtmlEscape(text).to_string(),
            Piece::Code(code) => format!("<code>{}</code>", HtmlEscape(code)),
            Piece::Math(latex) => formula(latex, macros, &take_punctuation(pieces.peek_mut())),
        };
    }
    html
}

fn take_punctuation(piece: Option<&mut Piece<'_>>) -> String {
    let Some(Piece::Text(text)) = piece else { return String::new() };
    let rest = text.trim_start_matches(['.', ',', ';', ':', ')']);
    let punctuation = text[..text.len() - rest.len()].to_owned();
    *text = rest;
    punctuation
}

/// The punctuation is tied to the formula's end, or a browser would start a line with it.
fn formula(latex: &str, macros: &Macros, punctuation: &str) -> String {
    let Some(html) = expand(latex, macros).and_then(|latex| catch_unwind(|| mathml(&latex)).ok()?) else {
        return format!("<code class=\"latex\">{}</code>{punctuation}", HtmlEscape(latex));
    };
    let (head, last) = html.split_at(html.rfind("<math").unwrap_or(0));
    format!("{head}<span class=\"tied\">{last}{punctuation}</span>")
}

fn mathml(latex: &str) -> Option<String> {
    let mut commands =
        latex.split('\\').skip(1).filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    if latex.len() > MOST_BYTES || commands.any(|name| DEFINITIONS.contains(&name)) {
        return None;
    }
    let storage = Storage::new();
    let events: Vec<_> = Parser::new(latex, &storage).collect::<Result<_, _>>().ok()?;
    // The writer copies the names of functions, and numbers, without escaping them.
    let is_markup = |event: &Event<'_>| matches!(event, Event::Content(Content::Function(text) | Content::Number(text)) if text.contains(['<', '&']));
    if events.iter().any(is_markup) {
        return None;
    }
    let mut html = String::new();
    for run in runs(&events) {
        push_mathml(&mut html, run.iter().cloned().map(Ok::<_, Infallible>), RenderConfig::default()).ok()?;
    }
    // It also puts the space before `\log_d` inside the subscript's element, where it becomes the base.
    for script in ["<msub>", "<msup>", "<msubsup>", "<munder>", "<munderover>"] {
        html = html.replace(&format!("{script}{THIN_SPACE}"), &format!("{THIN_SPACE}{script}"));
    }
    Some(TOUCHES.iter().fold(html, |html, (from, to)| html.replace(from, to)))
}

/// Cuts a formula after each relation at its top level, since browsers break no line inside `<math>`.
fn runs<'a, 'b>(events: &'a [Event<'b>]) -> Vec<&'a [Event<'b>]> {
    let (mut runs, mut start) = (Vec::new(), 0);
    // `owed` counts the operands that scripts, fractions and roots still wait for.
    let (mut depth, mut owed) = (0_usize, 0_usize);
    for (at, event) in events.iter().enumerate() {
        if depth == 0 {
            match event {
                Event::StateChange(_) => break,
                Event::Content(Content::Relation { .. }) if owed == 0 => {
                    runs.push(&events[start..=at]);
                    start = at + 1;
                }
                _ => owed = owed.saturating_sub(1) + operands(event),
            }
        }
        match event {
            Event::Begin(_) => depth += 1,
            Event::End => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    runs.extend(Some(&events[start..]).filter(|rest| !rest.is_empty()));
    runs
}

fn operands(event: &Event<'_>) -> usize {
    match event {
        Event::Script { ty: ScriptType::SubSuperscript, .. } => 3,
        Event::Script { .. } | Event::Visual(Visual::Root | Visual::Fraction(_)) => 2,
        Event::Visual(_) => 1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    fn html(text: &str) -> String {
        super::html(text, &Default::default())
    }

    #[test]
    fn a_line_may_break_after_a_relation_at_the_top_level_only() {
        let parts = |text| html(text).matches("<math").count();
        assert_eq!(parts(r"$a \le b^2 < \frac{c}{d}$"), 3);
        assert_eq!(parts(r"$\sum_{i \le k} \left( a = b \right) \overset{!}{=} x_= \not= y$"), 1);
    }

    #[test]
    fn markup_in_a_formula_stays_text() {
        for text in [r"$\operatorname{<b>}$", r"$\text{<b>}$", r"$<b>$", r"$\unknown{<b>}$", "`<b>`", "<b>"] {
            let html = html(text);
            assert!(html.contains("&lt;") && !html.contains("<b"), "{text} gave {html}");
        }
    }

    #[test]
    fn spaces_are_spaces_and_stand_outside_scripts() {
        assert!(html(r"$4\log_d x$").contains("<msub><mi>log</mi><mi>d</mi></msub>"));
        assert!(!html(r"$a,\ b$").contains("nbsp"));
    }

    #[test]
    fn a_correction_is_marked_unless_it_is_a_rewriting() {
        let compared =
            |texts: [&str; 2]| super::compared(texts.map(String::from).each_ref(), &Default::default());
        assert_eq!(
            compared(["Let f be smooth, with one minimum.", "Let f be convex, with one minimum."]),
            [
                "Let f be<del> smooth</del>, with one minimum.",
                "Let f be<ins> convex</ins>, with one minimum."
            ]
        );
        assert_eq!(compared(["One thing.", "Quite <another>."]), ["One thing.", "Quite &lt;another&gt;."]);
    }

    #[test]
    fn what_cannot_be_typeset_is_shown_as_written() {
        for latex in [r"\def\a{\a}\a", r"\frac{1", &"{".repeat(100_000)] {
            assert_eq!(html(&format!("${latex}$")), format!("<code class=\"latex\">{latex}</code>"));
        }
    }
}
