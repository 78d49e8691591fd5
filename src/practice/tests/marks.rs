//! Answers as students type them, with words and working, and the mark that each deserves.

use itertools::Itertools;

use super::verdicts::{COURSE_EXAMPLE, PETKA, quiz_at};
use crate::lesson::{self, Content};
use crate::practice::quizzes::written;
use crate::practice::{Quiz, Skill, Verdict, counting};

/// Answers to one question, parted by ` | `, under the mark that they deserve.
#[derive(Default)]
pub struct Marks {
    pub right: &'static str,
    pub wrong: &'static str,
    /// Right so far.
    pub unfinished: &'static str,
    /// Unread, hedged, about something else, or right with false working.
    pub unmarked: &'static str,
}

fn mark_of(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Right | Verdict::RightOtherwise(_) | Verdict::RightAndMore(_) => "right",
        Verdict::Wrong(_) => "wrong",
        Verdict::Slip(words) if words.starts_with("Good so far") => "unfinished",
        Verdict::Slip(_) => "unmarked",
    }
}

#[track_caller]
pub fn assert_marks(quiz: &Quiz, Marks { right, wrong, unfinished, unmarked }: Marks) {
    let mut complaints = Vec::new();
    for (mark, answers) in [("right", right), ("wrong", wrong), ("unfinished", unfinished), ("unmarked", unmarked)] {
        for answer in answers.split(" | ").filter(|answer| !answer.is_empty()) {
            let verdict = quiz.judge(answer);
            if mark_of(&verdict) != mark {
                complaints.push(format!("“{answer}” should be {mark}: {verdict:?}"));
            }
        }
    }
    assert!(complaints.is_empty(), "{}", complaints.iter().join("\n"));
}

/// The quiz for a lesson's question with these keys.
pub fn lesson_quiz(keys: &str) -> Quiz {
    let lesson = lesson::load(&format!("version = 1\ntitle = 'T'\n[[part]]\n{keys}")).ok().unwrap();
    let Content::Question(question) = &lesson.parts[0].content else { panic!("not a question") };
    written::quiz(question)
}

#[test]
fn an_inverse() {
    let marks = Marks {
        right: "5 | five | it's 5 | -2 | 12 | 5 or -2 | 5 mod 7 | x = 5 | 3^-1 = 5 | 3⁻¹ ≡ 5 (mod 7) | 1/3 = 5 | \
            5 because 3*5 = 15 = 1 | 3*5 = 15 = 1 so 5 | 5 (3*5=15=1) | 5, 3·5 = 1 | the inverse of 3 is 5 | \
            since 3*5 = 1, the inverse is 5 | 3x = 1 => x = 5 | 3^5 = 243 = 5 | 3*4 = 5, 3*5 = 1, so 5 | I think 5. | \
            15 = 2*7 + 1 so 15/3 = 5",
        wrong: "4 | 3 | 0 | 1/3 | 0.33 | 4 because 3*4 = 1 | 3^-1 = 4 | 3^4",
        unfinished: "3^5 | 3^-1 | 15/3 | 7 - 2",
        unmarked: "3*4 = 5 | 3*5 = 1 | 4^-1 = 5 | 5 because 3*5 = 16 | 5 or 4 | not 5 | not 4 | at least 5 | no idea | \
            5 mod 11 | 5 apples | 2x = 1 so x = 5 | remainder 5 | P(1) = 5 | none | 5 ? 4",
    };
    assert_marks(&quiz_at("arithmetic 3 --mod 7", "picture", 1), marks);
}

