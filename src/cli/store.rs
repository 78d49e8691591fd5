//! Where progress is kept. Nothing that goes wrong here may stop the program or lose what was there.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};
use serde_json::{Value, json};

use super::files::{self, Existing};
use crate::app::progress::Progress;
use crate::lesson::LessonStep;

const VERSION: u64 = 1;

pub struct Store {
    path: Option<PathBuf>,
    /// This copy's progress when it was last in step with the file.
    base: Progress,
    /// What the user should know about their progress, if anything.
    pub notice: Option<String>,
}

impl Store {
    pub fn usual() -> Self {
        Self::at(choose_native_strategy().ok().map(|places| places.data_dir().join("rsteps").join("progress.json")))
    }

    fn at(path: Option<PathBuf>) -> Self {
        Self { path, base: Progress::default(), notice: None }
    }

    pub fn load(&mut self) -> Progress {
        self.base = self.attempt(Self::read).unwrap_or_default();
        self.base.clone()
    }

    pub fn save(&mut self, progress: &Progress) {
        if *progress != self.base && self.attempt(|store, path| store.write(path, progress)).is_some() {
            self.base = progress.clone();
        }
    }

    fn attempt<T>(&mut self, work: impl FnOnce(&mut Self, &Path) -> io::Result<T>) -> Option<T> {
        let outcome =
            self.path.clone().ok_or(io::Error::other("there is no home folder")).and_then(|path| work(self, &path));
        outcome.inspect_err(|error| self.notice = Some(format!("Progress is not being saved: {error}."))).ok()
    }

    fn read(&mut self, path: &Path) -> io::Result<Progress> {
        let bytes = match fs::read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Progress::default()),
            bytes => bytes?,
        };
        let value: Value = serde_json::from_str(&crate::notation::file::decode(&bytes)).unwrap_or_default();
        if value["version"].as_u64() > Some(VERSION) {
            return Err(io::Error::other("its file is from a newer rsteps"));
        }
        parse(&value).map_or_else(|| self.set_aside(path), Ok)
    }

    fn set_aside(&mut self, path: &Path) -> io::Result<Progress> {
        let mut names = (1..).map(|number| path.with_extension(format!("damaged-{number}.json")));
        let aside = names.find(|name| !name.exists()).unwrap_or_default();
        fs::rename(path, &aside)?;
        self.notice = Some(format!(
            "Saved progress was damaged, and is now in {}.",
            aside.file_name().unwrap_or_default().display()
        ));
        Ok(Progress::default())
    }

    fn write(&mut self, path: &Path, progress: &Progress) -> io::Result<()> {
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder)?;
        let _turn = take_turn(folder);
        let stored = self.read(path)?;
        let Progress { finished, place } = progress.merged(&self.base, stored);
        let resume = place.map(|(lesson, step)| json!({"lesson": lesson, "step": step.number()}));
        files::write(path, Existing::Replace, |out| {
            writeln!(out, "{:#}", json!({"version": VERSION, "finished": finished, "resume": resume}))
        })
    }
}

/// Keeps other copies out between reading and writing, where folders can be locked. It never waits long.
fn take_turn(folder: &Path) -> Option<File> {
    let lock = File::open(folder).ok()?;
    for _ in 0..200 {
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(5)),
            _ => break,
        }
    }
    Some(lock)
}

fn parse(value: &Value) -> Option<Progress> {
    (value["version"] == VERSION).then_some(())?;
    let finished =
        value["finished"].as_array()?.iter().map(|id| id.as_str().map(String::from)).collect::<Option<_>>()?;
    let place = match &value["resume"] {
        Value::Null => None,
        resume => Some((
            resume["lesson"].as_str()?.into(),
            LessonStep::numbered(usize::try_from(resume["step"].as_u64()?).ok()?)?,
        )),
    };
    Some(Progress { finished, place })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finishing(store: &mut Store, id: &str) {
        let mut progress = store.base.clone();
        progress.visit(id, LessonStep::at(9), true);
        store.save(&progress);
    }

    fn in_a_folder(contents: Option<&str>) -> (tempfile::TempDir, PathBuf) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("progress.json");
        contents.inspect(|contents| fs::write(&path, contents).unwrap());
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
        assert_eq!(
            (Vec::from_iter(progress.finished), progress.place),
            (["gf5", "later", "secret"].map(String::from).into(), Some(("petka".into(), LessonStep::at(11))))
        );
    }

    #[test]
    fn copies_that_run_together_lose_nothing() {
        let (_folder, path) = in_a_folder(None);
        std::thread::scope(|scope| {
            for copy in 0..4 {
                let mut store = Store::at(Some(path.clone()));
                scope.spawn(move || (0..3).for_each(|lesson| finishing(&mut store, &format!("{copy}-{lesson}"))));
            }
        });
        assert_eq!(Store::at(Some(path)).load().finished.len(), 12);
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
