//! What a problem says and what it comes to, in the one shape that serves every command.

use std::ops::Range;
use std::rc::Rc;

use super::echelon::Row;
use crate::algebra::{Element, Field, Point, Poly};
use crate::engine;
use crate::engine::division::Division;
use crate::engine::equations::{EquationKind, Equations};
use crate::engine::evaluation::Evaluation;
use crate::engine::problem::{Code, Encoding, Method, Problem, Sending, Sign, Unknown};
use crate::engine::receiver::Decoding;
use crate::engine::trace::Answer;
use crate::notation::claims::Name;

/// A problem, solved. Its unknowns are those of its system, if it has one, and then P's coefficients, constant first.
pub struct Givens {
    pub problem: Problem,
    pub answer: Answer,
    pub field: Field,
    /// The names of the system's unknowns.
    pub columns: Vec<Name>,
    /// What the system is, if it is Berlekamp–Welch's.
    pub kind: Option<EquationKind>,
    /// How many coefficients P has. It is 0 where there is no P.
    pub length: usize,
    /// The system's equations.
    pub equations: Vec<Row>,
    /// The points that were given, or the packets that arrived.
    pub points: Vec<Point>,
}

impl Givens {
    /// Solves `problem`, unless it is of a kind that has no working to check.
    pub fn of(problem: &Problem) -> Option<Self> {
        let mut givens = Self {
            field: problem.field()?,
            answer: engine::solve(without_guessing(problem)).answer,
            problem: problem.clone(),
            columns: Vec::new(),
            kind: None,
            length: 0,
            equations: Vec::new(),
            points: Vec::new(),
        };
        match problem {
            Problem::Send(Sending { code, .. }) | Problem::Decode { code, .. } => givens.set_up_decoding(code),
            Problem::Interpolate { points, .. } => {
                givens.length = points.len();
                givens.points = points.clone();
            }
            Problem::Reduce { unknowns, matrix, .. } => {
                givens.columns = unknowns.iter().map(name_of).collect();
                givens.equations = matrix.rows().to_vec();
            }
            Problem::Evaluate { .. } => givens.length = givens.evaluation()?.poly.degree() + 1,
            Problem::Divide { .. } => {}
            Problem::Share { .. } | Problem::Size(_) | Problem::Arithmetic { .. } => return None,
        }
        Some(givens)
    }

    fn set_up_decoding(&mut self, code: &Code) {
        let Code { length, sign, .. } = *code;
        self.length = length;
        self.points = self.decoding().map(|decoding| decoding.reception.arrived.clone()).unwrap_or_default();
        let errors = self.errors();
        if errors == 0 {
            return;
        }
        let kind = match code.method {
            Method::Homogeneous => EquationKind::Homogeneous { length, errors },
            Method::Welch | Method::BruteForce => EquationKind::Welch { length, errors, sign },
        };
        self.kind = Some(kind);
        self.columns = Equations::new(self.field, kind, Vec::new()).system.unknowns.iter().map(name_of).collect();
        self.equations = self.equations_for(self.points.clone());
    }

    /// The equations that Berlekamp–Welch would have, had these `packets` arrived.
    pub fn equations_for(&self, packets: Vec<Point>) -> Vec<Row> {
        let Some(kind) = self.kind else { return Vec::new() };
        let widened = |row: &Row| {
            let (left, right) = row.split_at(self.columns.len());
            [left, &vec![0; self.length], right].concat()
        };
        Equations::new(self.field, kind, packets).system.matrix.rows().iter().map(widened).collect()
    }

    /// How many unknowns there are in all.
    pub fn width(&self) -> usize {
        self.columns.len() + self.length
    }

    /// The columns of P's coefficients, constant first.
    pub fn p_columns(&self) -> Range<usize> {
        self.columns.len()..self.width()
    }

    /// The columns of Q's coefficients, constant last.
    pub fn q_columns(&self) -> Range<usize> {
        0..self.kind.map_or(0, |kind| kind.counts().0)
    }

    /// The columns of E's unknown coefficients, constant last.
    pub fn e_columns(&self) -> Range<usize> {
        if self.kind.is_some() { self.q_columns().end..self.columns.len() } else { 0..0 }
    }

