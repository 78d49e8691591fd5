//! Equations with named unknowns, as `reduce` takes them.

use itertools::Itertools;

use super::forms::all_alike;
use crate::engine::problem::Problem;
use crate::notation::{read, write};
use crate::testing::request_with_input;

/// The names of the columns, and the rows.
fn system(problem: Problem) -> (String, Vec<Vec<u32>>) {
    let Problem::Reduce { unknowns, matrix, .. } = problem else { panic!("{problem:?}") };
    (unknowns.into_iter().map(write::unknown).join(" "), matrix.rows().to_vec())
}

#[test]
fn the_five_equations_of_the_slides_in_every_form() {
    let forms = [
        "a₃ + a₂ + a₁ + a₀ ≡ 3(1 − b₀) (mod 7)\na₃ + 4a₂ + 2a₁ + a₀ ≡ 1(2 − b₀) (mod 7)\n\
         6a₃ + 2a₂ + 3a₁ + a₀ ≡ 6(3 − b₀) (mod 7)\na₃ + 2a₂ + 4a₁ + a₀ ≡ 0(4 − b₀) (mod 7)\n\
         6a₃ + 4a₂ + 5a₁ + a₀ ≡ 3(5 − b₀) (mod 7)",
        "a3 +a2 +a1 +a0 +3b0 = 3; a3 +4a2 +2a1 +a0 +b0 = 2; 6a3 +2a2 +3a1 +a0 +6b0 = 4; \
         a3 +2a2 +4a1 +a0 +0b0 = 0; 6a3 +4a2 +5a1 +a0 +3b0 = 1",
        "\\begin{eqnarray*}\na_3 + a_2 + a_1 + a_0 &\\equiv& 3(1 - b_0) \\pmod 7 \\\\\n\
         a_{3} + 4a_{2} + 2a_{1} + a_{0} &\\equiv& 1 \\cdot (2 - b_{0}) \\quad (\\text{mod } 7) \\\\\n\
         6a_3 + 2a_2 + 3a_1 + a_0 &\\equiv& 6\\left(3 - b_0\\right) \\text{ (mod 7)} \\\\\n\
         a_3 + 2a_2 + 4a_1 + a_0 &\\equiv& 0 \\mod 7 \\\\\n\
         6a_3 + 4a_2 + 5a_1 + a_0 &\\equiv& 3(5 - b_0) \\ (\\mathrm{mod}\\ 7).\n\\end{eqnarray*}",
        "The five equations\n(1) Q(1) = a3 + a2 + a1 + a0 = 3(1 - b0)\n(2) 8a3 + 4a2 + 2a1 + a0 = 2 - b0\n\
         (3) a3*3^3 + a2*3^2 + 3a1 + a0 + 6b0 = 18 ≡ 4\n\
         (4) 0 = -a3 - 2a2 - 4a1 - a0\n(5) 6a3 + 4a2 + 5a1 + a0 + 3b0 = 1",
    ];
    let (names, rows) = system(all_alike("reduce --mod 7", &forms));
    assert_eq!(names, "a_3 a_2 a_1 a_0 b_0");
    assert_eq!(
        rows,
        [[1, 1, 1, 1, 3, 3], [1, 4, 2, 1, 1, 2], [6, 2, 3, 1, 6, 4], [1, 2, 4, 1, 0, 0], [6, 4, 5, 1, 3, 1]]
    );
}

#[test]
fn columns_come_as_the_unknowns_first_appear() {
    let forms = [
        "y + 2x = 3; x = 4",
        "y = 3 - 2x, x = 4",
        "{y + 2x = 3, x = 4}",
        "\\left\\{\\begin{array}{l} y + 2x = 3 \\\\ x = 4 \\end{array}\\right.",
        "1. y + 2x = 3\n2. x = 4",
        "y + 2x = 3  (7)\nx = 4  (8)",
        "R1: y + x/4 = 3 and x = \\frac{1}{2}",
    ];
    assert_eq!(system(all_alike("reduce --mod 7", &forms)), ("y x".into(), vec![vec![1, 2, 3], vec![0, 1, 4]]));
}

#[test]
fn a_zero_before_an_unknown_is_a_coefficient() {
    let of = |input| system(all_alike("reduce --field 8", &[input]));
    assert_eq!(of("0x1 + x2 = 3; α x1 + 0b1 = α^3"), ("x_1 x_2 b_1".into(), vec![vec![0, 1, 0, 3], vec![2, 0, 0, 3]]));
    assert_eq!(of("0x5 y + 0b110 z = 1"), ("y z".into(), vec![vec![5, 6, 1]]));
}

#[test]
fn the_written_command_keeps_the_names_and_their_order() {
    for input in ["b0 = 1\nx + a12 = 0\n0x = 2", "0b0 + 0x1 = 0\nx1 + λ = 2", "x2 = 1\nx1 = 2", "x = 3"] {
        for line in ["reduce --mod 7", "reduce --field 8"] {
            let problem = read(&request_with_input(line, input)).unwrap().problem;
            assert_eq!(read(&write::request(&problem)).map(|again| again.problem), Ok(problem), "{input}");
        }
    }
}

#[test]
fn what_is_not_a_linear_equation_is_refused() {
    let cases = [
        ("x*y = 1", "only linear"),
        ("x^2 + y = 1", "only linear"),
        ("a0(1 - b0) = 1", "only linear"),
        ("xy + x = 1", "one letter"),
        ("1/x + y = 1", "below the line"),
        ("x + x' = 1", "prime"),
        ("Q(1) + x = 3", "function Q"),
        ("x + y = 1, 2", "no ="),
        ("x + y = 1\nx - y", "no ="),
        ("x = y = 1", "more than one ="),
        ("x + y = 1; x != 2", "no ="),
        ("x + y = 1 mod 7; x = 2 mod 5", "also given as 7"),
        ("A = [1 2 3; 4 5]", "row 2 has 2"),
    ];
    for (input, words) in cases {
        let error = read(&request_with_input("reduce --mod 7", input)).expect_err(input);
        assert!(error.reason.contains(words), "{input}: {error}");
    }
}
