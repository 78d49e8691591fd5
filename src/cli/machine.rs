//! The user's own computer, as the program's host.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;
use std::time::SystemTime;

use super::output;
use super::progress_folder::ProgressFolder;
use crate::export::{Document, Format};
use crate::notation::file;
use crate::practice::Time;
use crate::program::{Host, STANDARD_INPUT, Storage};
use crate::tui::terminal;

/// A terminal, a disk and a clock.
pub struct Machine;

impl Host for Machine {
    fn has_screen(&self, is_input_piped: bool) -> bool {
        terminal::is_available(is_input_piped)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> =
            if path == Path::new(STANDARD_INPUT) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(file::MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn has_file(&self, path: &Path) -> bool {
        path.is_file()
    }

    fn save(&self, document: &Document, name: &str, format: Format) -> String {
        output::save(document, name, format)
    }

    fn storage(&self) -> Rc<dyn Storage> {
        Rc::new(ProgressFolder::usual())
    }

    fn now(&self) -> Time {
        Time(SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs())
    }

    fn random(&self) -> u64 {
        RandomState::new().hash_one(())
    }
}
