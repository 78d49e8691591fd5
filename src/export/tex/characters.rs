//! Any character in TeX's notation, so that it comes out as it went in.

use std::cmp::Reverse;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use crate::typeset::{ScriptLevel, unshrunk};

/// The characters that are mathematics wherever they stand, each with its command.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('−', "-"), ('·', r"\cdot"), ('≡', r"\equiv"), ('≈', r"\approx"), ('≠', r"\ne"), ('≤', r"\le"), ('≥', r"\ge"),
    ('×', r"\times"), ('÷', r"\div"), ('←', r"\leftarrow"), ('→', r"\rightarrow"), ('↔', r"\leftrightarrow"),
    ('′', "{}'"), ('…', r"\ldots"), ('✓', r"\checkmark"), ('✗', r"\mbox{\ding{55}}"), ('●', r"\bullet"),
    ('⋮', r"\smash{\vdots}"),
    ('○', r"\circ"), ('│', r"\vert"), ('∞', r"\infty"), ('∈', r"\in"), ('±', r"\pm"), ('√', r"\surd"),
    ('ℤ', r"\mathbb{Z}"), ('𝔽', r"\mathbb{F}"), ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"),
    ('δ', r"\delta"), ('ε', r"\varepsilon"), ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('ι', r"\iota"),
    ('κ', r"\kappa"), ('λ', r"\lambda"), ('μ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('ο', "o"), ('π', r"\pi"),
    ('ρ', r"\rho"), ('ς', r"\varsigma"), ('σ', r"\sigma"), ('τ', r"\tau"), ('υ', r"\upsilon"), ('φ', r"\varphi"),
    ('χ', r"\chi"), ('ψ', r"\psi"), ('ω', r"\omega"), ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Θ', r"\Theta"),
    ('Λ', r"\Lambda"), ('Ξ', r"\Xi"), ('Π', r"\Pi"), ('Σ', r"\Sigma"), ('Υ', r"\Upsilon"), ('Φ', r"\Phi"),
    ('Ψ', r"\Psi"), ('Ω', r"\Omega"), ('Α', r"\mathrm{A}"), ('Β', r"\mathrm{B}"), ('Ε', r"\mathrm{E}"),
    ('Ζ', r"\mathrm{Z}"), ('Η', r"\mathrm{H}"), ('Ι', r"\mathrm{I}"), ('Κ', r"\mathrm{K}"), ('Μ', r"\mathrm{M}"),
    ('Ν', r"\mathrm{N}"), ('Ο', r"\mathrm{O}"), ('Ρ', r"\mathrm{P}"), ('Τ', r"\mathrm{T}"), ('Χ', r"\mathrm{X}"),
    ('≢', r"\not\equiv"), ('∉', r"\notin"), ('∣', r"\mid"), ('∤', r"\nmid"), ('⊂', r"\subset"), ('⊆', r"\subseteq"),
    ('∪', r"\cup"), ('∩', r"\cap"), ('∖', r"\setminus"), ('⊕', r"\oplus"), ('∘', r"\circ"), ('↦', r"\mapsto"),
    ('⇒', r"\Rightarrow"), ('⇔', r"\Leftrightarrow"), ('∑', r"\sum"), ('∏', r"\prod"), ('∀', r"\forall"),
    ('∃', r"\exists"), ('∅', r"\emptyset"), ('⌊', r"\lfloor"), ('⌋', r"\rfloor"), ('⌈', r"\lceil"), ('⌉', r"\rceil"),
    ('⟨', r"\langle"), ('⟩', r"\rangle"), ('ℓ', r"\ell"), ('ℕ', r"\mathbb{N}"), ('ℚ', r"\mathbb{Q}"),
    ('ℝ', r"\mathbb{R}"), ('ℂ', r"\mathbb{C}"),
    ('♠', r"\spadesuit"), ('♣', r"\clubsuit"), ('♥', r"\heartsuit"), ('♦', r"\diamondsuit"),
];

/// The combining accents, each with the name of its command.
#[rustfmt::skip]
const ACCENTS: &[(char, &str)] = &[
    ('\u{300}', "`"), ('\u{301}', "'"), ('\u{302}', "^"), ('\u{303}', "~"), ('\u{304}', "="), ('\u{306}', "u"),
    ('\u{307}', "."), ('\u{308}', "\""), ('\u{309}', "rsHook"), ('\u{30a}', "r"), ('\u{30b}', "H"),
    ('\u{30c}', "v"), ('\u{31b}', "rsHorn"), ('\u{323}', "d"), ('\u{326}', "textcommabelow"), ('\u{327}', "c"),
    ('\u{328}', "k"), ('\u{331}', "b"),
];

