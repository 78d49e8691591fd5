//! The form: a line for each field, with its meaning, and its refusal under it.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};
use tui_input::Input;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{Canvas, cut_bottom, cut_top, inset, window_top};
use crate::app::form::{Field, Form};
use crate::board::{Mark, Text};
use crate::notation::{Command, printable};

/// A value may be this wide before it pushes its meaning to a line of its own.
const VALUE_WIDTH: usize = 14;

enum FormLine<'a> {
    Field(&'a Field, bool),
    Words(Line<'static>),
}

pub fn draw(canvas: &mut Canvas, area: Rect, form: &Form) {
    let (area, theme, command) = (inset(area), canvas.theme, form.start.command);
    let (header, rest) = cut_top(area, 2);
    let mut footnote = match &form.command_line {
        Some(line) => theme.paragraph(&Text::plain(line), area.width, theme.strong()),
        None => theme.paragraph(
            &Text::plain(&format!("Fill in what you need, from the top. {}.", command.about())),
            area.width,
            Style::new(),
        ),
    };
    if footnote.len() > 2 {
        footnote = theme.paragraph(
            &Text::plain("The command is too long to show. It is printed when you quit."),
            area.width,
            Style::new(),
        );
    }
    let (list, below) = cut_bottom(rest, 3);
    canvas.lines(header, [Line::styled(command.title(), theme.strong())]);

    let labels = form.fields.iter().map(|field| field.parameter.label(command).width()).max().unwrap_or(0) + 4;
    let (mut rows, mut focus) = (Vec::new(), 0..0);
    for (index, field) in form.fields.iter().enumerate() {
        let (start, is_selected) = (rows.len(), index == form.selected);
        let room = area.width - labels as u16;
        let under = |lines: Vec<Line<'static>>| {
            lines.into_iter().map(|mut line| {
                line.spans.insert(0, Span::raw(" ".repeat(labels)));
                FormLine::Words(line)
            })
        };
        rows.push(FormLine::Field(field, is_selected));
        match &field.refusal {
            Some(refusal) => rows.extend(under(theme.flagged("✗", Mark::Bad, &Text::plain(&refusal.undashed()), room))),
            None if is_selected && beside(field, command, labels, area).is_none() => {
                rows.extend(under(theme.paragraph(&Text::plain(field.parameter.meaning(command)), room, Style::new())));
            }
            None => {}
        }
        if is_selected && !field.parameter.choices(command).is_empty() {
            let choices = Text::plain(&format!("← {} →", field.parameter.choices(command).join(" / ")));
            rows.extend(under(theme.paragraph(&choices, room, theme.accent())));
        }
        focus = if is_selected { start..rows.len() } else { focus };
    }

    let (count, height) = (rows.len(), usize::from(list.height));
    let top = window_top(focus.start, count, height).max(focus.end.saturating_sub(height)).min(focus.start);
    for (row, line) in rows.into_iter().skip(top).zip(list.rows()) {
        match row {
            FormLine::Words(words) => canvas.lines(line, [words]),
            FormLine::Field(field, is_selected) => {
                let label = format!(
                    "{} {:2$}",
                    if is_selected { "▸" } else { " " },
                    field.parameter.label(command),
                    labels - 2
                );
                let fault = field.refusal.as_ref().and_then(|refusal| refusal.span.clone());
                entry_line(canvas, line, &label, &field.input, fault, is_selected);
                if let Some(meaning) = beside(field, command, labels, area) {
                    let offset = (labels + VALUE_WIDTH) as u16;
                    canvas.lines(
                        Rect { x: line.x + offset, width: line.width - offset, ..line },
                        [Line::raw(theme.words(&meaning))],
                    );
                }
            }
        }
    }
    canvas.lines(cut_top(header, 1).1, (top > 0).then(|| Line::raw(theme.words("  ↑ more"))));
    canvas.lines(
        below,
        itertools::chain([Line::raw(theme.words(if top + height < count { "  ↓ more" } else { "" }))], footnote),
    );
}

/// The field's meaning, if there is room for it on the field's own line.
fn beside(field: &Field, command: Command, labels: usize, area: Rect) -> Option<String> {
    let fits = |meaning: &String| labels + VALUE_WIDTH + meaning.width() <= area.width.into();
    Some(field.parameter.meaning(command).to_string())
        .filter(|meaning| fits(meaning) && field.input.value().width() + 2 <= VALUE_WIDTH)
}

/// A label and a line of typed text, scrolled to the cursor, with the bytes at `fault` picked out.
pub fn entry_line(
    canvas: &mut Canvas,
    area: Rect,
    label: &str,
    input: &Input,
    fault: Option<Range<usize>>,
    has_cursor: bool,
) {
    let (theme, room) = (canvas.theme, usize::from(area.width).saturating_sub(label.width() + 2));
    let shown = |c: char| if c == '\n' { "↵".into() } else { printable(c.encode_utf8(&mut [0; 4])) };
    let width = |c: char| c.width().unwrap_or(1);
    let cursor = if has_cursor { input.cursor() } else { 0 };
    let before = &input.value()[..input.value().char_indices().nth(cursor).map_or(input.value().len(), |(at, _)| at)];
    let kept = before.char_indices().rev().scan(0, |used, (at, c)| {
        *used += width(c);
        (*used < room).then_some((at, *used))
    });
    let (start, column) = kept.last().unwrap_or((before.len(), 0));

    let mut spans = vec![Span::styled(label.to_string(), if has_cursor { theme.accent() } else { Style::new() })];
    spans.extend((start > 0).then(|| Span::raw("…")));
    let mut used = 0;
    for (at, c) in input.value()[start..].char_indices() {
        used += width(c);
        if used > room {
            spans.push(Span::raw("…"));
            break;
        }
        let is_at_fault = fault.as_ref().is_some_and(|fault| fault.contains(&(start + at)));
        spans.push(Span::styled(
            shown(c),
            if is_at_fault { theme.mark(Mark::Bad).add_modifier(Modifier::UNDERLINED) } else { theme.strong() },
        ));
    }
    canvas.lines(area, [Line::from(spans)]);
    if has_cursor {
        canvas.cursor = Some(Position::new(area.x + (label.width() + usize::from(start > 0) + column) as u16, area.y));
    }
}
