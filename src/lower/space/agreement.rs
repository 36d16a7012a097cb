//! The two spaces agree.
