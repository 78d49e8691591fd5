//! Whole workings, by each method, and for each way that a problem can end.

use super::{ONE_ERROR, assert_each_marked, assert_marked};
use crate::engine::problem::Sign;
use crate::typeset::unicode;

#[test]
fn substitution_is_followed_through_a_slip_to_the_message() {
    // The slip is the sign of 2b₀, as it crosses the `=`.
    assert_marked(
        ONE_ERROR,
        "✓ E(x) = x + b0, Q(x) = a3x^3 + a2x^2 + a1x + a0
        ✓ (1) a3 + a2 + a1 + a0 = 3(1 + b0)
        ✓ (2) a3 + 4a2 + 2a1 + a0 = 2 + b0
        ✓ (3) 6a3 + 2a2 + 3a1 + a0 = 6(3 + b0)
        ✓ (4) a3 + 2a2 + 4a1 + a0 = 0
        ✓ a0 = 3 - a3 - a2 - a1 - 4b0
        ✓ 3a2 + a1 + 2b0 = 6
        ✗ a1 = 6 - 3a2 + 2b0
        ✓ a2 = 6, b0 = 5
        ↳ a1 = 6 - 18 + 10 = -2 = 5
        ✓ a3 = 1
        ↳ a0 = 3 - 1 - 6 - 5 - 20 = 6
        ↳ Q(x) = x^3 + 6x^2 + 5x + 6
        ✓ E(x) = x + 5
        ↳ P(x) = (x^3 + 6x^2 + 5x + 6)/(x + 5)
        ↳ x^2 + x remainder 6
        ↳ too many errors
        ↳ message: 2, 6, 5
        ✗ error at 4",
    );
}

#[test]
fn lagrange_is_followed_through_a_slip_in_an_inverse() {
    assert_marked(
        "interpolate '(1,1) (2,4) (3,4)' --mod 7",
        "✓ Δ1(x) = (x-2)(x-3)/((1-2)(1-3))
        ✓ = (x² - 5x + 6)/2
        ✗ 2^-1 = 5
        ↳ Δ1(x) = 5(x² + 2x + 6) = 5x² + 3x + 2
        ✓ \\Delta_2(x) = \\frac{(x-1)(x-3)}{(2-1)(2-3)} = 6x^2 + 4x + 4
        ✓ L3(x) = 4x^2 + 2x + 1
        ✓ P(x) = Δ1(x) + 4Δ2(x) + 4Δ3(x)
        ↳ = (5x² + 3x + 2) + 4(6x² + 4x + 4) + 4(4x² + 2x + 1)
        ↳ = 3x² + 6x + 1
        ↳ P(0) = 1
        ✗ P(1) = 2",
    );
}

#[test]
fn coefficients_may_have_any_letters() {
    assert_marked(
        "interpolate '(1,1) (2,4) (3,4)' --mod 7",
        "✓ Let f(x) = ax^2 + bx + c
        ✓ f(1) = a + b + c = 1
        ✓ 4a + 2b + c = 4
        ✓ 9a + 3b + c = 4
        ✓ 3a + b = 3
        ✓ a = 2, b = 4, c = 2
        ✓ y = 2x^2 + 4x + 2",
    );
    assert_marked(ONE_ERROR, "✓ E(x) = x - e\n✓ a3 + a2 + a1 + a0 = 3(1 - e)\n✓ e = 2\n✗ e = 5");
}

#[test]
fn a_long_division_is_read_as_it_is_laid_out() {
    let problem = "divide 'x^3 + 6x^2 + 6x + 5' 'x + 5' --mod 7";
    let start = "✓ x + 5 ) x^3 + 6x^2 + 6x + 5\n✓ -(x^3 + 5x^2)\n· ------";
    assert_marked(problem, &format!("{start}\n✓ x^2 + 6x\n✓ - x^2 + 5x\n✓ x + 5\n✓ 0\n✓ q(x) = x^2 + x + 1"));
    assert_marked(
        problem,
        &format!("{start}\n✗ 2x^2 + 6x\n↳ 2x^2 + 10x\n↳ 3x + 5\n↳ 3x + 1\n↳ x^2 + 2x + 3 remainder 4\n✗ remainder 2"),
    );
}

