//! What a spec may say about an experiment: its inputs and its measurements.

/// An experiment's name, inputs and measurements, each with a line of help.
#[derive(Clone, Debug)]
pub struct Signature {
    pub(crate) name: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) inputs: Vec<Input>,
    pub(crate) measurements: Vec<Measurement>,
}

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub name: &'static str,
    pub help: &'static str,
    pub kind: InputKind,
    pub required: bool,
    pub default: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum InputKind {
    Real,
    Count,
    Choice(&'static [&'static str]),
}

#[derive(Clone, Debug)]
pub(crate) struct Measurement {
    pub name: &'static str,
    pub help: &'static str,
}

impl Signature {
    /// An experiment that specs call by `name`.
    pub fn new(name: &'static str, summary: &'static str) -> Self {
        Self { name, summary, inputs: Vec::new(), measurements: Vec::new() }
    }

    /// Adds an input that takes a real number.
    pub fn real(self, name: &'static str, help: &'static str) -> Self {
        self.input(name, help, InputKind::Real)
    }

    /// Adds an input that takes a whole number of 0 or more.
    pub fn count(self, name: &'static str, help: &'static str) -> Self {
        self.input(name, help, InputKind::Count)
    }

    /// Adds an input that takes one of `words`.
    pub fn choice(self, name: &'static str, words: &'static [&'static str], help: &'static str) -> Self {
        self.input(name, help, InputKind::Choice(words))
    }

    /// Gives the last input a default: a constant expression, or a word.
    pub fn or(mut self, default: &'static str) -> Self {
        if let Some(input) = self.inputs.last_mut() {
            input.default = Some(default);
        }
        self.optional()
    }

    /// Lets a spec leave the last input out.
    pub fn optional(mut self) -> Self {
        if let Some(input) = self.inputs.last_mut() {
            input.required = false;
        }
        self
    }

    /// Adds a measurement, which becomes a variable of the spec.
    pub fn measures(mut self, name: &'static str, help: &'static str) -> Self {
        self.measurements.push(Measurement { name, help });
        self
    }

    fn input(mut self, name: &'static str, help: &'static str, kind: InputKind) -> Self {
        self.inputs.push(Input { name, help, kind, required: true, default: None });
        self
    }
}
