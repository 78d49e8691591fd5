//! Text and tables in TeX's notation, which LaTeX, slides and Markdown's math all use.

use std::cmp::Reverse;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use crate::board::{Atom, Cell, CellContent, Mark, Span, Stroke, Table, Text};
use crate::typeset::unshrunk;

/// The command for a character that is mathematics wherever it stands.
fn symbol(c: char) -> Option<&'static str> {
    const SYMBOLS: &str = "−- ·\\cdot ≡\\equiv ≈\\approx ≠\\ne ≤\\le ≥\\ge ×\\times ÷\\div ←\\leftarrow →\\rightarrow ↔\\leftrightarrow \
        ′{}' …\\ldots ✓\\checkmark ✗\\mbox{\\ding{55}} ●\\bullet ○\\circ │\\vert ∞\\infty ∈\\in ±\\pm √\\surd ℤ\\mathbb{Z} 𝔽\\mathbb{F} \
        α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi \
        ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi \
        Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H} Ι\\mathrm{I} \
        Κ\\mathrm{K} Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O} Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X} ♠\\spadesuit ♣\\clubsuit ♥\\heartsuit ♦\\diamondsuit";
    (!c.is_ascii()).then(|| SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(c)))?
}

/// A formula, with no dollars around it.
pub fn math(atoms: &[Atom]) -> String {
    let symbols = |text: &str| {
        let one = |c: char| match (symbol(c), c) {
            (Some(command), _) if command.ends_with(char::is_alphabetic) => format!("{command} "),
            (Some(command), _) => command.into(),
            (_, '<') => "\\lt ".into(),
            (_, '>') => "\\gt ".into(),
            (_, '|') => "\\vert ".into(),
            _ if c.is_ascii_alphanumeric() || "+-=(),./[]!?:;'".contains(c) => c.into(),
            _ => format!("\\text{{{}}}", words(c.encode_utf8(&mut [0; 4]))),
        };
        match text.split_once('R') {
            // A row's number goes down, as on paper.
            Some((before, row)) if !row.is_empty() && row.bytes().all(|byte| byte.is_ascii_digit()) => {
                format!("{}R_{{{row}}}", before.chars().map(one).join(""))
            }
            _ if text.len() > 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) => format!("\\text{{ {text} }}"),
            _ => text.chars().map(one).collect(),
        }
    };
    // A script hangs on the atom before it, unless that already has one of its kind.
    let atom = |(at, atom): (usize, &Atom)| {
        let base = if at > 0 && matches!(atoms[at - 1], Atom::Symbols(_)) { "" } else { "{}" };
        match atom {
            Atom::Symbols(text) => symbols(text),
            Atom::Power(power) => format!("{base}^{{{}}}", symbols(power)),
            Atom::Index(index) => format!("{base}_{{{}}}", symbols(index)),
            Atom::Space => " ".into(),
        }
    };
    // After a space, Markdown would take an underscore for the start of emphasis.
    atoms.iter().enumerate().map(atom).join("").replace("  ", " ").replace(" _{", "_{").trim().into()
}

/// Words that must come out as they went in.
pub fn words(text: &str) -> String {
    let (mut out, mut run, mut chars) = (String::new(), 0, text.nfc().peekable());
    while let Some(c) = chars.next() {
        run = if c == ' ' { 0 } else { run + 1 };
        out += &character(c);
        // Two of these together would be set as one other character.
        if "-,<>'!?".contains(c) && chars.peek().is_some_and(|&next| next == c || next == '‘' || next == '“') {
            out += "{}";
        }
        if run > 24 {
            out += "\\allowbreak{}";
        }
    }
    out
}

