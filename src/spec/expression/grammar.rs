//! The syntax of expressions and conditions. One grammar reads both; The reader tells them apart.

use std::ops::Range;

use super::{Binary, Relation};

/// These two keep every recursion over an expression shallow.
const MOST_NESTING: usize = 64;
const MOST_OPERATORS: usize = 500;

#[derive(Debug)]
pub(super) struct Syntax {
    pub span: Range<usize>,
    pub form: Form,
}

#[derive(Debug)]
pub(super) enum Form {
    Number,
    Name,
    Call(Range<usize>, Vec<Syntax>, Vec<Loop>),
    Index(Box<Syntax>, Box<Syntax>),
    Group(Box<Syntax>),
    Neg(Box<Syntax>),
    Binary(Binary, Box<Syntax>, Box<Syntax>),
    Chain(Box<Syntax>, Vec<(Link, Syntax)>),
    Not(Box<Syntax>),
    And(Vec<Syntax>),
    Or(Vec<Syntax>),
    Implies(Box<Syntax>, Box<Syntax>),
}

/// `for name in first..last`.
#[derive(Debug)]
pub(super) struct Loop {
    pub name: Range<usize>,
    pub first: Syntax,
    pub last: Syntax,
}

/// What follows the name in a key under `let`.
pub(super) enum Head<'a> {
    Name,
    /// `h(s, t)`.
    Function(Vec<&'a str>),
    /// `x[0]`.
    Member(i64),
    /// `x[k + 1]`.
    Rule(&'a str, i64),
}

/// A relation, and whether its sides are written the other way round.
pub(super) type Link = (Relation, bool);

/// A place in the text, and what is wrong there.
pub(super) type Complaint = (Range<usize>, String);

fn operation(left: Syntax, (operator, right): (Binary, Syntax)) -> Syntax {
    Syntax { span: left.span.start..right.span.end, form: Form::Binary(operator, left.into(), right.into()) }
}

fn junction(mut parts: Vec<Syntax>, form: fn(Vec<Syntax>) -> Form) -> Syntax {
    match parts.as_slice() {
        [first, .., last] => Syntax { span: first.span.start..last.span.end, form: form(parts) },
        _ => parts.remove(0),
    }
}

peg::parser! {
    grammar language() for str {
        pub rule whole() -> Syntax = _ syntax:implication() _ { syntax }

        pub rule key() -> (&'input str, Head<'input>) = _ name:$(name()) _ head:head() _ { (name, head) }
        rule head() -> Head<'input>
            = "(" _ names:$(name()) ++ (_ "," _) _ ")" { Head::Function(names) }
            / "[" _ index:integer() _ "]" { Head::Member(index) }
            / "[" _ name:$(name()) _ shift:integer()? _ "]" { Head::Rule(name, shift.unwrap_or(0)) }
            / "" { Head::Name }
        rule integer() -> i64 = sign:plus()? _ digits:$(['0'..='9']*<1,9>) {?
            digits.parse().map(|size: i64| if sign == Some(Binary::Sub) { -size } else { size }).or(Err("an index"))
        }

        rule implication() -> Syntax = premise:disjunction() conclusion:(_ implies() _ it:implication() { it })? {
            match conclusion {
                Some(it) => Syntax { span: premise.span.start..it.span.end, form: Form::Implies(premise.into(), it.into()) },
                None => premise,
            }
        }
        rule implies() = keyword("implies") / ['⇒' | '⟹']
        rule disjunction() -> Syntax = parts:conjunction() ++ (_ keyword("or") _) { junction(parts, Form::Or) }
        rule conjunction() -> Syntax = parts:negation() ++ (_ keyword("and") _) { junction(parts, Form::And) }
        rule negation() -> Syntax
            = spanned(<keyword("not") _ inner:negation() { Form::Not(inner.into()) }>) / chain()
        rule chain() -> Syntax = first:sum() links:(_ link:link() _ side:sum() { (link, side) })* {
            match links.last() {
                Some((_, last)) => Syntax { span: first.span.start..last.span.end, form: Form::Chain(first.into(), links) },
                None => first,
            }
        }
        rule link() -> Link
            = ("<=" / "≤" / "⩽") { (Relation::AtMost, false) }
            / (">=" / "≥" / "⩾") { (Relation::AtMost, true) }
            / "<" { (Relation::Below, false) }
            / ">" { (Relation::Below, true) }
            / "==" { (Relation::Equal, false) }
            / ("!=" / "≠") { (Relation::Unequal, false) }

        rule sum() -> Syntax = first:product() rest:(_ operator:plus() _ term:product() { (operator, term) })* {
            rest.into_iter().fold(first, operation)
        }
        rule plus() -> Binary = "+" { Binary::Add } / minus() { Binary::Sub }
        rule minus() = ['-' | '−' | '–']
        rule product() -> Syntax = first:signed() rest:(_ operator:times() _ factor:signed() { (operator, factor) })* {
            rest.into_iter().fold(first, operation)
        }
        rule times() -> Binary = ['*' | '×' | '·' | '⋅' | '∗'] { Binary::Mul } / ['/' | '÷' | '∕'] { Binary::Div }
        rule signed() -> Syntax
            = spanned(<minus() _ inner:signed() { Form::Neg(inner.into()) }>) / "+" _ inner:signed() { inner } / power()
        rule power() -> Syntax = base:indexed() exponent:(_ ("^" / "**") _ exponent:signed() { (Binary::Pow, exponent) })? {
            exponent.into_iter().fold(base, operation)
        }

        rule indexed() -> Syntax = base:spanned(<atom()>) indices:(_ "[" _ it:implication() _ "]" end:position!() { (it, end) })* {
            indices.into_iter().fold(base, |base, (index, end)| {
                Syntax { span: base.span.start..end, form: Form::Index(base.into(), index.into()) }
            })
        }
        rule atom() -> Form
            = number() { Form::Number }
            / "(" _ inner:implication() _ ")" { Form::Group(inner.into()) }
            / start:position!() name() end:position!() arguments:arguments()? {
                arguments.map_or(Form::Name, |(arguments, loops)| Form::Call(start..end, arguments, loops))
            }
        rule arguments() -> (Vec<Syntax>, Vec<Loop>)
            = _ "(" _ arguments:implication() ** (_ "," _) loops:(_ it:each() { it })* _ ")" { (arguments, loops) }
        rule each() -> Loop = keyword("for") _ start:position!() name() end:position!() _ keyword("in") _ first:sum() _ ".." _ last:sum() {
            Loop { name: start..end, first, last }
        }
        rule number() = (digits() ("." !"." digits()?)? / "." digits()) (['e' | 'E'] ("+" / minus())? digits())?
        rule digits() = ['0'..='9'] ("_"? ['0'..='9'])*
        rule name() = !(keyword("and") / keyword("or") / keyword("not")) [c if c.is_alphabetic() || c == '_'] letter()*
        rule letter() = [c if c.is_alphabetic() || c.is_ascii_digit() || matches!(c, '_' | '₀'..='₉')]
        rule keyword(word: &str) = found:$(letter()+) {? if found == word { Ok(()) } else { Err("a keyword") } }
        rule spanned(inner: rule<Form>) -> Syntax = start:position!() form:inner() end:position!() { Syntax { span: start..end, form } }
        rule _ = [c if c.is_whitespace()]*
    }
}

pub(super) fn key(text: &str) -> Option<(&str, Head<'_>)> {
    language::key(text).ok()
}

pub(super) fn parse(text: &str) -> Result<Syntax, Complaint> {
    check_size(text)?;
    language::whole(text).map_err(|error| explain(text, error.location.offset))
}

fn check_size(text: &str) -> Result<(), Complaint> {
    let mut open = Vec::new();
    for (at, symbol) in text.char_indices() {
        match symbol {
            '(' | '[' if open.len() == MOST_NESTING => {
                return Err((
                    at..at + 1,
                    format!("parentheses nest deeper than the limit of {MOST_NESTING}"),
                ));
            }
            '(' | '[' => open.push(at),
            ')' | ']' if open.pop().is_none() => {
                return Err((at..at + 1, unbalanced(&format!("this `{symbol}` was never opened"))));
            }
            _ => {}
        }
    }
    if let Some(&at) = open.last() {
        return Err((at..at + 1, unbalanced(&format!("this `{}` is never closed", &text[at..=at]))));
    }
    let symbols = text.chars().filter(|c| !c.is_alphanumeric() && !c.is_whitespace() && !"_.()".contains(*c));
    let words = text.split(|c: char| !is_letter(c)).filter(|word| ["not", "implies", "for"].contains(word));
    if symbols.count() + words.count() > MOST_OPERATORS {
        return Err((
            0..1,
            format!(
                "an expression may have at most {MOST_OPERATORS} operators (the limit); name its parts with `let`"
            ),
        ));
    }
    Ok(())
}

fn unbalanced(fault: &str) -> String {
    format!("{fault}; inside `[ ]` or `{{ }}` a comma ends a value, so quote an expression that holds one")
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn explain(text: &str, furthest: usize) -> Complaint {
    // Looking for a keyword reads a whole word, so the parser may have gone past the word at fault.
    let word = text[..furthest].trim_end_matches(is_letter).len();
    let after_number =
        word + text[word..furthest].find(|c: char| !c.is_ascii_digit()).unwrap_or(furthest - word);
    let at = [word, after_number]
        .into_iter()
        .find(|&at| at < furthest && language::whole(&closed(&text[..at])).is_ok());
    let at = at.unwrap_or(furthest);
    let before = text[..at].trim_end().chars().next_back();
    let Some(found) = text[at..].chars().next() else {
        return (at..at, "the expression ends too soon".into());
    };
    let (rest, follows_value) = (&text[at..], before.is_some_and(|c| is_letter(c) || ")]".contains(c)));
    let cause = match found {
        '=' if rest.starts_with("=>") => "write `>=` for at least, or `implies` for an implication".into(),
        '=' if rest.starts_with("=<") => "write `<=` for at most".into(),
        '>' if before == Some('-') => "write `implies` for an implication".into(),
        '!' if follows_value => "write `factorial(n)` for n!".into(),
        '!' | '¬' => "write `not` for negation".into(),
        '|' if rest.starts_with("||") && follows_value => "write `or`".into(),
        '|' if !rest.starts_with("||") => "write `abs(x)` for |x|, or `norm(x)` if x is a vector".into(),
        '|' | '‖' => "write `norm(x)` for the length of a vector".into(),
        '&' => "write `and`".into(),
        '∇' => "write `grad(f, x)`".into(),
        '⟨' => "write `dot(x, y)`".into(),
        _ if text.contains(" for ") && (rest.starts_with("for ") || !text.contains("..")) => {
            "a range of indices is written as in `sum(x[i] for i in 1..n)`".into()
        }
        ',' => "unexpected comma; a number takes a decimal point, not a decimal comma".into(),
        '=' => "`=` is not a comparison here; write `==`, `<=` or `>=`".into(),
        '√' => "write `sqrt(x)`".into(),
        '²' | '³' => "write a power with `^`".into(),
        _ if (is_letter(found) || found == '(') && follows_value => {
            "an operator is missing here; write a product with `*`, as in `2*N`".into()
        }
        _ => format!("unexpected `{}`", found.escape_debug()),
    };
    (at..at + found.len_utf8(), cause)
}

/// The start of an expression, with its open parentheses closed.
fn closed(start: &str) -> String {
    let open = start.matches('(').count().saturating_sub(start.matches(')').count());
    format!("{start}{}", ")".repeat(open))
}
