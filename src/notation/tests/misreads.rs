//! Input that could be taken for something else: it is read as meant, noted, or refused.

use super::forms::all_alike;
use crate::engine::problem::Problem;
use crate::notation::{Note, faults, read};
use crate::testing::request;

fn problem(line: &str) -> Problem {
    read(&request(line)).unwrap_or_else(|error| panic!("{line}: {error}")).problem
}

#[test]
fn each_is_read_as_its_plain_form() {
    let cases = [
        ("divide 010000 1101 --mod 2", "divide x^4 x^3+x^2+1 --mod 2"),
        ("divide 'M = 1101 0110' 0b11 --mod 2", "divide x^7+x^6+x^4+x^2+x x+1 --mod 2"),
        ("divide '010000\n1101' --mod 2", "divide x^4 x^3+x^2+1 --mod 2"),
        ("reduce '110|1\n011|0' --mod 2", "reduce '1 1 0 1; 0 1 1 0' --mod 2"),
        ("reduce '1101 0110' --mod 2", "reduce '1 1 0 1; 0 1 1 0' --mod 2"),
        ("evaluate 1101 --mod 2", "evaluate x^3+x^2+1 --mod 2"),
        ("evaluate 'x/2 + (x+1)/3' --mod 7 --points 1/2", "evaluate '4x + 5(x+1)' --mod 7 --points 4"),
        ("reduce 'HW3, part b\n1 2 3' --mod 7", "reduce 1,2,3 --mod 7"),
        ("reduce '10 3; 1 1' --mod 2", "reduce '0 1; 1 1' --mod 2"),
        ("send '101 011 000' --field 8", "send 5,3,0 --field 8"),
        ("send '0b101 0b11' --field 8 --corrupt 2=110 --lose α^2", "send 5,3 --field 8 --corrupt 2=6 --lose 4"),
        ("send '0010 0011' --field 16", "send 10,11 --field 16"),
        ("decode '1010 _ 0011' --field 16 --length 1", "decode 10,_,3 --field 16 --length 1"),
        ("recover '(1,101) (2,011)' --field 8", "recover '(1,5) (2,3)' --field 8"),
        ("reduce '101 001; 010 111' --field 8", "reduce '5 1; 2 7' --field 8"),
        ("divide '101x^2 + 011' x --field 8", "divide 5x^2+3 x --field 8"),
        // With t³ = t + 1, the powers of α are 2, 4, 3, 6, 7, 5, 1.
        (
            r"send 'α, α2, α^3, \alpha^{4}, α⁵, alpha^-1, α^7' --field 8 --errors 0",
            "send 2,4,3,6,7,5,1 --field 8 --errors 0",
        ),
        ("divide 'α^5x^2 + αx + (α + 1)' x+α2 --field 8", "divide 7x^2+2x+3 x+4 --field 8"),
        (r"reduce '1/2 -2/3; \frac{1}{3} -\dfrac{1}{2}' --mod 7", "reduce '4 4; 5 3' --mod 7"),
        (r"divide '1/2x^2 + x/3 + \frac{x+1}{2}' x --mod 7", "divide 4x^2+2x+4 x --mod 7"),
        ("divide 'Q(x) = P(x)E(x) = (x-1)(x+1) = x^2-1' 'E_1(x) = x' --mod 7", "divide x^2+6 x --mod 7"),
        ("share '5 + 7x + 3x^2' --shares 5", "share 5 --threshold 3 --shares 5 --coefficients 7,3 --mod 11"),
        ("send 'P(x) = x^2 + x + 1' --mod 7", "send 3,0,6 --mod 7"),
        ("send 'x^2 + x\n+ 2' --mod 7 --encoding coefficients", "send 2,1,1 --mod 7 --encoding coefficients"),
        ("decode '1 3\n2 1\n4 0' --mod 7 --length 3", "decode 3,1,_,0 --mod 7 --length 3"),
        ("decode '1,3 2,1 4,0' --mod 7 --length 3", "decode 3,1,_,0 --mod 7 --length 3"),
        ("decode 'x: 1 2 4\nr: 3 1 0' --mod 7 --length 3", "decode 3,1,_,0 --mod 7 --length 3"),
        ("reduce ',a,b\n0,5,6\n1,2,3' --mod 7", "reduce '5 6; 2 3' --mod 7"),
        ("reduce 'a,b,notes\n5,6,7\n2,3,' --mod 7", "reduce '5 6; 2 3' --mod 7"),
        (r"reduce '\begin{array}{|*{2}{c}|c|} 1&2&3 \end{array}' --mod 7", "reduce 1,2,3 --mod 7"),
    ];
    for (typed, plain) in cases {
        assert_eq!(problem(typed), problem(plain), "{typed}");
    }
    let long = format!("divide 1{} 11 --mod 2", "0".repeat(200));
    assert_eq!(problem(&long), problem("divide x^200 x+1 --mod 2"));
}

