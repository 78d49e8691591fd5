//! What the program needs of the world, whether it runs in a terminal or in a page.

use std::io;
use std::path::Path;
use std::rc::Rc;

use crate::export::{Document, Format};
use crate::practice::Time;

/// Fresh seeds are below this, so that they are short enough to read out to a class.
const SEED_LIMIT: u64 = 100_000;

/// Where the program runs.
pub trait Host {
    /// Whether there is a screen to draw on and a keyboard to read.
    fn has_screen(&self, is_input_piped: bool) -> bool;

    /// The bytes of a file, or of standard input. Past the most that a file may hold, one more is enough.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// Whether there is an ordinary file at `path`.
    fn has_file(&self, path: &Path) -> bool;

    /// Saves `document` as a new file called `name`, with its format's ending, and says how that went.
    fn save(&self, document: &Document, name: &str, format: Format) -> String;

    /// Where progress is kept.
    fn storage(&self) -> Rc<dyn Storage>;

    /// The time by the host's clock.
    fn now(&self) -> Time;

    /// A number that differs from run to run.
    fn random(&self) -> u64;

    /// A seed that differs from run to run.
    fn fresh_seed(&self) -> u64 {
        self.random() % SEED_LIMIT
    }
}

/// A place for the text of saved progress.
pub trait Storage {
    /// What is stored, if anything is.
    fn read(&self) -> io::Result<Option<Vec<u8>>>;

    /// Replaces what is stored, whole or not at all.
    fn write(&self, contents: &[u8]) -> io::Result<()>;

    /// Moves what is stored out of the way, and gives the name that it now has.
    fn set_aside(&self) -> io::Result<String>;

    /// Does `work` with other copies of the program kept out, where that can be done.
    fn exclusively(&self, work: &mut dyn FnMut() -> io::Result<()>) -> io::Result<()> {
        work()
    }
}
