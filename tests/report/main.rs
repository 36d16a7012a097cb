//! The program as its users meet it: commands, stored reports, shards and the page.

mod browser;
mod commands;
mod conclusion;
mod errata;
mod evidence;
mod page;
mod paper;
mod resume;
mod schema;
mod shards;
mod stored;
mod support;
mod terminal;
