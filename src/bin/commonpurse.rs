//! The command-line program.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    commonpurse::programs::command_line()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
