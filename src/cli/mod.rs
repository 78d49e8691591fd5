//! The command line: reads the arguments, chooses screen or paper, and sets the exit status.

mod arguments;
mod input;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::ArgMatches;
use itertools::Itertools;

use crate::app::State;
use crate::app::menu::{Choice, Menu};
use crate::app::session::{Origin, Session};
use crate::export::{self, Format};
use crate::lesson::course::{self, COURSE};
use crate::lesson::{self, Fault, Walk};
use crate::notation::write::counted;
use crate::notation::{Command, Key, excerpt, nearest, printable};
use crate::tui::{self, Theme};

#[derive(Debug, thiserror::Error)]
enum Failure {
    /// The user's slip, with what would work instead.
    #[error("{0}")]
    Refused(String),
    #[error("{0}")]
    Io(#[from] io::Error),
}

pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let outcome = match arguments::parse(arguments) {
        Ok(matches) => dispatch(&matches),
        Err(error) if error.use_stderr() => Err(Failure::Refused(arguments::complaint(&error))),
        Err(help) => help.print().map_err(Failure::Io),
    };
    let (status, failure) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        // Whoever was reading, such as `head`, has had enough.
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(failure @ Failure::Refused(_)) => (2, failure),
        Err(failure @ Failure::Io(_)) => (1, failure),
    };
    writeln!(io::stderr(), "rsteps: {failure}").ok();
    ExitCode::from(status)
}

fn dispatch(matches: &ArgMatches) -> Result<(), Failure> {
    match matches.subcommand() {
        None if tui::is_available(false) => interact(State::new(None)),
        None | Some(("list", _)) => Ok(list()?),
        Some(("open", matches)) => {
            show(open(&arguments::value(matches, "lesson").unwrap_or_default())?, matches, false)
        }
        Some(("check", matches)) => check(&arguments::value(matches, "lesson").unwrap_or_default()),
        Some((name, matches)) => {
            let command = Command::named(name).ok_or_else(|| Failure::Refused(format!("{name} is not a command.")))?;
            let file = arguments::value(matches, "file");
            let mut request = arguments::request(command, matches);
            if let Some(path) = &file {
                input::fill(&mut request, path)?;
            }
            if command == Command::Share && [Key::Seed, Key::Coefficients].iter().all(|&key| request.get(key).is_none())
            {
                request.set(Key::Seed, input::fresh_seed());
            }
            let session =
                Session::of_problem(request.clone()).map_err(|refusal| Failure::Refused(refusal.report(&request)))?;
            show(session, matches, file.is_some_and(|path| path == "-"))
        }
    }
}

fn open(name: &str) -> Result<Session, Failure> {
    let path = Path::new(name);
    if let Some(session) = course::find(name).and_then(Session::of_course) {
        Ok(session)
    } else if path.is_file() || name.contains(['.', '/', '\\']) {
        Ok(Session::new(input::lesson(path).map_err(Failure::Refused)?, Origin::File(path.into())))
    } else {
        let likely = nearest(name, COURSE.iter().map(|entry| entry.id)).unwrap_or_default();
        Err(Failure::Refused(format!(
            "There is no lesson “{}”. Did you mean {likely}? rsteps list shows them all.",
            excerpt(name)
        )))
    }
}

fn check(name: &str) -> Result<(), Failure> {
    let source = match course::find(name) {
        Some(index) => COURSE[index].source.into(),
        None => input::text(Path::new(name)).map_err(Failure::Refused)?,
    };
    let refuse = |faults: Vec<Fault>| {
        Failure::Refused(faults.iter().map(|fault| fault.report(name, &source)).join("\n\nrsteps: "))
    };
    let walk = Walk::new(lesson::load(&source).map_err(refuse)?);
    let (parts, steps) = (counted(walk.lesson().parts.len(), "part"), counted(walk.lesson().steps(), "step"));
    match tui::overflows(walk) {
        faults if faults.is_empty() => {
            Ok(writeln!(io::stdout(), "{} has no faults: {parts}, {steps}.", printable(name))?)
        }
        faults => Err(refuse(faults)),
    }
}

fn show(mut session: Session, matches: &ArgMatches, input_was_piped: bool) -> Result<(), Failure> {
    let steps = session.walk.lesson().steps();
    if let Some(text) = arguments::value(matches, "step") {
        let step = text.trim().parse().ok().filter(|step| (1..=steps).contains(step));
        let step: usize = step.ok_or_else(|| {
            Failure::Refused(format!("There is no step {}. Give --step from 1 to {steps}.", excerpt(&text)))
        })?;
        session.walk.go_to(step - 1);
    }
    match arguments::format(matches) {
        None if tui::is_available(input_was_piped) => interact(State::new(Some(session))),
        format => {
            let mut out = BufWriter::new(io::stdout().lock());
            export::write(&mut out, session.walk.lesson(), format.unwrap_or(Format::Text))?;
            Ok(out.flush()?)
        }
    }
}

fn interact(mut state: State) -> Result<(), Failure> {
    let outcome = tui::run(&mut state, Theme::from_environment(), input::lesson);
    if let Some(command) = state.own_command() {
        writeln!(io::stdout(), "To step through this problem again:\n{}", printable(&command))?;
    }
    Ok(outcome?)
}

fn list() -> io::Result<()> {
    let (mut out, menu) = (io::stdout().lock(), Menu::new());
    let width = menu.items.iter().map(|item| item.id.len()).max().unwrap_or(0);
    for (group, items) in &menu.items.iter().chunk_by(|item| item.group) {
        writeln!(out, "{group}")?;
        items.into_iter().try_for_each(|item| writeln!(out, "  {:width$}  {}", item.id, item.about))?;
        writeln!(out)?;
    }
    let first = menu.items.iter().find(|item| matches!(item.choice, Choice::Lesson(_))).map_or("", |item| item.id);
    writeln!(out, "Open a lesson with “rsteps open {first}”. For a command, try “rsteps send --help”.")
}
