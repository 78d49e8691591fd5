//! Text as characters, with the places where a line may break.

use itertools::Itertools;

use super::glyphs::{Glyphs, ScriptLevel};
use super::width::width_of;
use crate::board::{Atom, Atoms, Text, TextSpan};

/// How willingly a line breaks at some place, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Joint {
    WithinTerm,
    BetweenTerms,
    BetweenWords,
}

/// A place where a line may break. A space there comes after it.
#[derive(Clone, Copy)]
pub struct Break {
    /// How many bytes come before it.
    pub at: usize,
    pub joint: Joint,
}

/// Turns a text into characters. It can be used again, which saves allocating for each cell of a table.
pub struct Speller {
    glyphs: Glyphs,
    characters: String,
    breaks: Vec<Break>,
    /// Whether the last thing added was a comma as it was typed.
    is_after_comma: bool,
}

/// `text` on one line, in Unicode.
pub fn unicode(text: &Text) -> String {
    Glyphs::Unicode.spell(text)
}

impl Glyphs {
    /// `text` on one line, in these characters.
    pub fn spell(self, text: &Text) -> String {
        let mut speller = Speller::new(self);
        speller.spell(text);
        speller.characters
    }

    /// How many columns `text` takes on one line.
    pub fn width(self, text: &Text) -> usize {
        match text.as_digits() {
            Some(digits) => digits.len(),
            None => self.width_up_to(text, usize::MAX),
        }
    }

    /// The width, or `most` if that is less. The rest of a long polynomial is not measured.
    pub(super) fn width_up_to(self, text: &Text, most: usize) -> usize {
        let mut width = 0;
        for span in text.spans() {
            match span {
                TextSpan::Words(words) => width += width_of(&self.plain(&self.data_in(words))),
                TextSpan::Formula(atoms) => {
                    for atom in atoms {
                        width += self.atom_width(atom);
                        if width >= most {
                            return most;
                        }
                    }
                }
            }
        }
        width.min(most)
    }

    fn atom_width(self, atom: Atom) -> usize {
        let script_width = |script, level| {
            let mut spelled = String::new();
            self.push_script(&mut spelled, script, level);
            width_of(&spelled)
        };
        match atom {
            Atom::Symbols(symbols) => width_of(&self.plain(symbols)),
            Atom::Power(power) => script_width(power, ScriptLevel::Raised),
            Atom::Index(index) => script_width(index, ScriptLevel::Lowered),
            Atom::Space => 1,
        }
    }
}

impl Speller {
    /// A speller that writes in `glyphs`.
    pub fn new(glyphs: Glyphs) -> Self {
        // Room for a usual line saves growing these several times over.
        let characters = String::with_capacity(128);
        let breaks = Vec::with_capacity(32);
        Self { glyphs, characters, breaks, is_after_comma: false }
    }

    /// Spells `text`, in place of what was spelled before.
    pub fn spell(&mut self, text: &Text) -> &str {
        self.characters.clear();
        self.breaks.clear();
        self.is_after_comma = false;
        for span in text.spans() {
            match span {
                TextSpan::Words(words) => self.add_words(words),
                TextSpan::Formula(atoms) => self.add_formula(atoms),
            }
        }
        &self.characters
    }

    /// What was last spelled.
    pub fn characters(&self) -> &str {
        &self.characters
    }

    /// The places where it may break, in order.
    pub fn breaks(&self) -> &[Break] {
        &self.breaks
    }

    fn allow_break(&mut self, joint: Joint) {
        self.breaks.push(Break { at: self.characters.len(), joint });
    }

    fn add(&mut self, piece: &str) {
        self.glyphs.push_plain(&mut self.characters, piece);
        self.is_after_comma = piece.ends_with(',');
    }

    fn add_words(&mut self, words: &str) {
        // A quotation may hold spaces, so its characters are chosen before the words are parted.
        let words = &self.glyphs.data_in(words);
        let mut start = 0;
        for space in words.bytes().positions(|byte| byte == b' ') {
            self.add(&words[start..space]);
            self.allow_break(Joint::BetweenWords);
            start = space;
        }
        self.add(&words[start..]);
    }

