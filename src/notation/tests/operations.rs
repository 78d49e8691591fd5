//! Typed row operations.

use crate::algebra::{Field, RowOp};
use crate::notation::{InputError, read_operation};

fn read(text: &str) -> Result<RowOp, InputError> {
    read_operation(text, Field::prime(7).unwrap(), 4).map(|(op, _)| op)
}

#[test]
fn usual_spellings() {
    let adds = [
        "R2 - 4R1",
        "r2 <- r2 + 3*r1",
        "-4R1 + R2 -> R2",
        "3 R1+R2",
        "R₂ ← R₂ − 4·R₁",
        "R_2 -= 4R_1",
        "II - 4I",
        "R2 -> R2 + (-4)R1",
        "row 2 - row 1 / 2",
        "R2 + 10R1",
    ];
    let scales =
        ["R3 = 5R3", "R3/3", "5r3", "(1/3)R3", "3^-1 R3 -> R3", "R3 *= -2", "-2 III", "R3*5", "R3 x 5", "40xR3"];
    let swaps = ["R1 <-> R4", "swap 1 4", "Swap rows 4 and 1", "I ↔ IV", "swap R1, R4", "r1<=>r4"];
    let five = Field::prime(7).unwrap().invertible(5).unwrap();
    for text in adds {
        assert_eq!(read(text), Ok(RowOp::AddMultiple { row: 1, source: 0, factor: 3 }), "{text}");
    }
    for text in scales {
        assert_eq!(read(text), Ok(RowOp::Scale { row: 2, factor: five }), "{text}");
    }
    for text in swaps {
        assert_eq!(read(text), Ok(RowOp::Swap(0, 3)), "{text}");
    }
}

#[test]
fn what_is_not_elementary_is_refused_with_the_reason() {
    let cases = [
        ("0R1", "can't be undone"),
        ("R1 = 7R1", "7 is 0 mod 7"),
        ("R1 - R1", "by 0"),
        ("R1/14", "no inverse"),
        ("R2 + 7R1", "changes nothing"),
        ("R2 = 2R2 + R1", "two operations"),
        ("R1 - R2 -> R2", "two operations"),
        ("R1 + R2 + R3", "one row at a time"),
        ("R1 = R2", "throws R1 away"),
        ("R5 - R1", "no row 5"),
        ("0.5R1", "no decimals"),
        ("swap 2 2", "itself"),
        ("R1 + 3", "not a row operation"),
        ("R1 R2", "not a row operation"),
        ("", "not a row operation"),
    ];
    for (text, words) in cases {
        assert!(read(text).is_err_and(|error| error.reason.contains(words)), "{text}: {:?}", read(text));
    }
}
