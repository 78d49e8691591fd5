//! Everyday LaTeX, rewritten the way that our own formulas are typed.

use super::commands::{self, Meaning, is_spaced, name_at};
use super::piece::{Fault, ProsePiece};
use crate::notation::excerpt;

/// Stands on each side of the words inside a formula. An author's text has no control characters by now.
const WORDS_MARK: char = '\u{1}';

/// Groups nest no deeper than this, which keeps the stack small.
const DEEPEST: usize = 24;

/// The formula `source` as pieces. What can't be read stays as it was written, and is added to `faults`.
pub fn read(source: &str, faults: &mut Vec<Fault>) -> Vec<ProsePiece> {
    let typed = LatexReader { rest: source, out: String::new(), depth: 0, is_script: false, faults }.all();
    let mut pieces = Vec::new();
    for (index, stretch) in typed.split(WORDS_MARK).enumerate() {
        if index % 2 == 1 {
            pieces.push(ProsePiece::Words(stretch.into()));
            continue;
        }
        // TeX would drop a space at the edge of a formula.
        let formula = stretch.trim();
        let space = |is_there| ProsePiece::Words(if is_there { " " } else { "" }.into());
        pieces.push(space(stretch.starts_with(' ')));
        pieces.push(ProsePiece::Formula(formula.into()));
        pieces.push(space(stretch.ends_with(' ') && !formula.is_empty()));
    }
    pieces
}

/// Reads one formula, or one argument in it.
struct LatexReader<'a> {
    rest: &'a str,
    out: String,
    depth: usize,
    /// A power or an index has no spaces and no words.
    is_script: bool,
    faults: &'a mut Vec<Fault>,
}

impl<'a> LatexReader<'a> {
    fn all(mut self) -> String {
        while let Some(c) = self.rest.chars().next() {
            if c == '{' {
                let group = self.argument("{");
                self.out += &group;
                continue;
            }
            self.rest = &self.rest[c.len_utf8()..];
            match c {
                '\\' => self.command(),
                '}' => self.stray_brace(),
                '^' | '_' => self.script(c),
                ' ' | '~' => self.space(),
                '+' | '-' if self.ends_in_operand() => self.spaced(c),
                _ if is_spaced(c) => self.spaced(c),
                _ => self.out.push(c),
            }
        }
        self.out.trim().into()
    }

    fn command(&mut self) {
        let name = name_at(self.rest);
        let written = format!("\\{name}");
        self.rest = &self.rest[name.len()..];
        if name == "not" {
            return self.negation();
        }
        let Some(meaning) = commands::meaning(name) else { return self.unknown(name) };
        match meaning {
            Meaning::Symbol(c) => self.symbol(c),
            Meaning::Spaced(c) => self.spaced(c),
            Meaning::Function => self.function(name),
            Meaning::Fraction => self.fraction(&written),
            Meaning::Binomial => {
                let from = self.argument(&written);
                let chosen = self.argument(&written);
                self.out += &format!("C({from}, {chosen})");
            }
            Meaning::Root => self.root(),
            Meaning::Words => {
                let words = self.raw_argument(&written);
                self.words(&words.replace('~', " "));
            }
            Meaning::Blackboard => {
                let letters = self.argument(&written);
                self.out.extend(letters.chars().map(commands::blackboard));
            }
            Meaning::Style => {
                let styled = self.argument(&written);
                self.out += &styled;
            }
            Meaning::Mod => self.word_between("mod"),
            Meaning::BracketedMod => {
                let modulus = self.argument(&written);
                self.space();
                self.words("(mod ");
                self.out += &modulus;
                self.words(")");
            }
            Meaning::Space => self.space(),
            // A full stop after `\left` or `\right` stands for no bracket.
            Meaning::Layout => self.rest = self.rest.strip_prefix('.').unwrap_or(self.rest),
        }
    }

