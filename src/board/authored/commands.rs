//! The LaTeX commands that an author may use.

use crate::notation::nearest;

/// What a command does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// A character that stands close to its neighbours.
    Symbol(char),
    /// A relation or an operator, with a space on each side.
    Spaced(char),
    /// A function whose name is set upright.
    Function,
    Fraction,
    Binomial,
    Root,
    /// Its argument is words.
    Words,
    /// Its argument is a letter such as ℤ.
    Blackboard,
    /// Its argument in another type, which we don't have.
    Style,
    /// `a mod p`.
    Mod,
    /// `(mod p)`.
    BracketedMod,
    Space,
    /// It only sizes or places what follows.
    Layout,
}

#[rustfmt::skip]
const SYMBOLS: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("varepsilon", 'ε'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("vartheta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'),
    ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'),
    ("phi", 'φ'), ("varphi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'),
    ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'), ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'),
    ("Psi", 'Ψ'), ("Omega", 'Ω'), ("ell", 'ℓ'), ("cdot", '·'), ("ast", '·'), ("dots", '…'), ("ldots", '…'),
    ("cdots", '…'), ("dotsc", '…'), ("dotsb", '…'), ("infty", '∞'), ("prime", '′'), ("sum", '∑'), ("prod", '∏'),
    ("pm", '±'), ("forall", '∀'), ("exists", '∃'), ("emptyset", '∅'), ("varnothing", '∅'), ("lfloor", '⌊'),
    ("rfloor", '⌋'), ("lceil", '⌈'), ("rceil", '⌉'), ("langle", '⟨'), ("rangle", '⟩'), ("vert", '|'), ("lvert", '|'),
    ("rvert", '|'), ("lbrace", '{'), ("rbrace", '}'), ("{", '{'), ("}", '}'), ("%", '%'), ("$", '$'), ("#", '#'),
    ("&", '&'), ("_", '_'), ("colon", ':'), ("Z", 'ℤ'), ("F", '𝔽'), ("N", 'ℕ'), ("Q", 'ℚ'), ("R", 'ℝ'),
];

#[rustfmt::skip]
const SPACED: &[(&str, char)] = &[
    ("equiv", '≡'), ("ne", '≠'), ("neq", '≠'), ("le", '≤'), ("leq", '≤'), ("leqslant", '≤'), ("ge", '≥'), ("geq", '≥'),
    ("geqslant", '≥'), ("lt", '<'), ("gt", '>'), ("approx", '≈'), ("in", '∈'), ("notin", '∉'), ("mid", '∣'),
    ("nmid", '∤'), ("subset", '⊂'), ("subseteq", '⊆'), ("cup", '∪'), ("cap", '∩'), ("setminus", '∖'), ("times", '×'),
    ("div", '÷'), ("oplus", '⊕'), ("circ", '∘'), ("to", '→'), ("rightarrow", '→'), ("gets", '←'), ("leftarrow", '←'),
    ("leftrightarrow", '↔'), ("mapsto", '↦'), ("implies", '⇒'), ("Rightarrow", '⇒'), ("iff", '⇔'),
    ("Leftrightarrow", '⇔'),
];

/// The other commands, each kind with its names.
const OTHERS: &[(Meaning, &[&str])] = &[
    (Meaning::Function, &["deg", "gcd", "lcm", "log", "ln", "max", "min", "det", "dim", "Pr", "GF"]),
    (Meaning::Fraction, &["frac", "dfrac", "tfrac"]),
    (Meaning::Binomial, &["binom", "dbinom", "tbinom"]),
    (Meaning::Root, &["sqrt"]),
    (Meaning::Words, &["text", "textrm", "textit", "textbf", "texttt", "mbox", "operatorname"]),
    (Meaning::Blackboard, &["mathbb", "Bbb"]),
    (Meaning::Style, &["mathrm", "mathbf", "mathit", "mathsf", "mathtt", "mathcal", "boldsymbol"]),
    (Meaning::Mod, &["mod", "bmod"]),
    (Meaning::BracketedMod, &["pmod"]),
    (Meaning::Space, &[" ", ",", ";", ":", "quad", "qquad"]),
    (Meaning::Layout, &["!", "left", "right", "displaystyle", "textstyle", "limits", "nolimits"]),
    (Meaning::Layout, &["big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr"]),
];

fn all() -> impl Iterator<Item = (&'static str, Meaning)> {
    let symbols = SYMBOLS.iter().map(|&(name, c)| (name, Meaning::Symbol(c)));
    let spaced = SPACED.iter().map(|&(name, c)| (name, Meaning::Spaced(c)));
    let others = OTHERS.iter().flat_map(|&(meaning, names)| names.iter().map(move |&name| (name, meaning)));
    symbols.chain(spaced).chain(others)
}

/// What the command `name` does, if it is one of ours.
pub fn meaning(name: &str) -> Option<Meaning> {
    all().find(|&(known, _)| known == name).map(|(_, meaning)| meaning)
}

/// The command that `name` may be a slip for.
pub fn likely(name: &str) -> Option<&'static str> {
    nearest(name, all().map(|(known, _)| known).filter(|known| known.len() > 2))
}

/// Whether `c` takes a space on each side.
pub fn is_spaced(c: char) -> bool {
    c == '=' || SPACED.iter().any(|&(_, spaced)| spaced == c)
}

/// The name of the command whose backslash stands just before `text`: its letters, or else one character.
pub fn name_at(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[..text.ceil_char_boundary(letters.max(1))]
}

/// `relation` with a stroke through it.
pub fn negated(relation: char) -> Option<char> {
    match relation {
        '=' => Some('≠'),
        '≡' => Some('≢'),
        '∈' => Some('∉'),
        '∣' | '|' => Some('∤'),
        _ => None,
    }
}

/// `letter` as a set of numbers is written.
pub fn blackboard(letter: char) -> char {
    "ZFNQRC".chars().zip("ℤ𝔽ℕℚℝℂ".chars()).find(|&(plain, _)| plain == letter).map_or(letter, |(_, bold)| bold)
}