#[test]
fn points_in_labelled_rows_or_beside_notes() {
    let forms = [
        "(1,3) (2,0)",
        "x: 1, 2\nf: 3, 0",
        "y 3 0\nx 1 2",
        "note,y,x\nfirst,3,1\n,0,2",
        "xs = np.array([1, 2]); ys = np.array([3, 0])",
        "Table 4\n| x_i | 1 | 2 |\n|---|---|---|\n| P(x_i) | 3 | 0 |",
        "\\begin{array}{c|cc} x & 1 & 2 \\\\ \\hline f(x) & 3 & 0 \\end{array}",
        "x = 1, y = 3; x = 2, y = 0",
        "x,y,note\n1,3,\"first, of 2\"\n2,0,",
        "x;Comments;y\n1;5;3\n2;\"two\nlines\";0",
        "holder\tx\tshare\nAlice\t1\t3\nBob\t2\t0",
        "x y note\n1 3 from the slide\n2 0 checked",
        "| x | y | source |\n|---|---|---|\n| 1 | 3 | slide 4 |\n| 2 | 0 | me |",
        "2026-03-14\n2. Interpolation\n2.1 Codes\nHW 3\n1 3\n2 0",
    ];
    let Problem::Interpolate { points, .. } = all_alike("interpolate --mod 7", &forms) else { panic!() };
    assert_eq!(points, [(1, 3), (2, 0)]);
}

#[test]
fn each_is_refused_with_its_cause() {
    let cases = [
        ("recover '1 E1\n2 45' --field 256", "0xE1"),
        ("recover '(1,E1)\n(2,45)' --field 256", "0xE1"),
        ("decode 'AB CD\n12 34' --field 256 --length 2", "0xAB"),
        ("interpolate 'l 3\n2 0' --mod 7", "not a number"),
        ("interpolate '1 oops\n2 0' --mod 7", "not a number"),
        ("decode '1O\n2\n3' --mod 11 --length 2", "not a number"),
        ("interpolate 'x,y,z\n1,2,3\n4,5,6' --mod 7", "a pair has 2"),
        ("interpolate 'A: 1, 2\nB: 3, 4' --mod 7", "not a number"),
        ("interpolate 'x: 1, 2, 3\ny: 3, 4' --mod 7", "one value for each x"),
        (r"reduce '\begin{array}{cc|cc} 1&2&1&0 \end{array}' --mod 7", "one right-hand side"),
        (r"reduce '\begin{array}{@{}*{2}{r}|*2r@{}} 1&2&1&0 \end{array}' --mod 7", "one right-hand side"),
        (r"reduce '\begin{bmatrix}[cc:cc] 1&2&1&0 \end{bmatrix}' --mod 7", "one right-hand side"),
        ("reduce '1 2 | 3 | 4' --mod 7", "one right-hand side"),
        ("reduce '| 1 | 2 || 3 | 4 |' --mod 7", "one right-hand side"),
        ("reduce 'x,y,rhs1,rhs2\n1,2,3,4' --mod 7", "one right-hand side"),
        ("reduce 'x y | b1 b2\n1 2 3 4' --mod 7", "one right-hand side"),
        ("reduce 'rhs,x,y\n1,2,3' --mod 7", "right-hand side last"),
        ("reduce 'x,y,rhs\n1,2,\n3,4,' --mod 7", "empty cell"),
        ("send 1.022E+03", "scientific"),
        ("reduce '[[1,2],[3,4]], [5,6]' --mod 7", "more than one matrix"),
        ("reduce '[1 2; 3 4] [1 0; 0 1]' --mod 7", "more than one matrix"),
        ("reduce '1 2 3 / 4 5 6' --mod 7", "semicolon"),
        ("reduce '1,\"1,234\"\n2,\"5,678\"' --mod 7", "thousands"),
        ("send 1,000", "thousands"),
        ("decode 1_234,5 --mod 1237 --length 1", "thousands"),
        ("send '(1,3) (2,0)'", "a plain list"),
        ("send '1) 3\n2) 0'", "numbered"),
        ("decode 'n = 3\n3 1 6 0 3' --mod 7 --errors 1", "as an option"),
        ("send 2α --field 8", "runs on"),
        ("send 'α^2 +1' --field 8", "between two numbers"),
        ("send α --mod 7", "GF(8)"),
        ("send 0b102", "0 or 1"),
        ("send 1/14 --mod 7", "14 is 0 mod 7"),
        ("share '144 + 20x' --shares 3 --mod 7", "come back as 4"),
        ("divide '2. x + 1' x --mod 7", "not part of a polynomial"),
        ("divide x^2 'x = 3' --mod 7", "not equal"),
        ("divide '(x+1)^2 = x^2+1' x --mod 7", "not equal"),
        ("divide 'x^2\n+ 1' --mod 7", "Give the divisor"),
        ("size --length 9 --errors 1/4 --erasures 1/2", "No number of packets"),
        ("send -4294967295", "-4294967295 needs"),
        ("send 1 --mod 7 --corrupt 1=_,1=2", "already lost"),
    ];
    for (line, words) in cases {
        let error = read(&request(line)).expect_err(line);
        assert!(error.reason.contains(words), "{line}: {error}");
    }
}

