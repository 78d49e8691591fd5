//! Text as characters, broken into lines.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Glyphs;
use crate::board::{Atom, Span, Text};

/// How willingly a line may break before a piece of text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Joint {
    Glued,
    WithinTerm,
    BetweenTerms,
    BetweenWords,
}

type Piece = (Joint, String);

pub fn unicode(text: &Text) -> String {
    Glyphs::Unicode.spell(text)
}

impl Glyphs {
    pub fn spell(self, text: &Text) -> String {
        pieces(self, text).into_iter().map(|(_, piece)| piece).collect()
    }

    pub fn width(self, text: &Text) -> usize {
        self.width_up_to(text, usize::MAX)
    }

    /// The width, or `most` if that is less. The rest of a long polynomial is not measured.
    pub(super) fn width_up_to(self, text: &Text, most: usize) -> usize {
        let add = |sum: usize, width: usize| Some(sum + width).filter(|&sum| sum < most);
        let of_atom = |atom: &Atom| match atom {
            Atom::Symbols(symbols) => self.plain(symbols).width(),
            Atom::Power(power) => self.power(power).width(),
            Atom::Index(index) => self.index(index).width(),
            Atom::Space => 1,
        };
        let with_span = |sum, span: &Span| match span {
            Span::Words(words) => add(sum, self.plain(words).width()),
            Span::Formula(atoms) => atoms.iter().map(of_atom).try_fold(sum, add),
        };
        text.0.iter().try_fold(0, with_span).unwrap_or(most)
    }

    /// Breaks between words. A formula is broken only if no line could hold it, and then between terms.
    pub fn wrap(self, text: &Text, width: usize) -> Vec<String> {
        let mut lines = vec![String::new()];
        fill(&mut lines, &pieces(self, text), Joint::BetweenWords, width.max(1));
        lines
    }
}

fn fill(lines: &mut Vec<String>, pieces: &[Piece], joint: Joint, width: usize) {
    for group in pieces.chunk_by(|_, next| next.0 < joint) {
        let text: String = group.iter().map(|(_, piece)| piece.as_str()).collect();
        let used = lines.last().map_or(0, |line| line.width());
        match joint {
            _ if used + text.width() <= width => append(lines, &text),
            _ if text.trim_start().width() <= width => lines.push(text.trim_start().into()),
            Joint::BetweenWords => fill(lines, group, Joint::BetweenTerms, width),
            Joint::BetweenTerms => fill(lines, group, Joint::WithinTerm, width),
            _ => text.chars().for_each(|c| match lines.last() {
                Some(line) if !line.is_empty() && line.width() + c.width().unwrap_or(0) > width => lines.push(c.into()),
                _ => append(lines, c.encode_utf8(&mut [0; 4])),
            }),
        }
    }
}

fn append(lines: &mut [String], text: &str) {
    if let Some(line) = lines.last_mut() {
        line.push_str(text);
    }
}

/// Each piece carries the space before it.
fn pieces(glyphs: Glyphs, text: &Text) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for span in &text.0 {
        match span {
            Span::Words(words) => {
                let mut words = words.split(' ');
                pieces.extend(words.next().map(|first| (Joint::Glued, first.into())));
                pieces.extend(words.map(|word| (Joint::BetweenWords, format!(" {word}"))));
            }
            Span::Formula(atoms) => formula(glyphs, atoms, &mut pieces),
        }
    }
    for (_, piece) in pieces.iter_mut().filter(|(_, piece)| !piece.is_ascii()) {
        *piece = glyphs.plain(piece).replace('\u{a0}', " ");
    }
    pieces
}

fn formula(glyphs: Glyphs, atoms: &[Atom], pieces: &mut Vec<Piece>) {
    for (at, atom) in atoms.iter().enumerate() {
        match atom {
            Atom::Power(power) => pieces.push((Joint::Glued, glyphs.power(power))),
            Atom::Index(index) => pieces.push((Joint::Glued, glyphs.index(index))),
            Atom::Symbols(symbols) => {
                pieces.extend(symbols.split_inclusive([')', '·']).enumerate().map(|(at, part)| {
                    let starts_factor = part.starts_with(|c: char| c == '(' || c.is_alphanumeric());
                    let joint = if part.starts_with('(') { Joint::BetweenTerms } else { Joint::WithinTerm };
                    (if at > 0 && starts_factor { joint } else { Joint::Glued }, part.into())
                }))
            }
            Atom::Space => {
                let is_sign =
                    |atom: &Atom| matches!(atom, Atom::Symbols(sign) if ["+", "−", "=", "≡"].contains(&sign.as_str()));
                let after_comma = pieces.last().is_some_and(|(_, piece)| piece.ends_with(','));
                // In (x − 2) or (1, 3) the bracket opens just before the space; such pairs stay whole.
                let in_pair =
                    matches!(atoms[..at].last(), Some(Atom::Symbols(before)) if before.rfind('(') > before.rfind(')'));
                let between = !in_pair && (after_comma || atoms.get(at + 1).is_some_and(is_sign));
                pieces.push((if between { Joint::BetweenTerms } else { Joint::WithinTerm }, " ".into()));
            }
        }
    }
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
        assert_eq!(
            unicode(&math!("r_i + x^(n-1) + a_{{k+1}} + 3^-1, 4, _, 0")),
            "r_i + x^(n−1) + a_(k+1) + 3⁻¹, 4, _, 0"
        );
        assert_eq!(math!("r_i").0, [Span::Formula(vec![Atom::Symbols("r".into()), Atom::Index("i".into())])]);
    }

    #[test]
    fn formulas_read_as_typed_in_ascii() {
        assert_eq!(
            Glyphs::Ascii.spell(&say!("Café: `Δ_1 ≡ a_3x^12 - 2*5^{{-1}}` “✓”")),
            "Cafe: D1 == a3x^12 - 2*5^-1 \"+\""
        );
    }

    #[test]
    fn a_formula_moves_to_the_next_line_whole() {
        assert_eq!(Glyphs::Unicode.wrap(&say!("We have `x^2 + x + 1`."), 14), ["We have", "x² + x + 1."]);
    }

    #[test]
    fn a_long_formula_breaks_between_terms_or_factors() {
        assert_eq!(Glyphs::Unicode.wrap(&math!("100x^3 + 200x^2 - 300x + 4"), 14), ["100x³ + 200x²", "− 300x + 4"]);
        assert_eq!(Glyphs::Unicode.wrap(&math!("(x - 1)(x - 2)(x - 3)"), 18), ["(x − 1)(x − 2)", "(x − 3)"]);
    }
}
