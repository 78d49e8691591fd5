//! Scripts that complete the command line in a shell.

use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory};
use clap_complete::Shell;
use itertools::Itertools;

use super::fixed::Arguments;
use crate::lesson::course::COURSE;

/// The script for `shell`, which also completes the ids of the built-in lessons.
pub fn completion_script(shell: Shell) -> String {
    let mut program = Arguments::command().mut_subcommand("open", |open| open.mut_args(with_lesson_ids));
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut program, "rsteps", &mut bytes);
    let mut script = String::from_utf8_lossy(&bytes).into_owned();

    // For fish, clap completes no positional arguments.
    if shell == Shell::Fish {
        let ids = lesson_ids().join(" ");
        script += &format!("complete -c rsteps -n \"__fish_rsteps_using_subcommand open\" -a \"{ids}\"\n");
    }
    script
}

/// The lessons are listed only for completion, since in parsing that would rule out files.
fn with_lesson_ids(arg: Arg) -> Arg {
    if arg.get_id() == "lesson" { arg.value_parser(PossibleValuesParser::new(lesson_ids())) } else { arg }
}

fn lesson_ids() -> impl Iterator<Item = &'static str> {
    COURSE.iter().map(|entry| entry.id)
}
