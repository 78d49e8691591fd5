//! The command line: reads the arguments, chooses screen or paper, and sets the exit status.

mod arguments;
mod files;
mod input;
mod output;
mod progress_file;
mod store;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::ArgMatches;
use itertools::Itertools;

use crate::app::menu::{Choice, Menu};
use crate::app::session::{Origin, Session};
use crate::app::{self, Action, Effect, State};
use crate::export::{self, Document, ExportError};
use crate::lesson::course::{self, COURSE};
use crate::lesson::{self, LessonError, Walk};
use crate::notation::write::counted;
use crate::notation::{Command, Parameter, excerpt, nearest, printable};
use crate::tui::{self, Palette, Theme};
use crate::typeset::Glyphs;
use store::Store;

#[derive(Debug, thiserror::Error)]
enum RunError {
    /// The user's slip, with what would work instead.
    #[error("{0}")]
    Refused(String),
    #[error("{0}")]
    Io(#[from] io::Error),
}

impl From<ExportError> for RunError {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Io(error) => Self::Io(error),
            refusal => Self::Refused(refusal.to_string()),
        }
    }
}

/// One run of the program.
struct Run {
    glyphs: Glyphs,
}

pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    // Looked for by hand, since even the help and clap's refusals must obey it.
    let arguments = arguments.into_iter().collect_vec();
    let wants_ascii = arguments.iter().take_while(|argument| *argument != "--").any(|argument| argument == "--ascii");
    let run = Run { glyphs: output::glyphs(wants_ascii, io::stdout().is_terminal()) };
    let outcome = match arguments::parse(arguments) {
        Ok(matches) => run.dispatch(&matches),
        Err(error) if error.use_stderr() => Err(RunError::Refused(arguments::complaint(&error))),
        Err(help) if run.glyphs == Glyphs::Ascii => run.say(&help.to_string()),
        Err(help) => help.print().map_err(RunError::Io),
    };
    let (status, failure) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        // Whoever was reading, such as `head`, has had enough.
        Err(RunError::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(failure @ RunError::Refused(_)) => (2, failure),
        Err(failure @ RunError::Io(_)) => (1, failure),
    };
    writeln!(io::stderr(), "rsteps: {}", run.spelled(&failure.to_string())).ok();
    ExitCode::from(status)
}

impl Run {
    fn spelled(&self, text: &str) -> String {
        if self.glyphs == Glyphs::Ascii { export::transliterated(text) } else { text.into() }
    }

    fn say(&self, text: &str) -> Result<(), RunError> {
        Ok(writeln!(io::stdout(), "{}", self.spelled(text.trim_end()))?)
    }

    fn dispatch(&self, matches: &ArgMatches) -> Result<(), RunError> {
        let Some((name, matches)) = matches.subcommand() else {
            return if tui::is_available(false) { self.interact(None, matches) } else { self.say(&list()) };
        };
        let lesson = arguments::value(matches, "lesson").unwrap_or_default();
        let round = || arguments::chosen_round(matches, input::fresh_seed());
        let unmade = || io::Error::other("no problem could be made");
        match (name, Command::named(name)) {
            (_, Some(command)) => self.show(problem(command, matches)?, matches),
            ("open", _) => self.show(open(&lesson)?, matches),
            ("practice", _) => self.show(Session::of_round(round()).ok_or_else(unmade)?, matches),
            ("worksheet", _) => {
                let (round, solutions) = (round(), matches.get_flag("solutions"));
                let count = matches.get_one::<u16>("count").map_or(1, |&count| count.into());
                let tasks = (0..count).map(|index| round.task(index)).collect::<Option<_>>().ok_or_else(unmade)?;
                let title = round.title(if solutions { "Solutions" } else { "Worksheet" });
                output::print(&Document::Worksheet { title, tasks, solutions }, matches, self.glyphs)
            }
            ("check", _) => self.say(&check(&lesson)?),
            ("completions", _) => {
                self.say(&matches.get_one("shell").copied().map(arguments::completions).unwrap_or_default())
            }
            _ => self.say(&list()),
        }
    }

    fn show(&self, mut session: Session, matches: &ArgMatches) -> Result<(), RunError> {
        let steps = session.walk.lesson().step_count();
        if let Some(text) = arguments::value(matches, "step") {
            let step = text.trim().parse().ok().filter(|step| (1..=steps).contains(step));
            let step: usize = step.ok_or_else(|| {
                RunError::Refused(format!("There is no step {}. Give --step from 1 to {steps}.", excerpt(&text)))
            })?;
            session.walk.go_to(lesson::LessonStep::at(step - 1));
        }
        let input_was_piped = arguments::value(matches, "file").is_some_and(|path| path == "-");
        if output::is_wanted(matches) || !tui::is_available(input_was_piped) {
            return output::print(&Document::Lesson(session.walk.lesson().clone()), matches, self.glyphs);
        }
        session.tutor.is_hard = matches.get_flag("hard");
        if matches.get_flag("try") || session.tutor.is_hard {
            session.start_trying();
        }
        self.interact(Some(session), matches)
    }

