//! The commands `params`, `wall` and `game`, run as a user would.

mod game;
mod params;
#[path = "../support/program.rs"]
mod program;
mod wall;
