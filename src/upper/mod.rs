//! The upper bound: Section 3 and Appendices B to E.

pub mod acceleration;