    /// The sign before E's lower terms, if E leads with 1.
    pub fn locator_sign(&self) -> Option<Sign> {
        if let Some(EquationKind::Welch { sign, .. }) = self.kind { Some(sign) } else { None }
    }

    /// Q, where the system's unknowns have these `values`.
    pub fn q_of(&self, values: &[Element]) -> Poly {
        Poly::from_highest(&values[self.q_columns()])
    }

    /// E, where the system's unknowns have these `values`.
    pub fn e_of(&self, values: &[Element]) -> Poly {
        let unknown = Poly::from_highest(&values[self.e_columns()]);
        let Some(sign) = self.locator_sign() else { return unknown };
        Poly::monomial(1, self.errors()).add_multiple(self.field, sign.apply(self.field, 1), &unknown)
    }

    /// The equation which says that P passes through a point.
    pub fn through(&self, (x, y): Point) -> Row {
        let powers = self.field.powers(x).take(self.length);
        std::iter::repeat_n(0, self.columns.len()).chain(powers).chain([y]).collect()
    }

    /// The equations which say that P is `poly`.
    pub fn pinned_to(&self, poly: &Poly) -> Vec<Row> {
        let row = |(degree, column): (usize, usize)| {
            let mut row = vec![0; self.width() + 1];
            row[column] = 1;
            row[self.width()] = poly.coefficient(degree);
            row
        };
        self.p_columns().enumerate().map(row).collect()
    }

    /// The code, in a problem that is about one.
    pub fn code(&self) -> Option<&Code> {
        self.problem.code()
    }

    /// What the receiver made of the packets, in a problem that has a receiver.
    pub fn decoding(&self) -> Option<&Decoding> {
        if let Answer::Decoding(decoding) = &self.answer { Some(decoding) } else { None }
    }

    /// The record of `evaluate`.
    pub fn evaluation(&self) -> Option<&Evaluation> {
        if let Answer::Evaluation(evaluation) = &self.answer { Some(evaluation) } else { None }
    }

    /// The record of `divide`.
    pub fn division(&self) -> Option<&Rc<Division>> {
        if let Answer::Division(division) = &self.answer { Some(division) } else { None }
    }

    /// How many errors the receiver allows for.
    pub fn errors(&self) -> usize {
        self.decoding().map_or(0, |decoding| decoding.reception.errors)
    }

    /// The P that the sender had, in a problem that says.
    pub fn sent_p(&self) -> Option<&Poly> {
        Some(&self.decoding()?.sent.as_ref()?.encoded.poly)
    }

    /// The P that the receiver finds, if any.
    pub fn decoded_p(&self) -> Option<&Poly> {
        Some(&self.decoding()?.ending.found()?.poly)
    }

    /// What is meant by P, if the problem has just one. Where the two differ, it is the sender's.
    pub fn p(&self) -> Option<&Poly> {
        if let Answer::Polynomial(poly) = &self.answer {
            return Some(poly);
        }
        self.sent_p().or(self.decoded_p()).or(self.evaluation().map(|evaluation| &evaluation.poly))
    }

    /// The points that a sender interpolates, if the message is P's values.
    pub fn message_points(&self) -> Option<Vec<Point>> {
        let Problem::Send(Sending { code, message, .. }) = &self.problem else { return None };
        let points = code.points.iter().copied().zip(message.iter().copied());
        if code.encoding == Encoding::Values { Some(points.collect()) } else { None }
    }

    /// The x of each point that `poly` misses.
    pub fn misses(&self, poly: &Poly) -> Vec<Element> {
        self.points.iter().filter(|&&(x, y)| poly.at(self.field, x) != y).map(|&(x, _)| x).collect()
    }
}

/// Brute force may give up on a large problem, and Berlekamp–Welch finds the same P.
fn without_guessing(problem: &Problem) -> Problem {
    let mut problem = problem.clone();
    if let Problem::Send(Sending { code, .. }) | Problem::Decode { code, .. } = &mut problem
        && code.method == Method::BruteForce
    {
        code.method = Method::Welch;
    }
    problem
}

fn name_of(unknown: &Unknown) -> Name {
    Name { index: unknown.index.map(|index| index as u32), ..Name::of(unknown.letter) }
}
