//! What a lesson's file can add to its problems and cards: questions, opened runs, proofs and misprints.

use std::rc::Rc;

use super::User;
use crate::app::effort::Effort;
use crate::app::state::Context;
use crate::app::state::origin::Origin;
use crate::app::state::session::Session;
use crate::engine::pace::Pace;
use crate::lesson::{self, Lesson, Walk};

const THREE_POINTS: &str = "command = 'interpolate'\ninput = '(1, 1), (2, 4), (3, 4)'\nmod = 7\n";
const DECODE: &str = "command = 'decode'\ninput = '3, 1, 6, 0, 3'\nmod = 7\nerrors = 1\n";
const ROUTINE: &str = "pace = 'brief'\nopen = 'delta 1'\nask = ['inverse 2', 'delta 3']\n";
const ON_THE_SUM: &str = "[[part.question]]\nat = 'sum'\nquestion = 'And at 2?'\nanswer = 4\nmod = 7\n\
    text = 'One piece counts.'\n[[part.question.wrong]]\nanswer = 1\ntext = 'Weigh it.'\n";
const BETWEEN_CARDS: &str = "chapter = 'A'\ntext = 'Before.'\n[[part]]\nchapter = 'B'\nquestion = 'How many?'\n\
    answer = 'n + 2k'\n[[part]]\nchapter = 'C'\ntext = 'After.'\n";

/// The lesson whose first part has these keys. More parts may follow them.
fn lesson(keys: &[&str]) -> Rc<Lesson> {
    Rc::new(lesson::load(&format!("version = 1\ntitle = 'Mine'\n[[part]]\n{}", keys.concat())).unwrap())
}

pub(super) fn reading(keys: &[&str]) -> User {
    User::new(Some(Session::new(lesson(keys), Origin::File("my.toml".into()))))
}

/// The kind of each stop's last step.
fn stops(lesson: Rc<Lesson>) -> String {
    let mut walk = Walk::new(lesson);
    let mut kinds = vec![walk.kind().name()];
    while !walk.is_at_end() {
        walk.forwards();
        kinds.push(walk.kind().name());
    }
    kinds.join(" ")
}

impl User {
    fn on_to_question(&mut self) -> &mut Self {
        while self.press("Right").state.context() != Context::LessonAnswer {
            assert!(!self.session().walk.is_at_end(), "no question");
        }
        self
    }

    #[track_caller]
    pub(super) fn lacks(&mut self, words: &str) -> &mut Self {
        assert!(!self.words().contains(words), "“{words}” in\n{}", self.screen());
        self
    }
}

#[test]
fn a_routine_is_shown_then_shared_then_handed_over() {
    let routine = lesson(&[THREE_POINTS, ROUTINE]);
    let one_by_one = "numerator denominator inverse expand delta";
    assert_eq!(stops(routine.clone()), format!("problem lagrange {one_by_one} {one_by_one} delta sum end"));
    assert_eq!(stops(routine.at_pace(Some(Pace::Brief))), "problem lagrange delta delta delta sum end");
    // Fifteen stops and two questions. Eight presses lead to the second denominator.
    assert_eq!(Effort::of(routine), Effort { presses: 14 + 2, questions: 2, longest_stretch: 8 });

    let mut user = reading(&[THREE_POINTS, ROUTINE]);
    // (2 − 1)(2 − 3) = −1, which is its own inverse.
    user.on_to_question().sees("inverse of 6").press("6 Enter").sees("✓ Right");
    user.on_to_question().press("'4(x-1)(x-2)' Enter").sees("✓ Right").sees("4x² + 2x + 1");
}

#[test]
fn a_question_on_a_step_comes_just_before_it_at_any_pace() {
    for pace in ["full", "brief", "outline"] {
        let mut user = reading(&[THREE_POINTS, &format!("pace = '{pace}'\n"), ON_THE_SUM]);
        user.on_to_question().sees("And at 2? >").lacks("2x² + 4x + 2");
        user.press("1 Enter").sees("✗ Weigh it.").press("11 Enter").sees("✓ Right. One piece counts.");
        user.sees("2x² + 4x + 2").press("Left").lacks("And at 2?");
        user.press("Right Left").lacks("And at 2?").press("Right Right").sees("Answer: 4. One piece counts.");
    }
}

