//! A message about a place in a file.

use std::fmt;

/// How many characters of a long line are shown on each side of the place.
const CONTEXT: usize = 60;

/// What is wrong in a file, and where. It displays with the place underlined.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    file: String,
    cause: String,
    excerpt: Option<Excerpt>,
}

#[derive(Clone, Debug)]
struct Excerpt {
    line: usize,
    column: usize,
    before: String,
    marked: String,
    after: String,
}

impl Diagnostic {
    pub(crate) fn whole_file(file: &str, cause: String) -> Self {
        Self { file: file.into(), cause, excerpt: None }
    }

    /// Points at `length` bytes of `text` from `offset`.
    pub(crate) fn within(file: &str, text: &str, offset: usize, length: usize, cause: String) -> Self {
        let offset = (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let (head, tail) = text.split_at(offset);
        let head_of_line = head.rsplit('\n').next().unwrap_or("");
        let tail_of_line = tail.split('\n').next().unwrap_or("");
        let column = head_of_line.chars().count();
        let marked = tail_of_line.char_indices().take_while(|(at, _)| *at < length).count().min(CONTEXT);
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let excerpt = Excerpt {
            line: head.matches('\n').count() + 1,
            column: column + 1,
            before: head_of_line.chars().skip(column.saturating_sub(CONTEXT)).map(printable).collect(),
            marked: tail_of_line.chars().take(marked).map(printable).collect(),
            after: tail_of_line.chars().skip(marked).take(CONTEXT).map(printable).collect(),
        };
        Self { file: file.into(), cause, excerpt: Some(excerpt) }
    }

    /// The file's name, as it was given.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1, if the fault has one.
    pub fn line(&self) -> Option<usize> {
        self.excerpt.as_ref().map(|excerpt| excerpt.line)
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, cause, excerpt } = self;
        let Some(Excerpt { line, column, before, marked, after }) = excerpt else {
            return write!(f, "{file}: {cause}");
        };
        let gutter = " ".repeat(line.to_string().len());
        let indent = " ".repeat(before.chars().count());
        let carets = "^".repeat(marked.chars().count().max(1));
        write!(
            f,
            "{file}:{line}:{column}: {cause}\n {line} | {before}{marked}{after}\n {gutter} | {indent}{carets}"
        )
    }
}
