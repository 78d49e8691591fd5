//! Linear equations taken in one at a time, to tell what follows from them.

use std::collections::BTreeMap;

use crate::algebra::{Element, Field};

/// A coefficient for each unknown, and then the right side.
pub type Row = Vec<Element>;

/// How an equation stands to some others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    Follows,
    /// It holds for some of their solutions only.
    Narrows,
    Contradicts,
}

/// Equations that have a solution, in reduced row echelon form.
#[derive(Clone)]
pub struct Echelon {
    field: Field,
    /// How many unknowns there are. Any entries past the right side are only carried along.
    width: usize,
    /// By the column of their pivot.
    rows: BTreeMap<usize, Row>,
}

impl Echelon {
    /// No equations yet, in `width` unknowns.
    pub fn new(field: Field, width: usize) -> Self {
        Self { field, width, rows: BTreeMap::new() }
    }

    /// All of `rows`, unless they have no solution.
    pub fn of(field: Field, width: usize, rows: &[Row]) -> Option<Self> {
        let mut echelon = Self::new(field, width);
        if echelon.add_all(rows) == Fit::Contradicts { None } else { Some(echelon) }
    }

    /// What is left of `row` when every pivot has been cleared from it.
    pub fn reduced(&self, row: &[Element]) -> Row {
        let mut rest = row.to_vec();
        for (&column, pivot_row) in &self.rows {
            clear(self.field, &mut rest, column, pivot_row);
        }
        rest
    }

    /// How `row` stands to these equations.
    pub fn fit(&self, row: &[Element]) -> Fit {
        fit_of_rest(&self.reduced(row)[..=self.width])
    }

    /// Takes `row` in, unless it contradicts the others.
    pub fn add(&mut self, row: &[Element]) -> Fit {
        let field = self.field;
        let rest = self.reduced(row);
        let Some(column) = columns_in(&rest[..=self.width]).next() else { return fit_of_rest(&rest[..=self.width]) };
        let inverse = field.inv(rest[column]).unwrap_or(1);
        let pivot_row: Row = rest.iter().map(|&entry| field.mul(entry, inverse)).collect();
        for other in self.rows.values_mut() {
            clear(field, other, column, &pivot_row);
        }
        self.rows.insert(column, pivot_row);
        Fit::Narrows
    }

    /// Takes in each of `rows`, up to the first that contradicts, and says how they stood together.
    pub fn add_all(&mut self, rows: &[Row]) -> Fit {
        let mut together = Fit::Follows;
        for row in rows {
            match self.add(row) {
                Fit::Follows => {}
                Fit::Narrows => together = Fit::Narrows,
                Fit::Contradicts => return Fit::Contradicts,
            }
        }
        together
    }

    /// The equation that gives the unknown in `column`, unless that one is free.
    pub fn pivot_row(&self, column: usize) -> Option<&Row> {
        self.rows.get(&column)
    }

    /// The value of the unknown in `column`, if every solution has the same.
    pub fn value(&self, column: usize) -> Option<Element> {
        let row = self.pivot_row(column)?;
        if columns_in(&row[..=self.width]).count() == 1 { Some(row[self.width]) } else { None }
    }
}

/// The columns of the unknowns that `row` has.
pub fn columns_in(row: &[Element]) -> impl Iterator<Item = usize> {
    (0..row.len() - 1).filter(|&column| row[column] != 0)
}

/// Whether `row` reads 0 = c, with c not zero.
pub fn is_contradiction(row: &[Element]) -> bool {
    fit_of_rest(row) == Fit::Contradicts
}

/// The indices of the `premises` that `target` is a combination of, if there is such a combination.
///
/// A premise that contradicts those before it is left out, since anything at all would then follow. The one
/// exception is a target that is itself the contradiction.
pub fn derivation(field: Field, premises: &[&Row], target: &[Element]) -> Option<Vec<usize>> {
    let width = target.len() - 1;
    // Past its right side each row says how much of each premise is in it.
    let tagged = |row: &[Element], own: Option<usize>| -> Row {
        row.iter().copied().chain((0..premises.len()).map(|index| Element::from(own == Some(index)))).collect()
    };
    let used = |rest: Row| (0..premises.len()).filter(|index| rest[width + 1 + index] != 0).collect();
    let mut echelon = Echelon::new(field, width);
    for (index, premise) in premises.iter().enumerate() {
        let premise = tagged(premise, Some(index));
        if echelon.add(&premise) == Fit::Contradicts && is_contradiction(target) {
            return Some(used(echelon.reduced(&premise)));
        }
    }
    let target = tagged(target, None);
    if echelon.fit(&target) == Fit::Follows { Some(used(echelon.reduced(&target))) } else { None }
}

fn fit_of_rest(rest: &[Element]) -> Fit {
    if columns_in(rest).next().is_some() {
        Fit::Narrows
    } else if rest.last() == Some(&0) {
        Fit::Follows
    } else {
        Fit::Contradicts
    }
}

fn clear(field: Field, row: &mut [Element], column: usize, pivot_row: &[Element]) {
    if row[column] != 0 {
        field.add_multiple(row, field.neg(row[column]), pivot_row);
    }
}