#[test]
fn a_question_on_the_first_step_of_a_run_leaves_it_folded() {
    let brief = "pace = 'brief'\nuntil = 'sum'\n";
    let on_first = "[[part.question]]\nat = 'numerator 2'\nquestion = 'Which roots?'\nanswer = '1, 3'\n";
    let on_last = "[[part.question]]\nat = 'delta 2'\nquestion = 'And at 2?'\nanswer = 1\n";
    assert_eq!(stops(lesson(&[THREE_POINTS, brief, on_first])), "problem lagrange delta delta delta sum");
    let mut user = reading(&[THREE_POINTS, brief, on_first]);
    user.on_to_question().sees("Which roots?").lacks("6x² + 4x + 4");
    user.press("Right").sees("Answer: 1, 3").sees("6x² + 4x + 4");

    // Two things to ask need two stops.
    assert!(stops(lesson(&[THREE_POINTS, brief, on_first, on_last])).contains("numerator"));
    assert!(stops(lesson(&[THREE_POINTS, brief, "ask = 'delta 2'\n", on_first])).contains("numerator"));
}

#[test]
fn an_answer_that_is_a_formula_is_set_as_one() {
    for (written, shown) in [
        ("x^2 - 3*a_1", "x² − 3·a₁"),
        ("-67", "−67"),
        ("r_i", "rᵢ"),
        ("x-ray", "x-ray"),
        ("A_OP", "A_OP"),
        ("-1, _, 4", "-1, _, 4"),
    ] {
        reading(&[&format!("question = 'What?'\nanswer = '{written}'")])
            .press("Right")
            .sees(&format!("Answer: {shown}"));
    }
}

#[test]
fn the_header_says_when_a_plot_is_over_the_reals() {
    reading(&[THREE_POINTS, "show = 'curve'"]).sees("over the reals, then mod 7");
    reading(&[THREE_POINTS, "show = 'fits'"]).sees("mod 7").lacks("reals");
}

#[test]
fn a_sign_is_explained_once_and_where_it_is_seen() {
    reading(&[DECODE]).sees("≡ means");
    reading(&["text = 'Before.'\n[[part]]\n", DECODE]).press("Right").sees("is mod 7.").lacks("≡ means");
    let mut user = reading(&[DECODE, "from = 'system'"]);
    user.lacks("becomes").press("Right Right").sees("R2 ← R2 − R1").sees("“becomes”");
    while !user.session().walk.is_at_end() {
        user.press("Right").lacks("“becomes”");
    }
}

#[test]
fn a_question_takes_the_first_key_and_never_blocks() {
    reading(&[BETWEEN_CARDS]).press("Right 2k+n Enter").sees("✓ Right");
    for keys in ["Right", "PageDown", "Tab", "' '", "n PageDown", "n Enter Right"] {
        reading(&[BETWEEN_CARDS]).press("Right").press(keys).sees("Answer: n + 2k").lacks("✓");
    }
    for keys in ["Left", "Backspace", "PageUp", "Up", "Right Left Left", "Esc k"] {
        reading(&[BETWEEN_CARDS]).press("Right").press(keys).sees("Before.");
    }
    reading(&[BETWEEN_CARDS]).press("Right Down").sees("After.");
    reading(&[BETWEEN_CARDS]).press("Right n Backspace Backspace").sees("How many?");
    reading(&[BETWEEN_CARDS]).press("Right Esc").sees("q quit").press("Enter n+2k Enter").sees("✓ Right");
}

#[test]
fn a_room_is_asked_with_no_line_to_type_in() {
    let mut user = reading(&[BETWEEN_CARDS]);
    user.press("p Right").sees("How many?").lacks(">").press("PageDown").sees("Answer: n + 2k");

    let mut user = reading(&[THREE_POINTS, "pace = 'outline'\n", ON_THE_SUM]);
    user.press("p PageDown").sees("And at 2?").lacks(">").press("PageDown").sees("Answer: 4.");

    let mut user = reading(&["question = 'First?'\nanswer = 1"]);
    user.state.start_presenting();
    user.sees("First?").lacks(">");
}

#[test]
fn an_order_is_marked_as_far_as_it_is_right() {
    let order = "question = 'Count.'\nchoices = ['two', 'three', 'one']\nanswer = 'c, a, b'";
    let mut user = reading(&[order]);
    user.press("ca Enter").sees("each of the letters").lacks("✗").press("cca Enter").lacks("✗");
    user.press("abc Enter").sees("✗ It doesn't start with a).").press("cba Enter").sees("Right as far as c), but b)");
    user.press("'C -> A, then B' Enter").sees("✓ Right").sees("c) one a) two b) three");
}

