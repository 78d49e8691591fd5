//! Where progress is kept. Nothing that goes wrong here may stop the program or lose what was there.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};

use super::files::{self, Existing};
use super::progress_file::{self, ProgressError};
use crate::app::progress::Progress;
use crate::notation::file;

/// Another copy's lock is tried this often, with this pause between tries, which comes to a second.
const LOCK_TRIES: usize = 200;
const LOCK_PAUSE: Duration = Duration::from_millis(5);

/// The file of saved progress.
pub struct Store {
    /// There is none if the user has no home folder.
    path: Option<PathBuf>,
    /// This copy's progress when it was last in step with the file.
    base: Progress,
    /// What the user should know about their progress, if anything.
    pub notice: Option<String>,
}

impl Store {
    /// The store in the system's folder for a user's data.
    pub fn usual() -> Self {
        let folders = choose_native_strategy().ok();
        Self::at(folders.map(|folders| folders.data_dir().join("rsteps").join("progress.json")))
    }

    fn at(path: Option<PathBuf>) -> Self {
        Self { path, base: Progress::default(), notice: None }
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

    /// The saved progress, if it can be read. What is wrong with the file is left for [`Self::load`] to report.
    pub fn peek(&self) -> Option<Progress> {
        let bytes = fs::read(self.path.as_ref()?).ok()?;
        progress_file::parse(&file::decode(&bytes)).ok()
    }

    /// Saves `progress` if it has changed. If it can't be saved, the notice says why.
    pub fn save(&mut self, progress: &Progress) {
        if *progress == self.base {
            return;
        }
        match self.write(progress) {
            Ok(()) => self.base = progress.clone(),
            Err(error) => self.note_error(&error),
        }
    }

    fn note_error(&mut self, error: &io::Error) {
        self.notice = Some(format!("Progress is not being saved: {error}."));
    }

    fn path(&self) -> io::Result<PathBuf> {
        self.path.clone().ok_or_else(|| io::Error::other("there is no home folder"))
    }

    /// What the file holds. One that is missing or damaged holds no progress.
    fn read(&mut self) -> io::Result<Progress> {
        let path = self.path()?;
        let bytes = match fs::read(&path) {
            Ok(bytes) => bytes,
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Progress::default()),
            Err(error) => return Err(error),
        };
        match progress_file::parse(&file::decode(&bytes)) {
            Ok(progress) => Ok(progress),
            Err(ProgressError::Newer) => Err(io::Error::other("its file is from a newer rsteps")),
            Err(ProgressError::Damaged) => {
                self.set_aside(&path)?;
                Ok(Progress::default())
            }
        }
    }

    /// Renames a damaged file, so that saving doesn't destroy what is left in it.
    fn set_aside(&mut self, path: &Path) -> io::Result<()> {
        let mut candidates = (1..).map(|number| path.with_extension(format!("damaged-{number}.json")));
        let aside = candidates.find(|candidate| !candidate.exists()).unwrap_or_default();
        fs::rename(path, &aside)?;
        let name = aside.file_name().unwrap_or_default().display();
        self.notice = Some(format!("Saved progress was damaged, and is now in {name}."));
        Ok(())
    }

    /// Merges `progress` into the file.
    fn write(&mut self, progress: &Progress) -> io::Result<()> {
        let path = self.path()?;
        let folder = path.parent().unwrap_or(&path);
        fs::create_dir_all(folder)?;
        let _lock = lock(folder);
        let stored = self.read()?;
        let merged = progress.merged(&self.base, stored);
        files::write(&path, Existing::Replace, |out| progress_file::write(out, merged))
    }
}

