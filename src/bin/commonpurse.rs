//! The command-line program.

fn main() -> std::process::ExitCode {
    commonpurse::command_line()
}
