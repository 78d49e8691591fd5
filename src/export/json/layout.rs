//! The white space in the JSON: a line for each outer key and for each step, and none within a step or a result.

use std::io::{self, Write};

use serde_json::ser::Formatter;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    Object,
    Array,
}

/// What goes round the members of an object or an array.
#[derive(Clone, Copy)]
struct Spacing {
    before_first: &'static str,
    between: &'static str,
    after_key: &'static str,
    after_last: &'static str,
}

const COMPACT: Spacing = Spacing { before_first: "", between: ",", after_key: ":", after_last: "" };
const DOCUMENT: Spacing = Spacing { before_first: "\n  ", between: ",\n  ", after_key: ": ", after_last: "\n" };
const PROBLEMS: Spacing = Spacing { between: ", ", ..COMPACT };
const PROBLEM: Spacing = Spacing { after_last: "\n  ", ..DOCUMENT };
const STEPS: Spacing = Spacing { before_first: "\n    ", between: ",\n    ", after_last: "\n  ", ..COMPACT };

/// Tells `serde_json` what white space to write.
pub struct JsonLayout {
    /// What is spread out at each depth, from the outside in. Everything else is compact.
    outline: &'static [(Container, Spacing)],
    /// The spacing of each object or array that has begun and not yet ended.
    open: Vec<Spacing>,
}

impl JsonLayout {
    /// For an object with an array of steps.
    pub fn of_lesson() -> Self {
        Self { outline: &[(Container::Object, DOCUMENT), (Container::Array, STEPS)], open: Vec::new() }
    }

    /// For an object with an array of problems, each of which may have an array of steps.
    pub fn of_worksheet() -> Self {
        let outline = &[
            (Container::Object, DOCUMENT),
            (Container::Array, PROBLEMS),
            (Container::Object, PROBLEM),
            (Container::Array, STEPS),
        ];
        Self { outline, open: Vec::new() }
    }

    fn enter(&mut self, container: Container) {
        let spacing = match self.outline.get(self.open.len()) {
            Some(&(spread, spacing)) if spread == container => spacing,
            _ => COMPACT,
        };
        self.open.push(spacing);
    }

    /// Gives what goes before the closing bracket.
    fn leave(&mut self) -> &'static str {
        self.open.pop().unwrap_or(COMPACT).after_last
    }

    fn spacing(&self) -> &Spacing {
        self.open.last().unwrap_or(&COMPACT)
    }

    fn before_member(&self, is_first: bool) -> &'static str {
        if is_first { self.spacing().before_first } else { self.spacing().between }
    }
}

impl Formatter for JsonLayout {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.enter(Container::Object);
        out.write_all(b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, is_first: bool) -> io::Result<()> {
        out.write_all(self.before_member(is_first).as_bytes())
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(self.spacing().after_key.as_bytes())
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        let space = self.leave();
        write!(out, "{space}}}")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.enter(Container::Array);
        out.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, is_first: bool) -> io::Result<()> {
        out.write_all(self.before_member(is_first).as_bytes())
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        let space = self.leave();
        write!(out, "{space}]")
    }
}
