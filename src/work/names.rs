//! What the student's letters stand for.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::givens::Givens;
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine::lagrange::{Basis, Lagrange};
use crate::notation::claims::{Name, Terms};

pub const P: Name = Name::of('P');
pub const Q: Name = Name::of('Q');
pub const E: Name = Name::of('E');
pub const DELTA: char = 'Δ';

/// The letter of the problem's unknowns, whatever the student calls them. It can't be typed as a name.
const HIDDEN: char = '#';

/// The name of the unknown in `column`.
pub fn hidden(column: usize) -> Name {
    Name::indexed(HIDDEN, column as u32)
}

/// What a letter stands for: a multiple of one unknown. In `E(x) = x - e`, the e is −b₀.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Alias {
    pub column: usize,
    pub factor: Element,
}

/// The points that the Δs are for, and how they are numbered.
#[derive(Clone)]
pub struct Deltas {
    pub lagrange: Rc<Lagrange>,
    /// The number of the first, if they are numbered in order and not by their x.
    pub first: Option<u32>,
}

/// The meaning of every name that a line may use.
#[derive(Clone)]
pub struct Glossary {
    pub letters: BTreeMap<Name, Alias>,
    /// Numbers and polynomials that are known outright, such as r₂.
    pub known: BTreeMap<Name, Poly>,
    pub deltas: Option<Deltas>,
    /// Whether a₀, a₁ and so on are the coefficients of P, and not yet those of Q.
    pub is_a_for_p: bool,
}

impl Deltas {
    /// The Δs for `points`, each numbered by its x.
    pub fn by_x(field: Field, points: Vec<Point>) -> Self {
        Self { lagrange: Lagrange::new(field, points), first: None }
    }

    /// The place among the points of the one that `name` is the Δ for.
    pub fn place_of(&self, name: Name) -> Option<usize> {
        let number = name.index.filter(|_| name.letter == DELTA)?;
        let points = &self.lagrange.points;
        match self.first {
            Some(first) => Some(number.checked_sub(first)? as usize).filter(|&place| place < points.len()),
            None => points.iter().position(|&(x, _)| x == number),
        }
    }

    /// The place of the Δ that `poly` is a multiple of, with that multiple.
    pub fn multiple_of(&self, poly: &Poly) -> Option<(usize, Element)> {
        let field = self.lagrange.field;
        let values = self.lagrange.points.iter().map(|&(x, _)| poly.at(field, x));
        let (place, factor) = values.enumerate().find(|&(_, value)| value != 0)?;
        if self.basis(place).delta.scale(field, factor) == *poly { Some((place, factor)) } else { None }
    }

    /// The Δ at `place`, and how it is made.
    pub fn basis(&self, place: usize) -> &Basis {
        &self.lagrange.bases[place]
    }
}

impl Glossary {
    /// The names that the problem's own working uses, and their usual variants.
    pub fn of(givens: &Givens) -> Self {
        let mut glossary = Self { letters: BTreeMap::new(), known: BTreeMap::new(), deltas: None, is_a_for_p: false };
        glossary.name_system(givens);
        glossary.name_p(givens, 'p');
        glossary.name_p(givens, 'c');
        if givens.length > 0 && (givens.kind.is_none() || givens.message_points().is_some()) {
            glossary.give_a_to_p(givens);
        }
        for &(x, y) in &givens.points {
            glossary.known.insert(Name::indexed('r', x), Poly::monomial(y, 0));
        }
        // Where the points are not x = 1, 2 and so on, it isn't clear which of them y₂ belongs to.
        for (number, &(_, y)) in (1..).zip(&givens.points).take_while(|&(number, &(x, _))| x == number) {
            glossary.known.insert(Name::indexed('y', number), Poly::monomial(y, 0));
        }
        if let Some(lower) = givens.evaluation().and_then(|evaluation| evaluation.lower.clone()) {
            glossary.known.insert(Name::of('R'), lower);
        }
        let points = givens.message_points().or(givens.points.get(..givens.length).map(<[_]>::to_vec));
        glossary.deltas = points.filter(|points| !points.is_empty()).map(|points| Deltas::by_x(givens.field, points));
        glossary
    }

    fn name_system(&mut self, givens: &Givens) {
        let is_numbered = givens.columns.iter().all(|name| name.letter == 'x' && name.index.is_some());
        if is_numbered && givens.columns.len() <= 3 {
            self.name(['x', 'y', 'z'].map(Name::of).into_iter().zip(0..givens.columns.len()));
        }
        self.name(givens.columns.iter().copied().zip(0..));
    }

    fn name_p(&mut self, givens: &Givens, letter: char) {
        self.name((0..).map(|degree| Name::indexed(letter, degree)).zip(givens.p_columns()));
    }

    fn name(&mut self, columns: impl Iterator<Item = (Name, usize)>) {
        self.letters.extend(columns.map(|(name, column)| (name, Alias { column, factor: 1 })));
    }

    /// Makes a₀, a₁ and so on the coefficients of P.
    pub fn give_a_to_p(&mut self, givens: &Givens) {
        self.name_p(givens, 'a');
        self.is_a_for_p = true;
    }

    /// Makes a₀, a₁ and so on the coefficients of Q.
    pub fn give_a_to_q(&mut self, givens: &Givens) {
        self.name(givens.q_columns().map(|column| (givens.columns[column], column)));
        self.is_a_for_p = false;
    }

    /// Makes each b stand for its negative, as it does where E is written with the other sign.
    pub fn turn_locator_sign(&mut self, givens: &Givens) {
        for column in givens.e_columns() {
            self.letters.insert(givens.columns[column], Alias { column, factor: givens.field.neg(1) });
        }
    }

    /// The unknown that `name` stands for. One with an index may be typed as a capital.
    pub fn alias(&self, name: Name) -> Option<Alias> {
        if name.letter == HIDDEN {
            return Some(Alias { column: name.index? as usize, factor: 1 });
        }
        let lowered = if name.index.is_some() { name.lowered() } else { name };
        self.letters.get(&name).or(self.letters.get(&lowered)).copied()
    }

    /// What `name` comes to, where `value` says what the unknown in each column comes to.
    pub fn meaning(&self, givens: &Givens, name: Name, value: &dyn Fn(usize) -> Terms) -> Option<Terms> {
        let field = givens.field;
        if let Some(Alias { column, factor }) = self.alias(name) {
            return Some(Terms::default().add_multiple(field, factor, &value(column)));
        }
        if let Some(known) = self.known.get(&name) {
            return Some(Terms::of_poly(known));
        }
        let polynomial = |columns: &mut dyn Iterator<Item = usize>| {
            let term = |(degree, column)| value(column).mul(field, &Terms::of_poly(&Poly::monomial(1, degree)));
            columns.enumerate().map(term).fold(Terms::default(), |sum, term| sum.add_multiple(field, 1, &term))
        };
        match name {
            P if givens.length > 0 => Some(polynomial(&mut givens.p_columns())),
            Q if givens.kind.is_some() => Some(polynomial(&mut givens.q_columns().rev())),
            E if givens.kind.is_some() => {
                let unknown = polynomial(&mut givens.e_columns().rev());
                let Some(sign) = givens.locator_sign() else { return Some(unknown) };
                let leading = Terms::of_poly(&Poly::monomial(1, givens.errors()));
                Some(leading.add_multiple(field, sign.apply(field, 1), &unknown))
            }
            _ => {
                let deltas = self.deltas.as_ref()?;
                Some(Terms::of_poly(&deltas.basis(deltas.place_of(name)?).delta))
            }
        }
    }
}