#[test]
fn the_parts_of_a_delta() {
    let line = "interpolate '(1,1) (2,4) (3,4)' --mod 7";
    let numerator = Marks {
        right: "(x-2)(x-3) | (x+4)*(x+5) | x^2-5x+6 | numerator = (x-3)(x-2) = x²+2x+6",
        wrong: "(x-2)(x-3)/2 | (x-1)(x-2)(x-3) | (x+2)(x+3) | 0",
        unfinished: "x^2 - 2x - 3x + 6",
        unmarked: "P(x) = (x-2)(x-3) | (x+2)(x-3) = x^2+2x+6 | denominator (x-2)(x-3) | (x-2), (x-3)",
    };
    assert_marks(&quiz_at(line, "numerator", 1), numerator);
    let denominator = Marks {
        right: "2 | (1-2)(1-3) = (-1)(-2) = 2 | the denominator is 2",
        wrong: "-2 | (1-2)(1-3) = -2 | 0",
        unfinished: "(-1)(-2) | (1-2)(1-3)",
        unmarked: "(1-2)(3-1) = 2",
    };
    assert_marks(&quiz_at(line, "denominator", 1), denominator);
    let delta = Marks {
        right: "4x^2+x+3 | Δ1(x) = 4x2 + x + 3 | delta_1 = 4(x-2)(x-3) | (x-2)(x-3)/2 = 4x^2+x+3 | 4x^2+8x+24",
        wrong: "(x-2)(x-3)/3 | 0.5(x-2)(x-3) | 2(x-2)(x-3)",
        unfinished: "(1/2)(x-2)(x-3) | 1/2(x-2)(x-3) | x^2/2+x+3 | 2^-1(x-2)(x-3) | \\frac{(x-2)(x-3)}{2} | \
            (x-2)(x-3)/(1-2)(1-3) | 4(x^2+2x+6)",
        unmarked: "Δ2(x) = 4x^2+x+3 | 4, 1, 3",
    };
    assert_marks(&quiz_at(line, "delta", 1), delta);
    let sum = Marks {
        right: "2x^2+4x+2 | p(x) = 2x²+4x+2 | y = 2(x+1)^2 | P = Δ1 + 4Δ2 + 4Δ3 = 2x^2+4x+2",
        wrong: "Δ1 + Δ2 + Δ3",
        unfinished: "(4x^2+x+3)+(3x^2+2x+2)+(2x^2+x+4) | -3/2x^2+15/2x-5 | Δ_1(x) + 4Δ_2(x) + 4Δ_3(x)",
        unmarked: "Q(x) = 2x^2+4x+2 | P(x)",
    };
    assert_marks(&quiz_at(line, "sum", 1), sum);
}

#[test]
fn a_packet_or_a_share() {
    let packet = Marks {
        right: "0 | 21 | zero | P(4) = 16+4+1 = 21 ≡ 0 | (4, 0) | packet 4 is 0 | 21 -> 0 | P(4) = 21, so 0 | y = 0 | \
            r4 = 0 | 0 = P(4) | 21 mod 7 = 0",
        wrong: "1 | P(4) = 16+4+1 = 22 | (4, 1)",
        unfinished: "16+4+1 | P(4) = 4^2+4+1 | P(4) | 14/2",
        unmarked: "Q(4) = 0 | P(5) = 0 | (5, 0) | 20 = 0 | 0, 3 | P(4) = 22, so 0",
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "evaluate", 1), packet);
    // 5 + 2·2 + 7·4 = 37, which is 4 mod 11.
    let share = quiz_at("share 5 --threshold 3 --shares 5 --coefficients 2,7 --mod 11", "evaluate", 2);
    assert_marks(
        &share,
        Marks { right: "(2,4) | share 2: 4", wrong: "(2, 9)", unfinished: "7*4+4+5", unmarked: "(4,2)" },
    );
    let secret = Marks {
        right: "5 | (0,5) | secret = P(0) = 5 | the secret is 5 | s = 5",
        wrong: "7",
        unfinished: "7*0^2+2*0+5",
        unmarked: "P(1) = 5",
    };
    assert_marks(&quiz_at("recover '(1,3) (3,8) (5,3)' --mod 11", "compare", 1), secret);
}

