//! What holds of the unknowns: the problem's equations, and the choices that the student has made.

use std::rc::Rc;

use super::echelon::{Echelon, Fit, Row, columns_in};
use super::givens::Givens;
use crate::algebra::{Element, Point, Poly};

/// The solutions that are still open. The system and P are solved apart, since either may have none.
#[derive(Clone)]
pub struct Truth {
    /// The first of P's columns.
    p_start: usize,
    system: Option<Rc<Echelon>>,
    p: Option<Rc<Echelon>>,
}

impl Truth {
    /// Every solution of the problem.
    pub fn of(givens: &Givens) -> Self {
        let system = Echelon::of(givens.field, givens.width(), &givens.equations).map(Rc::new);
        let mut truth = Self { p_start: givens.columns.len(), system, p: None };
        match givens.p() {
            Some(poly) => truth.pin_p(givens, poly),
            None => truth.fit_p(givens, &givens.points),
        }
        truth
    }

    /// Takes P to be `poly`.
    pub fn pin_p(&mut self, givens: &Givens, poly: &Poly) {
        self.p = Echelon::of(givens.field, givens.width(), &givens.pinned_to(poly)).map(Rc::new);
    }

    /// Takes P to be whatever passes through `points`.
    pub fn fit_p(&mut self, givens: &Givens, points: &[Point]) {
        let rows: Vec<Row> = points.iter().map(|&point| givens.through(point)).collect();
        self.p = Echelon::of(givens.field, givens.width(), &rows).map(Rc::new);
    }

    /// The system's equations with the choices, unless they have no solution.
    pub fn system(&self) -> Option<&Echelon> {
        self.system.as_deref()
    }

    /// The equations about the unknown in `column`, unless they have no solution.
    pub fn about(&self, column: usize) -> Option<&Echelon> {
        if column < self.p_start { self.system() } else { self.p.as_deref() }
    }

    /// Whether `row` has an unknown whose equations have no solution.
    pub fn is_void(&self, row: &[Element]) -> bool {
        columns_in(row).any(|column| self.about(column).is_none())
    }

    /// The value of the unknown in `column`, if it has just one.
    pub fn value(&self, column: usize) -> Option<Element> {
        self.about(column)?.value(column)
    }

    /// P, if there is just one.
    pub fn p(&self, givens: &Givens) -> Option<Poly> {
        givens.p_columns().map(|column| self.value(column)).collect::<Option<_>>().map(Poly::new)
    }

    /// The values of the system's unknowns, if it has just one solution.
    pub fn solution(&self) -> Option<Vec<Element>> {
        (0..self.p_start).map(|column| self.value(column)).collect()
    }

    /// Keeps only the solutions in which `rows` hold, and says how they stood. They must all be about the system,
    /// or all about P. After a contradiction this is of no more use.
    pub fn narrow(&mut self, rows: &[Row]) -> Fit {
        let is_about_p = rows.iter().flat_map(|row| columns_in(row)).any(|column| column >= self.p_start);
        match if is_about_p { &mut self.p } else { &mut self.system } {
            Some(echelon) => Rc::make_mut(echelon).add_all(rows),
            None => Fit::Contradicts,
        }
    }

    /// How `rows` stand to the solutions.
    pub fn fit(&self, rows: &[Row]) -> Fit {
        self.clone().narrow(rows)
    }
}
