//! What the figures claim, on problems other than the lessons', against counting done here in plain integers.

mod common;

use common::{json, refusal, stdout};
use itertools::Itertools;

/// The words of every step, as one text.
fn words(line: &str) -> String {
    let output = json(line);
    output["steps"].as_array().unwrap().iter().map(|step| step["text"].as_str().unwrap()).join("\n")
}

#[track_caller]
fn says(line: &str, expected: &str) {
    let words = words(line);
    assert!(words.contains(expected), "{line} lacks {expected:?}:\n{words}");
}

/// Checks the tables too.
#[track_caller]
fn never_prints(line: &str, unwanted: &str) {
    let text = stdout(line).split_whitespace().join(" ");
    assert!(!text.contains(unwanted), "{line} has {unwanted:?}:\n{text}");
}

/// Every list of `length` numbers mod `p`.
fn lists(p: u32, length: usize) -> impl Iterator<Item = Vec<u32>> {
    itertools::repeat_n(0..p, length).multi_cartesian_product()
}

/// The value at `x` of the polynomial with these coefficients, highest first.
fn value(p: u32, coefficients: &[u32], x: u32) -> u32 {
    coefficients.iter().fold(0, |sum, coefficient| (sum * x + coefficient) % p)
}

/// The packets that arrived at x = 0, 1, …, as points.
fn points(received: &[u32]) -> impl Iterator<Item = (u32, u32)> {
    (0..).zip(received.iter().copied())
}

/// How many pairs (Q, E) solve the Berlekamp–Welch equations, by trying them all.
fn solutions(p: u32, length: usize, errors: usize, received: &[u32]) -> usize {
    let locators = lists(p, errors).map(|lower| [vec![1], lower].concat()).collect_vec();
    let solves = |q: &[u32], e: &[u32]| points(received).all(|(x, r)| value(p, q, x) == r * value(p, e, x) % p);
    lists(p, length + errors).map(|q| locators.iter().filter(|e| solves(&q, e)).count()).sum()
}

#[test]
fn family_and_cross_know_how_many_solutions_there_are() {
    let cases: [(u32, usize, usize, &[u32]); 7] = [
        (5, 1, 2, &[3, 3, 3, 3, 3]),
        (5, 1, 2, &[0, 4, 0, 0, 0]),
        (5, 1, 2, &[1, 2, 1, 1, 0]),
        (5, 2, 1, &[1, 2, 3, 4, 0]),
        (5, 2, 1, &[1, 2, 0, 4, 0]),
        (3, 1, 1, &[2, 2, 2]),
        (7, 1, 3, &[5, 5, 5, 5, 5, 5, 5]),
    ];
    for (p, length, errors, received) in cases {
        let problem =
            format!("decode {} --mod {p} --start 0 --length {length} --errors {errors}", received.iter().join(","));
        let count = solutions(p, length, errors, received);
        let cross = words(&format!("{problem} --show cross"));
        assert_eq!(cross.contains("Here is another"), count > 1, "{problem}");
        assert_eq!(cross.contains("there is only one"), count == 1, "{problem}");
        if count > 1 {
            says(&format!("{problem} --show family"), &format!("Every choice: {count} pairs"));
        } else {
            assert!(refusal(&format!("{problem} --show family")).contains("an unknown is free"));
        }
    }
    says("send 3,0,6 --mod 11 --errors 2 --show family", "121 pairs");
    never_prints("send 3,0,6 --mod 11 --errors 2 --show family", "All the solutions");
    says("decode 3,1,6,0,3 --mod 7 --errors 1 --method homogeneous --show cross", "multiples of the first");
}

#[test]
fn neighbours_counts_the_codewords_that_are_near() {
    for length in 1..=4 {
        let radius = (5_usize - length).div_ceil(2);
        for received in lists(5, 5).step_by(311) {
            let misses = |poly: &[u32]| points(&received).filter(|&(x, r)| value(5, poly, x) != r).count();
            let count = lists(5, length).filter(|poly| misses(poly) <= radius).count();
            let packets = received.iter().join(",");
            let line = format!("decode {packets} --mod 5 --start 0 --length {length} --show neighbours");
            says(&line, &format!(": {count} codeword"));
        }
    }
    says("send 3,0,6 --mod 7 --corrupt 2=1,4=1 --show neighbours", "In fact 2 packets changed");
}

#[test]
fn fits_counts_the_polynomials_however_many_packets_are_lacking() {
    let superscripts = ["", "", "²", "³"];
    for known in 0..=2 {
        let received = &[1, 4][..known];
        let count = lists(5, 3).filter(|poly| points(received).all(|(x, r)| value(5, poly, x) == r)).count();
        let lacking = count.ilog(5) as usize;
        let lost = (known..4).join(",");
        let line = format!("send 1,4,2 --mod 5 --start 0 --erasures 1 --lose {lost} --show fits");
        says(&line, &format!("Every value: 5{} polynomials", superscripts[lacking]));
        says(&line, "of degree at most 2");
        says(&line, &format!("It takes {lacking} more packet"));
    }
}

