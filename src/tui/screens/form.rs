//! The form: a line for each field, with its meaning, and under it what is wrong with it.

use std::ops::Range;

use itertools::Itertools;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, cut_bottom, cut_top, inset, moves, window_top};
use crate::app::state::form::{Form, FormField};
use crate::board::{Mark, Text};
use crate::notation::{Command, InputError, printable, shell};
use crate::tui::Theme;
use crate::tui::keys::Key;
use crate::typeset::Glyphs;

/// A value and the gap after it may be this wide before they push the field's meaning to a line of its own.
const VALUE_WIDTH: usize = 14;

/// The space after a label, and after a value.
const GAP: usize = 2;

/// The pointer at the selected field, and the space after it.
const POINTER_WIDTH: usize = 2;

/// The rows for the command line, under the fields.
const FOOTNOTE_ROWS: u16 = 2;

/// One row of the list of fields.
enum FormLine<'a> {
    Field {
        field: &'a FormField,
        index: usize,
    },
    /// A line about the field above it.
    Note(Line<'static>),
    /// The line that stands for the folded fields.
    Fold(Line<'static>),
}

/// Draws the form, scrolled so that the selected field is in view.
pub fn draw(canvas: &mut Canvas, area: Rect, form: &Form) {
    let theme = canvas.theme;
    let area = inset(area);
    let (title_row, rest) = cut_top(area, 1);
    let (more_above_row, rest) = cut_top(rest, 1);
    let (rest, footnote_rows) = cut_bottom(rest, FOOTNOTE_ROWS);
    let (list, more_below_row) = cut_bottom(rest, 1);
    canvas.lines(title_row, [Line::styled(form.start.command.title(), theme.strong())]);

    let layout = FormLayout::new(form, area.width, theme);
    let (lines, selected) = layout.lines(form);
    let height = usize::from(list.height);
    // The selected field's notes come into view too, but never at the cost of the field itself.
    let top_for_notes = selected.end.saturating_sub(height);
    let top = window_top(selected.start, lines.len(), height).max(top_for_notes).min(selected.start);
    if top > 0 {
        canvas.lines(more_above_row, [Line::raw(theme.words("  ↑ more"))]);
    }
    if top + height < lines.len() {
        canvas.lines(more_below_row, [Line::raw(theme.words("  ↓ more"))]);
    }
    for (line, row) in lines.into_iter().skip(top).zip(list.rows()) {
        match line {
            FormLine::Field { field, index } => {
                canvas.target(row, moves(form.selected, index, [Key::Up, Key::Down]));
                layout.draw_field(canvas, row, field, index == form.selected);
            }
            FormLine::Note(note) => canvas.lines(row, [note]),
            FormLine::Fold(fold) => {
                let first_folded = form.fields.iter().position(|field| form.folds(field)).unwrap_or(form.selected);
                canvas.target(row, moves(form.selected, first_folded, [Key::Up, Key::Down]));
                canvas.lines(row, [fold]);
            }
        }
    }
    canvas.lines(footnote_rows, footnote(theme, form, area.width));
}

/// The command that the form amounts to, or until it amounts to one, what to do.
fn footnote(theme: Theme, form: &Form, width: u16) -> Vec<Line<'static>> {
    let paragraph = |words: &str, style| theme.paragraph(&Text::plain(words), width, style);
    let lines = match &form.command_line {
        Some(command_line) => paragraph(&theme.command(command_line), theme.strong()),
        None => {
            let about = form.start.command.about();
            paragraph(&format!("Fill in what you need, from the top. {about}."), Style::new())
        }
    };
    if lines.len() > FOOTNOTE_ROWS.into() {
        return paragraph("The command is too long to show. It is printed when you quit.", Style::new());
    }
    lines
}

/// What the fields of one form share.
struct FormLayout {
    command: Command,
    /// The column at which every value starts.
    indent: usize,
    width: u16,
    theme: Theme,
}

impl FormLayout {
    fn new(form: &Form, width: u16, theme: Theme) -> Self {
        let command = form.start.command;
        let widest_label = form.fields.iter().map(|field| field.parameter.label(command).width()).max();
        Self { command, indent: POINTER_WIDTH + widest_label.unwrap_or(0) + GAP, width, theme }
    }

