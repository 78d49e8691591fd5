//! A lesson's questions, answered with a reason, in bits, or without reducing.

use super::marks::{Marks, assert_marks, lesson_quiz};
use super::verdicts::quiz_at;

#[test]
fn yes_or_no_may_come_with_its_reason() {
    let marks = Marks {
        right: "no | N | No. | neither | I think no | no, 2 and 4 | no they are two and four | neither: 2 and 4 | \
            no because both are small | no, 3 - 1 = 2 and 3 + 1 = 4 | no, 2*4 = 8 | no (2 and 4)",
        wrong: "yes | y | yes, the second | yes because 2*4 = 8",
        unmarked: "2 | 2 and 4 | no idea | no, no idea | yes or no | no, yes | yes, no | no, wait | not no | \
            no, 2 and 5 | no, 3 - 1 = 4 | yes, it is not | it depends",
        ..Marks::default()
    };
    let keys = "question = 'Is either 0?'\nanswer = 'no'\ntext = 'They are `3 - 1 = 2` and `3 + 1 = 4`.'";
    assert_marks(&lesson_quiz(keys), marks);
    let marks = Marks {
        right: "yes, 3 points | yes 3 is enough",
        wrong: "no, it takes 4",
        unmarked: "3 | yes, 2 points | yes, it isn't enough",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'Is it enough?'\nanswer = 'yes'\ntext = 'Three points fix it.'"), marks);
}

#[test]
fn so_may_a_choice() {
    let marks = Marks {
        right: "b | 149 | b) 149 | b, 149 | b because it is a prime | 149, it is above 144 | b) 149, since it is prime",
        wrong: "a | 139 | 139, it is prime | c because it is large",
        unmarked: "a, b | b, a | b, c | 149, 139 | 149 139 | b, or else c | b, 151 | 151 | b, maybe",
        ..Marks::default()
    };
    let keys = "question = 'Which?'\nchoices = ['139', '149', '150']\nanswer = 'b'\ntext = '149 is above 144.'";
    assert_marks(&lesson_quiz(keys), marks);
}

#[test]
fn a_right_word_with_more_after_it_is_asked_for_again() {
    let marks = Marks { wrong: "APOLO, the god", unmarked: "APOLLO, the god", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What was the word?'\nanswer = 'APOLLO'"), marks);
}

#[test]
fn a_remainder_is_finished_when_it_is_reduced() {
    let marks =
        Marks { right: "6 | 2736 = 6 | 2736, so 6", wrong: "2735", unfinished: "2736 | -1", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is `72*38` mod 7?'\nanswer = '6'\nmod = 7"), marks);
    let list = Marks { right: "0, 5, 0, 6", unfinished: "0, 5, 0, -1", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the row, mod 7?'\nanswer = '0, 5, 0, 6'\nmod = 7"), list);
    let root = Marks { right: "3 | -4", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is the root of `x + 4`?'\nanswer = '3'\nmod = 7"), root);
    let negative = Marks { right: "-67 | 82", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is it mod 149?'\nanswer = '-67'\nmod = 149"), negative);
}

#[test]
fn a_byte_may_be_given_as_its_bits() {
    let marks = Marks {
        right: "142 | 10001110 | 10001110 = 142",
        wrong: "10001111 | 00000010",
        unfinished: "t^7+t^3+t^2+t",
        ..Marks::default()
    };
    assert_marks(&lesson_quiz("question = 'Which byte?'\nanswer = '142'\nmod = 'GF(256)'"), marks);
    // Fewer digits are an ordinary number.
    let ten = Marks { right: "10 | 00001010", wrong: "00000010", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'Which byte?'\nanswer = '10'\nmod = 'GF(256)'"), ten);
    // By XOR, 4 + 1 = 5.
    let value = Marks { right: "5 | 00000101", wrong: "101 | 00000100", ..Marks::default() };
    assert_marks(&quiz_at("evaluate 'x + 1' --mod 'GF(256)' --points 4", "evaluate", 1), value);
    let power = Marks { right: "x^(10) + 2 | x^10 + 10", wrong: "x^2 + 2", ..Marks::default() };
    assert_marks(&lesson_quiz("question = 'What is it?'\nanswer = 'x^10 + 2'\nmod = 'GF(4)'"), power);
}
