//! Progress as a file in the user's own folder.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};

use super::files::{self, Existing};
use crate::program::Storage;

/// Another copy's lock is tried this often, with this pause between tries, which comes to a second.
const LOCK_TRIES: usize = 200;
const LOCK_PAUSE: Duration = Duration::from_millis(5);

/// The folder that holds the file of saved progress.
pub struct ProgressFolder {
    /// The file's path. There is none if the user has no home folder.
    path: Option<PathBuf>,
}

impl ProgressFolder {
    /// The one in the system's folder for a user's data.
    pub fn usual() -> Self {
        let folders = choose_native_strategy().ok();
        Self { path: folders.map(|folders| folders.data_dir().join("rsteps").join("progress.json")) }
    }

    fn path(&self) -> io::Result<&Path> {
        self.path.as_deref().ok_or_else(|| io::Error::other("there is no home folder"))
    }
}

impl Storage for ProgressFolder {
    fn read(&self) -> io::Result<Option<Vec<u8>>> {
        match fs::read(self.path()?) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    fn write(&self, contents: &[u8]) -> io::Result<()> {
        files::write(self.path()?, Existing::Replace, |out| out.write_all(contents))
    }

    fn set_aside(&self) -> io::Result<String> {
        let path = self.path()?;
        let mut candidates = (1..).map(|number| path.with_extension(format!("damaged-{number}.json")));
        let aside = candidates.find(|candidate| !candidate.exists()).unwrap_or_default();
        fs::rename(path, &aside)?;
        Ok(aside.file_name().unwrap_or_default().display().to_string())
    }

    fn exclusively(&self, work: &mut dyn FnMut() -> io::Result<()>) -> io::Result<()> {
        let path = self.path()?;
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder)?;
        let _lock = lock(folder);
        work()
    }
}

/// Keeps other copies out until the result is dropped, where the disk has locks. It never waits long.
fn lock(folder: &Path) -> Option<File> {
    // Windows can't lock a folder.
    let handle = if cfg!(windows) { File::create(folder.join("progress.lock")) } else { File::open(folder) }.ok()?;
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
    use std::rc::Rc;

    use super::*;
    use crate::app::progress::{Bookmark, Progress};
    use crate::lesson::LessonStep;
    use crate::practice::{Level, Round, Standing, Time, Topic};
    use crate::program::Store;

    fn store_at(path: PathBuf) -> Store {
        Store::new(Rc::new(ProgressFolder { path: Some(path) }))
    }

    fn finishing(store: &mut Store, id: &str) {
        let mut progress = store.load();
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
        let mut store = store_at(path);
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
                let path = path.clone();
                scope.spawn(move || {
                    let mut store = store_at(path);
                    for lesson in 0..3 {
                        finishing(&mut store, &format!("{copy}-{lesson}"));
                    }
                });
            }
        });
        assert_eq!(store_at(path).load().finished.len(), 12);
    }

    #[test]
    fn copies_that_practise_together_keep_every_answer() {
        let (_folder, path) = in_a_folder(None);
        let round = |topic| Round { topic, level: Level::One, seed: 1, wider: 0 };
        let mut copies = [store_at(path.clone()), store_at(path.clone())];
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

        let saved = store_at(path).load().practice;
        let recent = vec![true, false, false, true, false];
        assert_eq!(saved.at(Topic::Decode), Standing { level: Level::Three, recent, answered: 5, practised: Time(5) });
        assert_eq!((saved.at(Topic::Divide).answered, saved.at(Topic::Divide).recent.len()), (12, 10));
    }

    #[test]
    fn a_damaged_file_is_set_aside() {
        let (folder, path) = in_a_folder(Some("{\"version\": 1, \"fini"));
        let mut store = store_at(path);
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
        let mut store = store_at(path.clone());
        finishing(&mut store, "gf5");
        assert!(fs::read_to_string(path).unwrap() == "{\"version\": 2}" && store.notice.unwrap().contains("newer"));
    }

    #[test]
    fn a_folder_that_cannot_be_written_is_only_mentioned() {
        let (_folder, file) = in_a_folder(Some(""));
        let mut store = store_at(file.join("below-a-file").join("progress.json"));
        finishing(&mut store, "gf5");
        assert!(store.notice.unwrap().contains("not being saved"));
    }
}
