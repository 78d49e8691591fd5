//! The characters that an output can show.

use std::borrow::Cow;

use crate::board::Stroke;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Glyphs {
    #[default]
    Unicode,
    /// Unicode, but with rules typed as `|` and `-`, which a screen reader passes over.
    Linear,
    Ascii,
}

const PLAIN: &str = "0123456789−";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₋";

/// The digit, or the minus, that `c` is a raised or a lowered form of, and whether it is raised.
pub fn unshrunk(c: char) -> Option<(char, bool)> {
    let find = |small: &str| PLAIN.chars().nth(small.chars().position(|it| it == c)?);
    find(RAISED).map(|plain| (plain, true)).or(find(LOWERED).map(|plain| (plain, false)))
}

/// `c` in ASCII, as near as can be.
pub fn ascii(c: char) -> Cow<'static, str> {
    let own = match c {
        _ if c.is_ascii() => return c.to_string().into(),
        '≡' => "==",
        '·' => "*",
        '−' | '–' | '─' => "-",
        '━' => "=",
        '│' | '┃' => "|",
        '┌'..='╋' => "+",
        '←' => "<-",
        '→' => "->",
        '↔' => "<->",
        '↑' => "Up",
        '↓' => "Dn",
        '▸' => ">",
        '◦' | '○' => "o",
        '●' => "#",
        '✗' => "X",
        '✓' => "+",
        '↵' => ";",
        '≈' => "~",
        '≤' => "<=",
        '≥' => ">=",
        _ => deunicode::deunicode_char(c).filter(|it| !it.contains(char::is_control)).unwrap_or("?"),
    };
    match unshrunk(c) {
        Some((plain, true)) => format!("^{}", ascii(plain)).into(),
        _ => own.into(),
    }
}

impl Glyphs {
    pub fn plain(self, text: &str) -> Cow<'_, str> {
        match self {
            // By itself the dot marks an empty place in a plot.
            Self::Ascii if text == "·" => ".".into(),
            Self::Ascii if !text.is_ascii() => text.chars().map(ascii).collect::<String>().into(),
            _ => text.into(),
        }
    }

    pub(super) fn power(self, power: &str) -> String {
        self.script(power, RAISED, "^")
    }

    pub(super) fn index(self, index: &str) -> String {
        self.script(index, LOWERED, if index.starts_with(char::is_numeric) { "" } else { "_" })
    }

    /// Small digits where that is all there is, since fonts often lack small letters.
    fn script(self, text: &str, small: &str, sign: &str) -> String {
        let shrink = |c| small.chars().nth(PLAIN.chars().position(|plain| plain == c)?);
        match text.chars().map(shrink).collect::<Option<String>>() {
            Some(shrunk) if self != Self::Ascii => shrunk,
            None if text.chars().count() > 1 => format!("{sign}({})", self.plain(text)),
            _ => format!("{sign}{}", self.plain(text)),
        }
    }

    pub(super) fn stroke(self, stroke: Stroke) -> &'static str {
        let (drawn, typed) = match stroke {
            Stroke::Across => ("─", "-"),
            Stroke::Down => ("│", "|"),
            Stroke::Corner => ("┌", "+"),
        };
        if self == Self::Unicode { drawn } else { typed }
    }
}