    fn unknown(&mut self, name: &str) {
        let written = format!("\\{name}");
        let advice = match commands::likely(name) {
            _ if matches!(name, "begin" | "end" | "\\") => "For rows and columns, use lines or a table.".into(),
            Some(likely) => format!("Did you mean \\{likely}?"),
            None => "Type the character itself, or say it in words.".into(),
        };
        let reason = format!("“{}” is not a command that rsteps knows. {advice}", excerpt(&written));
        self.faults.push(Fault::new(&written, reason));
        let argument = group_length(self.rest).unwrap_or(0);
        self.words(&(written + &self.rest[..argument]));
        self.rest = &self.rest[argument..];
    }

    fn stray_brace(&mut self) {
        self.faults.push(Fault::new("}", "This } closes nothing. For a brace that shows, write \\}."));
        self.out.push('}');
    }

    fn space(&mut self) {
        if !self.is_script && !self.out.ends_with(' ') {
            self.out.push(' ');
        }
    }

    fn close_up(&mut self) {
        self.out.truncate(self.out.trim_end().len());
    }

    fn spaced(&mut self, sign: char) {
        self.space();
        self.out.push(sign);
        self.space();
    }

    fn symbol(&mut self, c: char) {
        if matches!(c, '·' | '⌋' | '⌉' | '⟩') {
            self.close_up();
        }
        self.out.push(c);
        // The space that ends a command's name is no space.
        if !"}%$#&:…".contains(c) {
            self.rest = self.rest.trim_start();
        }
    }

    fn negation(&mut self) {
        let relation = self.argument("\\not");
        match relation.chars().next().and_then(commands::negated) {
            Some(negated) => self.spaced(negated),
            None => {
                self.faults.push(Fault::new("\\not", "\\not goes before =, \\equiv, \\in or \\mid."));
                self.word_between("not");
                self.out += &relation;
            }
        }
    }

    fn words(&mut self, words: &str) {
        // A script can hang only on symbols.
        if self.is_script || self.rest.starts_with(['^', '_']) {
            self.out += words;
        } else {
            self.out += &format!("{WORDS_MARK}{words}{WORDS_MARK}");
        }
    }

    fn word_between(&mut self, word: &str) {
        self.close_up();
        self.rest = self.rest.trim_start();
        self.words(&format!(" {word} "));
    }

    fn function(&mut self, name: &str) {
        if self.ends_in_operand() {
            self.space();
        }
        self.words(name);
    }

    fn root(&mut self) {
        if self.rest.starts_with('[') {
            self.faults.push(Fault::new("\\sqrt[", "Write any root but a square root as a power, such as x^{1/3}."));
            return self.words("\\sqrt");
        }
        let square = self.argument("\\sqrt");
        self.out += &format!("√{}", as_factor(&square));
    }

    /// A fraction goes on one line, with the brackets that keep its meaning.
    fn fraction(&mut self, written: &str) {
        let above = self.argument(written);
        let below = self.argument(written);
        let is_one_term = !outside_brackets(&above).contains([' ', '+', '-', '±', '/', WORDS_MARK]);
        let above = if is_one_term { above } else { format!("({above})") };
        let fraction = format!("{above}/{}", as_factor(&below));

        let before = self.out.trim_end().chars().last();
        let is_apart_before = before.is_none_or(|c| is_apart(c) || "([{⌊⌈".contains(c));
        let is_apart = is_apart_before && starts_apart(self.rest.trim_start());
        self.out += &if is_apart { fraction } else { format!("({fraction})") };
    }

