//! The `shieldwall` program.

fn main() -> std::process::ExitCode {
    shieldwall::cli::main(&shieldwall::experiments::Registry::paper())
}
