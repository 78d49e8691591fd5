//! The formats that a document can be written in.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

/// The forms in which the working can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    /// The result alone, with no working.
    Answer,
    Json,
    Markdown,
    Latex,
    /// LaTeX with no preamble, to paste into a document.
    LatexBody,
    /// LaTeX slides.
    Beamer,
}

impl Format {
    /// The formats that `--format` names. The other one is asked for with `--body`.
    pub fn choices() -> impl Iterator<Item = Self> {
        Self::iter().filter(|&format| format != Self::LatexBody)
    }

    /// The ending of a file that is saved in this format.
    pub fn usual_ending(self) -> &'static str {
        match self {
            Self::Text | Self::Answer => "txt",
            Self::Json => "json",
            Self::Markdown => "md",
            Self::Latex | Self::LatexBody | Self::Beamer => "tex",
        }
    }

    /// The file endings that stand for this format.
    fn endings(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt"],
            Self::Json => &["json"],
            Self::Markdown => &["md", "markdown"],
            Self::Latex => &["tex"],
            Self::Answer | Self::LatexBody | Self::Beamer => &[],
        }
    }

    /// The format that a file's ending stands for, in capitals or not.
    pub fn of_ending(ending: &str) -> Option<Self> {
        Self::iter().find(|format| format.endings().iter().any(|known| known.eq_ignore_ascii_case(ending)))
    }
}