/// The Latin letters that the T1 font encoding lacks, among those that it mostly has.
const MISSING_LATIN: &str = "ĦħĸĿŀŉŦŧ";

/// After this many characters with no space, a line may break anywhere.
const LONGEST_UNBROKEN: usize = 24;

/// The command for a character that is mathematics wherever it stands.
pub fn symbol(c: char) -> Option<&'static str> {
    if c.is_ascii() { None } else { look_up(SYMBOLS, c) }
}

fn look_up(table: &[(char, &'static str)], wanted: char) -> Option<&'static str> {
    let (_, command) = table.iter().find(|(c, _)| *c == wanted)?;
    Some(command)
}

/// Words that must come out as they went in.
pub fn words(text: &str) -> String {
    let mut out = String::new();
    let mut since_space = 0;
    let mut chars = text.nfc().peekable();
    while let Some(c) = chars.next() {
        out += &character(c);
        if chars.peek().is_some_and(|&next| may_form_ligature(c, next)) {
            out += "{}";
        }
        since_space = if c == ' ' { 0 } else { since_space + 1 };
        if since_space > LONGEST_UNBROKEN {
            out += r"\allowbreak{}";
        }
    }
    out
}

/// Whether TeX might set the two as one other character, as it does `--`.
fn may_form_ligature(c: char, next: char) -> bool {
    "-,<>'!?".contains(c) && (next == c || next == '‘' || next == '“')
}

fn character(c: char) -> String {
    if let Some(escape) = escape(c) {
        escape
    } else if let Some(command) = symbol(c) {
        format!(r"\ensuremath{{{command}}}")
    } else if let Some((full_size, level)) = unshrunk(c) {
        script(full_size, level)
    } else if is_in_font(c) {
        c.into()
    } else {
        stand_in(c)
    }
}

/// How to write a character that has a meaning to TeX.
fn escape(c: char) -> Option<String> {
    let named = |name| format!(r"\text{name}{{}}");
    Some(match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        '[' | ']' | '*' => format!("{{{c}}}"),
        '\\' => named("backslash"),
        '^' => named("asciicircum"),
        '~' => named("asciitilde"),
        '`' => named("asciigrave"),
        '"' => named("quotedbl"),
        '<' => named("less"),
        '>' => named("greater"),
        '|' => named("bar"),
        '\u{a0}' => "~".into(),
        _ => return None,
    })
}

/// A digit or a minus, raised or lowered.
fn script(full_size: char, level: ScriptLevel) -> String {
    let sign = match level {
        ScriptLevel::Raised => '^',
        ScriptLevel::Lowered => '_',
    };
    let content = symbol(full_size).map_or(full_size.into(), String::from);
    format!(r"\ensuremath{{{{}}{sign}{{{content}}}}}")
}

fn is_in_font(c: char) -> bool {
    let is_latin = matches!(c, ' '..='~' | '¡'..='ž') && !MISSING_LATIN.contains(c);
    is_latin || "‘’“”„–—€•".contains(c)
}

/// What is drawn for a character that the font lacks. Copying it from the PDF still gives the character.
fn stand_in(c: char) -> String {
    let utf16 = c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("{unit:04X}")).join("");
    let drawn = accented(c).unwrap_or_else(|| format!(r"\rsMissing{{{:04X}}}", u32::from(c)));
    format!(r"\rsAs{{{utf16}}}{{{drawn}}}")
}

/// A Latin letter that the font has no one glyph for, as accents on a plain letter.
fn accented(c: char) -> Option<String> {
    let mut parts = std::iter::once(c).nfd();
    let mut letter = parts.next().filter(char::is_ascii_alphabetic)?.to_string();
    // An accent above can stand only on a letter, so those go on first.
    for accent in parts.sorted_by_key(|&accent| Reverse(canonical_combining_class(accent))) {
        let command = look_up(ACCENTS, accent)?;
        letter = format!(r"\{command}{{{letter}}}");
    }
    Some(letter)
}