fn character(c: char) -> String {
    let named = |name| format!("\\text{name}{{}}");
    match (c, symbol(c), unshrunk(c)) {
        ('#' | '$' | '%' | '&' | '_' | '{' | '}', ..) => format!("\\{c}"),
        ('[' | ']' | '*', ..) => format!("{{{c}}}"),
        ('\\', ..) => named("backslash"),
        ('^', ..) => named("asciicircum"),
        ('~', ..) => named("asciitilde"),
        ('`', ..) => named("asciigrave"),
        ('"', ..) => named("quotedbl"),
        ('<', ..) => named("less"),
        ('>', ..) => named("greater"),
        ('|', ..) => named("bar"),
        ('\u{a0}', ..) => "~".into(),
        (_, Some(command), _) => format!("\\ensuremath{{{command}}}"),
        (_, _, Some((digit, raised))) => format!(
            "\\ensuremath{{{{}}{}{{{}}}}}",
            if raised { '^' } else { '_' },
            symbol(digit).map_or(digit.into(), String::from)
        ),
        (' '..='~' | '¡'..='ž' | '‘' | '’' | '“' | '”' | '„' | '–' | '—' | '€' | '•', ..)
            if !"ĦħĸĿŀŉŦŧ".contains(c) =>
        {
            c.into()
        }
        _ => {
            let units = c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("{unit:04X}")).join("");
            format!("\\rsAs{{{units}}}{{{}}}", accented(c).unwrap_or(format!("\\rsMissing{{{:04X}}}", c as u32)))
        }
    }
}

/// A Latin letter that the font has no one glyph for, as accents on a plain letter.
fn accented(c: char) -> Option<String> {
    const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \u{309}rsHook \u{30a}r \u{30b}H \
                           \u{30c}v \u{31b}rsHorn \u{323}d \u{326}textcommabelow \u{327}c \u{328}k \u{331}b";
    let mut parts = std::iter::once(c).nfd();
    let letter = parts.next().filter(char::is_ascii_alphabetic)?;
    // An accent above can stand only on a letter, so those go on first.
    let mut marks = parts.sorted_by_key(|&mark| Reverse(canonical_combining_class(mark)));
    marks.try_fold(letter.to_string(), |letter, mark| {
        Some(format!("\\{}{{{letter}}}", ACCENTS.split(' ').find_map(|entry| entry.strip_prefix(mark))?))
    })
}

/// Text for a paragraph.
pub fn prose(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(text) => words(text),
        Span::Formula(atoms) => format!("${}$", breakable(&math(atoms))),
    };
    text.0.iter().map(span).collect()
}

/// TeX breaks a formula only at a sign, which a long list or product doesn't have.
fn breakable(math: &str) -> String {
    if math.len() < 40 {
        math.into()
    } else {
        math.replace("), ", "), \\allowbreak ").replace(")(", ")\\allowbreak(").replace(", ", ", \\allowbreak ")
    }
}

/// Text for a place that is already in math.
pub fn in_math(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(text) => format!("\\text{{{}}}", words(text)),
        Span::Formula(atoms) => math(atoms),
    };
    text.0.iter().map(span).collect()
}

/// A formula cut before its first `=` or `≡`; with none, all of it is on the right.
pub fn sides(text: &Text) -> (String, String) {
    let Some((Span::Formula(atoms), rest)) = text.0.split_first() else { return (String::new(), in_math(text)) };
    let cut = atoms.iter().position(Atom::is_relation).unwrap_or(0);
    (math(&atoms[..cut]), math(&atoms[cut..]) + &in_math(&Text(rest.to_vec())))
}

/// A cell's content in math, before any mark is put on it.
pub fn content(cell: &Cell) -> String {
    match &cell.content {
        CellContent::Text(text) if text.0 == Text::plain("▸").0 => String::new(),
        CellContent::Text(text) => in_math(text),
        CellContent::Term(None, text) => in_math(text),
        CellContent::Term(Some(sign), text) => {
            format!("{{}}{} {}", if *sign == '+' { '+' } else { '-' }, in_math(text))
        }
        CellContent::Blank | CellContent::Stroke(_) => String::new(),
    }
}

pub fn is_stroke(cell: &Cell, strokes: &[Stroke]) -> bool {
    matches!(cell.content, CellContent::Stroke(stroke) if strokes.contains(&stroke))
}

pub fn is_rule(table: &Table, row: usize) -> bool {
    (0..table.width).any(|column| is_stroke(&table.cell(row, column), &[Stroke::Across]))
}

/// The rows that have something in them by now.
pub fn written_rows(table: &Table) -> impl Iterator<Item = usize> {
    let is_written = |cell: Cell| cell.mark != Mark::Hidden && !matches!(cell.content, CellContent::Blank);
    (0..table.height).filter(move |&row| (0..table.width).any(|column| is_written(table.cell(row, column))))
}
