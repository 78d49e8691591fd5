//! A student's working with its marks, as the items of a handout.

use super::item::HandoutItem;
use crate::board::{Text, say};
use crate::export::error::Result;
use crate::work::{MarkedLine, WorkReport};

/// Hands each item of the report to `set`, in order.
pub fn each_item(report: &WorkReport, set: &mut dyn FnMut(HandoutItem) -> Result<()>) -> Result<()> {
    set(HandoutItem::Paragraph { step: None, lead: Text::default(), words: report.problem.clone() })?;
    set(HandoutItem::Paragraph { step: None, lead: report.headline(), words: report.summary() })?;
    for line in &report.lines {
        let words = Text::plain(line.text.replace('\t', " ").trim());
        set(HandoutItem::Paragraph { step: None, lead: lead(line), words })?;
        if !line.note.is_empty() {
            set(HandoutItem::Note(&line.note))?;
        }
    }
    Ok(())
}

fn lead(line: &MarkedLine) -> Text {
    say!("Line {}: {}", line.number, line.verdict.words())
}
