//! Loading and saving progress. Nothing that goes wrong here may stop the program or lose what was there.

use std::io;
use std::rc::Rc;

use super::host::Storage;
use super::progress_file::{self, ProgressError};
use crate::app::progress::Progress;
use crate::notation::file;

/// Saved progress, which other copies of the program may be changing too.
pub struct Store {
    storage: Rc<dyn Storage>,
    /// This copy's progress when it was last in step with the storage.
    base: Progress,
    /// What the user should know about their progress, if anything.
    pub notice: Option<String>,
}

impl Store {
    /// A store in `storage`, from which nothing has been loaded.
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, base: Progress::default(), notice: None }
    }

    /// The saved progress. If it can't be read there is none, and the notice says why.
    pub fn load(&mut self) -> Progress {
        self.base = match self.read() {
            Ok(progress) => progress,
            Err(error) => {
                self.note_error(&error);
                Progress::default()
            }
        };
        self.base.clone()
    }

    /// The saved progress, if it can be read. What is wrong with it is left for [`Self::load`] to report.
    pub fn peek(&self) -> Option<Progress> {
        let bytes = self.storage.read().ok()??;
        progress_file::parse(&file::decode(&bytes)).ok()
    }

    /// Saves `progress` if it has changed. If it can't be saved, the notice says why.
    pub fn save(&mut self, progress: &Progress) {
        if *progress == self.base {
            return;
        }
        match self.storage.clone().exclusively(&mut || self.write(progress)) {
            Ok(()) => self.base = progress.clone(),
            Err(error) => self.note_error(&error),
        }
    }

    fn note_error(&mut self, error: &io::Error) {
        self.notice = Some(format!("Progress is not being saved: {error}."));
    }

    /// What is stored. If that is damaged it is set aside, so that saving doesn't destroy what is left in it.
    fn read(&mut self) -> io::Result<Progress> {
        let Some(bytes) = self.storage.read()? else { return Ok(Progress::default()) };
        match progress_file::parse(&file::decode(&bytes)) {
            Ok(progress) => Ok(progress),
            Err(ProgressError::Newer) => Err(io::Error::other("its file is from a newer rsteps")),
            Err(ProgressError::Damaged) => {
                let name = self.storage.set_aside()?;
                self.notice = Some(format!("Saved progress was damaged, and is now in {name}."));
                Ok(Progress::default())
            }
        }
    }

    /// Merges `progress` into what is stored.
    fn write(&mut self, progress: &Progress) -> io::Result<()> {
        let stored = self.read()?;
        let mut contents = Vec::new();
        progress_file::write(&mut contents, progress.merged(&self.base, stored))?;
        self.storage.write(&contents)
    }
}