    fn add_formula(&mut self, atoms: Atoms) {
        let mut atoms = atoms.peekable();
        let mut previous = None;
        while let Some(atom) = atoms.next() {
            match atom {
                Atom::Symbols(symbols) => self.add_symbols(symbols),
                Atom::Power(power) => self.add_script(power, ScriptLevel::Raised),
                Atom::Index(index) => self.add_script(index, ScriptLevel::Lowered),
                Atom::Space => self.add_space(previous, atoms.peek().copied()),
            }
            previous = Some(atom);
        }
    }

    /// A product may break before each factor but the first.
    fn add_symbols(&mut self, symbols: &str) {
        for (index, factor) in symbols.split_inclusive([')', '·']).enumerate() {
            if index > 0 && factor.starts_with('(') {
                self.allow_break(Joint::BetweenTerms);
            } else if index > 0 && factor.starts_with(char::is_alphanumeric) {
                self.allow_break(Joint::WithinTerm);
            }
            self.add(factor);
        }
    }

    fn add_script(&mut self, script: &str, level: ScriptLevel) {
        self.glyphs.push_script(&mut self.characters, script, level);
        self.is_after_comma = self.characters.ends_with(',');
    }

    fn add_space(&mut self, previous: Option<Atom>, next: Option<Atom>) {
        let is_before_sign = matches!(next, Some(Atom::Symbols("+" | "−" | "=" | "≡")));
        // In (x − 2) or (1, 3) the bracket opens just before the space; such pairs stay whole.
        let is_between_terms = (self.is_after_comma || is_before_sign) && !previous.is_some_and(leaves_bracket_open);
        self.allow_break(if is_between_terms { Joint::BetweenTerms } else { Joint::WithinTerm });
        self.characters.push(' ');
        self.is_after_comma = false;
    }
}

fn leaves_bracket_open(atom: Atom) -> bool {
    let Atom::Symbols(symbols) = atom else { return false };
    let last_bracket = symbols.chars().rfind(|c| matches!(c, '(' | ')'));
    last_bracket == Some('(')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{math, say};

    #[test]
    fn formulas_are_set_and_plain_text_is_left_alone() {
        assert_eq!(unicode(&say!("So `a_3x^12 - 2*5^{{-1}}`, x^2-1 `")), "So a₃x¹² − 2·5⁻¹, x^2-1 `");
        assert_eq!(unicode(&Text::plain("`x^2` \x1b[2J")), "`x^2` \u{fffd}[2J");
    }

    #[test]
    fn a_script_may_be_a_letter_or_a_group() {
        let scripts = math!("r_i + x^(n-1) + a_{{k + 1}} + x^k + 3^-1, 4, _, 0");
        assert_eq!(unicode(&scripts), "rᵢ + xⁿ⁻¹ + aₖ₊₁ + xᵏ + 3⁻¹, 4, _, 0");
        assert_eq!(Glyphs::Ascii.spell(&scripts), "r_i + x^(n-1) + a_(k + 1) + x^k + 3^-1, 4, _, 0");
    }

    #[test]
    fn a_script_that_has_no_small_form_is_left_as_typed() {
        assert_eq!(unicode(&math!("a_d + x^(q-1) + a_(2d) + x^N")), "a_d + x^(q−1) + a_(2d) + x^N");
    }

    #[test]
    fn small_characters_in_words_become_whole_scripts_in_ascii() {
        assert_eq!(Glyphs::Ascii.plain("a₁₀x¹² + rᵢxⁿ⁻¹"), "a10x^12 + r_ix^(n-1)");
    }

    #[test]
    fn a_product_has_its_star_in_ascii_wherever_it_stands() {
        assert_eq!(Glyphs::Ascii.spell(&math!("(-1)*(-2) + 3^2*4 + 5 * 6")), "(-1)*(-2) + 3^2*4 + 5 * 6");
        assert_eq!(Glyphs::Ascii.spell(&Text::plain("·")), ".");
    }

    #[test]
    fn formulas_read_as_typed_in_ascii() {
        assert_eq!(Glyphs::Ascii.spell(&say!("Café: `Δ_1 ≡ a_3x^12 - 2*5^{{-1}}` ✓")), "Cafe: D1 == a3x^12 - 2*5^-1 +");
    }

    #[test]
    fn what_is_quoted_is_never_imitated_in_ascii() {
        let spelled = Glyphs::Ascii.spell(&Text::plain("“H é−” − “a”é”"));
        assert_eq!(spelled, r#""H \u{e9}\u{2212}" - "a\u{201d}\u{e9}""#);
    }
}
