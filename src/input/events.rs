//! libyaml's stream of events, behind a safe interface.
//!
//! serde_yaml, which is built on it, rounds numbers, forgets where values stood, and
//! holds every event of a document at once.
#![allow(unsafe_code)]

use std::ffi::CStr;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ops::Range;

use ecow::EcoString;

#[derive(Debug)]
pub(super) struct Event {
    pub kind: Kind,
    /// Its bytes, with any anchor, tag and quotes.
    pub span: Range<usize>,
    pub anchor: Option<String>,
    pub tag: Option<String>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Kind {
    Document,
    List,
    Map,
    Scalar {
        text: EcoString,
        double_quoted: bool,
    },
    /// A use of the event's anchor.
    Alias,
    /// The end of a document, a list, a mapping or the text.
    End,
}

/// Where the text stops being YAML, and why.
#[derive(Debug)]
pub(super) struct Malformed {
    pub offset: usize,
    pub problem: String,
    /// Where the construct that was being read began.
    pub since: usize,
}

pub(super) struct Events<'a> {
    /// A raw pointer, since the parser points at itself.
    parser: *mut unsafe_libyaml::yaml_parser_t,
    text: PhantomData<&'a str>,
}

impl<'a> Events<'a> {
    pub fn new(text: &'a str) -> Self {
        let parser = Box::into_raw(Box::<unsafe_libyaml::yaml_parser_t>::new_uninit()).cast();
        // SAFETY: the parser is initialised before use and never moves, and the text outlives it.
        unsafe {
            assert!(unsafe_libyaml::yaml_parser_initialize(parser).ok, "out of memory");
            unsafe_libyaml::yaml_parser_set_encoding(parser, unsafe_libyaml::YAML_UTF8_ENCODING);
            unsafe_libyaml::yaml_parser_set_input_string(parser, text.as_ptr(), text.len() as u64);
        }
        Self { parser, text: PhantomData }
    }

    pub fn next(&mut self) -> Result<Event, Malformed> {
        let mut slot = MaybeUninit::<unsafe_libyaml::yaml_event_t>::uninit();
        // SAFETY: a parse that succeeds fills the slot, and the event's type says which member of its
        // union is live. Its strings are copied before it is deleted.
        unsafe {
            if !unsafe_libyaml::yaml_parser_parse(self.parser, slot.as_mut_ptr()).ok {
                return Err(self.failure());
            }
            let raw = slot.assume_init_mut();
            let (data, none) = (&raw.data, std::ptr::null_mut());
            let (kind, anchor, tag) = match raw.type_ {
                unsafe_libyaml::YAML_STREAM_START_EVENT => return self.next(),
                unsafe_libyaml::YAML_DOCUMENT_START_EVENT => (Kind::Document, none, none),
                unsafe_libyaml::YAML_SEQUENCE_START_EVENT => {
                    (Kind::List, data.sequence_start.anchor, data.sequence_start.tag)
                }
                unsafe_libyaml::YAML_MAPPING_START_EVENT => {
                    (Kind::Map, data.mapping_start.anchor, data.mapping_start.tag)
                }
                unsafe_libyaml::YAML_ALIAS_EVENT => (Kind::Alias, data.alias.anchor, none),
                unsafe_libyaml::YAML_SCALAR_EVENT => {
                    let bytes = std::slice::from_raw_parts(data.scalar.value, data.scalar.length as usize);
                    let text = String::from_utf8_lossy(bytes).as_ref().into();
                    let double_quoted = data.scalar.style == unsafe_libyaml::YAML_DOUBLE_QUOTED_SCALAR_STYLE;
                    (Kind::Scalar { text, double_quoted }, data.scalar.anchor, data.scalar.tag)
                }
                _ => (Kind::End, none, none),
            };
            let span = raw.start_mark.index as usize..raw.end_mark.index as usize;
            let event = Event { kind, span, anchor: copy(anchor), tag: copy(tag) };
            unsafe_libyaml::yaml_event_delete(raw);
            Ok(event)
        }
    }

    fn failure(&self) -> Malformed {
        // SAFETY: the parser is live, and its problem is null or a static C string.
        let (parser, problem) = unsafe { (&*self.parser, copy((&*self.parser).problem.cast())) };
        let is_bad_character = parser.error == unsafe_libyaml::YAML_READER_ERROR;
        let offset =
            if is_bad_character { parser.problem_offset } else { parser.problem_mark.index } as usize;
        let since = if parser.context.is_null() { offset } else { parser.context_mark.index as usize };
        Malformed { offset, problem: problem.unwrap_or_default(), since }
    }
}

impl Drop for Events<'_> {
    fn drop(&mut self) {
        // SAFETY: the pointer came from a box in `new`, and is not used again.
        unsafe {
            unsafe_libyaml::yaml_parser_delete(self.parser);
            drop(Box::from_raw(self.parser));
        }
    }
}

/// # Safety
///
/// `text` is null or a C string.
unsafe fn copy(text: *const u8) -> Option<String> {
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text.cast()) }.to_string_lossy().into_owned())
}
