//! Standard output and standard error: results on one, progress and complaints on the other.

use std::fmt::Display;
use std::io::{ErrorKind, Write};

use anstyle::AnsiColor;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

use crate::{Error, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
    Yaml,
}

/// Where a command's result goes.
#[derive(Debug)]
pub(super) struct Output {
    format: Format,
}

impl Output {
    pub fn new(format: Format) -> Self {
        Self { format }
    }

    /// Prints `document` as JSON or YAML, or else `text`. Colour is dropped off a terminal and under
    /// NO_COLOR, and a reader that has closed the pipe is no error.
    pub fn emit(&self, document: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
        let body = match self.format {
            Format::Json => serde_json::to_string_pretty(document).map_err(std::io::Error::from),
            Format::Yaml => serde_yaml::to_string(document).map_err(std::io::Error::other),
            Format::Text => Ok(text()),
        };
        // Line ends at the end of YAML may belong to its last value.
        let trimmed = |body: &str| match self.format {
            Format::Yaml => body.strip_suffix('\n').unwrap_or(body).to_owned(),
            _ => body.trim_end().to_owned(),
        };
        match body.and_then(|body| writeln!(anstream::stdout().lock(), "{}", trimmed(&body))) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Error::io("standard output")(error)),
            _ => Ok(()),
        }
    }

    /// A bar of `steps` steps, or a counter when their number is unknown. It shows only when
    /// standard error is a terminal, and clears itself when dropped.
    pub fn progress(&self, steps: Option<u64>, unit: &str) -> ProgressBar {
        let (bar, shape) = match steps {
            Some(steps) => (ProgressBar::new(steps), "{bar:30} {pos}/{len} {prefix} {elapsed} {wide_msg}"),
            None => (ProgressBar::no_length(), "{spinner} {pos} {prefix} {elapsed} {wide_msg}"),
        };
        let style = ProgressStyle::with_template(shape).unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = bar.with_style(style).with_prefix(unit.to_owned()).with_finish(ProgressFinish::AndClear);
        // The clock keeps moving through a long step.
        if !bar.is_hidden() {
            bar.enable_steady_tick(std::time::Duration::from_millis(250));
        }
        bar
    }

    /// A closing line for people: part of the text, and beside a document on standard error.
    pub fn postscript(&self, message: impl Display) -> Result<()> {
        match self.format {
            Format::Text => self.emit(&(), || message.to_string()),
            Format::Json | Format::Yaml => {
                self.note(message);
                Ok(())
            }
        }
    }

    /// A line for the person running the command, which is not part of the result.
    pub fn note(&self, message: impl Display) {
        // With standard error closed there is nowhere left to report to.
        let _ = writeln!(anstream::stderr(), "{message}");
    }
}

pub(super) fn complain(error: &Error) {
    let style = AnsiColor::Red.on_default().bold();
    Output::new(Format::Text).note(format_args!("{style}error{style:#}: {error}"));
}
