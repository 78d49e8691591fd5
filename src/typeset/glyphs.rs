//! The characters that an output can show.

use std::borrow::Cow;

use itertools::Itertools;

use crate::board::Stroke;
use crate::notation::{shell, without_ellipsis};

/// The characters that an output can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Glyphs {
    #[default]
    Unicode,
    /// Unicode, but with rules typed as `|` and `-`, which a screen reader passes over.
    Linear,
    Ascii,
}

/// Whether a script is a power or an index.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ScriptLevel {
    Raised,
    Lowered,
}

const NO_BREAK_SPACE: char = '\u{a0}';

/// The characters that have small forms, and those forms in the same order.
const FULL_SIZE: [char; 11] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '−'];
const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
const LOWERED: [char; 11] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '₋'];

impl ScriptLevel {
    fn small_forms(self) -> &'static [char; 11] {
        match self {
            Self::Raised => &RAISED,
            Self::Lowered => &LOWERED,
        }
    }

    /// The small form of a digit or a minus.
    fn shrink(self, c: char) -> Option<char> {
        let small_forms = self.small_forms();
        if c == '−' { small_forms.last().copied() } else { Some(small_forms[c.to_digit(10)? as usize]) }
    }

    /// What is typed before `script` when it can't be made small.
    fn typed_sign(self, script: &str) -> &'static str {
        match self {
            Self::Raised => "^",
            Self::Lowered if script.starts_with(char::is_numeric) => "",
            Self::Lowered => "_",
        }
    }
}

/// The digit, or the minus, that `c` is a small form of, and which form it is.
pub fn unshrunk(c: char) -> Option<(char, ScriptLevel)> {
    [ScriptLevel::Raised, ScriptLevel::Lowered].into_iter().find_map(|level| {
        let index = level.small_forms().iter().position(|&small| small == c)?;
        Some((FULL_SIZE[index], level))
    })
}

/// `c` in ASCII, as near as can be.
pub fn ascii(c: char) -> Cow<'static, str> {
    if c.is_ascii() {
        return c.to_string().into();
    }
    if let Some((full_size, ScriptLevel::Raised)) = unshrunk(c) {
        return format!("^{}", ascii(full_size)).into();
    }
    let typed = match c {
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
        '≠' => "!=",
        '✓' => "+",
        '↵' => ";",
        '≈' => "~",
        '≤' => "<=",
        '≥' => ">=",
        _ => deunicode::deunicode_char(c).filter(|typed| !typed.contains(char::is_control)).unwrap_or("?"),
    };
    typed.into()
}

/// `words` with escapes in each quotation, and straight quotes round it.
fn with_escaped_quotations(words: &str) -> String {
    let mut out = String::new();
    let mut rest = words;
    while let Some((before, after)) = rest.split_once('“')
        && let Some(length) = quotation_length(after)
    {
        let data = without_ellipsis(&after[..length]);
        let ellipsis = &after[data.len()..length];
        out += &format!("{before}\"{}{ellipsis}\"", shell::text_in_ascii(data));
        rest = &after[length + '”'.len_utf8()..];
    }
    out + rest
}

/// How far a quotation goes that starts with `text`. It may hold quotes of its own.
fn quotation_length(text: &str) -> Option<usize> {
    let first_close = text.find('”')?;
    let next_open = text[first_close..].find('“').map_or(text.len(), |offset| first_close + offset);
    text[..next_open].rfind('”')
}

impl Glyphs {
    /// `text` in these characters.
    pub fn plain(self, text: &str) -> Cow<'_, str> {
        if self != Self::Ascii || text.is_ascii() {
            text.into()
        } else if text == "·" {
            // By itself the dot marks an empty place in a plot.
            ".".into()
        } else {
            with_escaped_quotations(text).chars().map(ascii).collect::<String>().into()
        }
    }

    /// `words` with their data in these characters: a quotation, or a letter by itself. No look-alike may stand for it.
    pub(super) fn data_in(self, words: &str) -> Cow<'_, str> {
        if self != Self::Ascii || words.is_ascii() {
            words.into()
        } else if words.chars().exactly_one().is_ok_and(char::is_alphabetic) {
            shell::text_in_ascii(words).into()
        } else {
            with_escaped_quotations(words).into()
        }
    }

    /// Adds a power or an index to `out`. Only digits are made small, since fonts often lack small letters.
    pub(super) fn push_script(self, out: &mut String, script: &str, level: ScriptLevel) {
        let is_number = script.chars().all(|c| level.shrink(c).is_some());
        if is_number && self != Self::Ascii {
            out.extend(script.chars().filter_map(|c| level.shrink(c)));
            return;
        }
        out.push_str(level.typed_sign(script));
        let typed = self.plain(script).replace(NO_BREAK_SPACE, " ");
        if is_number || script.chars().count() == 1 {
            out.push_str(&typed);
        } else {
            out.extend(["(", &typed, ")"]);
        }
    }

    /// Adds `text` to `out` in these characters, where a no-break space is an ordinary one.
    #[inline]
    pub(super) fn push_plain(self, out: &mut String, text: &str) {
        if self == Self::Ascii {
            out.push_str(&self.plain(text));
            return;
        }
        for c in text.chars() {
            out.push(if c == NO_BREAK_SPACE { ' ' } else { c });
        }
    }

    /// The character for a piece of a ruled line.
    pub(super) fn stroke(self, stroke: Stroke) -> &'static str {
        let is_drawn = self == Self::Unicode;
        match stroke {
            Stroke::Across if is_drawn => "─",
            Stroke::Down if is_drawn => "│",
            Stroke::Corner if is_drawn => "┌",
            Stroke::Across => "-",
            Stroke::Down => "|",
            Stroke::Corner => "+",
        }
    }
}
