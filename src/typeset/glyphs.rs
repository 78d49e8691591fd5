//! The characters that an output can show.

use std::borrow::Cow;

use itertools::Itertools;

use crate::board::Stroke;
use crate::notation::{printable, shell, without_ellipsis};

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

impl ScriptLevel {
    /// The characters that Unicode has a small form of, each with that form.
    fn small_forms(self) -> impl Iterator<Item = (char, char)> {
        let (full_size, small) = match self {
            Self::Raised => ("0123456789−+abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"),
            Self::Lowered => ("0123456789−+aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₋₊ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
        };
        full_size.chars().zip(small.chars())
    }

    /// The small form of `c`, if it has one.
    fn shrink(self, c: char) -> Option<char> {
        let (_, small) = self.small_forms().find(|&(full_size, _)| full_size == c)?;
        Some(small)
    }

    /// What is typed before `script` when it can't be made small.
    fn typed_sign(self, script: &str) -> &'static str {
        match self {
            Self::Raised => "^",
            Self::Lowered if script.chars().all(char::is_numeric) => "",
            Self::Lowered => "_",
        }
    }
}

/// The character that `c` is a small form of, and which form it is.
pub fn unshrunk(c: char) -> Option<(char, ScriptLevel)> {
    if c.is_ascii() {
        return None;
    }
    [ScriptLevel::Raised, ScriptLevel::Lowered].into_iter().find_map(|level| {
        let (full_size, _) = level.small_forms().find(|&(_, small)| small == c)?;
        Some((full_size, level))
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
        '┊' => ":",
        '◦' | '○' => "o",
        '●' => "#",
        '✗' => "X",
        '†' => "[note]",
        '≠' => "!=",
        '✓' => "+",
        '↵' => ";",
        '≈' => "~",
        '≤' => "<=",
        '≥' => ">=",
        '≢' => "!==",
        '∈' => "in",
        '∉' => "not in",
        '∤' => "!|",
        '⊕' => "xor",
        '⇒' => "=>",
        '⇔' => "<=>",
        '∑' => "sum",
        '∏' => "prod",
        '⌊' => "floor(",
        '⌈' => "ceil(",
        '⌋' | '⌉' => ")",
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
    /// A line that the user typed, made safe to print. It is data, so in ASCII it gets escapes and no look-alikes.
    pub fn typed(self, line: &str) -> String {
        let line = printable(&line.replace('\t', " "));
        if self == Self::Ascii { shell::text_in_ascii(&line) } else { line }
    }

    /// `text` in these characters.
    pub fn plain(self, text: &str) -> Cow<'_, str> {
        if self != Self::Ascii || text.is_ascii() {
            return text.into();
        }
        let text = with_escaped_quotations(text);
        let mut out = String::new();
        // A power of several characters is typed as one, so that x¹² is not x^1^2.
        for (level, run) in &text.chars().chunk_by(|&c| unshrunk(c).map(|(_, level)| level)) {
            if let Some(level) = level {
                let script: String = run.filter_map(unshrunk).map(|(full_size, _)| full_size).collect();
                self.push_script(&mut out, &script, level);
            } else {
                out.extend(run.map(ascii));
            }
        }
        out.into()
    }

    /// `words` with their data in these characters: a quotation, or a letter by itself. No look-alike may stand for it.
    pub(super) fn data_in(self, words: &str) -> Cow<'_, str> {
        if self != Self::Ascii || words.is_ascii() {
            words.into()
        } else if words == "·" {
            // By itself, and outside a formula, the dot marks an empty place in a plot.
            ".".into()
        } else if words.chars().exactly_one().is_ok_and(char::is_alphabetic) {
            shell::text_in_ascii(words).into()
        } else {
            with_escaped_quotations(words).into()
        }
    }

    /// Adds a power or an index to `out`: in small characters if all of it has them, and otherwise as it is typed.
    pub(super) fn push_script(self, out: &mut String, script: &str, level: ScriptLevel) {
        let unspaced = || script.chars().filter(|c| !c.is_whitespace());
        if self != Self::Ascii && unspaced().all(|c| level.shrink(c).is_some()) {
            out.extend(unspaced().filter_map(|c| level.shrink(c)));
            return;
        }
        out.push_str(level.typed_sign(script));
        let typed = self.plain(script).replace(NO_BREAK_SPACE, " ");
        let is_number = script.trim_start_matches('−').chars().all(|c| c.is_ascii_digit());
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