#[test]
fn the_senders_work_and_the_receivers_share_a_page() {
    let problem = "send 3,0,6 --mod 7 --corrupt 2=1";
    assert_marked(
        problem,
        "✓ a2 + a1 + a0 = 3\n✓ a2 = 1\n✓ P(x) = x^2 + x + 1\n✓ P(4) = 21 = 0\n✓ received 3 1 6 0 3
        ✓ a3 + a2 + a1 + a0 = 3(1 + b0)\n✓ a2 = 6\n✗ a2 = 1",
    );
    assert_marked(
        problem,
        "✓ P(x) = x^2 + x + 1\n✗ P(4) = 21 = 1\n↳ sent: 3, 0, 6, 1, 3\n↳ received: 3, 1, 6, 1, 3
        ↳ a3 + 2a2 + 4a1 + a0 = 4 + b0\n✗ P(5) = 2",
    );
    // Two errors take this word to the codeword of 3, 1, 5.
    assert_each_marked(
        "send 3,0,6 --mod 7 --corrupt 2=1,4=1",
        "✓ message: 3, 0, 6\n✓ message: 3, 1, 5\n✓ P(3) = 5\n✓ errors at 2, 4\n✓ error at 3
        ✓ too many errors\n✗ cannot decode",
    );
}

#[test]
fn the_deltas_may_be_for_any_packets_that_arrived_and_numbered_in_order() {
    // For x = 1, 3, 4 the Δs are (x − 3)(x − 4)/6, (x − 1)(x − 4)/−2 and (x − 1)(x − 3)/3.
    let problem = "decode 1,_,4,1,2 --mod 7 --length 3";
    assert_marked(problem, "✓ Δ1(x) = (x-3)(x-4)/6\n✓ Δ3(x) = (x-1)(x-4)/(-2)\n✓ Δ4(x) = (x-1)(x-3)/3");
    assert_marked(problem, "✓ Δ1(x) = (x-3)(x-4)/6\n✓ Δ2(x) = (x-1)(x-4)/(-2)\n✓ Δ3(x) = (x-1)(x-3)/3");
    assert_marked(problem, "✓ Δ5(x) = (x-3)(x-4)/2\n✗ Δ3(x) = (x-4)(x-5)/3\n✓ Δ4(x) = -(x-3)(x-5)");
}

#[test]
fn a_value_for_a_free_unknown_is_a_choice_that_later_lines_are_held_to() {
    // Every solution has Q = 4E.
    let problem = "decode 4,4,4 --mod 7 --errors 1 --start 0";
    let report = assert_marked(
        problem,
        "✓ a1 = 4\n✓ a0 = 4b0\n✓ 0 = 0\n✓ b0 is free\n✓ 7 solutions\n✓ P(x) = Q(x)/E(x) = 4\n✓ Q(x) = 4x + 4b0
        ✗ a0 + b0 = 1\n✓ choose b0 = 3\n✓ a0 = 5\n✗ E(x) = x + 1\n✓ Q(x) = 4x + 5\n✓ no errors",
    );
    assert!(unicode(&report.lines[10].note).contains("chose in line 9"));
    assert_marked(problem, "✓ E(x) = x - 1\n✓ Q(x) = 4x - 4\n✗ b0 = 0\n✗ error at 1");
    assert_marked(
        "reduce 'x + y + z = 1; y + 2z = 3' --mod 5",
        "✓ z = t\n✓ y = 3 - 2t\n✓ x = t - 2\n✗ x = t\n✗ infinitely many solutions",
    );
    let homogeneous = "decode 3,1,6,0,3 --mod 7 --errors 1 --method homogeneous";
    assert_marked(homogeneous, "✓ b0 = 5b1\n✗ b1 = 0\n✓ E(x) = 2x + 3\n✓ N(x) = 2x^3 + 5x^2 + 5x + 3\n✓ remainder 0");
}

