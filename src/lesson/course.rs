//! The built-in lessons, in the menu's order.

use super::source::{Table, parse};
use super::{Lesson, LessonError, load};

pub struct Entry {
    pub id: &'static str,
    pub group: &'static str,
    pub source: &'static str,
}

macro_rules! course {
    ($($group:literal: $($id:literal),+;)+) => {
        &[$($(Entry { id: $id, group: $group, source: include_str!(concat!("../../assets/lessons/", $id, ".toml")) }),+),+]
    };
}

pub const COURSE: &[Entry] = course! {
    "Polynomials": "arithmetic", "polynomials", "secret";
    "Lost packets": "repetition", "erasures", "apollo", "sizing", "deletions";
    "Changed packets": "why-2k", "brute-force", "locator", "one-error", "gf5", "petka", "fewer-errors", "uniqueness",
        "too-many-errors";
    "Further": "curve", "bytes", "review";
};

pub fn find(id: &str) -> Option<usize> {
    COURSE.iter().position(|entry| entry.id.eq_ignore_ascii_case(id))
}

impl Entry {
    /// The title and what it is about, without the cost of solving the lesson's problems.
    pub fn heading(&self) -> Option<(String, String)> {
        let entries = parse(self.source.split("[[part]]").next()?).ok()?;
        let root = Table::root(&entries);
        root.text("title").ok()?.zip(root.text("about").ok()?)
    }

    pub fn load(&self) -> Result<Lesson, Vec<LessonError>> {
        load(self.source)
    }
}
