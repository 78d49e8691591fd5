//! Answers to a lesson's questions that are easy to misread, so that right would be called wrong or wrong right.

use super::marks::{Marks, assert_marks, lesson_quiz};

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
