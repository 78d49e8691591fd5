//! Finding where an author's formulas begin and end.

use super::commands::{self, name_at};
use super::latex;
use super::piece::{Fault, ProsePiece};
use crate::board::text::Text;
use crate::notation::printable;

/// What opens and closes LaTeX, besides a single dollar.
const LATEX_MARKS: [(&str, &str); 3] = [("$$", "$$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// An author's text, once it has been read.
#[derive(Default)]
pub struct Authored {
    pieces: Vec<ProsePiece>,
    /// What `check` reports. The text can be shown all the same.
    pub faults: Vec<Fault>,
}

impl Authored {
    /// Reads words with formulas between backticks or dollars.
    pub fn prose(source: &str) -> Self {
        Self::read(source, &['`', '$', '\\'])
    }

    /// Reads a title, in which a backtick is only a backtick.
    pub fn title(source: &str) -> Self {
        Self::read(source, &['$', '\\'])
    }

    /// It as words and formulas.
    pub fn text(&self) -> Text {
        let as_text = |piece: &ProsePiece| match piece {
            ProsePiece::Words(words) => Text::plain(words),
            ProsePiece::Formula(formula) => Text::formula(formula),
        };
        self.pieces.iter().map(as_text).fold(Text::default(), |all, next| all + next)
    }

    /// It as a student would type it, with no marks.
    pub fn typed(&self) -> String {
        self.pieces.iter().map(|(ProsePiece::Words(typed) | ProsePiece::Formula(typed))| typed.as_str()).collect()
    }

    /// Its formulas, as they would be typed between backticks.
    pub fn formulas(&self) -> Vec<String> {
        let formula =
            |piece: &ProsePiece| if let ProsePiece::Formula(formula) = piece { Some(formula.clone()) } else { None };
        self.pieces.iter().filter_map(formula).collect()
    }

    fn read(source: &str, marks: &[char]) -> Self {
        let source = printable(source);
        let mut authored = Self::default();
        let mut rest = source.as_str();
        while let Some(at) = rest.find(marks) {
            authored.push_words(&rest[..at]);
            rest = authored.push_marked(&rest[at..]);
        }
        authored.push_words(rest);
        authored
    }

    fn push_words(&mut self, words: &str) {
        match self.pieces.last_mut() {
            Some(ProsePiece::Words(earlier)) => earlier.push_str(words),
            _ => self.pieces.push(ProsePiece::Words(words.into())),
        }
    }

    /// Adds the formula that `text` starts with, or else its first character as words, and gives the rest.
    fn push_marked<'a>(&mut self, text: &'a str) -> &'a str {
        if let Some((formula, rest)) = text.strip_prefix('`').and_then(|after| after.split_once('`')) {
            self.faults.extend(formula.match_indices('\\').filter_map(|(at, _)| stray_command(&formula[at..])));
            self.pieces.push(ProsePiece::Formula(with_signs(formula)));
            return rest;
        }
        if let Some((formula, rest)) = split_latex(text) {
            self.push_latex(formula);
            return rest;
        }
        if let Some(rest) = text.strip_prefix(r"\$") {
            self.push_words("$");
            return rest;
        }
        self.faults.extend(unclosed(text).or_else(|| stray_command(text)));
        let length = if text.starts_with("$$") { 2 } else { 1 };
        self.push_words(&text[..length]);
        &text[length..]
    }

    fn push_latex(&mut self, formula: &str) {
        for piece in latex::read(&with_signs(formula), &mut self.faults) {
            match piece {
                ProsePiece::Words(words) => {
                    let is_after_space =
                        matches!(self.pieces.last(), Some(ProsePiece::Words(last)) if last.ends_with(' '));
                    self.push_words(if is_after_space { words.trim_start() } else { &words });
                }
                ProsePiece::Formula(formula) if formula.is_empty() => {}
                ProsePiece::Formula(_) => self.pieces.push(piece),
            }
        }
    }
}