#[test]
fn a_miscorrected_p_is_never_passed_off_as_the_senders() {
    for show in ["locator", "vanishes", "cross", "overlap", "grid"] {
        let line = format!("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1,4=1 --show {show}");
        says(&line, "wrong answer, 3x² + 3x + 4. What was sent is x² + x + 1, but packets 2 and 4 changed");
        for unwanted in ["true P", "P that was sent", "good packet", "bad packet"] {
            never_prints(&line, unwanted);
        }
    }
    says("send 3 --mod 7 --errors 2 --corrupt 1=0,2=0,3=0,4=0 --show family", "What was sent is 3");
    // The same packets, where nothing says what was sent.
    says("decode 3,1,6,1,3 --mod 7 --errors 1 --show locator", "If at most 1 packet changed");
    says("decode 3,1,6,1,3 --mod 7 --errors 1 --show vanishes", "if at most 1 packet changed");
    says("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1 --show locator", "the true P");
}

#[test]
fn the_locator_counts_spare_equations_and_multiplies_out_several_roots() {
    let line = "send 3,0 --mod 11 --errors 2 --erasures 1 --corrupt 1=9,2=9 --show locator";
    says(line, "7 equations, 6 unknowns");
    says(line, "1 equation to spare");
    assert!(stdout(line).contains("x² + b₁x + b₀"));
    // At x = 2, where 9 arrived.
    assert!(stdout(line).contains("8a₃ + 4a₂ + 2a₁ + a₀ ≡ 9(4 + 2b₁ + b₀)"));
}

#[test]
fn each_arithmetic_figure_has_its_own_title_and_answer() {
    for modulus in [2, 4, 6, 8, 11] {
        for number in [-3_i32, 0, 1, 4] {
            let problem = format!("arithmetic {number} --mod {modulus} --show");
            let remainder = number.rem_euclid(modulus);
            let roots = (0..modulus).filter(|x| x * x % modulus == remainder).collect_vec();
            let inverse = (0..modulus).find(|x| x * remainder % modulus == 1);

            let output = json(&format!("{problem} square-roots"));
            assert_eq!(output["title"], "Find square roots");
            assert_eq!(output["result"], serde_json::json!({"inverse": inverse, "square_roots": roots}));
            assert_eq!(output.to_string().contains("Why so many"), roots.len() > 2, "{problem}");
            let output = json(&format!("{problem} wrap"));
            assert_eq!(output["title"], "Reduce a number");
            assert_eq!(output["result"], serde_json::json!({"inverse": inverse, "reduced": remainder}));
        }
    }
    assert_eq!(stdout("arithmetic 4 --mod 11 --show square-roots --format answer"), "2,9\n");
    assert_eq!(stdout("arithmetic 2 --mod 11 --show square-roots --format answer"), "no square root\n");
    assert_eq!(stdout("arithmetic 15 --mod 11 --show wrap --format answer"), "4\n");
    assert_eq!(json("arithmetic 4 --mod 11 --show table")["title"], "Multiply and divide");
}

#[test]
fn cost_counts_the_ways_to_choose_the_changed_packets() {
    for (length, errors) in [(1, 1), (2, 1), (3, 2)] {
        for scale in [1, 2] {
            let packets = scale * (length + 2 * errors);
            let chosen = scale * errors;
            let count = (0..packets).combinations(chosen).count();
            let line = format!("size --length {length} --errors {errors} --show cost");
            says(&line, &format!("C({packets}, {chosen}) = {count}."));
        }
    }
}

#[test]
fn a_binary_field_has_no_minus() {
    for show in ["locator", "grid", "vanishes", "sum"] {
        let line = format!("send 3,5,6 --field 8 --errors 2 --corrupt 2=1,3=0 --locator-sign minus --show {show}");
        never_prints(&line, "−");
    }
    never_prints("send 3,5,6 --field 8 --errors 2 --corrupt 2=1 --show cross", "x −");
    never_prints("divide 'x^2 + x + 6' x --field 8 --show factors", "−");
}

#[test]
fn edge_cases_get_words_of_their_own() {
    never_prints("send 3 --mod 7 --erasures 2 --show repeat", "wasteful");
    never_prints("send 3,3 --mod 7 --show grid", "smooth");
    never_prints("send 3,0,6 --mod 7 --erasures 2 --show tags", "went missing");
    never_prints("send 3,0,6 --mod 7 --erasures 2 --lose 1 --corrupt 2=1 --show tags", "can mend");
    // Mod 5, x⁵ − x is 0 everywhere too.
    never_prints("divide 0 x --mod 5 --show factors", "the only one");
    assert!(refusal("send 3,0,6 --mod 7 --errors 1 --lose 1 --show overlap").contains("at least 5 packets to arrive"));
}