    /// Every line of the list, and which of them belong to the selected field.
    fn lines<'a>(&self, form: &'a Form) -> (Vec<FormLine<'a>>, Range<usize>) {
        let mut lines = Vec::new();
        let mut selected = 0..0;
        for (index, field) in form.fields.iter().enumerate() {
            if form.folds(field) {
                continue;
            }
            let start = lines.len();
            let is_selected = index == form.selected;
            lines.push(FormLine::Field { field, index });
            for mut note in self.notes(field, is_selected) {
                note.spans.insert(0, Span::raw(" ".repeat(self.indent)));
                lines.push(FormLine::Note(note));
            }
            if is_selected {
                selected = start..lines.len();
            }
        }
        lines.extend(self.fold_line(form).map(FormLine::Fold));
        (lines, selected)
    }

    /// The line that stands for the folded fields, if there are any.
    fn fold_line(&self, form: &Form) -> Option<Line<'static>> {
        let folded = form.fields.iter().filter(|field| form.folds(field)).collect_vec();
        if folded.is_empty() {
            return None;
        }
        let names = folded.iter().map(|field| field.parameter.label(self.command)).join(", ");
        let words = Text::plain(&format!("↓ {} more: {names}", folded.len()));
        let room = usize::from(self.width) - POINTER_WIDTH;
        Some(Line::raw(" ".repeat(POINTER_WIDTH) + &self.theme.clipped(&words, room)))
    }

    /// What goes under a field: its error, and for the selected one its meaning, its choices and what the choice does.
    fn notes(&self, field: &FormField, is_selected: bool) -> Vec<Line<'static>> {
        let room = self.width - self.indent as u16;
        let mut notes = Vec::new();
        if let Some(error) = &field.error {
            notes = self.theme.flagged("✗", Mark::Bad, &Text::plain(&error.undashed()), room);
        } else if is_selected && !self.has_meaning_beside(field) {
            notes = self.theme.paragraph(&Text::plain(field.parameter.meaning(self.command)), room, Style::new());
        }
        let choices = field.parameter.choices(self.command);
        if is_selected && !choices.is_empty() {
            let choices = Text::plain(&format!("← {} →", choices.join(" / ")));
            notes.extend(self.theme.paragraph(&choices, room, self.theme.accent()));
        }
        if is_selected && let Some(meaning) = field.parameter.choice_meaning(field.input.value()) {
            let explained = Text::plain(&format!("{}: {meaning}", field.input.value().trim()));
            notes.extend(self.theme.paragraph(&explained, room, Style::new()));
        }
        notes
    }

    fn draw_field(&self, canvas: &mut Canvas, row: Rect, field: &FormField, is_selected: bool) {
        let pointer = if is_selected { "▸" } else { " " };
        let label_width = self.indent - POINTER_WIDTH;
        let label = format!("{pointer} {:label_width$}", field.parameter.label(self.command));
        if is_selected {
            let about = field.error.as_ref().map_or(field.parameter.meaning(self.command).into(), InputError::undashed);
            canvas.speak([&Line::raw(format!("{}: {about}", field.parameter.label(self.command)))]);
        }
        let error_span = field.error.as_ref().and_then(|error| error.span.clone());
        entry_line(canvas, row, &label, &field.input, error_span, is_selected);

        if self.has_meaning_beside(field) {
            let offset = (self.indent + VALUE_WIDTH) as u16;
            let beside = Rect { x: row.x + offset, width: row.width - offset, ..row };
            canvas.lines(beside, [Line::raw(self.theme.words(field.parameter.meaning(self.command)))]);
        }
    }

    /// Whether there is room for the field's meaning on the field's own line.
    fn has_meaning_beside(&self, field: &FormField) -> bool {
        let meaning = field.parameter.meaning(self.command);
        let width: usize = field.input.value().chars().map(|c| visible(c, self.theme.glyphs).width()).sum();
        let is_value_short = width + GAP <= VALUE_WIDTH;
        is_value_short && self.indent + VALUE_WIDTH + meaning.width() <= self.width.into()
    }
}

/// Draws a label and a line of typed text, scrolled to the cursor, with the bytes in `error_span` picked out.
pub fn entry_line(
    canvas: &mut Canvas,
    area: Rect,
    label: &str,
    input: &Input,
    error_span: Option<Range<usize>>,
    has_cursor: bool,
) {
    let theme = canvas.theme;
    // A column is kept at each end for an ellipsis.
    let room = usize::from(area.width).saturating_sub(label.width() + 2);
    let window = EntryWindow::around(input.value(), if has_cursor { input.cursor() } else { 0 }, room, theme.glyphs);

    let label_style = if has_cursor { theme.accent() } else { Style::new() };
    let mut spans = vec![Span::styled(label, label_style)];
    let mut text_column = label.width();
    if window.start > 0 {
        spans.push(Span::raw("…"));
        text_column += 1;
    }
    let mut used = 0;
    for (offset, character) in input.value()[window.start..].char_indices() {
        let shown = visible(character, theme.glyphs);
        used += shown.width();
        if used > room {
            spans.push(Span::raw("…"));
            break;
        }
        let is_wrong = error_span.as_ref().is_some_and(|span| span.contains(&(window.start + offset)));
        let style = if is_wrong { theme.mark(Mark::Bad).add_modifier(Modifier::UNDERLINED) } else { theme.strong() };
        spans.push(Span::styled(shown, style));
    }
    canvas.lines(area, [Line::from(spans)]);
    if has_cursor {
        canvas.cursor = Some(Position::new(area.x + (text_column + window.cursor_column) as u16, area.y));
    }
}

/// The part of a typed line that is in view.
struct EntryWindow {
    /// The first byte that is shown.
    start: usize,
    /// How many columns from there the cursor is.
    cursor_column: usize,
}

impl EntryWindow {
    /// Shows as much of `text` before the character at `cursor` as leaves the cursor within `room` columns.
    fn around(text: &str, cursor: usize, room: usize, glyphs: Glyphs) -> Self {
        let cursor_byte = text.char_indices().nth(cursor).map_or(text.len(), |(byte, _)| byte);
        let mut window = Self { start: cursor_byte, cursor_column: 0 };
        for (start, character) in text[..cursor_byte].char_indices().rev() {
            let cursor_column = window.cursor_column + visible(character, glyphs).width();
            if cursor_column >= room {
                break;
            }
            window = Self { start, cursor_column };
        }
        window
    }
}

/// What stands on the screen for a typed character.
fn visible(character: char, glyphs: Glyphs) -> String {
    match character {
        '\n' => "↵".into(),
        _ if glyphs == Glyphs::Ascii && !character.is_ascii() => shell::character_in_ascii(character),
        _ => printable(&character.to_string()),
    }
}
