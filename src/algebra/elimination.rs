//! A matrix while it is being row-reduced, kept in the form that makes that fastest.

use super::non_zero::NonZero;
use super::{Element, Field, Matrix, RowOp, row_loop};

/// Gives the same results as [`Matrix::apply`], in less time.
///
/// Mod a small prime, most of the work in adding a row is taking remainders. So where the sums can't
/// overflow, they are left to grow, and an entry is reduced only when it is read.
pub struct Elimination {
    field: Field,
    rows: Vec<Vec<u32>>,
    /// Whether sums are left unreduced.
    lets_entries_grow: bool,
}

impl Elimination {
    /// Starts from a copy of `matrix`. No row may then be added to the same other row twice.
    pub fn new(field: Field, matrix: &Matrix) -> Self {
        Self { field, rows: matrix.rows().to_vec(), lets_entries_grow: has_room_to_grow(field, matrix.height()) }
    }

    /// One entry, as it stands now.
    pub fn at(&self, row: usize, column: usize) -> Element {
        reduced(self.field, self.rows[row][column])
    }

    /// Exchanges two rows.
    pub fn swap(&mut self, a: usize, b: usize) {
        self.rows.swap(a, b);
    }

    /// Multiplies a row by `factor`.
    pub fn scale(&mut self, row: usize, factor: Element) {
        for entry in self.rows[row].iter_mut().filter(|entry| **entry != 0) {
            *entry = self.field.mul(*entry, factor);
        }
    }

    /// Makes 0 of the entry above or below the leading 1 of `source` in each of `targets`, by adding a multiple
    /// of `source`. Tells `record` of each operation; a row that has its 0 already needs none.
    pub fn clear_column(&mut self, source: usize, targets: impl Iterator<Item = usize>, mut record: impl FnMut(RowOp)) {
        let field = self.field;
        reduce_all(field, &mut self.rows[source]);
        let Some(NonZero { first, tail }) = NonZero::of(&self.rows[source]) else { return };
        debug_assert_eq!(self.rows[source][first], 1);

        for row in targets {
            let Ok([entries, source_entries]) = self.rows.get_disjoint_mut([row, source]) else { continue };
            let factor = field.neg(reduced(field, entries[first]));
            if factor == 0 {
                continue;
            }
            entries[first] = 0;
            if self.lets_entries_grow {
                row_loop::unreduced(&mut entries[tail..], factor, &source_entries[tail..]);
            } else {
                field.add_multiple(&mut entries[tail..], factor, &source_entries[tail..]);
            }
            record(RowOp::AddMultiple { row, source, factor });
        }
    }

    /// The matrix as it stands now.
    pub fn into_matrix(mut self) -> Matrix {
        for row in &mut self.rows {
            reduce_all(self.field, row);
        }
        Matrix::new(self.rows)
    }
}

/// Whether an entry still fits in 32 bits once a multiple of each other row has been added to its own.
fn has_room_to_grow(field: Field, height: usize) -> bool {
    if field.poly().is_some() || field.order() >= row_loop::SMALL_PRIME_LIMIT {
        return false;
    }
    let largest_product = (field.order() - 1).pow(2);
    height <= (u32::MAX / largest_product) as usize
}

/// What an entry that may have grown stands for. In GF(2ᵐ) none grows.
fn reduced(field: Field, entry: u32) -> Element {
    if entry < field.order() { entry } else { entry % field.order() }
}

fn reduce_all(field: Field, entries: &mut [u32]) {
    for entry in entries {
        *entry = reduced(field, *entry);
    }
}
