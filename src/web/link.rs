//! A link's command line: reading one, and writing the one that leads back to the place on show.

use std::ffi::OsString;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::app::State;
use crate::app::state::origin::Origin;
use crate::app::state::session::Session;
use crate::lesson::LessonStep;
use crate::program::RunError;
use crate::tui::{Palette, Theme};
use crate::typeset::Glyphs;

const PROGRAM: &str = "rsteps";

/// All but what chat programs and Markdown are sure to keep as part of a link.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b',').remove(b'=').remove(b'.');

/// The command line in `link`, which is what follows the `#`. It starts with the program's name.
pub fn command_line(link: &str) -> Result<Vec<OsString>, RunError> {
    let refusal = |cause| RunError::Input(format!("{cause} Was all of the link copied?"));
    let line = percent_decode_str(link).decode_utf8().map_err(|_| refusal("The link has a broken character."))?;
    if ends_inside_an_escape(link) {
        return Err(refusal("The link ends in the middle of a character."));
    }
    let mut words = shlex::split(&line).ok_or_else(|| refusal("The link has a quote that is never closed."))?;
    if words.first().is_none_or(|first| first != PROGRAM) {
        words.insert(0, PROGRAM.into());
    }
    Ok(words.into_iter().map(OsString::from).collect())
}

/// Whether `link` ends as one does that was cut short in a `%20`.
fn ends_inside_an_escape(link: &str) -> bool {
    link.rsplit_once('%').is_some_and(|(_, rest)| rest.len() < 2 && rest.chars().all(|c| c.is_ascii_hexdigit()))
}

/// The link that opens what `state` has on show, at the same step and pace.
pub fn to_place(state: &State, theme: Theme) -> String {
    let mut words = state.session().map(|session| place_in(session, state)).unwrap_or_default();
    if theme.palette != Palette::default() {
        words.push(format!("--theme {}", <&str>::from(theme.palette)));
    }
    if theme.glyphs == Glyphs::Ascii {
        words.push("--ascii".into());
    }
    encoded(&words.join(" "))
}

/// The link that opens the lesson file called `name`.
pub fn to_file(name: &str) -> String {
    encoded(&opening_file(Path::new(name)))
}

fn encoded(line: &str) -> String {
    utf8_percent_encode(line, ENCODED).to_string()
}

fn place_in(session: &Session, state: &State) -> Vec<String> {
    let walk = &session.walk;
    let mut words = vec![opening(session)];
    let step = walk.step_as_written();
    if step > LessonStep::FIRST {
        words.push(format!("--step {}", step.number()));
    }
    // Unless it is told, a typed problem opens at whatever pace each reader last chose.
    if let Some(pace) = walk.lesson().chosen_pace.or(session.own_problem().map(|_| walk.pace())) {
        words.push(format!("--pace {}", pace.name()));
    }
    if session.tutor.is_on && session.tutor.is_hard {
        words.push("--hard".into());
    } else if session.tutor.is_on && session.origin.practice_level().is_none() {
        words.push("--try".into());
    }
    if state.presenter.is_some() {
        words.push("--present".into());
    }
    words
}

/// The command that opens `session`, without the program's name.
fn opening(session: &Session) -> String {
    let command = match &session.origin {
        Origin::Course(lesson) => return format!("open {}", lesson.id),
        Origin::File(path) => return opening_file(path),
        Origin::Typed(_) => session.command_line().unwrap_or_default(),
        Origin::Practice(round) => round.command_line(),
    };
    command.trim_start_matches(PROGRAM).trim_start().into()
}

fn opening_file(path: &Path) -> String {
    let name = path.to_string_lossy();
    // Without a folder, it might be taken for an option or for a built-in lesson.
    let needs_folder = name.starts_with('-') || !name.contains('.');
    let name = if needs_folder { format!("./{name}").into() } else { name };
    format!("open {}", shlex::try_quote(&name).unwrap_or_default())
}
