//! Lines as students write them, and what they are read as.

use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::algebra::{Field, Poly};
use crate::engine::problem::Script;
use crate::testing::{self, seeded};

fn mod_7() -> Field {
    Field::prime(7).unwrap()
}

/// A claim in a fixed form, such as `Reason [remainder] 7 = 0 <packet> mod 7`.
fn described(claim: &Claim) -> String {
    let role = if claim.role == Role::Statement { None } else { Some(format!("{:?}", claim.role)) };
    let subject = claim.subject.map(|subject| format!("[{subject}]"));
    let unit = claim.unit.map(|unit| format!("<{unit}>"));
    let modulus = claim.modulus.map(|modulus| format!("mod {modulus}"));
    [role, subject, Some(claim.to_string()), unit, modulus].into_iter().flatten().join(" ")
}

fn assert_read(reader: ClaimReader, cases: &[(&str, &str)]) {
    let read = |line| reader.read(line).map(|claims| claims.iter().map(described).join("; "));
    let misread = cases.iter().filter(|(line, expected)| read(line).as_deref() != Ok(expected));
    let complaints = misread.map(|(line, _)| format!("{line}: {:?}", read(line))).join("\n");
    assert!(complaints.is_empty(), "{complaints}");
}

fn expression(text: &str) -> Expression {
    ClaimReader::new(mod_7()).read(text).unwrap()[0].value().clone()
}

#[test]
fn a_line_is_read_as_its_claims() {
    let cases = [
        ("", ""),
        ("it's five.", "5"),
        ("twenty-one", "21"),
        ("5 because 3*5 = 15 ≡ 1 (mod 7)", "5; Reason 3*5 = 15 = 1 mod 7"),
        ("5 (3·5=15=1)", "5; Reason 3*5 = 15 = 1"),
        ("8 (6+2)", "6 + 2 = 8"),
        ("3*5 = 1, so the inverse is 5", "Reason 3*5 = 1; [inverse] 5"),
        ("the inverse of 3 is 5", "3^(-1) = 5"),
        ("5 is the inverse", "[inverse] 5"),
        ("3⁻¹ = 5", "3^(-1) = 5"),
        ("x+5=0 => x=2", "Reason x + 5 = 0; x = 2"),
        ("21 -> 0", "21 = 0"),
        ("x = 2 or x = 5", "x = 2; Alternative x = 5"),
        ("x=2 x=5", "x = 2; x = 5"),
        ("x = 2, 5", "x = 2, 5"),
        ("{x=2, x=5}", "x = 2; x = 5"),
        ("Q = x^3+6x²+5 E(x) = x+5", "Q = x^3 + 6x^2 + 5; E(x) = x + 5"),
        ("\\Delta_{1}(x) = \\frac{(x-2)(x-3)}{2}", "Δ_1(x) = (x - 2)(x - 3)/2"),
        ("a0 = 3 - a₃ - 4b_0", "a_0 = 3 - a_3 - 4b_0"),
        ("message: 3, 0, 6", "[message] 3, 0, 6"),
        ("3 -1 6", "3, -1, 6"),
        ("5 -2 = 3", "5 - 2 = 3"),
        ("m = 3, 7, 13 ≡ 3, 0, 6", "m = 3, 7, 13 = 3, 0, 6"),
        ("3, 7≡0, 6", "3; 7 = 0; 6"),
        ("P(1), P(2) = 3, 0", "P(1), P(2) = 3, 0"),
        ("(1,3)(2,0)", "(1, 3), (2, 0)"),
        ("row 2: 1 2 | 3", "[row] R_2 = 1, 2, 3"),
        ("packet 4 is 0", "[packet] P(4) = 0"),
        ("error at 2", "[error] 2"),
        ("packets 2 and 5 were changed", "[error] 2, 5"),
        ("1 error at x = 2", "1 <error>; [error] x = 2"),
        ("the 2nd packet", "[packet] 2"),
        ("no errors", "none <error>"),
        ("no", "no"),
        ("x + 1 remainder 0", "x + 1; [remainder] 0"),
        ("quotient = x, remainder = 3", "[quotient] x; [remainder] 3"),
        ("secret = 144", "[secret] 144"),
        ("at least 12 packets", "≥ 12 <packet>"),
        ("12 or more", "≥ 12"),
        ("p >= 12", "p ≥ 12"),
        ("not many", "≠ many"),
        ("x != 2", "x ≠ 2"),
        ("GF(13)", "[field] 13"),
        ("mod 13", "[field] 13"),
        ("5 in GF(8)", "5 mod 8"),
        ("0.05", "0.05"),
    ];
    assert_read(ClaimReader::new(mod_7()), &cases);
}

#[test]
fn letters_of_the_alphabet_are_told_from_names_and_words() {
    let script = Script::Alphabet("EITLFOKSBPA".chars().collect());
    let cases = [
        ("pea", "9, 0, 10"),
        ("it", "1, 2"),
        ("it is IT", "1, 2"),
        ("message = P E A", "[message] 9, 0, 10"),
        ("P(1) = P = 9, P(2) = E", "P(1) = 9 = 9; P(2) = 0"),
    ];
    assert_read(ClaimReader::of_symbols(Field::prime(11).unwrap(), &script), &cases);
    assert_read(ClaimReader::new(mod_7()).digit_by_digit(), &[("m = 036", "m = 0, 3, 6")]);
}