    fn script(&mut self, sign: char) {
        self.close_up();
        let was_script = std::mem::replace(&mut self.is_script, true);
        self.rest = self.rest.trim_start();
        // Whoever writes x^10, 3^-1 or x^(k-1) means what it would mean between backticks.
        let is_ours = self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '(');
        let script = if is_ours { String::new() } else { self.argument(&sign.to_string()) };
        self.is_script = was_script;
        if is_ours && let Some((bracketed, after)) = self.rest.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
            self.rest = after;
            let script = self.inner(bracketed, true);
            self.out += &format!("{sign}({script})");
        } else if is_ours || (was_script && script.chars().count() == 1) {
            self.out += &format!("{sign}{script}");
        } else if was_script {
            // Braces would end the script that this one is in.
            self.out += &format!("{sign}({script})");
        } else {
            self.out += &format!("{sign}{{{script}}}");
        }
    }

    /// Whether a plus or minus here would stand between two terms.
    fn ends_in_operand(&self) -> bool {
        self.out.trim_end().ends_with(|c: char| c.is_alphanumeric() || ")]}!'′…⌋⌉".contains(c))
    }

    /// The next group or token, rewritten. It belongs to the command `written`.
    fn argument(&mut self, written: &str) -> String {
        let source = self.raw_argument(written);
        self.inner(source, self.is_script)
    }

    fn inner(&mut self, source: &str, is_script: bool) -> String {
        if self.depth == DEEPEST {
            self.faults.push(Fault::new(source, "This is nested too deeply to be read."));
            return source.into();
        }
        LatexReader { rest: source, out: String::new(), depth: self.depth + 1, is_script, faults: self.faults }.all()
    }

    /// The next group without its braces, or else the next command or character.
    fn raw_argument(&mut self, written: &str) -> &'a str {
        let rest = self.rest.trim_start();
        if let Some(length) = group_length(rest) {
            self.rest = &rest[length..];
            return &rest[1..length - 1];
        }
        if let Some(unclosed) = rest.strip_prefix('{') {
            self.faults.push(Fault::new(rest, "This { is never closed. Add a }."));
            self.rest = "";
            return unclosed;
        }
        if rest.is_empty() {
            self.faults.push(Fault::new(written, format!("Something is missing after {written}.")));
        }
        let length = rest.strip_prefix('\\').map_or(rest.ceil_char_boundary(1), |after| 1 + name_at(after).len());
        self.rest = &rest[length..];
        &rest[..length]
    }
}

/// How long the group in braces is that `text` starts with, if it starts with one that is closed.
fn group_length(text: &str) -> Option<usize> {
    let mut characters = text.strip_prefix('{')?.char_indices();
    let mut depth = 1;
    while let Some((at, c)) = characters.next() {
        match c {
            '\\' => _ = characters.next(),
            '{' => depth += 1,
            '}' if depth == 1 => return Some(at + "{}".len()),
            '}' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// `typed` with nothing left inside its brackets.
fn outside_brackets(typed: &str) -> String {
    let mut depth = 0_usize;
    let mut outside = String::new();
    for c in typed.chars() {
        if matches!(c, ')' | '}') {
            depth = depth.saturating_sub(1);
        }
        if depth == 0 {
            outside.push(c);
        }
        if matches!(c, '(' | '{') {
            depth += 1;
        }
    }
    outside
}

/// `typed` in brackets, unless it is one number, one letter with its scripts, or one value such as `E(x)`.
fn as_factor(typed: &str) -> String {
    let outside = outside_brackets(typed).replace("_{}", "").replace("^{}", "");
    let mut scripts = outside.split(['^', '_']);
    let base = scripts.next().unwrap_or_default();
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_value = base.strip_suffix("()").is_some_and(|name| name.chars().all(char::is_uppercase) && name.len() < 3);
    let is_simple = is_number(base) || base.chars().count() == 1 || is_value;
    if is_simple && scripts.all(is_number) { typed.into() } else { format!("({typed})") }
}

/// Whether `c` parts one term from the next.
fn is_apart(c: char) -> bool {
    "+-,;:".contains(c) || c == WORDS_MARK || (is_spaced(c) && !"×÷∘".contains(c))
}

/// Whether the LaTeX in `rest` starts with nothing that could be taken for more of a denominator.
fn starts_apart(rest: &str) -> bool {
    let Some(command) = rest.strip_prefix('\\') else {
        return rest.chars().next().is_none_or(|c| is_apart(c) || ")].".contains(c));
    };
    match commands::meaning(name_at(command)) {
        Some(Meaning::Spaced(c)) => is_apart(c),
        Some(Meaning::Symbol(c)) => "⌋⌉}".contains(c),
        Some(Meaning::Mod | Meaning::BracketedMod | Meaning::Words) => true,
        _ => name_at(command) == "right",
    }
}