#[test]
fn a_doubtful_reading_comes_with_a_warning() {
    let cases = [
        ("send '101 011 000'", Note::NotBits("101".into())),
        ("send '0010 0011' --field 16", Note::NotBits("0010".into())),
        ("send 1,2 --corrupt 2,3", Note::LooseChange(2, 3)),
        ("decode '3 1 6\n0 3' --mod 7 --errors 1", Note::RowsJoined(2)),
        ("decode '316 0 3' --mod 7 --errors 1", Note::Reduced(316, 1)),
        ("divide x3+0x2+1 x --field 8", Note::Hex),
        ("divide x^2 a --mod 7", Note::TwoVariables("x".into(), "a".into())),
        ("interpolate '\nAlice 3\n2 0' --mod 7", Note::Heading { line: 2, text: "Alice 3".into() }),
    ];
    for (line, note) in cases {
        assert!(read(&request(line)).unwrap().notes.contains(&note), "{line}");
        assert!(note.could_change_the_answer(), "{line}");
    }
}

#[test]
fn a_share_of_the_packets_is_a_share_of_all_that_are_sent() {
    // Each is ⌈n / (1 − lost − 2·changed)⌉, with any counts added to n.
    let cases = [
        ("--length 100 --errors 1/6", 150),
        ("--length 5 --errors 1/6", 8),
        ("--length 30 --erasures 25%", 40),
        ("--length 10 --erasures 1/4 --errors 1/8", 20),
        ("--length 10 --erasures 1/2 --errors 1", 24),
    ];
    for (options, packets) in cases {
        let Problem::Size(needs) = problem(&format!("size {options}")) else { panic!() };
        assert_eq!(needs.packets(), packets, "{options}");
    }
}

#[test]
fn a_form_that_is_half_filled_in_does_not_mark_good_input() {
    for line in ["reduce x+y=1", "share 5+7x", "size --errors 1/6", "decode 'α, α^2' --field 8"] {
        let request = request(line);
        let marked = faults(&request).into_iter().filter(|fault| request.get(fault.parameter).is_some());
        assert_eq!(marked.count(), 0, "{line}");
    }
}

#[test]
fn carets_cover_the_whole_of_a_number_that_is_too_long() {
    for number in [format!("0x{}", "f".repeat(40)), format!("0b{}", "1".repeat(200)), "⁹".repeat(40)] {
        let error = read(&request(&format!("send {number}"))).unwrap_err();
        assert_eq!(error.span, Some(0..number.len()));
    }
}
