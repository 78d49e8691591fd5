//! The command line: reads the arguments, chooses screen or paper, and sets the exit status.

mod arguments;
mod commands;
mod console;
mod error;
mod excerpt;
mod files;
mod input;
mod lessons;
mod output;
mod progress_file;
mod screen;
mod store;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

use console::Console;
use error::RunError;

/// Runs a command line, reports what went wrong if anything did, and returns the exit status.
pub fn run(command_line: Vec<OsString>) -> ExitCode {
    let console = Console::new(wants_ascii(&command_line));
    let outcome = match arguments::parse(command_line) {
        Ok(arguments) => commands::run(&arguments, console),
        Err(error) if error.use_stderr() => Err(RunError::Input(arguments::error_message(&error))),
        Err(help) => console.show_help(&help),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever was reading, such as `head`, has had enough.
        Err(RunError::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            console.report(&error);
            error.status()
        }
    }
}

/// Looks for `--ascii` before clap does, since even the help and clap's errors must obey it.
fn wants_ascii(command_line: &[OsString]) -> bool {
    let mut options = command_line.iter().take_while(|argument| *argument != "--");
    options.any(|argument| argument == "--ascii")
}