/// Keeps other copies out until the result is dropped, where folders can be locked. It never waits long.
fn lock(folder: &Path) -> Option<File> {
    let handle = File::open(folder).ok()?;
    for _ in 0..LOCK_TRIES {
        match handle.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(LOCK_PAUSE),
            Ok(()) | Err(TryLockError::Error(_)) => break,
        }
    }
    Some(handle)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::progress::Bookmark;
    use crate::lesson::LessonStep;
    use crate::practice::{Level, Round, Standing, Time, Topic};

    fn finishing(store: &mut Store, id: &str) {
        let mut progress = store.base.clone();
        progress.finished.insert(id.into());
        store.save(&progress);
    }

    fn in_a_folder(contents: Option<&str>) -> (tempfile::TempDir, PathBuf) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("progress.json");
        if let Some(contents) = contents {
            fs::write(&path, contents).unwrap();
        }
        (folder, path)
    }

    #[test]
    fn a_file_of_version_1_opens_whole() {
        let (_folder, path) = in_a_folder(Some(
            r#"{"version": 1, "finished": ["gf5", "later"], "resume": {"lesson": "petka", "step": 12}}"#,
        ));
        let mut store = Store::at(Some(path));
        store.load();
        finishing(&mut store, "secret");
        let progress = store.load();
        assert_eq!(Vec::from_iter(progress.finished), ["gf5", "later", "secret"]);
        assert_eq!(progress.place, Some(Bookmark { lesson: "petka".into(), step: LessonStep::at(11), landmark: None }));
    }

    #[test]
    fn copies_that_run_together_lose_nothing() {
        let (_folder, path) = in_a_folder(None);
        std::thread::scope(|scope| {
            for copy in 0..4 {
                let mut store = Store::at(Some(path.clone()));
                scope.spawn(move || {
                    for lesson in 0..3 {
                        finishing(&mut store, &format!("{copy}-{lesson}"));
                    }
                });
            }
        });
        assert_eq!(Store::at(Some(path)).load().finished.len(), 12);
    }

    #[test]
    fn copies_that_practise_together_keep_every_answer() {
        let (_folder, path) = in_a_folder(None);
        let round = |topic| Round { topic, level: Level::One, seed: 1, wider: 0 };
        let mut copies = [Store::at(Some(path.clone())), Store::at(Some(path.clone()))];
        let mut progress = [copies[0].load(), copies[1].load()];
        progress[0].practice.set_level(Topic::Decode, Level::Three);
        for (time, copy) in (1..).zip([0, 1, 1, 0, 1]) {
            progress[copy].practice.note_answer(round(Topic::Decode), 0, copy == 0, Time(time));
            copies[copy].save(&progress[copy]);
        }
        for _ in 0..12 {
            progress[0].practice.note_answer(round(Topic::Divide), 0, true, Time(9));
        }
        copies[0].save(&progress[0]);

        let saved = Store::at(Some(path)).load().practice;
        let recent = vec![true, false, false, true, false];
        assert_eq!(saved.at(Topic::Decode), Standing { level: Level::Three, recent, answered: 5, practised: Time(5) });
        assert_eq!((saved.at(Topic::Divide).answered, saved.at(Topic::Divide).recent.len()), (12, 10));
    }

    #[test]
    fn a_damaged_file_is_set_aside() {
        let (folder, path) = in_a_folder(Some("{\"version\": 1, \"fini"));
        let mut store = Store::at(Some(path));
        assert_eq!(store.load(), Progress::default());
        finishing(&mut store, "gf5");
        assert!(store.load().finished.contains("gf5") && store.notice.unwrap().contains("damaged"));
        assert_eq!(
            fs::read_to_string(folder.path().join("progress.damaged-1.json")).unwrap(),
            "{\"version\": 1, \"fini"
        );
    }

    #[test]
    fn a_newer_file_is_left_alone() {
        let (_folder, path) = in_a_folder(Some("{\"version\": 2}"));
        let mut store = Store::at(Some(path.clone()));
        finishing(&mut store, "gf5");
        assert!(fs::read_to_string(path).unwrap() == "{\"version\": 2}" && store.notice.unwrap().contains("newer"));
    }

    #[test]
    fn a_folder_that_cannot_be_written_is_only_mentioned() {
        let (_folder, file) = in_a_folder(Some(""));
        let mut store = Store::at(Some(file.join("below-a-file").join("progress.json")));
        finishing(&mut store, "gf5");
        assert!(store.notice.unwrap().contains("not being saved"));
    }
}
