//! The specs and the formal statements are built into the crate, so a change to them must rebuild it.

fn main() {
    println!("cargo::rerun-if-changed=specs");
    println!("cargo::rerun-if-changed=formal/Statements");
}