#[test]
fn a_system_with_no_solution_does_not_make_every_line_right() {
    assert_marked(
        "reduce 'x + y + z = 1; x + 2y + 2z = 3; 2x + 3y + 3z = 0' --mod 7",
        "✗ x + y + z = 2\n✓ x + 2y + 2z = 3\n↳ y + z = 1\n✓ y + z = 2\n✓ y + z = 5\n✗ y + 2z = 2\n↳ z = 0
        · 3x + 2y + 2z = 0\n✓ 0 = 3\n✓ so there is no solution\n✗ 3*5 = 2",
    );
    assert_each_marked(
        "decode 3,1,6,6,3 --mod 7 --errors 1",
        "✓ a3 + a2 + a1 + a0 = 3(1 + b0)\n✓ 0 0 0 0 0 | 2\n✓ contradiction\n✓ too many errors\n✓ P(x) = Q(x)/E(x)
        ✗ a3 + a2 + a1 + a0 = 4 + 3b0\n✗ Q(x) = x^3 + 6x^2 + 6x + 5\n✗ P(x) = x^2 + x + 1
        ✗ message: 3, 0, 6\n✗ error at 2",
    );
}

#[test]
fn a_guess_is_worked_through_like_any_system() {
    // Packets 2, 3 and 4 lie on 5x² + x, which is 4 at x = 5.
    assert_marked(
        ONE_ERROR,
        "· suppose packet 1 is wrong\n✓ 4p2 + 2p1 + p0 = 1\n✗ 2p2 + 3p1 + p0 = 5\n✓ P(x) = 5x^2 + x
        ✓ P(5) = 4 ≠ 3\n✓ contradiction
        · leave out 2\n✓ p2 = 1\n✗ no solution\n✓ message: 3, 0, 6",
    );
}

#[test]
fn too_few_shares_settle_nothing() {
    assert_each_marked(
        "recover '(1,22) (3,118)' --mod 149 --threshold 3",
        "✓ a2 + a1 + a0 = 22\n✓ many solutions\n✗ secret = 144",
    );
}

#[test]
fn values_and_roots_are_checked_in_evaluate() {
    assert_marked(
        "evaluate 'x^5 + x + 3' --mod 5",
        "✓ x^5 = x\n✓ P(x) = 2x + 3\n✓ x = 2: P(2) = 7 = 2\n✗ P(3) = 9 = 0\n↳ roots: 1, 3\n· 2x + 3 = 0
        ✓ x = -3/2 = 1",
    );
}

#[test]
fn a_sign_that_was_asked_for_is_held_to() {
    let lines = "a3 + a2 + a1 + a0 = 3(1 - b0)\n_ 6a3 + 2a2 + 3a1 + a0 + 6b0 = 4\n_ b0 = 2\n✓ E(x) = x - 2";
    let report = assert_marked(&format!("{ONE_ERROR} --locator-sign plus"), &format!("✗ {}", lines.replace('_', "↳")));
    assert_eq!(report.other_sign, Some(Sign::Minus));
    assert!(unicode(&report.summary()).contains("--locator-sign minus"));

    let right = format!("✓ {}", lines.replace('_', "✓"));
    assert_marked(&format!("{ONE_ERROR} --locator-sign minus"), &right);
    assert_marked(ONE_ERROR, &format!("✓ E(x) = x - b0\n{right}"));
    // Here the sign changes half way.
    assert_eq!(assert_marked(ONE_ERROR, "✓ b0 = 5\n✗ E(x) = x - b0 = x - 5").other_sign, None);
}

#[test]
fn with_no_sign_asked_for_a_working_is_marked_against_its_own() {
    let report = assert_marked(ONE_ERROR, "✓ a3 = 1, a2 = 6, a1 = 6, a0 = 5, b0 = 2\n✓ E(x) = x - 2");
    assert_eq!(report.other_sign, Some(Sign::Minus));
    for words in [report.summary(), report.problem] {
        assert!(unicode(&words).contains("E(x) = x − b₀"), "{}", unicode(&words));
    }
    // One slip doesn't make the lines before it wrong.
    let slipped = "✓ a3+a2+a1+a0 = 3(1-b0)\n✓ a3 + 4a2 + 2a1 + a0 = 2 - b0\n✓ b0 = 2\n✗ a3 = 4";
    assert_eq!(assert_marked(ONE_ERROR, slipped).other_sign, None);
    assert_marked(ONE_ERROR, "✓ E(x) = x + b0\n✗ b0 = 2");
    assert_marked(ONE_ERROR, "✓ a3+a2+a1+a0 = 3(1+b0)\n✗ b0 = 2");
}
