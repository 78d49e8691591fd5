//! Messages on standard output and standard error, in the characters that can be shown there.

use std::env;
use std::io::{self, IsTerminal, Write};

use crate::export;
use crate::program::RunError;
use crate::typeset::Glyphs;

/// Standard output and standard error.
#[derive(Clone, Copy)]
pub struct Console {
    pub glyphs: Glyphs,
}

impl Console {
    /// Uses ASCII if it is wanted, or if the locale says that the terminal may show nothing else.
    pub fn new(wants_ascii: bool) -> Self {
        Self { glyphs: if wants_ascii || !can_show_unicode() { Glyphs::Ascii } else { Glyphs::Unicode } }
    }

    /// Prints `text`, ending in one line break.
    pub fn say(self, text: &str) -> Result<(), RunError> {
        Ok(writeln!(io::stdout(), "{}", self.spelled(text.trim_end()))?)
    }

    /// Prints the help or the version, which clap hands over as an error.
    pub fn show_help(self, help: &clap::Error) -> Result<(), RunError> {
        if self.glyphs == Glyphs::Ascii { self.say(&help.to_string()) } else { Ok(help.print()?) }
    }

    /// Prints `error` on standard error.
    pub fn report(self, error: &RunError) {
        self.warn(&error.to_string());
    }

    /// Prints `text` on standard error. If that fails, there is nowhere left to say so.
    pub fn warn(self, text: &str) {
        writeln!(io::stderr(), "rsteps: {}", self.spelled(text)).ok();
    }

    fn spelled(self, text: &str) -> String {
        if self.glyphs == Glyphs::Ascii { export::transliterated(text) } else { text.into() }
    }
}

fn can_show_unicode() -> bool {
    let mut settings = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(|name| env::var(name).ok());
    match settings.find(|locale| !locale.is_empty()) {
        Some(locale) => locale.to_ascii_lowercase().replace('-', "").contains("utf8"),
        // Windows and whatever reads a pipe take UTF-8; a Unix terminal may not.
        None => cfg!(windows) || !io::stdout().is_terminal(),
    }
}
