//! The many ways to type one problem, and what the reader fills in.

use strum::IntoEnumIterator;

use crate::algebra::Poly;
use crate::engine::problem::Problem;
use crate::notation::{Command, Note, read};
use crate::testing::{request, request_with_input};

/// Asserts that every one of `forms` reads as the same problem as the first.
pub fn all_alike(line: &str, forms: &[&str]) -> Problem {
    let problem =
        |form| read(&request_with_input(line, form)).unwrap_or_else(|error| panic!("{form:?}: {error}")).problem;
    let first = problem(forms[0]);
    for form in forms {
        assert_eq!(problem(form), first, "{form:?}");
    }
    first
}

fn received(problem: Problem) -> Vec<Option<u32>> {
    let Problem::Decode { received, .. } = problem else { panic!("{problem:?}") };
    received
}

#[test]
fn symbols_in_every_form() {
    let forms = [
        "3,1,6,0,3",
        "3 1\t6\n0\r\n3",
        "[3, 1, 6, 0, 3]",
        "{3; 1; 6; 0; 3}.",
        "<3,1,6,0,3>",
        "3, 1, 6, 0 and 3!",
        ",3,,1,6,0,3,",
        "3, 1, 6, 0, 3?",
        "31603",
        "(31603)",
        "03 01 06 00 010",
        "3.0, 1.0, 6.00, 0., 3.",
        "0x3,0x1,0x6,0x0,0xA",
        "−4,\u{a0}1,–1,0,+3",
        "r = (3, 1, 6, 0, 3) (mod 7)",
        "3 1 6 0 3 modulo 7.",
        "$3, 1, 6, 0, 3 \\pmod{7}$",
        "np.array([3, 1, 6, 0, 3]) over GF(7)",
        "R(1) = 3, R(2) = 1, R(3) = 6, R(4) = 0, R(5) = 3",
        "f(5) ≡ 3 (mod 7); f(4) ≡ 0 (mod 7); f(3) ≡ 6; f(2) ≡ 1; f(1) ≡ 3",
        "{1: 3, 2: 1, 3: 6, 4: 0, 5: 3}",
        "Received: 3, 1, 6\n0, 3",
        "Homework 3\n\npacket\n3\n1\n6\n0\n3\n",
        "x,r\n1,3\n2,1\n3,6\n4,0\n5,3",
    ];
    assert_eq!(received(all_alike("decode --mod 7 --errors 1", &forms)), [3, 1, 6, 0, 3].map(Some));
}

#[test]
fn lost_packets_in_every_form() {
    let forms = [
        "3,_,6,_,3",
        "3 ? 6 ? 3",
        "[3, None, 6, None, 3]",
        "3_6?3",
        "3, __, 6, ??, 3",
        "(5,3) (1,3), (3,6)",
        "(1,3) (2,_) (3,6) (5,3)",
    ];
    assert_eq!(received(all_alike("decode --mod 7 --length 3", &forms)), [Some(3), None, Some(6), None, Some(3)]);
}

#[test]
fn pairs_start_at_zero_if_one_is_there() {
    assert_eq!(
        all_alike("decode --mod 5 --length 3", &["(4,4) (0,1) (2,4)"]),
        all_alike("decode --mod 5 --length 3 --start 0", &["1,_,4,_,4"])
    );
    assert_eq!(
        all_alike("decode --mod 5 --length 2", &["(5,4) (2,1)"]),
        all_alike("decode --mod 5 --length 2", &["_,1,_,_,4"])
    );
}

#[test]
fn letters_in_either_case() {
    let forms = [
        "PETKA",
        "petka",
        "P, E, T, K, A",
        "9 0 T 6 10",
        "(1,P) (2,E) (3,T) (4,K) (5,A)",
        "P(1)=P P(2)=E P(3)=T P(4)=K P(5)=A",
    ];
    assert_eq!(
        received(all_alike("decode --mod 11 --errors 1 --alphabet EITLFOKSBPA", &forms)),
        [9, 0, 2, 6, 10].map(Some)
    );
    assert_eq!(received(all_alike("decode --mod 5 --length 1 --alphabet aAb", &["AaB"])), [1, 0, 2].map(Some));
}

#[test]
fn points_in_every_form() {
    let forms = [
        "(1,3) (2,0) (3,6)",
        "(1;3);(2;0);(3;6)",
        "[[1, 3], [2, 0], [3, −1]]",
        "{(1,3), (2,0), and (3,6)}",
        "P(1) = 3, P(2) = 0 and P(3) ≡ 6",
        "1 3\n2 0\n3 6",
        "1,3; 2,0; 3,6",
        "1,3 2,0 3,6",
        "sep=;\nx;y\n1;3\n2;0\n3;6",
        "Points for week 4\nx;y\n1;3\n2;0\n3;6\n;\n",
    ];
    let Problem::Interpolate { points, .. } = all_alike("interpolate --mod 7", &forms) else { panic!() };
    assert_eq!(points, [(1, 3), (2, 0), (3, 6)]);
}

#[test]
fn polynomials_in_every_form() {
    let forms = [
        "x^3 + 6x^2 + 6x + 5",
        "5 + 6x + x^3 + 6x^2",
        "X**3 - X**2 - X - 2",
        "x^{3} + 6 \\cdot x^{2} + 6*x + 5",
        "x³ + 6x² + 6x + 5.",
        "x3 +6x2 +6x +5",
        "xˆ3 + 6xˆ2 + 0x4 + 6x + 5",
        "Q(x) = (x − 2)(x^2 + x + 1)",
        "-(2 - x)((x + 1)^2 - x) mod 7",
        "Exercise 2\nt^3 + 6t^2 + 6t + 5",
    ];
    let Problem::Divide { dividend, .. } = all_alike("divide --divisor x --mod 7", &forms) else { panic!() };
    assert_eq!(dividend, Poly::new(vec![5, 6, 6, 1]));
    assert_eq!(all_alike("divide --mod 7", &["x^2\nx + 1\n"]), all_alike("divide --mod 7 --divisor x+1", &["x^2"]));
}

