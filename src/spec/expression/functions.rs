//! The built-in functions that take a fixed number of scalars, by name.

use super::{Binary, Unary};

pub(super) const UNARY: [(&str, Unary); 14] = [
    ("sqrt", Unary::Sqrt),
    ("ln", Unary::Ln),
    ("log2", Unary::Log2),
    ("exp", Unary::Exp),
    ("abs", Unary::Abs),
    ("floor", Unary::Floor),
    ("ceil", Unary::Ceil),
    ("sin", Unary::Sin),
    ("cos", Unary::Cos),
    ("tan", Unary::Tan),
    ("atan", Unary::Atan),
    ("erf", Unary::Erf),
    ("erfc", Unary::Erfc),
    ("factorial", Unary::Factorial),
];

pub(super) const BINARY: [(&str, Binary); 1] = [("binomial", Binary::Binomial)];
