//! Formulas and prose in TeX's notation.

use itertools::Itertools;

use super::characters::{symbol, words};
use crate::board::{Atom, Cell, CellContent, Text, TextSpan};

/// From this many bytes on, a formula in a paragraph is given more places to break.
const LONG_FORMULA: usize = 40;

/// A formula cut before its first `=` or `≡`, for aligning with others.
pub struct EquationSides {
    pub left: String,
    /// From the sign on; with no sign, all of it.
    pub right: String,
}

impl EquationSides {
    /// Cuts the formula that `text` starts with.
    pub fn of(text: &Text) -> Self {
        let mut spans = text.spans();
        let Some(TextSpan::Formula(atoms)) = spans.next() else {
            return Self { left: String::new(), right: in_math(text) };
        };
        let cut = atoms.clone().position(Atom::is_relation).unwrap_or(0);
        let left = math(atoms.clone().take(cut));
        let right = math(atoms.skip(cut)) + &spans.map(span_in_math).join("");
        Self { left, right }
    }
}

/// A formula, with no dollars around it.
pub fn math<'a>(atoms: impl Iterator<Item = Atom<'a>>) -> String {
    let mut out = String::new();
    // A script hangs on the symbols before it. After anything else it needs an empty group to hang on.
    let mut base = "{}";
    let mut power_base = base;
    for atom in atoms {
        out += &match atom {
            Atom::Symbols(text) => symbols(text),
            Atom::Power(power) => format!("{power_base}^{{{}}}", script(power)),
            Atom::Index(index) => format!("{base}_{{{}}}", script(index)),
            Atom::Space => " ".into(),
        };
        // An index and then a power share their symbols.
        power_base = if matches!(atom, Atom::Symbols(_) | Atom::Index(_)) { "" } else { "{}" };
        base = if let Atom::Symbols(_) = atom { "" } else { "{}" };
    }
    // After a space, Markdown would take an underscore for the start of emphasis.
    out.replace("  ", " ").replace(" _{", "_{").replace(" }_{", "}_{").trim().into()
}

/// A power or an index, which may have one of its own.
fn script(text: &str) -> String {
    if text.contains(['^', '_']) { in_math(&Text::formula(text)) } else { symbols(text) }
}

fn symbols(text: &str) -> String {
    // A row's number goes down, as on paper.
    if let Some((before, row)) = text.split_once('R')
        && !row.is_empty()
        && row.bytes().all(|byte| byte.is_ascii_digit())
    {
        return format!("{}R_{{{row}}}", before.chars().map(math_character).join(""));
    }
    let is_word = text.len() > 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    if is_word { format!(r"\text{{ {text} }}") } else { text.chars().map(math_character).collect() }
}

fn math_character(c: char) -> String {
    if let Some(command) = symbol(c) {
        // The space ends the command's name.
        return if command.ends_with(char::is_alphabetic) { format!("{command} ") } else { command.into() };
    }
    match c {
        '<' => r"\lt ".into(),
        '>' => r"\gt ".into(),
        '|' => r"\vert ".into(),
        '{' => r"\lbrace ".into(),
        '}' => r"\rbrace ".into(),
        _ if c.is_ascii_alphanumeric() || "+-=(),./[]!?:;'".contains(c) => c.into(),
        _ => words_in_math(&c.to_string()),
    }
}

fn words_in_math(text: &str) -> String {
    format!(r"\text{{{}}}", words(text))
}

/// Text for a paragraph.
pub fn prose(text: &Text) -> String {
    let set = |span| match span {
        TextSpan::Words(text) => words(text),
        TextSpan::Formula(atoms) => format!("${}$", breakable(math(atoms))),
    };
    text.spans().map(set).collect()
}

/// TeX breaks a formula only at a sign, which a long list or product doesn't have.
fn breakable(math: String) -> String {
    if math.len() < LONG_FORMULA {
        return math;
    }
    // A list of points breaks between them, and never inside one.
    let separator = if math.contains("), ") { "), " } else { ", " };
    math.replace(separator, &format!(r"{separator}\allowbreak ")).replace(")(", r")\allowbreak(")
}

/// Text for a place that is already in math.
pub fn in_math(text: &Text) -> String {
    text.spans().map(span_in_math).collect()
}

fn span_in_math(span: TextSpan) -> String {
    match span {
        TextSpan::Words(text) => words_in_math(text),
        TextSpan::Formula(atoms) => math(atoms),
    }
}

/// A cell's content in math, before any mark is put on it.
pub fn cell_content(cell: &Cell) -> String {
    match &cell.content {
        // The pointer at the current row is only for the screen.
        CellContent::Text(text) if *text == Text::plain("▸") => String::new(),
        CellContent::Text(text) | CellContent::Term(None, text) => in_math(text),
        CellContent::Term(Some(sign), text) => format!("{{}}{} {}", term_sign(*sign), in_math(text)),
        CellContent::Blank | CellContent::Stroke(_) => String::new(),
    }
}

/// The plus or minus before a term, as TeX takes it.
pub fn term_sign(sign: char) -> char {
    if sign == '+' { '+' } else { '-' }
}
