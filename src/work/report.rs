//! The marks on a page of working, and the words that sum them up.

use crate::board::phrase::{agree, capital, named};
use crate::board::{Text, say};
use crate::engine::problem::Sign;
use crate::practice::Mistake;
use crate::typeset::Glyphs;

/// A page of working with each line marked.
#[derive(Clone, Debug, Default)]
pub struct WorkReport {
    /// The problem, in brief.
    pub problem: Text,
    pub lines: Vec<MarkedLine>,
    /// The sign of b₀ by which no line is wrong, if it isn't the problem's.
    pub other_sign: Option<Sign>,
    /// The E that the lines were marked against, if it has their sign and not the problem's.
    pub own_locator: Option<String>,
}

/// One line and its mark.
#[derive(Clone, Debug)]
pub struct MarkedLine {
    /// Counting from 1.
    pub number: usize,
    /// As it was typed.
    pub text: String,
    pub verdict: LineVerdict,
    /// Why it is wrong or was passed over, or a remark. It may be empty.
    pub note: Text,
    pub mistake: Option<Mistake>,
}

/// How a line is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineVerdict {
    Right,
    Wrong,
    /// Wrong only because of the slip in the line with this number.
    Carried(usize),
    /// Passed over.
    Unread,
}

impl LineVerdict {
    /// Whether the line is false, afresh or not.
    pub fn is_wrong(self) -> bool {
        matches!(self, Self::Wrong | Self::Carried(_))
    }

    /// The sign that stands beside the line.
    pub fn sign(self, glyphs: Glyphs) -> &'static str {
        let (unicode, ascii) = match self {
            Self::Right => ("✓", "+"),
            Self::Wrong => ("✗", "x"),
            Self::Carried(_) => ("↳", "~"),
            Self::Unread => ("·", "."),
        };
        if glyphs == Glyphs::Ascii { ascii } else { unicode }
    }

    /// The verdict in a word or two.
    pub fn words(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::Carried(_) => "carried",
            Self::Unread => "passed over",
        }
    }
}

impl WorkReport {
    /// The first line that is wrong.
    pub fn first_wrong(&self) -> Option<&MarkedLine> {
        self.lines.iter().find(|line| line.verdict.is_wrong())
    }

    /// How many lines have a slip of their own.
    pub(super) fn slips(&self) -> usize {
        self.numbers(|line| line.verdict == LineVerdict::Wrong).len()
    }

    fn numbers(&self, wanted: impl Fn(&MarkedLine) -> bool) -> Vec<usize> {
        self.lines.iter().filter(|line| wanted(line)).map(|line| line.number).collect()
    }

    /// How the page stands, in one short sentence.
    pub fn headline(&self) -> Text {
        let right = self.numbers(|line| line.verdict == LineVerdict::Right).len();
        match (self.first_wrong(), right) {
            (Some(line), _) => say!("The first wrong line is line {}.", line.number),
            (None, 0) => say!("No line could be checked."),
            (None, 1) => say!("Nothing is wrong in the one line checked."),
            (None, _) => say!("Nothing is wrong in the {right} lines checked."),
        }
    }

    /// What else there is to say of the page as a whole. It may be empty.
    pub fn summary(&self) -> Text {
        if let (Some(sign), None) = (self.other_sign, &self.own_locator) {
            let written = if sign == Sign::Plus { '+' } else { '-' };
            let sign: &str = sign.into();
            return say!(
                "Every line fits the other sign, `E(x) = … {written} b_0`. If that is your way, write `E` so in \
                 a first line, or give --locator-sign {sign}."
            );
        }
        let sentence = |lines: Vec<usize>, one: &str, many: &str| match lines.len() {
            0 => Text::default(),
            count => say!("{} {}.", capital(&named("line", lines)), agree(count, one, many)),
        };
        let fresh = self.numbers(|line| line.verdict == LineVerdict::Wrong).into_iter().skip(1).collect();
        let carried = self.numbers(|line| matches!(line.verdict, LineVerdict::Carried(_)));
        let unread = self.numbers(|line| line.verdict == LineVerdict::Unread && !line.note.is_empty());
        let sign = self
            .own_locator
            .as_ref()
            .map(|locator| say!("Your sign is that of `{locator}`, so you are marked against that."));
        sign.unwrap_or_default()
            .then(&sentence(carried, "only carries an earlier slip", "only carry an earlier slip"))
            .then(&sentence(fresh, "has a fresh slip", "have fresh slips"))
            .then(&sentence(unread, "could not be checked", "could not be checked"))
    }
}
