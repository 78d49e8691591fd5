//! Answers to a lesson's questions that are easy to misread, so that right would be called wrong or wrong right.

use super::marks::{Marks, assert_marks, lesson_quiz};
use super::verdicts::quiz_at;
use crate::practice::Verdict;

#[test]
fn a_choice_without_its_condition_is_not_that_choice() {
    let keys = "question = 'What is sure?'\nchoices = ['Five changed.', 'The message is right if few changed.']\n\
        answer = 'b'";
    let marks = Marks {
        right: "the message is right if few changed | right if few changed",
        wrong: "5 changed",
        unmarked: "the message is right | right",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz(keys), marks);
}

#[test]
fn a_number_in_a_given_range_must_be_reduced() {
    let keys = "question = 'In which row, from 0 to 6, does 31 land?'\nanswer = '3'\nmod = 7";
    assert_marks(&lesson_quiz(keys), Marks { right: "3 | 31 = 3", unfinished: "24 | -4", ..Marks::default() });
}

#[test]
fn between_numbers_x_is_times_unless_a_polynomial_is_wanted() {
    let count = Marks {
        right: "3x5 | 3 x 5 | 3X5 = 15 | 10x3/2 | (4-1)x5 | 3x(4+1)",
        wrong: "3x4",
        unmarked: "3x4 = 15 | 15x²",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'How many?'\nanswer = '15'"), count);
    let inverse = Marks { right: "5 because 3x5 = 15 = 1 | 3x = 1 so x = 5", ..Marks::default() };
    assert_marks(&quiz_at("arithmetic 3 --mod 7", "picture", 1), inverse);
    let square = Marks { right: "3x2", wrong: "6", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which?'\nanswer = '3x^2'\nmod = 7"), square);
    let byte = Marks { right: "0x10", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which?'\nanswer = '16'\nmod = 'GF(256)'"), byte);
}

#[test]
fn a_value_at_another_place_is_not_the_one_asked_for() {
    let marks = Marks {
        right: "1 | P(4) = 1 | (4, 1) | packet 4 is 1 | y = 1 | P(4) = 50 = 1 | x = 4, y = 1 | 4, 1 | \
            P4 = 1 | f(4) = 1 | P(x) = 1 | Y = 1",
        wrong: "2 | (4, 2)",
        unmarked: "(1, 1) | P(1) = 1 | p(3) = 1 | (4, 1, 1) | P(3) = 4 | Q(4) = 1 | r3 = 1 | 4 or 1",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'What is packet 4?'\nanswer = 'P(4) = 1'\nmod = 7"), marks);
}

#[test]
fn a_value_is_not_taken_for_its_place() {
    let marks = Marks { right: "2 | x = 2", wrong: "4", unmarked: "P(2) = 4 | P(5) = 2 | (2, 4)", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'At which `x` is the gap?'\nanswer = '2'"), marks);
}

#[test]
fn another_kind_of_thing_is_asked_for_again() {
    let row = Marks { wrong: "0, 5, 0, 1", unmarked: "5a_1 = 6", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the row?'\nanswer = '0, 5, 0, 6'\nmod = 7"), row);
    let degree = Marks { wrong: "2", unmarked: "3x + 4 | 1 (3x + 4) | x4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is its degree?'\nanswer = '1'"), degree);
    let polynomial = lesson_quiz("question = 'What is `E`?'\nanswer = '6x^2 + 7x + 6'\nmod = 11");
    let advice = "Write it as one polynomial, with its powers of x.";
    assert_eq!(polynomial.judge("6, 7, 6"), Verdict::Slip(advice.into()));
}

#[test]
fn x_has_the_value_that_the_question_gives_it() {
    let marks =
        Marks { right: "x^5 = 3 | x^5 = 243 = 3", wrong: "x^5 = 2", unfinished: "x^5 = 243", unmarked: "x | x^5" };
    assert_marks(&lesson_quiz("question = 'What is `x^5` at `x = 3`, mod 5?'\nanswer = '3'\nmod = 5"), marks);
    let marks = Marks { right: "x + 3", wrong: "0", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which is 0 at `x = 4`?'\nanswer = 'x - 4'\nmod = 7"), marks);
}

#[test]
fn a_letter_may_be_given_with_its_number() {
    let marks = Marks {
        right: "L | 3 | 3 = L | L = 3 | 3 (L) | L (3) | P(1) = 14 = 3 = L",
        wrong: "O | 4",
        unmarked: "4 = L | L (9)",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'Which letter?'\nanswer = ['L', 'P(1) = 3']\nmod = 11"), marks);
}

#[test]
fn advice_on_dividing_fits_what_was_typed() {
    let quotient = lesson_quiz("question = 'What is `P`?'\nanswer = '2x + 3'\nmod = 7");
    assert_eq!(quotient.judge("(2x^2+4x+5)/(x+4)"), Verdict::Slip("Good so far. Now do the division.".into()));
    let marks = Marks { wrong: "1.5", unfinished: "6/4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is 6 divided by 4, mod 7?'\nanswer = '5'\nmod = 7"), marks);
}

#[test]
fn an_answer_may_repeat_the_questions_words() {
    let marks = Marks {
        right: "2 times | two times | at most 2 times | 2 points",
        wrong: "3 times | 1 time",
        unmarked: "2 pairs | times | at least 2 times",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'How many times can they meet, at most?'\nanswer = '2'"), marks);
}

#[test]
fn x_may_be_the_unknown_though_the_question_mentions_one_value() {
    let marks = Marks { right: "x - 2 = 0 so x = 2", wrong: "1", unmarked: "2x", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'One is `x = 1`. What is the other?'\nanswer = '2'\nmod = 7"), marks);
}

#[test]
fn the_written_answer_may_have_a_unit_too() {
    let marks = Marks { right: "4 | four bytes", wrong: "5 bytes", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'How many bytes are left?'\nanswer = '4 bytes'"), marks);
}

#[test]
fn the_written_answer_says_whether_a_place_or_a_value_is_wanted() {
    let share = Marks { right: "5 | P(2) = 5 | (2, 5)", wrong: "2", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which share does person 2 get?'\nanswer = 'P(2) = 5'\nmod = 7"), share);
    let line = Marks { unmarked: "(3, 2)", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which line?'\nanswer = 'P(x) = 3x + 2'\nmod = 7"), line);
    let place = Marks { right: "x + 4 = 0, x = 3", wrong: "x + 4 = 0, x = 4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which packet was it?'\nanswer = '3'\nmod = 7"), place);
}

#[test]
fn a_full_stop_is_not_always_a_division() {
    let list = Marks { unmarked: "6.2", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What was sent?'\nanswer = '6, 2'\nmod = 7"), list);
    let rate = Marks { right: "0.5", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the rate?'\nanswer = '1/2'\nmod = 7"), rate);
}

#[test]
fn only_the_words_that_ask_set_a_bound_or_an_order() {
    let keys = "question = 'With 6 symbols, at most 2 of them changed, how many must we send?'\nanswer = '10'";
    assert_marks(&lesson_quiz(keys), Marks { right: "at least 10", unmarked: "at most 10", ..Marks::default() });
    let keys = "question = 'Which values of `x` solve `x^2 = 1`?'\nanswer = '1, 6'\nmod = 7";
    assert_marks(&lesson_quiz(keys), Marks { right: "6, 1", wrong: "1", ..Marks::default() });
    let keys = "question = 'What is `-9`? Give a number from 0 to 6.'\nanswer = '5'\nmod = 7";
    assert_marks(&lesson_quiz(keys), Marks { right: "5", unfinished: "-9", ..Marks::default() });
}

#[test]
fn a_choice_keeps_its_sign_and_a_condition_before_it() {
    let keys = "question = 'Which?'\nchoices = ['2', '-2', 'If few changed, it is right.']\nanswer = 'b'";
    let marks = Marks { right: "-2 | −2", wrong: "2", unmarked: "it is right", ..Marks::default() };
    assert_marks(&lesson_quiz(keys), marks);
}
