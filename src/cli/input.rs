//! What comes from outside the arguments: files, standard input and chance.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;

use super::RunError;
use crate::lesson::{self, Lesson};
use crate::notation::{Command, Parameter, Request, file, printable};

/// The text of a file, or of standard input for `-`.
pub fn text(path: &Path) -> Result<String, String> {
    let read = |source: &mut dyn Read| {
        let mut bytes = Vec::new();
        source.take(file::MOST_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    let bytes = if path == Path::new("-") {
        read(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| read(&mut file))
    };
    match bytes {
        Ok(bytes) if bytes.len() > file::MOST_BYTES => Err(file::TOO_LARGE.into()),
        Ok(bytes) => Ok(file::decode(&bytes)),
        Err(error) => {
            let name = path.to_string_lossy();
            Err(format!("{} can't be read: {error}.", printable(&name[..name.floor_char_boundary(200)])))
        }
    }
}

pub fn lesson(path: &Path) -> Result<Rc<Lesson>, String> {
    let source = text(path)?;
    lesson::load(&source).map(Rc::new).map_err(|faults| faults[0].report(&path.to_string_lossy(), &source))
}

/// Makes the file at `path` the request's input.
pub fn fill(request: &mut Request, path: &str) -> Result<(), RunError> {
    match (request.get(Parameter::Input).map(String::from), request.get(Parameter::Divisor)) {
        (None, _) => {}
        (Some(divisor), None) if request.command == Command::Divide => request.set(Parameter::Divisor, divisor),
        (Some(_), _) => {
            return Err(RunError::Refused("The input is given twice. Type it, or give --file, not both.".into()));
        }
    }
    let text = text(Path::new(path)).map_err(RunError::Refused)?;
    if text.trim().is_empty() {
        return Err(RunError::Refused(format!(
            "{} is empty.",
            if path == "-" { "Standard input".into() } else { printable(path) }
        )));
    }
    // The line break that ends a file is no part of a text message.
    request.set(Parameter::Input, text.strip_suffix('\n').unwrap_or(&text));
    Ok(())
}

/// A seed short enough to read out to a class.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % 100_000
}
