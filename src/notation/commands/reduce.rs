//! `reduce`: an augmented matrix.

use itertools::Itertools;

use crate::algebra::Matrix;
use crate::engine::problem::Problem;
use crate::notation::command::Command;
use crate::notation::error::Result;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::syntax::matrix::matrix;

/// Reads the matrix and its field.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    let typed_rows = matrix(&input, &mut reader.notes)?;
    let field = reader.field()?;
    let mut rows = Vec::new();
    for row in &typed_rows {
        rows.push(reader.elements(field, row)?);
    }
    Ok(Problem::Reduce { field, matrix: Matrix::new(rows) })
}

/// The request to reduce `matrix`.
pub fn write(matrix: &Matrix) -> Request {
    let rows = matrix.rows().iter().map(|row| row.iter().join(" ")).join("; ");
    Request::with_input(Command::Reduce, rows)
}