    fn interact(&self, session: Option<Session>, matches: &ArgMatches) -> Result<(), RunError> {
        let is_colourless = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let usual = if is_colourless { Palette::Colourless } else { Palette::Terminal };
        let palette = arguments::choice(matches, "theme", &Palette::NAMES).unwrap_or(usual);
        let is_talk = session.is_some() && matches.get_flag("present");

        let mut store = Store::usual();
        let mut state = State::new(session, store.load(), input::fresh_seed());
        state.notice = store.notice.clone();
        if is_talk {
            state.toggle_talk();
        }
        let theme = Theme::new(palette, self.glyphs);
        let outcome = tui::run(&mut state, theme, |state, effect| match (effect, &state.session) {
            (Effect::Load(path), _) => _ = app::update(state, Action::Loaded(input::lesson(&path))),
            (Effect::Save(format), Some(session)) => {
                let document = Document::Lesson(session.walk.lesson().clone());
                state.flash = Some(output::save(&document, &session.file_name(), format));
            }
            _ => {
                store.save(&state.progress);
                state.notice = store.notice.clone();
            }
        });
        store.save(&state.progress);
        if let Some(command) = state.own_command() {
            self.say(&format!("\nTo step through this problem again:\n{}", printable(&command)))?;
        }
        Ok(outcome?)
    }
}

fn problem(command: Command, matches: &ArgMatches) -> Result<Session, RunError> {
    let mut request = arguments::request(command, matches).map_err(RunError::Refused)?;
    if let Some(path) = arguments::value(matches, "file") {
        input::fill(&mut request, &path)?;
    }
    if command == Command::Share
        && [Parameter::Seed, Parameter::Coefficients].iter().all(|&parameter| request.get(parameter).is_none())
    {
        request.set(Parameter::Seed, input::fresh_seed());
    }
    Session::of_problem(request.clone()).map_err(|refusal| RunError::Refused(refusal.report(&request)))
}

fn open(name: &str) -> Result<Session, RunError> {
    let path = Path::new(name);
    if let Some(session) = course::find(name).and_then(Session::of_course) {
        Ok(session)
    } else if path.is_file() || name.contains(['.', '/', '\\']) {
        Ok(Session::new(input::lesson(path).map_err(RunError::Refused)?, Origin::File(path.into())))
    } else {
        let likely = nearest(name, COURSE.iter().map(|entry| entry.id)).unwrap_or_default();
        Err(RunError::Refused(format!(
            "There is no lesson “{}”. Did you mean {likely}? rsteps list shows them all.",
            excerpt(name)
        )))
    }
}

fn check(name: &str) -> Result<String, RunError> {
    let source = match course::find(name) {
        Some(index) => COURSE[index].source.into(),
        None => input::text(Path::new(name)).map_err(RunError::Refused)?,
    };
    let refuse = |faults: Vec<LessonError>| {
        RunError::Refused(faults.iter().map(|fault| fault.report(name, &source)).join("\n\nrsteps: "))
    };
    let walk = Walk::new(lesson::load(&source).map_err(refuse)?);
    let (parts, steps) = (counted(walk.lesson().parts.len(), "part"), counted(walk.lesson().step_count(), "step"));
    match tui::overflows(walk) {
        faults if faults.is_empty() => Ok(format!("{} has no faults: {parts}, {steps}.", printable(name))),
        faults => Err(refuse(faults)),
    }
}

fn list() -> String {
    let menu = Menu::new();
    let width = menu.items.iter().map(|item| item.id.len()).max().unwrap_or(0);
    let group = |items: &[app::menu::Item]| {
        let usage = match items[0].choice {
            Choice::Practice(_) => "rsteps practice TOPIC",
            Choice::Problem(_) => "rsteps COMMAND --help",
            _ => "rsteps open LESSON",
        };
        format!(
            "{} ({usage})\n{}",
            items[0].group,
            items.iter().map(|item| format!("  {:width$}  {}\n", item.id, item.about)).join("")
        )
    };
    menu.items.chunk_by(|a, b| a.group == b.group).map(group).join("\n")
}