#[test]
fn a_proof_is_revealed_an_entry_at_a_time_and_nothing_shifts() {
    let proof = "text = 'Claim.'\nreveal = true\ntable = [['Any', 'Here'], ['one', 1], ['two', 2]]\nlines = 'So.'";
    let mut user = reading(&[proof]);
    let row_of_claim = |user: &User| user.screen().lines().position(|line| line.contains("Claim."));
    let first = row_of_claim(&user);
    user.sees("Any Here").lacks("one").press("Right").sees("▸ one 1").lacks("two");
    user.press("Right").sees("one 1 ▸ two 2").lacks("So.").press("Right").sees("▸ So.");
    assert_eq!(row_of_claim(&user), first);
}

#[test]
fn a_misprint_is_a_mark_until_it_is_opened_and_a_room_never_sees_it() {
    let keys = [THREE_POINTS, "pace = 'outline'\n[[part.misprint]]\nat = 'delta 2'\ntext = 'A typo.'"];
    let mut user = reading(&keys);
    user.lacks("†").press("Right").sees("w † slide note").lacks("A typo.");
    user.press("w").sees("† A typo.").sees("w open").press("Right").lacks("†");
    reading(&keys).press("p Right").lacks("†").press("w").lacks("A typo.");
}

#[test]
fn remarks_on_folded_steps_come_in_the_order_of_those_steps() {
    let remarks = "[[part.remark]]\nat = 'sum'\ntext = 'Later.'\n[[part.remark]]\nat = 'delta 1'\ntext = 'Sooner.'";
    let screen = reading(&[THREE_POINTS, "pace = 'outline'\n", remarks]).press("Right").screen();
    assert!(screen.find("Sooner.").unwrap() < screen.find("Later.").unwrap(), "{screen}");
}

#[test]
fn a_cut_reduction_can_be_tried_to_its_end() {
    for cut in ["until = 'system'", "from = 'pivot 2'\nuntil = 'scale 2'", "from = 'reduced'"] {
        let mut user = reading(&[DECODE, cut, "\n[[part]]\ntext = 'After.'"]);
        user.press("t");
        while !user.session().walk.is_at_end() {
            assert_ne!(user.state.context(), Context::Operation, "{cut}");
            user.press("Right");
        }
        user.sees("After.");
    }
}

#[test]
fn a_foreseen_form_of_the_right_value_is_refused() {
    let mut user = User::in_lesson("arithmetic");
    user.press("Right Right Right -2 Enter").sees("✗").sees("still below 0");
    user.press("Ctrl-u '-9 = 5' Enter").sees("✓ Right");
}

#[test]
fn the_tour_sends_the_readers_word_and_keeps_their_damage_in_the_lesson() {
    let mut user = User::in_lesson("tour");
    user.press("Right Right quiz Enter").sees("The receiver reads").sees("“quiz”");
    user.press("x Right Right x Right Up").sees("2 lost + 2 × 2 changed = 6 of 6").sees("“quiz”");
    user.press("Right x").sees("Too much damage").press("r Enter").sees("What the spares can repair");
    user.press("Left").sees("6 of 6").press("Left Right A Enter").sees("“A”").sees("2 of 6");
    assert!(matches!(user.session().origin, Origin::Course(_)));
}

#[test]
fn the_tour_has_no_jargon_over_its_channel() {
    User::in_lesson("tour").press("Right Right Right").sees("received").lacks("mod 257").lacks("symbols");
}

#[test]
fn the_tour_never_blocks() {
    for keys in ["Right", "PageDown", "Enter", "' '"] {
        for start in ["", "p"] {
            let mut user = User::in_lesson("tour");
            user.press(start);
            let presses = (1..30).find(|_| user.press(keys).session().walk.is_at_end());
            assert!(presses.is_some(), "{keys}");
            for _ in 0..30 {
                user.press("Left");
            }
            user.sees("Scratch a CD");
        }
    }
    let mut user = User::in_lesson("tour");
    user.press("Right Right").press(&"long".repeat(80)).press("Enter").sees("✗").sees("longlong");
    user.press("PageDown").sees("“Hello”");
}