#[test]
fn a_row() {
    // The packet (3, 6), where E = x + b₀.
    let marks = Marks {
        right: "6 2 3 1 1 4 | 6 2 3 1 -6 18 | [6, 2, 3, 1, 1, 4] | 6 2 3 1 1 = 4 | row 3: 6 2 3 1 1|4 | 623114 | \
            6a3+2a2+3a1+a0 = 6b0+4 | 6b0+4 = 6a3+2a2+3a1+a0 | 27a_3+9a_2+3a_1+a_0-6b_0 = 18 = 4 | R3 = 6,2,3,1,1,4",
        wrong: "6 2 3 1 6 4 | 6a3+2a2+3a1+a0+6b0 = 4 | 6 2 3 1 1",
        unfinished: "27a3+9a2+3a1+a0 = 6(3+b0) | 3^3, 3^2, 3, 1, -6, 6*3",
        unmarked: "6a3+2a2+3a1+a0+b0 | 6a3+2a2+3a1+a0+c0 = 4 | 6a3+2a2+3a1+a0+b0 = 5 = 4 | a3*b0 = 4 | 6 2 3",
    };
    assert_marks(&quiz_at("decode 3,1,6,0,3 --mod 7 --errors 1", "equation", 3), marks);
}

#[test]
fn q_and_e() {
    let q = Marks {
        right: "Q = x^3+6x^2+6x+5, E = x+5 | E(x) = x-2 and Q(x) = x³-x²-x-2 | q = x^3+6x^2+6x+5; e = x+5 | \
            a3 = 1, a0 = 5, so Q = x^3+6x^2+6x+5 | (x+5)(x^2+x+1)",
        wrong: "Q = x^3+6x^2+6x+5, E = x+2 | Q = x+5, E = x^3+6x^2+6x+5",
        unmarked: "E(x) = x^3+6x^2+6x+5 | P(x) = x^3+6x^2+6x+5 | a3 = 1 | a0 = 4, Q = x^3+6x^2+6x+5 | E = x+5",
        ..Marks::default()
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "read-q", 1), q);
    let e = Marks {
        right: "x+5 | E(x) = x - b0 = x - 2 | b0 = 2 so x - 2 | x + 5 = 0 | Q = x^3+6x^2+6x+5, E = x+5",
        wrong: "x+2",
        unfinished: "",
        unmarked: "Q = x+5 | b0 = 5, so E = x+5 | b0 = 2 | x+5 or x+2",
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "read-e", 1), e);
    // Q is 4·E, for any E.
    let free = Marks { right: "Q = 4x+1, E = x+2 | Q = 4x, E = x", wrong: "Q = 4x+1, E = x", ..Marks::default() };
    assert_marks(&quiz_at("decode 4,4,4 --mod 7 --start 0 --errors 1", "read-q", 1), free);
}

#[test]
fn places() {
    let one = Marks {
        right: "2 | 2nd | the second packet | e1 = 2 | e = 2 | x+5=0 => x=2 | error at 2 | packet 2 is wrong | {2} | \
            E(2) = 0 | E(1) = 6, E(2) = 0 | 2 because E(2) = 7 = 0 | (2, 1) | 1 error at x = 2 | x = -5 = 2 | \
            b0 = 2 so x = 2 | E is zero at 2 | only packet 2",
        wrong: "x = 5 or x = 2 | 5 | none | no errors | 2, 3 | E(3) = 0",
        unfinished: "7-5",
        unmarked: "no idea | not 3 | 2 errors | 2 errors at 2 | none or 2 | x+5 = 0 | x+2 = 0 so x = 2 | x > 1",
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "roots", 1), one);
    let two = Marks {
        right: "2, 5 | 5 2 | x = 2 or x = 5 | x=2 x=5 | x1=2, x2=5 | {2, 5} | packets 2 and 5 were changed | \
            (x-2)(x-5) = 0 so x = 2, 5 | E(2) = 0 and E(5) = 0 | E(2) = E(5) = 0 | (2,1), (5,7) | 2nd and 5th",
        wrong: "2 | 2, 5, 6",
        ..Marks::default()
    };
    assert_marks(&quiz_at("send 3,5 --mod 11 --errors 2 --corrupt 2=1,5=7", "roots", 1), two);
    let none = Marks {
        right: "none | no errors | 0 errors | no packet | at no packet | {} | ∅ | none of them \
            | no packets were changed",
        wrong: "1",
        unmarked: "no idea | no clue | not none | many",
        ..Marks::default()
    };
    assert_marks(&quiz_at("decode 3,0,6,0,3 --mod 7 --errors 1", "compare", 2), none);
}

