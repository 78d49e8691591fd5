//! The ways in which one line may be written.

use proptest::prelude::*;
use proptest::sample::select;

use super::{ONE_ERROR, assert_each_marked, assert_marked, marker};
use crate::testing::seeded;
use crate::typeset::unicode;

#[test]
fn an_equation_is_read_in_any_spelling_and_among_words() {
    let ways = r"
        b0 = #
        b₀ ≡ # (mod 7)
        $b_{0} \equiv # \pmod{7}$
        \[ b_0 = # \]
        b_0 &= # \\
        \boxed{b_0 = #}
        \text{so } b_0 = #
        B0=# mod 7.
        # = b0
        3. b0 = #
        3) b0 = #
        (3) b0 = #
        (iv) b0 = #
        * b0 = #
        Step 3: b0 = #
        b0 = #   (3)
        b0 = # ... (3)
        b0 = # (from equation 2)
        b0 = #   # by elimination
        => b0 = #
        ∴ b0 = #
        so b0 = #
        Therefore, b0 = #.
        2b0 = 3 => b0 = #
        2b0 = 3 -> b0 = #
        2b_0 \equiv 3 \Rightarrow b_0 \equiv #
        2b0 = 3, so b0 = 3 * 2^-1 = 12 = #
        (2) - (1): b0 = #
        (2) - 4(1) gives b0 = #
        R5 <- 4R5: b0 = #
        From (2), b0 = #
        from (2) b0 = #
        Subtracting equation 1 from equation 2 we get b0 = #
        Substituting a3 = 1 into (2) gives b0 = #
        a3 = 1, a2 = 6 and b0 = #
        a3 = 1; b0 = #
        For x = 1, a3 + a2 + a1 + a0 = 3(1 + #)
        x = 1: a3 + a2 + a1 + a0 = 3(1 + #)
        i=1 => a3 + a2 + a1 + a0 = 3(1 + #)
        Q(1) = r_1(1 + #)
        Q(1) = R(1)(1 + #)
        0 0 0 0 1 | #
        [0, 0, 0, 0, 1 | #]
        0 & 0 & 0 & 0 & 1 & # \\
        R5 = 0 0 0 0 1 | #
        R5: 0 0 0 0 1 #
        E(x) = x + #
        The error locator is E(x) = x + #
        the root of x + 5 is 7 - #
        the remainder of Q/E is 5 - #
        E = x + b0 = x + #
        e(x) = x - (7 - #)
        Q(x)/(x + #) = x^2 + x + 1";
    // The comment's sign is the one that is followed by words.
    let page =
        |sign, value| ways.trim().lines().map(move |way| format!("{sign} {}\n", way.trim().replacen('#', value, 1)));
    assert_each_marked(ONE_ERROR, &page("✓", "5").chain(page("✗", "4")).collect::<String>());
}

#[test]
fn words_and_suppositions_are_passed_over() {
    let page = r"
        · Now solve the system.
        ·
        · -----------
        · \begin{align*}
        · R2 <- R2 - 4R1
        · R2 = R2 - 4R1
        · swap rows 1 and 2
        · (3) = (2) - (1)
        ✓ Q(i) = r_i E(i)
        · x = 2
        · if b0 = 3 then a0 = 2
        · it is not true that b0 = 3
        · subtract 2 from 5 = 3
        · the coefficient of x^2 = 4
        · b0 = 3 or b0 = 5
        · b0 = 5, and zz9 = 3
        · b7 = 2
        · x = 1, 2, 3, 4, 5
        · x1 = 1, x2 = 2
        · r2 = 1 is wrong
        ✓ b0 = 5";
    let report = assert_marked(ONE_ERROR, page);
    assert!(report.first_wrong().is_none());
    assert!(report.lines[0].note.is_empty());
    assert!(unicode(&report.lines[16].note).contains("b_7"));
}

#[test]
fn a_single_line_checks_a_final_answer() {
    assert_each_marked(
        ONE_ERROR,
        "✓ message: 3, 0, 6
        ✓ 3 0 6
        ✓ The original message was 3, 0, 6 and the error was in packet 2.
        ✓ Q(x)/E(x) = x^2+x+1 r 0
        ✓ [[1,1,1,1,4,3],[1,4,2,1,6,2]]
        ✓ The message is (3, 0, 6).
        ✓ m = 3, 7, -1
        ✓ m1 = 3, m2 = 0, m3 = 6
        ✓ P(1), P(2), P(3) = 3, 0, 6
        ✓ x^2 + x + 1
        ✓ error at 2
        ✓ packet 2 was corrupted
        ✓ the second packet is wrong
        ✓ 1 error at x = 2
        ✓ e = 2
        ✓ sent: 3, 0, 6, 0, 3
        ✓ remainder 0
        ✓ (2, 0)
        ✓ n = 3, k = 1
        ✓ n + 2k = 5
        ✓ deg Q = 3
        ✗ message: 3, 1, 6
        ✗ 3 0 5
        ✗ message: 3, 0
        ✗ x^2 + x + 2
        ✗ error at 3
        ✗ errors at 2 and 3
        ✗ no errors
        ✗ too many errors
        ✗ no solution
        ✗ remainder 1
        ✗ k = 2
        ✗ P(2) = 1",
    );
    assert_each_marked(
        "decode PETKA --alphabet EITLFOKSBPA --mod 11 --errors 1",
        "✓ PEA\n✓ message: pea\n✓ message = 9, 0, 10\n✓ P(3) = 10 = A\n✓ E(x) = x - 3\n✗ PET\n✗ the message is PIT",
    );
    assert_each_marked("decode 72,105,138 --text --length 2", "✓ message: Hi\n✓ message = \"Hi\"\n✗ message: hi");
    assert_each_marked(
        "recover '(1,22) (3,118) (5,121)' --mod 149",
        "✓ secret = 144\n✓ 144\n✓ s = -5\n✓ P(0) = 144\n✓ the secret is P(0) = 144\n✗ secret = 143\n✗ 22",
    );
    assert_each_marked(
        "divide '4x^2 - 3x + 2' 'x - 3' --mod 5",
        "✓ 4x + 4 remainder 4
        ✓ q(x) = 4x + 4, r(x) = 4
        ✓ quotient 4x - 1
        ✓ (4x^2 - 3x + 2)/(x - 3) = 4x + 4 remainder 4
        ✓ (4x^2 - 3x + 2)/(x - 3) = 4x + 4 + 4/(x - 3)
        ✓ 4x^2 - 3x + 2 = (x - 3)(4x + 9) + 29
        ✗ (4x^2 - 3x + 2)/(x - 3) = 4x + 4
        ✗ 4x + 4 remainder 3
        ✗ remainder 0
        ✗ no remainder",
    );
    assert_each_marked(
        "reduce '2 1 3; 1 1 5' --mod 7",
        "✓ x1 = 5, x2 = 0\n✓ x = 5, y = 0\n✓ (x, y) = (5, 0)\n✓ 5, 0\n✓ unique solution\n✗ 0, 5
        ✗ many solutions\n✗ y is free",
    );
    assert_each_marked(
        "evaluate '(x - 2)(x - 5)' --mod 11",
        "✓ roots: 2, 5\n✓ x = 2 or x = 5\n✓ root 5\n✓ f(3) = 9\n✓ x^2 + 4x + 10\n✗ roots: 2\n✗ no roots
        ✗ x = 9 or x = 6",
    );
}

#[test]
fn every_link_of_some_arithmetic_must_hold() {
    assert_each_marked(
        ONE_ERROR,
        "✓ 3·5 = 15 ≡ 1
        ✓ 3^-1 = 5
        ✓ 3⁻¹ ≡ 5 (mod 7)
        ✓ the inverse of 3 is 5
        ✓ \\frac{1}{2} = 4
        ✓ 15 mod 7 = 1
        ✓ 20 = 2 (mod 6)
        ✓ 3 ≠ 4
        ✓ 2 x 4 = 8 = 1
        ✗ 32 % 7 == 3
        ✗ 3·5 = 16 ≡ 1
        ✗ 3·5 = 15 ≡ 2
        ✗ 1/7 = 0
        ✗ 3 ≠ 10
        ✗ 0 = 3",
    );
    // With x³ + x + 1, α³ = α + 1.
    assert_each_marked("evaluate 'x^2 + 1' --field 8", "✓ 3 + 5 = 6\n✓ α^3 = 3\n✓ P(2) = 5\n✗ 3 + 5 = 8\n✗ 3*3 = 1");
}

/// Bits of real workings, strung together at random.
fn scraps() -> impl Strategy<Value = String> {
    let scrap = prop_oneof![
        6 => "[0-9]{1,2}",
        8 => "[-, ;()=x^+*/:.|]",
        5 => "a0|a1|b0|x1|P\\(x\\)|Q\\(x\\)|E\\(x\\)|P\\(|Δ1\\(x\\)|e|k|R2| = ",
        3 => " (or|so|from|if|and|free|message|error at|roots|remainder|leave out|no solution|mod 0|mod 5|=>) ",
        3 => " (packet|2nd|errors|no|not|was|should be|wrong|arrived as|others|Q has|unknowns|but) ",
        1 => "\\\\(text\\{|begin\\{|frac|\\\\)|\\}|²|⁻¹",
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(scrap, 0..9).prop_map(|scraps| scraps.concat())
}

const ODD_PROBLEMS: [&str; 12] = [
    ONE_ERROR,
    "decode 3,1,6,6,3 --mod 7 --errors 1",
    "decode 4,4,4 --mod 7 --errors 1 --method homogeneous",
    "decode 3,_,_,_ --mod 7 --length 2",
    "decode _,_ --mod 7 --length 1",
    "send 3,0,6 --mod 7 --corrupt 2=1,4=1",
    "send 1,2 --field 8 --encoding coefficients",
    "recover '(1,2) (2,3) (3,3)' --mod 5 --threshold 2",
    "interpolate (1,1) --mod 2",
    "reduce '0 0 0' --mod 3",
    "divide 0 3 --mod 5",
    "evaluate 0 --mod 5",
];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_page_gets_a_mark_for_each_line(
        problem in select(&ODD_PROBLEMS), lines in prop::collection::vec(scraps(), 1..8),
    ) {
        let lines: Vec<_> = lines.iter().map(String::as_str).collect();
        let report = marker(problem).mark(&lines);
        prop_assert_eq!(report.lines.iter().map(|line| line.text.as_str()).collect::<Vec<_>>(), lines);
    }
}
