//! A last pass that lets nothing but ASCII out, losing nothing where the format has escapes.

use std::io::{self, Write};

use super::format::Format;
use crate::typeset::ascii;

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

/// Lines in ASCII. One with a caret below it keeps its width, so that the caret still points.
pub fn transliterated(text: &str) -> String {
    let mut out = String::new();
    let mut lines = text.split_inclusive('\n').peekable();
    while let Some(line) = lines.next() {
        let is_pointed_at = lines.peek().is_some_and(|next| next.trim_start().starts_with('^'));
        for typed in line.chars().map(ascii) {
            if is_pointed_at {
                out.extend(typed.chars().take(1));
            } else {
                out.push_str(&typed);
            }
        }
    }
    out
}
