//! The built-in lessons, in the menu's order.

use super::source::{TomlTable, parse};
use super::{Lesson, LessonError, load};

/// A lesson that is built into the program.
#[derive(Debug)]
pub struct CourseLesson {
    pub id: &'static str,
    /// The heading that it comes under in the menu.
    pub group: &'static str,
    /// The text of its file.
    pub source: &'static str,
}

/// How a lesson is listed.
pub struct Heading {
    pub title: String,
    pub about: String,
}

macro_rules! course {
    ($($group:literal: $($id:literal),+;)+) => {
        &[$($(CourseLesson {
            id: $id,
            group: $group,
            source: include_str!(concat!("../../assets/lessons/", $id, ".toml")),
        }),+),+]
    };
}

/// Every built-in lesson, in the order in which they are taken.
pub static COURSE: &[CourseLesson] = course! {
    "Start": "tour";
    "Polynomials": "arithmetic", "polynomials", "how-many", "secret";
    "Lost packets": "repetition", "erasures", "apollo", "sizing", "deletions";
    "Changed packets": "why-2k", "brute-force", "locator", "one-error", "gf5", "petka", "two-errors",
        "fewer-errors", "uniqueness", "too-many-errors";
    "Further": "curve", "bytes", "summary", "review";
};

/// The built-in lesson with this id, in either case.
pub fn find(id: &str) -> Option<&'static CourseLesson> {
    COURSE.iter().find(|lesson| lesson.id.eq_ignore_ascii_case(id))
}

impl CourseLesson {
    /// The lesson that follows this one.
    pub fn next(&self) -> Option<&'static Self> {
        COURSE.iter().skip_while(|lesson| *lesson != self).nth(1)
    }

    /// Reads the heading alone, without the cost of solving the lesson's problems.
    /// A lesson whose heading can't be read is still listed, with the reason.
    pub fn heading(&self) -> Heading {
        self.read_heading()
            .unwrap_or_else(|error| Heading { title: self.id.into(), about: format!("Can't be opened: {error}") })
    }

    fn read_heading(&self) -> Result<Heading, LessonError> {
        let (top, _) = self.source.split_once("[[part]]").unwrap_or((self.source, ""));
        let entries = parse(top)?;
        let root = TomlTable::root(&entries);
        Ok(Heading { title: root.required("title", "A lesson")?, about: root.required("about", "A lesson")? })
    }

    /// The lesson with its problems solved, or a report of the first thing that is wrong with it.
    pub fn load(&self) -> Result<Lesson, String> {
        load(self.source).map_err(|errors| errors[0].report(self.id, self.source))
    }
}

impl PartialEq for CourseLesson {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for CourseLesson {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_broken_lesson_is_listed_and_refused_with_the_reason() {
        let broken = CourseLesson { id: "broken", group: "", source: "about = \"No title\"\n" };
        assert!(broken.heading().about.contains("title"), "{}", broken.heading().about);
        assert!(broken.load().unwrap_err().contains("title"));
    }
}
