//! The question under the panes, the line for its answer, and the reply to the last one.

use ratatui::style::Style;
use ratatui::text::Line;

use crate::app::tutor::{Prompt, Reply, Tutor};
use crate::board::{Mark, Text, say};
use crate::tui::Theme;

pub const LABEL: &str = "> ";

pub fn question(theme: Theme, prompt: &Prompt, width: u16) -> Vec<Line<'static>> {
    let words = match prompt {
        Prompt::Quiz(quiz) => quiz.prompt.clone(),
        Prompt::Operation => say!("Your move, such as R2 - 4R1, R1/3 or R1 <-> R3:"),
    };
    theme.paragraph(&words, width, theme.accent())
}

/// What goes before the step's own words: praise for the answer that led to it.
pub fn praise(tutor: &Tutor) -> Text {
    if let Some(Reply::Right(words)) = &tutor.reply {
        say!("✓ ") + words.clone() + say!(" ")
    } else {
        Text::default()
    }
}

/// What goes under the answer's line.
pub fn reply(theme: Theme, tutor: &Tutor, width: u16) -> Vec<Line<'static>> {
    match &tutor.reply {
        Some(Reply::Wrong(words)) => theme.flagged("✗", Mark::Bad, words, width),
        Some(Reply::Aside(words)) => theme.paragraph(words, width, Style::new()),
        Some(Reply::Right(_)) | None => Vec::new(),
    }
}
