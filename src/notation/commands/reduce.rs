//! `reduce`: an augmented matrix, or equations with named unknowns.

use itertools::Itertools;

use crate::algebra::{Element, Matrix};
use crate::engine::problem::{Problem, Unknown};
use crate::notation::command::Command;
use crate::notation::error::Result;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::{sum, term, unknown};
use crate::notation::syntax::matrix::matrix;
use crate::notation::syntax::system::{TypedSystem, looks_like_a_system, system};

/// Reads the matrix or the equations, and their field.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    let typed_rows = match matrix(&input, reader.named_field, &mut reader.notes) {
        Err(_) if looks_like_a_system(&input) => return read_equations(reader, &input),
        typed_rows => typed_rows?,
    };
    let field = reader.field()?;
    let mut rows = Vec::new();
    for row in &typed_rows {
        rows.push(reader.elements(field, row)?);
    }
    let matrix = Matrix::new(rows);
    Ok(Problem::Reduce { field, unknowns: Unknown::numbered(matrix.unknowns()), matrix })
}

/// The request to reduce `matrix`: as equations, if its columns have names of their own.
pub fn write(unknowns: &[Unknown], matrix: &Matrix) -> Request {
    let are_named = unknowns != Unknown::numbered(unknowns.len());
    let written = |(index, row): (usize, &Vec<Element>)| {
        // The first equation names every unknown, since that fixes the order of the columns.
        if are_named { equation(unknowns, row, index == 0) } else { row.iter().join(" ") }
    };
    Request::with_input(Command::Reduce, matrix.rows().iter().enumerate().map(written).join("; "))
}

fn read_equations(reader: &mut Reader, input: &str) -> Result<Problem> {
    // What was noted while it was taken for a matrix doesn't hold.
    reader.notes.clear();
    let field = reader.field()?;
    let TypedSystem { unknowns, rows } = system(input, field, &mut reader.notes)?;
    Ok(Problem::Reduce { field, unknowns, matrix: Matrix::new(rows) })
}

fn equation(unknowns: &[Unknown], row: &[Element], with_zeros: bool) -> String {
    let terms = unknowns.iter().zip(row).filter(|&(_, &coefficient)| with_zeros || coefficient != 0);
    let left = sum(terms.map(|(&name, &coefficient)| term(coefficient.into(), &unknown(name))));
    format!("{left} = {}", row[unknowns.len()])
}
