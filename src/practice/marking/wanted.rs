//! What a question on a step asks for, which decides how an answer is understood.

use crate::algebra::{Element, Field, Point};
use crate::engine::problem::Script;
use crate::notation::claims::{ClaimReader, Expression, Name, Scope, Shape, Subject, Terms};

/// What kind of thing an answer is. Each is compared as a list of elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AnswerKind {
    Number,
    /// Its coefficients, constant first.
    Polynomial,
    List,
    /// The x of some packets. They may be typed in any order, or as the word "none".
    Places,
}

/// The letters that the course keeps for its polynomials. One of these never stands for just anything.
pub const RESERVED: &str = "PQENΔ";

/// All about an answer but its value.
pub struct Wanted {
    pub kind: AnswerKind,
    /// How many elements it has.
    pub count: usize,
    pub script: Script,
    /// The least finished shape that does the work that is asked for.
    pub finish: Shape,
    /// The course's names for it, or for the polynomial whose values or roots it is.
    pub names: Vec<Name>,
    /// The words for it.
    pub subjects: Vec<Subject>,
    /// The x of each number, where they are values of `P`.
    pub points: Vec<Element>,
    /// The name of each number, where they have names.
    pub items: Vec<Name>,
    /// The names over a row, so that it may be given as an equation.
    pub unknowns: Vec<Name>,
    /// Another letter for the `unknowns` or the `items`, which then all have one letter.
    pub alias: Option<char>,
    /// What arrived, so that a place may be given as its whole packet.
    pub packets: Vec<Point>,
    /// The number whose inverse is asked for.
    pub inverted: Option<Element>,
    /// A polynomial that may be given with the answer, and whose value depends on it.
    pub companion: Option<Name>,
    /// What else has a name, so that claims about it can be checked.
    pub scope: Scope,
    /// Likewise, what else has a word for it.
    pub facts: Vec<(Subject, Terms)>,
}

impl Wanted {
    /// `count` elements of `field`, fully worked out, with no name.
    pub fn new(field: Field, kind: AnswerKind, count: usize) -> Self {
        Self {
            kind,
            count,
            script: Script::Numbers,
            finish: if kind == AnswerKind::Polynomial { Shape::Factored } else { Shape::Single },
            names: Vec::new(),
            subjects: Vec::new(),
            points: Vec::new(),
            items: Vec::new(),
            unknowns: Vec::new(),
            alias: None,
            packets: Vec::new(),
            inverted: None,
            companion: None,
            scope: Scope::new(field),
            facts: Vec::new(),
        }
    }

    /// The field that the answer is in.
    pub fn field(&self) -> Field {
        self.scope.field()
    }

    /// `typed`, with our own letter wherever the alias stands before an index.
    pub(super) fn in_own_letters(&self, typed: &str) -> String {
        let Some(alias) = self.alias else { return typed.into() };
        let Some(own) = self.unknowns.first().or(self.items.first()) else { return typed.into() };
        let respell = |(at, character): (usize, char)| {
            let has_index =
                typed[at + character.len_utf8()..].starts_with(|next: char| next == '_' || next.is_numeric());
            if character.eq_ignore_ascii_case(&alias) && has_index { own.letter } else { character }
        };
        typed.char_indices().map(respell).collect()
    }

    /// The reader for answers of this kind.
    pub(super) fn reader(&self) -> ClaimReader<'_> {
        match self.kind {
            AnswerKind::Polynomial => ClaimReader::new(self.field()),
            AnswerKind::Number | AnswerKind::List | AnswerKind::Places => {
                ClaimReader::of_symbols(self.field(), &self.script)
            }
        }
    }

    /// Whether `name` is one of the course's names for the answer. `Δ` alone stands for any `Δ_i`.
    pub(super) fn goes_by(&self, name: Name) -> bool {
        let fits = |own: &Name| {
            own.lowered().letter == name.lowered().letter && (name.index.is_none() || name.index == own.index)
        };
        self.names.iter().any(fits)
    }

    /// Whether `side` only names the answer: as the course does, or with a letter that means nothing else.
    pub(super) fn is_label(&self, side: &Expression) -> bool {
        let Some(name) = side.as_name() else { return false };
        let is_polynomial = self.kind == AnswerKind::Polynomial;
        let is_free = !RESERVED.contains(name.letter) && self.scope.meaning(name).is_none();
        match side {
            Expression::Call(_, argument) if **argument != Expression::Name(Name::X) => {
                !self.points.is_empty() && (is_free || self.goes_by(name))
            }
            // A polynomial is not its own root.
            _ if self.kind == AnswerKind::Places && RESERVED.contains(name.letter) => false,
            _ if self.goes_by(name) || self.items.contains(&name.lowered()) => true,
            _ if self.companion.is_some_and(|companion| companion.lowered() == name.lowered()) => false,
            _ if self.unknowns.contains(&name.lowered()) => false,
            _ if name.letter == 'x' => !is_polynomial,
            // The e of `e = 2` is not the polynomial E.
            Expression::Name(name) if !is_polynomial && name.index.is_none() && name.letter.is_lowercase() => true,
            _ => is_free,
        }
    }

    /// What to give, to follow “Give”.
    pub(super) fn described(&self) -> String {
        match (self.kind, &self.points[..], self.names.first()) {
            (AnswerKind::Places, ..) => "just the x of each, as a number, or “none”".into(),
            (AnswerKind::Polynomial, _, Some(name)) => format!("{name}(x)"),
            (AnswerKind::Polynomial, ..) => "the polynomial that is asked for".into(),
            (AnswerKind::Number, [x], _) => format!("P({x})"),
            (AnswerKind::Number, ..) if self.inverted.is_some() => "the inverse itself".into(),
            (AnswerKind::Number, ..) => "the number that is asked for".into(),
            (AnswerKind::List, ..) => format!("the {} numbers that are asked for", self.count),
        }
    }
}
