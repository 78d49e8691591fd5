//! An author's text against what it should read as.

use proptest::prelude::*;

use crate::board::{Authored, Text};
use crate::typeset::unicode;

#[test]
fn everyday_latex_reads_as_our_formulas() {
    for (written, shown) in [
        (r"$P(i) \neq r_i$", "P(i) ≠ rᵢ"),
        (r"$3 \cdot 5\equiv 1 \pmod{7}$", "3·5 ≡ 1 (mod 7)"),
        (r"$a \not\equiv -b \bmod p$", "a ≢ −b mod p"),
        (r"$\deg Q \leq n+k-1$", "deg Q ≤ n + k − 1"),
        (r"$x^{n+k-1} + x^10 + 3^-1 + x^(k-1)$", "xⁿ⁺ᵏ⁻¹ + x¹⁰ + 3⁻¹ + xᵏ⁻¹"),
        (r"$\Delta_1(x) = \alpha x + \beta$", "Δ₁(x) = αx + β"),
        (r"$E(i) = 0 \text{ if } i \in \{1, 2\}$", "E(i) = 0 if i ∈ {1, 2}"),
        (r"\(\mathbb{Z}_7\) and $$\binom{n+2k}{k}$$", "ℤ₇ and C(n + 2k, k)"),
        (r"$\left\lfloor \frac{r}{2} \right\rfloor$", "⌊r/2⌋"),
        (r"the $k$th of $2k$, or $ x = 1 $, at $5$", "the kth of 2k, or x = 1, at 5"),
        ("`P(i) != r_i`, `k<=n`, $b_0!=0$, `n >= 1`, `5!=120`", "P(i) ≠ rᵢ, k≤n, b₀ ≠ 0, n ≥ 1, 5!=120"),
    ] {
        let authored = Authored::prose(written);
        assert_eq!(unicode(&authored.text()), shown);
        assert_eq!(authored.faults, [], "{written}");
    }
}

#[test]
fn a_fraction_keeps_its_meaning_on_one_line() {
    for (written, shown) in [
        (r"\frac12", "1/2"),
        (r"\frac{Q(x)}{E(x)} = P(x)", "Q(x)/E(x) = P(x)"),
        (r"\frac{x-2}{1-2}", "(x − 2)/(1 − 2)"),
        (r"\frac{(x-2)(x-3)}{(1-2)(1-3)}", "(x − 2)(x − 3)/((1 − 2)(1 − 3))"),
        (r"\frac{1}{2}x", "(1/2)x"),
        (r"\frac{1}{2x}", "1/(2x)"),
        (r"\frac{1}{x(x+1)}", "1/(x(x + 1))"),
        (r"\frac{1}{p^2} + \frac{1}{p^2q}", "1/p² + 1/(p²q)"),
        (r"1/\frac{2}{3}", "1/(2/3)"),
        (r"\frac{\frac{1}{2}}{3} \cdot 4", "((1/2)/3)·4"),
    ] {
        assert_eq!(unicode(&Authored::prose(&format!("${written}$")).text()), shown);
    }
}

#[test]
fn prices_and_lone_dollars_are_words() {
    for written in [
        "It costs $5.",
        "$5 and $6",
        "$5-$6, or $5,$6",
        "from $ 5 to $ 6",
        "5$ or 6$, and 7$.",
        "a $ sign and a $ mark",
        "$5 for `x_1` and $6",
        "US$5 or AU$7",
        "a != b <= c, in C:\\dir",
    ] {
        let authored = Authored::prose(written);
        assert_eq!(authored.text(), Text::marked_up(written), "{written}");
        assert_eq!(authored.faults, [], "{written}");
    }
    assert_eq!(unicode(&Authored::prose(r"$5 for $x^2$, \$6 for $y$").text()), "$5 for x², $6 for y");
}

#[test]
fn a_fault_names_what_was_written() {
    for (written, at_fault, cause) in [
        (r"$a \equvi b$", r"\equvi", r"Did you mean \equiv?"),
        (r"$\input{a}$", r"\input", "not a command"),
        ("so $x + 1 is odd", "$x", "never closed"),
        ("so $x + 1 and $y$", "$x", "never closed"),
        ("so `x + 1", "`x", "never closed"),
        (r"$x^{2$", "{2", "never closed"),
        (r"$\frac{1}$", r"\frac", "missing"),
        (r"`a \cdot b`", r"\cdot", "only between dollars"),
    ] {
        let faults = Authored::prose(written).faults;
        assert_eq!(faults[0].written, at_fault);
        assert!(faults[0].reason.contains(cause), "{faults:?}");
    }
}

#[test]
fn deep_nesting_is_a_fault_and_no_crash() {
    let nested = format!("${}x{}$", "{".repeat(5000), "}".repeat(5000));
    assert!(Authored::prose(&nested).faults[0].reason.contains("too deeply"));
}

proptest! {
    #![proptest_config(crate::testing::seeded(500))]

    #[test]
    fn anything_can_be_read(written in r"([$`{}^_()é 1x\\-]|\\frac|\\not|\\text|\\pmod|\\sqrt){0,14}") {
        let shown = unicode(&Authored::prose(&format!("${written}$ {written}")).text());
        prop_assert!(!shown.contains(char::is_control));
    }
}
