//! A file's text, decoded.

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::{Document, Node, yaml};
use crate::{Diagnostic, Error, Result};

const MIB: u64 = 1 << 20;

/// A named text whose lines end in `\n`.
#[derive(Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

/// A run of bytes in a [`Source`].
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub source: Arc<Source>,
    // Narrow, since a file of vectors has millions of places.
    start: u32,
    end: u32,
}

impl Place {
    pub(super) fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The text here, as the file spells it.
    pub fn text(&self) -> &str {
        self.source.text.get(self.span()).unwrap_or_default()
    }

    /// The place of some bytes of this one's text.
    pub(super) fn part(&self, part: Range<usize>) -> Self {
        self.source.place(self.span().start + part.start, part.len())
    }

    /// An error that underlines this place.
    pub fn error(&self, cause: impl Display) -> Error {
        let (Source { name, text }, span) = (&*self.source, self.span());
        Error::Input(Box::new(Diagnostic::within(name, text, span.start, span.len(), cause.to_string())))
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.source.text.bytes().take(self.span().start).filter(|&byte| byte == b'\n').count() + 1
    }
}

impl Source {
    /// The size limit of a spec file, in MiB.
    pub const SPEC_MIB: u64 = 1;
    /// The size limit of a file of vectors, in MiB.
    pub const DATA_MIB: u64 = 32;

    pub fn new(name: impl Into<String>, text: &str) -> Arc<Self> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        // Joined files keep their byte-order marks, and the earlier may lack its last line break.
        let text = text.replace("\n\u{feff}", "\n").replace("\u{feff}---\n", "\n---\n");
        Arc::new(Self { name: name.into(), text })
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark.
    pub fn read(path: &Path, most_mib: u64) -> Result<Arc<Self>> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        (File::open(path).and_then(|file| file.take(most_mib * MIB + 1).read_to_end(&mut bytes)))
            .map_err(Error::io(path))?;
        if bytes.len() as u64 > most_mib * MIB {
            return Err(Self::refusal(path, format!("the file is larger than the limit of {most_mib} MiB")));
        }
        Self::decode(name, &bytes)
    }

    pub fn decode(name: String, bytes: &[u8]) -> Result<Arc<Self>> {
        let unit: fn([u8; 2]) -> u16 = match bytes {
            [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => u16::from_le_bytes,
            [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => u16::from_be_bytes,
            _ => return Self::decode_utf8(name, bytes),
        };
        let (pairs, odd) = bytes.as_chunks::<2>();
        match String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()) {
            Ok(text) if odd.is_empty() => Ok(Self::new(name, &text)),
            _ => Err(Self::new(name, "").error("the file starts as UTF-16 text, but is damaged")),
        }
    }

    fn decode_utf8(name: String, bytes: &[u8]) -> Result<Arc<Self>> {
        let source = Self::new(name, &String::from_utf8_lossy(bytes));
        if std::str::from_utf8(bytes).is_ok() {
            return Ok(source);
        }
        let offset = source.text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        Err(source.place(offset, 1).error("this is not UTF-8 or UTF-16 text; save the file as UTF-8"))
    }

    pub fn place(self: &Arc<Self>, offset: usize, length: usize) -> Place {
        let [start, end] = [offset, offset + length].map(|at| u32::try_from(at).unwrap_or(u32::MAX));
        Place { source: Arc::clone(self), start, end }
    }

    /// An error about the file as a whole.
    pub fn error(&self, cause: impl Display) -> Error {
        Error::Input(Box::new(Diagnostic::whole_file(&self.name, cause.to_string())))
    }

    /// An error about a file or folder that has not been read.
    pub fn refusal(path: &Path, cause: impl Display) -> Error {
        Self::new(path.display().to_string(), "").error(cause)
    }

    /// Every YAML or JSON document that is not empty. A list at the top holds one in each item.
    pub fn documents(self: &Arc<Self>) -> Result<Vec<Document>> {
        yaml::documents(self, true)
    }

    /// The file's one document.
    pub fn document(self: &Arc<Self>) -> Result<Node> {
        let mut documents = yaml::documents(self, false)?.into_iter().map(|document| document.root);
        let first = documents.next().ok_or_else(|| self.error("the file is empty"))?;
        match documents.next() {
            Some(second) => Err(second.error("a second document starts here, and this file takes one")),
            None => Ok(first),
        }
    }
}
