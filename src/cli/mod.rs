//! The terminal as the program's host: its streams, its files and the exit status.

mod console;
mod files;
mod machine;
mod output;
mod progress_folder;
mod screen;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

use crate::program::{self, Arguments, Job, RunError};
use console::Console;
use machine::Machine;

/// Runs a command line, reports what went wrong if anything did, and returns the exit status.
pub fn run(command_line: Vec<OsString>) -> ExitCode {
    let console = Console::new(wants_ascii(&command_line));
    let outcome = match program::parse(command_line) {
        Ok(arguments) => carry_out(&arguments, console),
        Err(error) if error.use_stderr() => Err(RunError::Input(program::error_message(&error))),
        Err(help) => console.show_help(&help),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever was reading, such as `head`, has had enough.
        Err(RunError::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            console.report(&error);
            status(&error)
        }
    }
}

fn carry_out(arguments: &Arguments, console: Console) -> Result<(), RunError> {
    match program::plan(arguments, &Machine)? {
        Job::Say(words) => console.say(&words),
        Job::Print(printout) => output::print(&printout, arguments.ascii, console),
        Job::Interact(opening) => screen::interact(opening, arguments.theme, console),
    }
}

fn status(error: &RunError) -> ExitCode {
    match error {
        RunError::Input(_) => ExitCode::from(2),
        RunError::Internal(_) | RunError::Io(_) => ExitCode::FAILURE,
    }
}

/// Looks for `--ascii` before clap does, since even the help and clap's errors must obey it.
fn wants_ascii(command_line: &[OsString]) -> bool {
    let mut options = command_line.iter().take_while(|argument| *argument != "--");
    options.any(|argument| argument == "--ascii")
}