#[test]
fn a_round_of_division() {
    let line = "divide 4x^3+2x^2-3x+2 3x-2 --mod 7";
    let term = Marks {
        right: "6x^2 | -x² | 4x^3/(3x) = 6x^2 | 4*5x^2 = 20x^2",
        wrong: "x^2 | 1.33x^2",
        unfinished: "4/3x^2 | 4*5x^2 | 4x^3/(3x)",
        unmarked: "E = 6x^2",
    };
    assert_marks(&quiz_at(line, "quotient-term", 1), term);
    let product =
        Marks { right: "4x^3+2x^2 | 18x^3-12x^2", unfinished: "6x^2(3x-2) | (3x-2)*6x^2", ..Marks::default() };
    assert_marks(&quiz_at(line, "product", 1), product);
    let left = Marks { right: "x^2+6x", unfinished: "(x^3+6x^2)-(x^3+5x^2) | x(x+6)", ..Marks::default() };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "subtract", 1), left);
    let last = Marks {
        right: "0 | zero | nothing | remainder 0 | no remainder | nothing is left | r = 0",
        wrong: "remainder 1",
        unfinished: "(x+5)-(x+5)",
        unmarked: "no idea | quotient 0 | not 0",
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "subtract", 3), last);
}

#[test]
fn a_message() {
    let numbers = Marks {
        right: "3 0 6 | 306 | 3 0 -1 | message: 3, 0, 6 | (1,3),(2,0),(3,6) | (3,6) (1,3) (2,0) | m2=0, m1=3, m3=6 | \
            P(1), P(2), P(3) = 3, 0, 6 | three, zero, six | P = x^2+x+1 so 3, 0, 6 | (3, 7, 13) = (3, 0, 6)",
        wrong: "3 1 6 | (1,0),(2,3),(3,6)",
        unfinished: "1+1+1, 4+2+1, 9+3+1 | P(1), P(2), P(3)",
        unmarked: "3 0 | 3 0 6 or 3 1 6 | 3 or 0 or 6 | (0,3),(1,0),(2,6) | 3, 8 = 0, 6 | secret 3 0 6",
    };
    assert_marks(&quiz_at(COURSE_EXAMPLE, "compare", 1), numbers);
    let letters = Marks {
        right: "message = PEA | it's pea | \"PEA\" | P(2)=E, P(1)=P, P(3)=A",
        wrong: "APE",
        ..Marks::default()
    };
    assert_marks(&quiz_at(PETKA, "compare", 1), letters);
    let high_first = quiz_at("send 3,5 --mod 7 --encoding coefficients-high-first", "compare", 1);
    assert_marks(&high_first, Marks { right: "3 5 | a0 = 5, a1 = 3", wrong: "a0 = 3, a1 = 5", ..Marks::default() });
}

#[test]
fn how_it_ends() {
    let many = Marks {
        right: "many | 7 | more than one | many solutions | many, because 0 = 0 | 7^1 | several",
        wrong: "none | one | a unique solution | 49",
        unmarked: "not many | no idea | none or many | none, one or many | at least one | infinitely many \
            | many errors",
        ..Marks::default()
    };
    assert_marks(&quiz_at("decode 3,0,6,0,3 --mod 7 --errors 1", "free-variables", 1), many);
    let none = Marks {
        right: "none | 0 | no solution | inconsistent | none because 0 = 6 | there are no solutions",
        wrong: "many | infinitely many",
        unmarked: "no idea | no clue | not one | none because 0 = 2",
        ..Marks::default()
    };
    assert_marks(&quiz_at("reduce '1 2 3; 2 4 5' --mod 7", "contradiction", 1), none);
    let yes = Marks {
        right: "Yes. | y | yes, at least 2 | yes, more than 1 packet",
        wrong: "no | n",
        unmarked: "no idea | yes or no | yes, exactly 2 | not yes",
        ..Marks::default()
    };
    assert_marks(&quiz_at("decode 3,1,6,3,3 --mod 7 --errors 1", "remainder", 1), yes);
}