/// The LaTeX between the marks that `text` starts with, and what follows them.
fn split_latex(text: &str) -> Option<(&str, &str)> {
    if let Some((open, close)) = LATEX_MARKS.iter().find(|(open, _)| text.starts_with(open)) {
        return text[open.len()..].split_once(close).filter(|(formula, _)| !formula.trim().is_empty());
    }
    let after = text.strip_prefix('$')?;
    let (end, _) = after.match_indices('$').find(|&(at, _)| !after[..at].ends_with('\\'))?;
    let formula = &after[..end];
    let rest = &after[end + 1..];
    if is_formula(formula, rest) { Some((formula, rest)) } else { None }
}

/// Whether what stands `between` two dollars is a formula, rather than the words between two prices.
fn is_formula(between: &str, after: &str) -> bool {
    let inside = between.trim();
    if inside.is_empty() || inside.contains('`') {
        return false;
    }
    let is_spaced_before = between.starts_with(' ');
    let is_spaced_after = between.ends_with(' ');
    // Such a dollar opens the next price or formula.
    if is_spaced_after && !is_spaced_before && after.starts_with(|c: char| c.is_alphanumeric() || c == '\\') {
        return false;
    }
    if inside.contains(['\\', '^', '_']) {
        return true;
    }
    let is_word = |word: &str| word.len() > 1 && word != "mod" && word.chars().all(char::is_lowercase);
    let has_words = inside.split([' ', ',', '.']).any(is_word);
    let starts_as_price = inside.starts_with(|c: char| c.is_ascii_digit());
    let ends_at_price = after.starts_with(|c: char| c.is_ascii_digit());
    if is_spaced_before || is_spaced_after {
        return !has_words && !ends_at_price && (!starts_as_price || inside.contains('='));
    }
    let opens_as_formula = inside.starts_with(|c: char| !".,;:)?!".contains(c));
    opens_as_formula && !ends_at_price && !(starts_as_price && has_words)
}

/// A fault for the mark that `text` starts with, unless it is no mark but a price or a sign by itself.
fn unclosed(text: &str) -> Option<Fault> {
    let first_word = text.split(' ').next().unwrap_or_default();
    if text.starts_with('`') {
        return Some(Fault::new(first_word, "This ` opens a formula that is never closed. Add another after it."));
    }
    if let Some((open, close)) = LATEX_MARKS[1..].iter().find(|(open, _)| text.starts_with(open)) {
        return Some(Fault::new(first_word, format!("This {open} opens a formula that is never closed. Add {close}.")));
    }
    let after = first_word.strip_prefix('$')?.trim_start_matches('$');
    let letters = after.trim_start_matches(['(', '-']).chars().take_while(|c| c.is_alphabetic()).count();
    let is_term = after.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('x');
    let next_word = text.split(' ').nth(1).unwrap_or_default();
    let goes_on_as_formula = !after.is_empty() && next_word.starts_with(['\\', '≡']);
    if matches!(letters, 1 | 2) || is_term || goes_on_as_formula || after.contains(['\\', '^', '_']) {
        let reason = "This $ opens a formula that is never closed. Add another, or for a dollar sign write \\$.";
        return Some(Fault::new(first_word, reason));
    }
    None
}

/// A fault for the LaTeX command that `text` starts with, which is not between dollars.
fn stray_command(text: &str) -> Option<Fault> {
    let name = name_at(text.strip_prefix('\\')?);
    let is_latex = name.len() > 1 && (commands::meaning(name).is_some() || text[1 + name.len()..].starts_with('{'));
    let written = &text[..1 + name.len()];
    let reason = format!("LaTeX is read only between dollars, so “{written}” will be printed as it stands.");
    if is_latex { Some(Fault::new(written, reason)) } else { None }
}

/// `formula` with `!=`, `<=` and `>=` as the signs that they stand for.
fn with_signs(formula: &str) -> String {
    let mut out = String::new();
    let mut stretches = formula.split("!=");
    out += stretches.next().unwrap_or_default();
    for stretch in stretches {
        out += if ends_in_number(&out) { "!=" } else { "≠" };
        out += stretch;
    }
    out.replace("<=>", "⇔").replace("<=", "≤").replace(">=", "≥")
}

/// Whether `text` ends in a number by itself, so that the `!` in `5!=120` is a factorial.
fn ends_in_number(text: &str) -> bool {
    let before = text.trim_end_matches(|c: char| c.is_ascii_digit());
    before.len() < text.len() && !before.ends_with(|c: char| c.is_alphabetic() || "^_".contains(c))
}
