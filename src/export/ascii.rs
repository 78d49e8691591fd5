//! A last pass that lets nothing but ASCII out, losing nothing where the format has escapes.

use std::io::{self, Write};

use unicode_width::UnicodeWidthChar;

use super::format::Format;
use crate::notation::shell::character_in_ascii;
use crate::typeset::{Glyphs, ascii};

/// Passes on what is written to it, with every character beyond ASCII escaped or replaced.
pub struct AsciiWriter<'a> {
    out: &'a mut dyn Write,
    format: Format,
}

impl<'a> AsciiWriter<'a> {
    /// Writes to `out` with the escapes of `format`.
    pub fn new(out: &'a mut dyn Write, format: Format) -> Self {
        Self { out, format }
    }

    fn write_escaped(&mut self, c: char) -> io::Result<()> {
        match self.format {
            Format::Text | Format::Answer => write!(self.out, "{}", ascii(c))?,
            Format::Markdown => write!(self.out, "&#{};", u32::from(c))?,
            Format::Json => {
                for unit in c.encode_utf16(&mut [0; 2]) {
                    write!(self.out, "\\u{unit:04x}")?;
                }
            }
            Format::Latex | Format::LatexBody | Format::Beamer => {
                for byte in c.to_string().bytes() {
                    write!(self.out, "^^{byte:02x}")?;
                }
            }
        }
        Ok(())
    }
}

impl Write for AsciiWriter<'_> {
    /// Everything written comes from whole strings, so no character is split between calls.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.is_ascii() {
            return self.out.write(bytes);
        }
        for c in String::from_utf8_lossy(bytes).chars() {
            if c.is_ascii() {
                write!(self.out, "{c}")?;
            } else {
                self.write_escaped(c)?;
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// A message in ASCII. A line with carets below it is what someone typed, so it gets escapes, and the carets follow.
pub fn transliterated(text: &str) -> String {
    let mut out = Vec::new();
    let mut lines = text.split('\n').peekable();
    while let Some(line) = lines.next() {
        match lines.next_if(|next| next.contains('^') && next.trim_matches([' ', '^']).is_empty()) {
            Some(carets) => out.push(pointed_at(line, carets)),
            None => out.push(Glyphs::Ascii.plain(line).into()),
        }
    }
    out.join("\n")
}

/// `line` in ASCII, and below it `carets` under the same characters.
fn pointed_at(line: &str, carets: &str) -> String {
    let mut upper = String::new();
    let mut lower = String::new();
    let mut column = 0;
    for c in line.chars() {
        // An ellipsis marks where a long line was cut.
        let shown = if c == '…' { "...".into() } else { character_in_ascii(c) };
        lower += &carets.get(column..=column).unwrap_or(" ").repeat(shown.len());
        upper += &shown;
        column += c.width().unwrap_or(0);
    }
    lower += carets.get(column..).unwrap_or_default();
    format!("{upper}\n{}", lower.trim_end())
}