#[test]
fn matrices_in_every_form() {
    let forms = [
        "1 2 3; 4 5 6",
        "1, 2 | 3\n4, 5 | 6",
        "[1 2 3;\n 4 5 6;]",
        "[[1,2,3],\n [4,5,\n  6]]",
        "A = Matrix([[1, 2, 3], [4, 5, 6]])",
        "\\left[\\begin{array}{cc|c} 1 & 2 & 3 \\\\ 4 & 5 & 6 \\end{array}\\right]",
        "\\begin{bmatrix}\n1 & 2 & 3 \\\\\n4 & 5 & 6\n\\end{bmatrix}",
        "1;2;3\n4;5;6",
        "1 & 2 & 3 \\\\[2pt] 4 & 5 & 6",
        "Problem 3 (b)\n\"x1\",\"x2\",\"rhs\"\n\"1\",\"2\",\"3\"\n\n\"4\",\"5\",\"6\"\n,,\n",
        "| a | b | c |\n|---|---|---|\n| 1 | 2 | 3 |\n| 4 | 5 | 6 |",
    ];
    let Problem::Reduce { matrix, .. } = all_alike("reduce --mod 7", &forms) else { panic!() };
    assert_eq!(matrix.rows(), [[1, 2, 3], [4, 5, 6]]);
}

#[test]
fn fields_in_every_form() {
    let field = |option: &str| read(&request(&format!("reduce 1,1 {option}"))).unwrap().problem.field().unwrap();
    for name in ["7", "GF(7)", "gf7", "Z7", "z/7z", "F_7", "ℤ/7ℤ", "ℤ₇", "'\\mathbb{F}_{7}'", "'mod 7'"] {
        assert_eq!([field(&format!("--mod {name}")).order(), field(&format!("--field {name}")).order()], [7, 7]);
    }
    for name in [r"$\mathbb{Z}_7[x]$", "Z_7[x]", r"\Bbb F_7", r"\mathbb{Z}/7\mathbb{Z}", r"\mathrm{GF}(7)", "𝔽₇[X]"]
    {
        assert_eq!(field(&format!("--field '{name}'")).order(), 7, "{name}");
        for word in ["over", "in"] {
            let problem = all_alike("divide --divisor x", &[&format!("x^2 {word} {name}")]);
            assert_eq!(problem.field().map(|field| field.order()), Some(7), "{word} {name}");
        }
    }
    for option in [
        "--field GF(2⁸)",
        "--field 256",
        "--field 2^8",
        "--mod GF(2^8)",
        "--field-poly 285",
        "--field-poly 100011101",
        "--field-poly x8+x4+x3+x2+1",
    ] {
        assert_eq!(field(option).poly(), Some(0x11d), "{option}");
    }
}

#[test]
fn what_is_left_out_is_derived() {
    let shape = |line| {
        let problem = read(&request(line)).unwrap().problem;
        problem.code().map(|code| (code.field.order(), code.points.len(), code.length, code.errors)).unwrap()
    };
    assert_eq!(shape("send 3,0,6"), (7, 5, 3, 1));
    assert_eq!(shape("send 1,1,4"), (5, 5, 3, 1));
    assert_eq!(shape("send 1,4,4 --erasures 3"), (7, 6, 3, 0));
    assert_eq!(shape("send 1,2,3 --packets 8"), (11, 8, 3, 2));
    assert_eq!(shape("send 1,2,3 --packets 8 --erasures 2"), (11, 8, 3, 1));
    assert_eq!(shape("send 'mod 7' --text"), (257, 7, 5, 1));
    assert_eq!(shape("decode 1,2,3,4,5,6 --mod 7 --length 3"), (7, 6, 3, 1));
    assert_eq!(shape("decode 1,2,3,4,5,6 --mod 7 --errors 2"), (7, 6, 2, 2));
    assert_eq!(shape("share 144 --threshold 3 --shares 5"), (149, 5, 3, 0));
    assert_eq!(shape("share 1 --threshold 2 --shares 5"), (7, 5, 2, 0));
}

#[test]
fn the_reader_owns_up_to_what_it_decided() {
    let notes = |line| read(&request(line)).unwrap().notes;
    assert_eq!(notes("send 3,0,6"), [Note::SmallestPrime]);
    assert_eq!(notes("send 306 --mod 7"), [Note::Digits]);
    assert_eq!(notes("send 3,,-1 --mod 7"), [Note::EmptyPlace, Note::Reduced(-1, 6)]);
    assert_eq!(
        notes("reduce 'Title\n1 9' --mod 7"),
        [Note::Heading { line: 1, text: "Title".into() }, Note::Reduced(9, 2)]
    );
    assert_eq!(notes("send '3, 0, and 6' --mod 7"), []);
}

#[test]
fn the_first_choice_on_offer_is_the_one_that_goes_without_saying() {
    for command in Command::iter() {
        let example = request(&format!("{} {}", command.name(), command.example()));
        let mut spelt_out = example.clone();
        for &parameter in command.parameters() {
            if let Some(first) = parameter.choices(command).first() {
                spelt_out.set(parameter, first);
            }
        }
        let expected = read(&example).unwrap();
        let reading = read(&spelt_out).unwrap();
        assert_eq!(reading.problem, expected.problem);
        assert_eq!(reading.show, expected.show);
    }
}