#[test]
fn a_count() {
    let packets = Marks {
        right: "12 | twelve | at least 12 | 12 or more | m >= 12 | 12 packets | 5+3+2*2 | n + r + 2k = 12 | \
            5+3+4 = 12 | 12 (5+3+4) | we need 12 packets",
        wrong: "10 | at least 13 | 5+3+2 = 10",
        unmarked: "at most 12 | not 12 | 12 or 13 | 5+3+2 = 12 | GF(12) | degree 12 | n + 2k | 12 mod 13 | no idea",
        ..Marks::default()
    };
    assert_marks(&written::quiz(&counting::packets(5, 3, 2)), packets);
    let prime =
        Marks { right: "GF(13) | mod 13 | p = 13 | Z_13 | 13 is the prime", wrong: "GF(11)", ..Marks::default() };
    assert_marks(&written::quiz(&counting::prime(12, None)), prime);
    let degree = Marks { right: "at most 7 | deg Q = 7 | degree 7", unmarked: "at least 7", ..Marks::default() };
    assert_marks(&written::quiz(&counting::degree_of_q(6, 2)), degree);
    let choice = Marks {
        right: "b | (b) | B. | it's b | sometimes | b) only sometimes",
        wrong: "a | never",
        unmarked: "a or b | b) always | not always | d",
        ..Marks::default()
    };
    assert_marks(&written::quiz(&counting::noticed(1)), choice);
}

#[test]
fn a_lessons_formula() {
    let packets = Marks {
        right: "2k+n | n + k + k | m = n+2k | N + 2K | at least n+2k packets",
        wrong: "n+k | n-2k | 2n+k | 2nk",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'How many packets must be sent?'\nanswer = '`n + 2k`'"), packets);
    let degree = Marks { right: "(n-1)+k | k+n-1", wrong: "n+k+1 | n-k-1", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the degree?'\nanswer = 'n+k-1'"), degree);
    let power = Marks { right: "p^(1+d) | p*p^d", wrong: "p^d | (d+1)^p", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'How many?'\nanswer = 'p^(d+1)'"), power);
    let chance = Marks { right: "2/8 | 0.25", wrong: "1/5 | 4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the chance?'\nanswer = '1/4'"), chance);
    let given = Marks {
        right: "10 | n + 2k = 10 | n = 6, k = 2, so 10",
        unfinished: "n + 2k",
        unmarked: "n + k = 10",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'With `n = 6` and `k = 2`, how many packets?'\nanswer = '10'"), given);
}

#[test]
fn a_lessons_parts_and_words() {
    let parts = Marks {
        right: "k = 1, n = 3 | 3, 1 | n=3 and k=1",
        wrong: "k = 3, n = 1 | 1, 3 | n = 3",
        unmarked: "a = 3, b = 1",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'What are they?'\nanswer = 'n = 3, k = 1'"), parts);
    let pair = Marks { right: "E(x) = x-3, Q(x) = 2x^2", wrong: "E = 2x^2, Q = x+4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What are they?'\nanswer = 'Q = 2x^2, E = x + 4'\nmod = 7"), pair);
    let roots = Marks { right: "5, 2 | x = 5 or x = 2", wrong: "2", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What are the roots?'\nanswer = '2, 5'\nmod = 7"), roots);
    let quotient = Marks {
        right: "2x+3 | P(x) = Q(x)/E(x) = 2x+3",
        unfinished: "Q/E | (2x^2+4x+5)/(x+4)",
        unmarked: "E(x) = 2x+3",
        ..Marks::default()
    };
    let keys = "question = 'With `Q(x) = 2x^2 + 4x + 5` and `E(x) = x + 4`, what is `P`?'\nanswer = '2x + 3'\nmod = 7";
    assert_marks(&lesson_quiz(keys), quotient);

    let word = lesson_quiz("question = 'What was the word?'\nanswer = 'APOLLO'");
    assert_eq!(word.skill, Skill::Ideas);
    let marks =
        Marks { right: "apollo | the word is Apollo! | APO LLO", wrong: "not APOLLO | APOLO", ..Marks::default() };
    assert_marks(&word, marks);
    let denied = lesson_quiz("question = 'When?'\nchoices = ['always', 'when it was not changed']\nanswer = 'b'");
    assert_marks(&denied, Marks { right: "not changed", unmarked: "changed", ..Marks::default() });
}
