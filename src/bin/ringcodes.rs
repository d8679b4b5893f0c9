//! The command-line program.

fn main() -> std::process::ExitCode {
    ringcodes::run_program()
}
