//! The program as its users meet it: commands, stored reports, shards and the page.

mod browser;
mod chromium;
mod commands;
mod conclusion;
mod corrigendum;
mod crosscheck;
mod errata;
mod evidence;
mod junit;
mod page;
mod paper;
mod resume;
mod schema;
mod shards;
mod stored;
mod support;
mod terminal;
