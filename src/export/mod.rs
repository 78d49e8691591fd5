//! A lesson or a worksheet on paper, or as data. The words all come from the board.

mod answer;
mod ascii;
mod document;
mod error;
mod excerpt;
mod format;
mod handout;
mod json;
mod latex;
mod markdown;
mod marked;
mod steps;
mod tex;
mod text;

pub use ascii::transliterated;
pub use document::Document;
pub use error::ExportError;
pub use format::Format;

use std::io::Write;

use crate::typeset::Glyphs;
use ascii::AsciiWriter;
use error::Result;

/// Writes `document` in `format`, with no character that `glyphs` lacks.
pub fn write(out: &mut dyn Write, document: &Document, format: Format, glyphs: Glyphs) -> Result<()> {
    if glyphs == Glyphs::Ascii {
        write_format(&mut AsciiWriter::new(out, format), document, format, Glyphs::Ascii)
    } else {
        write_format(out, document, format, Glyphs::Linear)
    }
}

fn write_format(out: &mut dyn Write, document: &Document, format: Format, text_glyphs: Glyphs) -> Result<()> {
    match format {
        Format::Text => text::write(out, document, text_glyphs)?,
        Format::Answer => answer::write(out, document, text_glyphs)?,
        Format::Json => json::write(out, document)?,
        Format::Markdown => markdown::write(out, document)?,
        Format::Latex => all_or_nothing(out, document, latex::write_article)?,
        Format::LatexBody => all_or_nothing(out, document, latex::write_body)?,
        Format::Beamer => all_or_nothing(out, document, latex::write_slides)?,
    }
    Ok(())
}

/// LaTeX may be refused half way, and then nothing should have been written.
fn all_or_nothing(
    out: &mut dyn Write,
    document: &Document,
    write: fn(&mut dyn Write, &Document) -> Result<()>,
) -> Result<()> {
    let mut whole = Vec::new();
    write(&mut whole, document)?;
    Ok(out.write_all(&whole)?)
}
