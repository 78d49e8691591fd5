//! A browser's storage, downloads and clock, and the files that were dropped on the page.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::export::{self, Document, Format};
use crate::notation::{file, in_quotes_unless_ascii};
use crate::practice::Time;
use crate::program::{Host, STANDARD_INPUT, Storage};
use crate::typeset::Glyphs;

/// What progress is called in the browser's storage.
const PROGRESS: &str = "rsteps-progress";

/// What the page's scripts do for the program.
pub trait Browser {
    /// The text that is stored under `name`. It fails where storage is off.
    fn stored(&self, name: &str) -> io::Result<Option<String>>;

    /// Stores `text` under `name`, or with none, removes what is there.
    fn store(&self, name: &str, text: Option<&str>) -> io::Result<()>;

    /// What [`Self::remember`] was last given in this tab, even before a reload.
    fn recall(&self) -> Option<String>;

    /// Keeps `text` for as long as this tab is open, where storage allows.
    fn remember(&self, text: &str);

    /// Hands the user a file.
    fn download(&self, name: &str, contents: &[u8]);

    /// The seconds since 1970.
    fn seconds(&self) -> u64;

    /// A number that differs from call to call.
    fn random(&self) -> u64;
}

/// One tab of a browser, with the files that it has been given.
pub struct Tab {
    pub browser: Rc<dyn Browser>,
    files: BTreeMap<PathBuf, Vec<u8>>,
    /// The name of a file that the program has asked for in vain.
    pub missing: Cell<Option<String>>,
}

impl Tab {
    /// A tab that has only the latest file from before a reload. Another tab's might be last week's, of the same name.
    pub fn new(browser: Rc<dyn Browser>) -> Self {
        let stored = browser.recall().unwrap_or_default();
        let latest: Option<(PathBuf, String)> = serde_json::from_str(&stored).ok();
        let files = latest.map(|(name, text)| (name, text.into_bytes())).into_iter().collect();
        Self { browser, files, missing: Cell::default() }
    }

    /// Takes a file from the user, and keeps it for after a reload where storage allows.
    pub fn add_file(&mut self, name: &str, bytes: Vec<u8>) {
        if bytes.len() <= file::MOST_BYTES {
            let latest = serde_json::json!([name, file::decode(&bytes)]);
            self.browser.remember(&latest.to_string());
        }
        self.files.insert(name.into(), bytes);
    }

    /// A browser tells no folders, so a file is known by its name alone.
    fn file(&self, path: &Path) -> Option<&Vec<u8>> {
        self.files.get(Path::new(path.file_name()?))
    }
}

impl Host for Tab {
    fn has_screen(&self, _is_input_piped: bool) -> bool {
        true
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == Path::new(STANDARD_INPUT) {
            return Err(io::Error::other("a page has no standard input"));
        }
        let Some(bytes) = self.file(path) else {
            self.missing.set(path.file_name().map(|name| name.to_string_lossy().into()));
            return Err(io::ErrorKind::NotFound.into());
        };
        Ok(bytes.clone())
    }

    fn has_file(&self, path: &Path) -> bool {
        self.file(path).is_some()
    }

    fn save(&self, document: &Document, name: &str, format: Format) -> String {
        let mut contents = Vec::new();
        if let Err(error) = export::write(&mut contents, document, format, Glyphs::Unicode) {
            return format!("Not saved: {error}");
        }
        let name = format!("{name}.{}", format.usual_ending());
        self.browser.download(&name, &contents);
        format!("Sent to your downloads as {}", in_quotes_unless_ascii(&name))
    }

    fn storage(&self) -> Rc<dyn Storage> {
        Rc::new(StoredProgress(self.browser.clone()))
    }

    fn now(&self) -> Time {
        Time(self.browser.seconds())
    }

    fn random(&self) -> u64 {
        self.browser.random()
    }
}

/// Progress in the browser's storage, in the very text that the terminal saves.
struct StoredProgress(Rc<dyn Browser>);

impl Storage for StoredProgress {
    fn read(&self) -> io::Result<Option<Vec<u8>>> {
        Ok(self.0.stored(PROGRESS)?.map(String::into_bytes))
    }

    fn write(&self, contents: &[u8]) -> io::Result<()> {
        self.0.store(PROGRESS, Some(&String::from_utf8_lossy(contents)))
    }

    fn set_aside(&self) -> io::Result<String> {
        let mut number = 1;
        let name = |number: u32| format!("{PROGRESS}-damaged-{number}");
        while self.0.stored(&name(number))?.is_some() {
            number += 1;
        }
        self.0.store(&name(number), self.0.stored(PROGRESS)?.as_deref())?;
        self.0.store(PROGRESS, None)?;
        Ok(name(number))
    }
}
