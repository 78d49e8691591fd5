//! The reader, on the forms that people type and on text that nobody would.

use proptest::prelude::*;
use strum::VariantArray;

use super::*;
use crate::algebra::Poly;
use crate::engine::problem::{Problem, Script};
use crate::testing::{self, request, seeded};

fn with_input(line: &str, input: &str) -> Request {
    let mut request = request(line);
    request.set(Parameter::Input, input);
    request
}

/// Asserts that every one of `forms` reads as the same problem as the first.
fn all_alike(line: &str, forms: &[&str]) -> Problem {
    let problem = |form| read(&with_input(line, form)).unwrap_or_else(|refusal| panic!("{form:?}: {refusal}")).problem;
    let first = problem(forms[0]);
    forms.iter().for_each(|form| assert_eq!(problem(form), first, "{form:?}"));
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
    for option in [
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
    assert_eq!(notes("reduce 'Title\n1 9' --mod 7"), [Note::Headings(1), Note::Reduced(9, 2)]);
    assert_eq!(notes("send '3, 0, and 6' --mod 7"), []);
}

#[test]
fn refusals_point_at_the_spot_and_say_what_would_work() {
    let cases = [
        ("decode 3,1,6,0,3 --mod 15 --errors 1", "", "3 × 5, so 3 has no inverse mod 15. Try 13 or 17"),
        ("send 1 --mod 8", "", "GF(8) is something else"),
        ("send 1 --field Z/8Z", "", "8 is not prime"),
        ("send 1 --field 9", "", "GF(9) exists"),
        ("send 1 --mod 4294967311", "", "4294967291"),
        ("send 1 --field-poly 0x101", "", "has the factor x + 1"),
        ("send 1 --field 256 --field-poly 0x13", "", "needs degree 8"),
        ("send '1,2 mod 5' --mod 7", "mod 5", "also given as 7"),
        ("send 3,9,6 --mod 7", "9", "come back as 2"),
        ("send 3,1.5,6", "1.5", "not a whole number"),
        ("send 1.000", "1.000", "not a whole number"),
        ("send 1/2", "/", "no fractions"),
        ("send 3-1-6", "-", "between two numbers"),
        ("send 1,2,...,5", "...", "every number"),
        ("send 3,_,6", "_", "lost packet"),
        ("send 1,4,4 --mod 5 --erasures 3", "", "Try --mod 7"),
        ("send 1,2,3 --errors 2 --packets 6", "", "take 7 packets, not 6"),
        ("send 1,2,3 --corrupt 6=1 --mod 7", "6", "No packet has x = 6"),
        ("send 1,2,3 --corrupt 2=1 --lose 2", "2", "only one thing"),
        ("send 1,2,3 --method welsh", "", "Did you mean welch?"),
        ("send A --alphabet ABA", "A", "comes twice"),
        ("decode 3,_,6,0 --mod 7 --errors 1", "", "--length"),
        ("decode 3,1,6,0,3 --mod 7 --length 3 --errors 2", "", "7 packets"),
        ("decode PETZA --alphabet EITLFOKSBPA --mod 11 --errors 1", "Z", "not in the alphabet"),
        ("decode 1,300,2 --field 256 --errors 1", "300", "0 to 255"),
        ("interpolate '(1,3) (8,2)' --mod 7", "8", "same point as x = 1"),
        ("interpolate '(1,3) (2,0,5)' --mod 7", "2,0,5", "a pair has 2"),
        ("reduce '1 2 3; 4 5' --mod 7", "4 5", "row 2 has 2"),
        ("reduce '1 | 2 3' --mod 7", "1 | 2 3", "one column"),
        ("reduce 'l 2 3\n4 5 6' --mod 7", "l", "not a number"),
        ("divide x+1 --divisor 7x --mod 7", "", "divisor is zero"),
        ("divide x+y --divisor x --mod 7", "y", "one variable"),
        ("divide (x+1 --divisor x --mod 7", "(", "never closed"),
        ("divide x^-1 --divisor x --mod 7", "-", "0 or more"),
        ("divide x^99999999999 --divisor x --mod 7", "x^99999999999", "512"),
        ("divide (x^300)(x^300) --divisor x --mod 7", "(x^300)(x^300)", "512"),
        ("share 3 --threshold 2 --shares 7 --mod 7", "", "Try --mod 11"),
        ("share 3 --threshold 3 --shares 2", "", "at least 3"),
        ("share 3 --threshold 3 --shares 4 --coefficients 1", "", "2 coefficients"),
        ("interpolate 'x,y\nn/a,3\n2,0' --mod 7", "n", "not a number"),
        ("reduce 'NaN 3\n2 0' --mod 7", "NaN", "not a number"),
        ("interpolate 'y,x\n3,1\n0,2' --mod 7", "", "x first"),
        ("decode 'x,y\n1,3\n2,\n3,6' --mod 7 --length 2", "2", "a pair has 2"),
        ("reduce '1,5;2,5\n4,5;5,5' --mod 7", "", "decimal"),
        ("reduce '1,,3\n4,,6' --mod 7", "", "Write 0"),
        ("send AZ --alphabet A-Z", "", "range"),
        ("send AB --alphabet ABCDE --corrupt 1=Z", "Z", "not in the alphabet"),
        ("send hello", "hello", "--text"),
        ("decode 31603 --mod 11 --errors 1", "", "one packet"),
        ("size --erasures 2", "", "--length"),
    ];
    for (line, spot, words) in cases {
        let request = request(line);
        let refusal = read(&request).expect_err(line);
        assert!(refusal.reason.contains(words), "{line}: {refusal}");
        assert_eq!(refusal.span.map_or("", |span| &request.get(refusal.parameter).unwrap()[span]), spot, "{line}");
    }
}

#[test]
fn limits_are_kept_and_a_huge_input_is_not_echoed() {
    let cases = [
        ("send", "1,".repeat(511), "512"),
        ("decode --mod 929 --errors 1", "1,".repeat(513), "512"),
        ("reduce --mod 7", "1 1;".repeat(513), "512"),
        ("reduce --mod 7", "1 ".repeat(514), "512"),
        ("send", "(".repeat(33), "32"),
        ("send", " ".repeat(file::MOST_BYTES + 1), "4 MiB"),
        ("send", "1,".repeat(1_000_000), "far more than 512"),
        ("send --alphabet AB", "A".repeat(100_000), "512"),
        ("send", "9".repeat(100_000), "digits"),
        ("send", "z".repeat(100_000), "not a number"),
        ("divide --divisor x --mod 929", "(x+1)^512+".repeat(1000) + "1", "too much"),
    ];
    for (line, input, words) in cases {
        let request = with_input(line, &input);
        let report = read(&request).unwrap_err().report(&request);
        assert!(report.contains(words) && report.len() < 500, "{report}");
    }
    assert!(read(&with_input("reduce --mod 7", &"1 ".repeat(513))).is_ok());
}

#[test]
fn a_report_puts_a_caret_under_the_spot() {
    let request = request("send 3,−1,x,6");
    assert!(read(&request).unwrap_err().report(&request).ends_with("\n  3,−1,x,6\n       ^"));
}

fn scraps() -> impl Strategy<Value = String> {
    let scrap = prop_oneof![
        6 => "[0-9]{1,2}",
        6 => "[-, ;\n()\\[\\]_=x^+*|]",
        1 => "mod|mod 7|\\\\begin\\{|\\\\|0x|None|and|GF\\(|2\\^|\\.|³|−|P\\(|over ",
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(scrap, 0..14).prop_map(|scraps| scraps.concat())
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn any_answer_may_have_its_name_in_front_and_an_equation_fills_its_row(typed in scraps(), working in scraps()) {
        let (field, unknowns) = (crate::algebra::Field::prime(7).unwrap(), ["a_0".into(), "b_0".into()]);
        if let Ok(poly) = read_polynomial(&typed, field) {
            prop_assert_eq!(read_polynomial(&format!("Δ_1(x) = {typed}"), field), Ok(poly));
        }
        if let Ok(row) = read_row(&format!("{working} b0 = {typed}"), field, &unknowns) {
            prop_assert_eq!(row.len(), 3);
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_real_place(
        command in prop::sample::select(Command::VARIANTS),
        input in scraps(),
        other in scraps(),
        parameter in any::<prop::sample::Index>(),
    ) {
        let mut request = request(&format!("{} {}", command.name(), command.example()));
        request.set(Parameter::Input, input);
        if other.len() % 2 == 0 {
            request.set(*parameter.get(command.parameters()), other);
        }
        for refusal in faults(&request) {
            let value = request.get(refusal.parameter).unwrap_or_default();
            prop_assert!(refusal.span.clone().is_none_or(|span| value.get(span).is_some()));
            prop_assert!(!refusal.report(&request).contains(|c: char| c.is_control() && c != '\n'));
        }
        if let Ok(reading) = read(&request) {
            prop_assert_eq!(read(&write::request(&reading.problem)).map(|again| again.problem), Ok(reading.problem));
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_written_problem_reads_back_the_same(
        mut sending in testing::sendings(),
        letters in prop::sample::select(&["", "ABCDEFG", "01", "a_ ,?", "x0-é("]),
    ) {
        if !letters.is_empty() {
            sending.code.script = Script::Alphabet(letters.chars().collect());
        }
        let received = sending.message.iter().cycle().zip(&sending.fates).map(|(&m, &fate)| (fate != crate::engine::problem::Fate::Lost).then_some(m));
        let decode = Problem::Decode { code: sending.code.clone(), received: received.collect() };
        for problem in [decode, Problem::Send(sending)] {
            prop_assert_eq!(read(&write::request(&problem)).map(|again| again.problem), Ok(problem));
        }
    }
}
