//! The keys of the sheet of working. A line is marked when the cursor leaves it.

use tui_input::{Input, InputRequest};

use crate::app::action::Action;
use crate::app::state::mode::Mode;
use crate::app::state::sheet::Sheet;
use crate::app::transition::{Change, Response, Transition};
use crate::app::typing::type_into;
use crate::work::{LineVerdict, MOST_LINES};

const FULL: &str = "The sheet can't hold that many lines.";

/// What `action` means on the sheet.
pub fn update(sheet: &Sheet, action: &Action) -> Option<Response> {
    let row = sheet.row;
    let last = sheet.lines.len() - 1;
    let line = &sheet.lines[row];
    let is_at_start = line.cursor() == 0;
    let is_at_end = line.cursor() == line.value().chars().count();
    match action {
        Action::Back => Change::KeepSheet(sheet.clone()).then_step().offered(),
        Action::Confirm if is_at_start && !is_at_end => with_line_added(sheet, row).offered(),
        Action::Confirm if row == last && !line.value().is_empty() => with_line_added(sheet, row + 1).offered(),
        Action::Confirm => moved_to(sheet.clone(), last.min(row + 1)).offered(),
        Action::SelectNext => moved_to(sheet.clone(), last.min(row + 1)).offered_if(row < last),
        Action::SelectPrevious => moved_to(sheet.clone(), row.saturating_sub(1)).offered_if(last > 0),
        Action::SelectFirst => moved_to(sheet.clone(), 0).offered(),
        Action::SelectLast => moved_to(sheet.clone(), last).offered(),
        Action::NextGroup => moved_to(sheet.clone(), next_slip(sheet)?).offered(),
        Action::Type(InputRequest::DeletePrevChar) if is_at_start && row > 0 => joined(sheet, row - 1).unlisted(),
        Action::Type(InputRequest::DeleteNextChar) if is_at_end && row < last => joined(sheet, row).unlisted(),
        Action::Paste(text) if text.contains(['\n', '\r']) => with_lines_pasted(sheet, text).unlisted(),
        Action::Type(_) | Action::Paste(_) => {
            let mut changed = sheet.clone();
            type_into(&mut changed.lines[row], action);
            Transition::to(Mode::Sheet(changed)).unlisted()
        }
        _ => None,
    }
}

fn marked(sheet: Sheet) -> Transition {
    Transition::Session(Change::MarkSheet, Mode::Sheet(sheet))
}

/// On to the end of the line at `row`.
fn moved_to(mut sheet: Sheet, row: usize) -> Transition {
    sheet.row = row;
    sheet.lines[row].handle(InputRequest::GoToEnd);
    marked(sheet)
}

/// The next line that has a slip of its own, going round to the top.
fn next_slip(sheet: &Sheet) -> Option<usize> {
    let has_slip = |&row: &usize| sheet.mark_of(row).is_some_and(|line| line.verdict == LineVerdict::Wrong);
    (sheet.row + 1..sheet.lines.len()).chain(0..sheet.row).find(has_slip)
}

fn with_line_added(sheet: &Sheet, row: usize) -> Transition {
    if sheet.lines.len() >= MOST_LINES {
        return Transition::Session(Change::Flash(FULL), Mode::Sheet(sheet.clone()));
    }
    let mut changed = sheet.clone();
    changed.lines.insert(row, Input::default());
    moved_to(changed, row)
}

/// The line at `row` takes in the one after it.
fn joined(sheet: &Sheet, row: usize) -> Transition {
    let mut changed = sheet.clone();
    let second = changed.lines.remove(row + 1);
    let first = sheet.lines[row].value();
    changed.lines[row] = Input::new(format!("{first}{}", second.value())).with_cursor(first.chars().count());
    changed.row = row;
    marked(changed)
}

/// Pasted lines go in at the cursor, and whatever came after it gets a line of its own below them.
fn with_lines_pasted(sheet: &Sheet, text: &str) -> Transition {
    let line = &sheet.lines[sheet.row];
    let before: String = line.value().chars().take(line.cursor()).collect();
    let after: String = line.value().chars().skip(line.cursor()).collect();
    let pasted = before + text.replace("\r\n", "\n").replace('\r', "\n").trim_end_matches('\n');
    let lines: Vec<_> = pasted.split('\n').chain([after.as_str()]).map(Input::from).collect();
    if sheet.lines.len() + lines.len() - 1 > MOST_LINES {
        return Transition::Session(Change::Flash(FULL), Mode::Sheet(sheet.clone()));
    }
    let mut changed = sheet.clone();
    let row = sheet.row + lines.len() - 1;
    changed.lines.splice(sheet.row..=sheet.row, lines);
    moved_to(changed, row)
}
