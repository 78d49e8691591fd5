//! Opening the sheet of working, and keeping it when it is left.

use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::app::state::sheet::Sheet;

/// Opens the sheet for the problem on show: the one among those `kept`, or else a blank one.
pub fn open(session: &mut Session, kept: &mut Vec<Sheet>) {
    let Some(problem) = session.problem_to_mark() else { return };
    let sheet = match kept.iter().position(|sheet| sheet.marker.problem() == problem) {
        Some(index) => Some(kept.remove(index)),
        None => session.marker().map(Sheet::new),
    };
    if let Some(sheet) = sheet {
        session.mode = Mode::Sheet(sheet);
        mark(session);
    }
}

/// Brings the marks of the open sheet up to date.
pub fn mark(session: &mut Session) {
    if let Mode::Sheet(sheet) = &mut session.mode {
        sheet.mark();
    }
}
