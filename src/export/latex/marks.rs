//! How LaTeX shows a mark, and the macros that do it.

use crate::board::Mark;

/// The definitions of the commands whose names start with `\rs`.
pub const MACROS: &str = include_str!("../../../assets/latex/macros.tex");

/// On a slide what is new has a colour, and what is to come keeps its room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Paper,
    Slide,
}

impl Medium {
    /// The medium in whose way `mark` is shown in a table of words, where the head is always bold.
    pub fn among_words(self, mark: Mark) -> Self {
        if mark == Mark::Heading { Self::Slide } else { self }
    }
}

/// `content`, which is math, as it looks with `mark`.
pub fn marked(content: String, mark: Mark, medium: Medium) -> String {
    if content.is_empty() {
        return content;
    }
    let is_slide = medium == Medium::Slide;
    let is_lost_packet = content == r"\text{\_}";
    let inside = |command: &str| format!("{command}{{{content}}}");
    match mark {
        Mark::Hidden => inside(r"\phantom"),
        Mark::Pivot => inside(r"\rsPivot"),
        Mark::Corrupt => inside(r"\rsChanged"),
        Mark::Bad if is_lost_packet => r"\rsBad{\text{\scriptsize lost}}".into(),
        Mark::Bad => inside(r"\rsBad"),
        Mark::Faint => inside(r"\textcolor{black!35}"),
        Mark::Heading if is_slide => inside(r"\rsHead"),
        Mark::Picked if is_slide => inside(r"\rsPivot"),
        Mark::Changed if is_slide => format!(r"\rsNew{{{}}}", inside(r"\underline")),
        Mark::New | Mark::Current if is_slide => inside(r"\rsNew"),
        Mark::Used | Mark::Source if is_slide => inside(r"\rsUsed"),
        _ => content,
    }
}