#[test]
fn nothing_is_dropped_unread() {
    let scope = Scope::new(mod_7());
    for line in
        ["no idea", "5 apples", "5 +", "5 =", "(5", "5)", "2 is not wrong", "remainder", "5 @", "3! + 1", "1..3"]
    {
        let claims = ClaimReader::new(mod_7()).read(line);
        assert!(claims.is_err() || claims.unwrap().iter().any(|claim| scope.terms(claim.value()).is_err()), "{line}");
    }
}

#[test]
fn an_expression_is_worked_out_in_its_scope() {
    let a = Name::indexed('a', 0);
    let b = Name::indexed('b', 0);
    let scope =
        Scope::new(mod_7()).with_unknowns([a, b]).knowing(Name::of('P'), Terms::of_poly(&Poly::new(vec![1; 3])));
    for (text, number) in [("3^-1", 5), ("1/2", 4), ("P(4)", 0), ("p(3)", 6), ("-2^2", 3), ("2^(7-2)", 4), ("2*-3", 1)]
    {
        assert_eq!(scope.number(&expression(text)), Ok(number), "{text}");
    }
    for text in ["1/2(x-2)(x-3)", "(x-2)(x-3)/(1-2)(1-3)", "(x-2)/(1-2)(x-3)/(1-3)", "4x2 + X + 3", "(4x^3+x^2+3x)/x"] {
        assert_eq!(scope.poly(&expression(text)), Ok(Poly::new(vec![3, 1, 4])), "{text}");
    }
    assert_eq!(scope.poly(&expression("x(x+1)^2")), Ok(Poly::new(vec![0, 1, 2, 1])));
    let row = scope.terms(&expression("A0 - 3(1 - b0)")).unwrap().as_row(mod_7(), &[a, b]);
    assert_eq!(row, Some(vec![1, 3, 3]));
    assert_eq!(scope.terms(&expression("a0*b0")).unwrap().as_row(mod_7(), &[a, b]), None);
    assert_eq!(scope.terms(&expression("1/7")), Err(Unworkable::DivisionByZero));
    assert_eq!(scope.terms(&expression("Q(4)")), Err(Unworkable::Unnamed(Name::of('Q'))));

    let open = Scope::new(mod_7()).with_any_unknown();
    assert_eq!(open.are_equal(&expression("n(k+1) - 1"), &expression("(n-1) + nk")), Ok(true));
    assert_eq!(open.are_equal(&expression("n + k"), &expression("n - k")), Ok(false));
    // With x³ + x + 1, α³ = α + 1.
    assert_eq!(Scope::new(Field::binary(0b1011).unwrap()).number(&expression("α^3")), Ok(3));
}

#[test]
fn finished_work_is_told_from_unfinished() {
    let cases: [(_, &[&str]); 5] = [
        (Shape::Single, &["21", "-2", "(5)", "3, -1", "α^3"]),
        (Shape::Expanded, &["3 - 6x - 3x²", "4*x^2", "x", "x^2 + 0x + (-1)", "a1 + 2a0"]),
        (Shape::Factored, &["4(x-2)(x-3)", "x^2(x+5)", "-(x-1)^2", "(x+5)(x^2+x+1)"]),
        (Shape::Unworked, &["16+4+1", "3^5", "4*5x^2", "x + x", "(-1)(-2)", "4(x^2+2x+6)", "(x+1)-(x+2)", "P(4)"]),
        (Shape::Undivided, &["x/2", "3^-1", "0.5", "(1/2)(x-2)"]),
    ];
    for (shape, texts) in cases {
        for text in texts {
            assert_eq!(Shape::of(&expression(text)), shape, "{text}");
        }
    }
}

#[test]
fn depth_and_powers_are_bounded() {
    for line in ["(".repeat(9000), "-".repeat(9000) + "1", "2^".repeat(9000) + "2", "1 ".repeat(99_000)] {
        assert!(ClaimReader::new(mod_7()).read(&line).is_err());
    }
    let scope = Scope::new(Field::prime(65_537).unwrap()).with_any_unknown();
    for text in ["x^99999999999", "x4000000000", "(a+b+c+d+n+k)^400"] {
        assert_eq!(scope.clone().terms(&expression(text)), Err(Unworkable::TooLarge), "{text}");
    }
    assert_eq!(scope.terms(&expression("9^9^9^9")), Err(Unworkable::Exponent));
}

/// Bits of real answers, strung together at random.
fn scraps() -> impl Strategy<Value = String> {
    let scrap = prop_oneof![
        6 => "[0-9]{1,2}",
        8 => "[-, ;()=x^+*/<:.]",
        3 => " (or|so|because|is|not|no|at least|or more|packet|errors|remainder|mod 7|inverse of) ",
        3 => "P\\(|a_|b0|Δ|\\\\frac|GF\\(|²|⁻¹|nd|->|'|0x|α",
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(scrap, 0..12).prop_map(|scraps| scraps.concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_line_is_refused_at_a_real_place_or_can_be_written_back(line in scraps(), field in testing::fields()) {
        let reader = ClaimReader::new(field);
        let scope = Scope::new(field).with_any_unknown();
        match reader.read(&line) {
            Err(error) => prop_assert!(error.span.is_none_or(|span| line.get(span).is_some())),
            Ok(claims) => for claim in claims.iter().flat_map(Claim::entries) {
                prop_assert!(line.get(claim.span.clone()).is_some());
                let Ok(terms) = scope.terms(claim.value()) else { continue };
                // Written back, letters that stood apart might spell a word.
                if claim.value().names().iter().all(|&name| name == Name::X) && terms.as_poly().is_some() {
                    let again = reader.read(&claim.value().to_string()).unwrap();
                    prop_assert_eq!(scope.terms(again[0].value()), Ok(terms));
                }
            },
        }
    }
}
