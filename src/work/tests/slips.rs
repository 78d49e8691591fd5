//! What is said of a wrong line.

use itertools::Itertools;

use super::{ONE_ERROR, marker};
use crate::practice::Mistake::{self, *};
use crate::typeset::unicode;
use crate::work::MarkedLine;

const POINTS: &str = "interpolate '(1,1) (2,4) (3,4)' --mod 11";

fn first_wrong(problem: &str, page: &str) -> MarkedLine {
    let report = marker(problem).mark(&page.lines().collect_vec());
    report.first_wrong().unwrap_or_else(|| panic!("{page} has no wrong line")).clone()
}

#[test]
fn a_known_slip_is_named_and_no_other_is() {
    let cases: [(&str, &str, Option<Mistake>); 22] = [
        (ONE_ERROR, "1/2 = 0.5", Some(RealDivision)),
        (ONE_ERROR, "5/2 = 2", Some(RealDivision)),
        (ONE_ERROR, "2b0 = 3\nb0 = 1", Some(RealDivision)),
        (ONE_ERROR, "2b0 = 3\nb0 = 6", Some(NoInverse)),
        (ONE_ERROR, "3^-1 = 4", Some(NegativeForInverse)),
        (ONE_ERROR, "-1 = 1", Some(DroppedSign)),
        (ONE_ERROR, "2 - 5 = 3", Some(DroppedSign)),
        (ONE_ERROR, "E(x) = x + 2", Some(LocatorSign)),
        (ONE_ERROR, "b0 = 5\n1 1 1 1 3 | 3", Some(CrossingSign)),
        (ONE_ERROR, "E(x) = b1x + b0", Some(MonicUnknown)),
        (ONE_ERROR, "E(x) = x^2 + b1x + b0", Some(ErrorsAssumed)),
        (ONE_ERROR, "Q(x) = a2x^2 + a1x + a0", Some(DegreeForCount)),
        (ONE_ERROR, "error at 1", Some(RootAsValue)),
        (ONE_ERROR, "message: 3, 1, 6", Some(ReadWhatArrived)),
        (ONE_ERROR, "message: 1, 1, 1", Some(OtherEncoding)),
        (ONE_ERROR, "message: 2, 2, 5", None),
        (ONE_ERROR, "3*5 = 2", None),
        (POINTS, "Δ1(x) = 2(x - 2)(x - 3)", Some(NoInverse)),
        (POINTS, "Δ1(x) = (x + 2)(x + 3)/2", Some(FactorSign)),
        ("decode 4,4,4 --mod 7 --errors 1", "0 0 0 | 0\nno solution", Some(ZeroRow)),
        ("send 3,0,6 --mod 7 --corrupt 2=1,4=1", "decoding fails", Some(AlwaysNoticed)),
        ("evaluate x --field 256", "3 + 5 = 8", Some(IntegerArithmetic)),
    ];
    let named = cases.map(|(problem, page, _)| (page, first_wrong(problem, page).mistake));
    assert_eq!(named, cases.map(|(_, page, mistake)| (page, mistake)));
}

#[test]
fn a_reason_says_where_to_look() {
    let rows = "1 1 1 1 4 | 3\n1 4 2 1 6 | 2";
    let cases = [
        (ONE_ERROR, "a3 + 4a2 + 3a1 + a0 + 6b0 = 2".into(), "the equation for x = 2, but for its a₁ term"),
        (ONE_ERROR, format!("{rows}\n3a2 + a1 + 2b0 = 1"), "line 1 and line 2, but for the sign of its constant"),
        (ONE_ERROR, "2b0 = 3 => a3 = 2 => a2 = 6".into(), "Look at “a3 = 2”"),
        (POINTS, "P(x) = x^2".into(), "At x = 3 that gives 9, but P must pass through (3, 4)"),
        (POINTS, "(x - 2)(x - 3) = x^2 + 5x + 6".into(), "differ in their x terms. Look at the sign"),
    ];
    for (problem, page, words) in cases {
        let note = unicode(&first_wrong(problem, &page).note);
        assert!(note.contains(words), "{note}");
    }
}

/// Mod 10007 no number turns up by chance. P = 1234 + 567x is sent as 1801, 2368, 2935, 3502, so b₀ is 10005.
#[test]
fn no_reason_gives_a_right_value_away() {
    let problem = "decode 1801,77,2935,3502 --mod 10007 --errors 1";
    let lines =
        ["message: 1801, 5", "P(x) = 5x + 9", "P(2) = 9", "b0 = 9", "a2 = 9", "E(x) = x + 9", "Q(x) = x", "quotient x"];
    for line in lines {
        let note = unicode(&first_wrong(problem, line).note);
        assert!(!["1234", "567", "2368", "10005"].iter().any(|value| note.contains(value)), "{note}");
    }
}
