//! A last pass that lets nothing but ASCII out, losing nothing where the format has escapes.

use std::io::{self, Write};

use super::Format;
use crate::typeset::ascii;

pub struct Ascii<'a> {
    out: &'a mut dyn Write,
    format: Format,
}

impl<'a> Ascii<'a> {
    pub fn new(out: &'a mut dyn Write, format: Format) -> Self {
        Self { out, format }
    }
}

/// Lines in ASCII. One with a caret below it keeps its width, so that the caret still points.
pub fn transliterated(text: &str) -> String {
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    let line = |(at, line): (usize, &&str)| {
        let is_pointed_at = lines.get(at + 1).is_some_and(|next| next.trim_start().starts_with('^'));
        line.chars()
            .map(|c| ascii(c).chars().take(if is_pointed_at { 1 } else { usize::MAX }).collect::<String>())
            .collect::<String>()
    };
    lines.iter().enumerate().map(line).collect()
}

impl Write for Ascii<'_> {
    /// Everything written comes from whole strings, so no character is split between calls.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.is_ascii() {
            return self.out.write(bytes);
        }
        for c in String::from_utf8_lossy(bytes).chars() {
            match self.format {
                Format::Json if !c.is_ascii() => {
                    c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(self.out, "\\u{unit:04x}"))?
                }
                Format::Markdown if !c.is_ascii() => write!(self.out, "&#{};", c as u32)?,
                Format::Latex | Format::LatexBody | Format::Beamer if !c.is_ascii() => {
                    c.to_string().bytes().try_for_each(|byte| write!(self.out, "^^{byte:02x}"))?;
                }
                _ => write!(self.out, "{}", ascii(c))?,
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
