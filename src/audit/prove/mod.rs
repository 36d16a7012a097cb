//! Interval branch and bound.
