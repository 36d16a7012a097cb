//! The acceleration framework and its line search: Appendices B, C and E.
