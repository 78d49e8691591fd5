//! No question has its answer on the screen.

use itertools::{Itertools, iproduct};
use strum::IntoEnumIterator;

use super::User;
use crate::app::state::Context;
use crate::app::state::mode::Mode;
use crate::app::state::question::Prompt;
use crate::app::state::session::Session;
use crate::board::Text;
use crate::engine::pace::Pace;
use crate::engine::trace::Step;
use crate::lesson::course::COURSE;
use crate::notation::Command;
use crate::practice::{Level, Quiz, Round, Topic};
use crate::typeset::unicode;

const PACES: [Pace; 3] = [Pace::Full, Pace::Brief, Pace::Outline];

/// Goes through all that `user` has open, on a screen with room for every pane, and calls `look` at each question.
fn at_each_question(user: User, pace: Pace, mut look: impl FnMut(&mut User, &Quiz)) {
    let mut user = user.sized(150, 50);
    user.session().walk.set_pace(Some(pace));
    if !user.session().tutor.is_on {
        user.press("t");
    }
    loop {
        let step = user.session().walk.step();
        match user.session().mode.clone() {
            Mode::Question(question) => match question.prompt.clone() {
                Prompt::Quiz(quiz) | Prompt::Written(quiz) | Prompt::Run(quiz, _) | Prompt::NewRow(quiz, _) => {
                    look(&mut user, &quiz);
                    user.press("Tab");
                }
                Prompt::Operation => {
                    user.press("finish Enter");
                }
            },
            _ if !matches!(user.state.context(), Context::Step | Context::Reduced) => {
                // The tour asks for a word of the reader's own, and opens the channel.
                user.press("PageDown");
            }
            _ => {
                if user.session().walk.is_at_end() {
                    return;
                }
                let session = user.press("Right").session();
                let has_moved = session.walk.step() > step || !matches!(session.mode, Mode::Stepping(_));
                assert!(has_moved, "stuck at\n{}", user.screen());
            }
        }
    }
}

/// Whether `answer` stands on `screen` as a whole, and not as the start or the end of something longer.
fn is_on_show(answer: &str, screen: &str) -> bool {
    let words = screen.split_whitespace().join(" ");
    words.match_indices(answer).any(|(at, _)| {
        let before = &words[..at];
        let after = &words[at + answer.len()..];
        let runs_back =
            before.ends_with(char::is_alphanumeric) || ["+ ", "− ", ", "].iter().any(|it| before.ends_with(it));
        let runs_on =
            after.starts_with(char::is_alphanumeric) || [" +", " −", ", "].iter().any(|it| after.starts_with(it));
        !runs_back && !runs_on
    })
}

fn giveaways(user: User, pace: Pace) -> Vec<String> {
    let mut found = Vec::new();
    at_each_question(user, pace, |user, quiz| {
        let prompt = unicode(&quiz.prompt);
        // A single number is on most screens by chance, and the words to choose from are in the prompt.
        let is_telling =
            quiz.answer.split(['+', ',']).count() > 2 || quiz.answer.len() > "none".len() && !quiz.answer.contains(' ');
        // Near the end of an exact division, a line is the divisor or the line above. That is for them to find out.
        let is_forced = ["What is the divisor times", "What is left after"].iter().any(|it| prompt.starts_with(it));
        let answer = unicode(&Text::formula(&quiz.answer));
        if prompt.ends_with("times 1?") || (is_telling && !is_forced && is_on_show(&answer, &user.screen())) {
            found.push(format!("{prompt} {answer}\n{}", user.screen()));
        }
    });
    found
}

#[track_caller]
fn assert_none(found: &[String]) {
    let prompts = found.iter().filter_map(|it| it.lines().next()).join("\n");
    assert!(found.is_empty(), "{prompts}\n\n{}", found[0]);
}

#[test]
fn no_lesson_shows_an_answer() {
    assert_none(
        &iproduct!(COURSE, PACES).flat_map(|(lesson, pace)| giveaways(User::in_lesson(lesson.id), pace)).collect_vec(),
    );
}

#[test]
fn no_practice_shows_an_answer() {
    let in_round =
        |(topic, level, seed)| User::new(Some(Session::of_round(Round { topic, level, seed, wider: 0 }).unwrap()));
    let users = iproduct!(Topic::iter(), Level::iter(), 0..2).map(in_round);
    assert_none(&users.flat_map(|user| giveaways(user, Pace::Full)).collect_vec());
}

#[test]
fn no_typed_problem_shows_an_answer() {
    let mut lines = Command::iter().map(|command| format!("{} {}", command.name(), command.example())).collect_vec();
    lines.extend(
        [
            "send 3,1,5 --mod 11 --erasures 2 --lose 1,3",
            "send 3,1,5 --mod 11 --erasures 2 --lose 1,3 --interpolation system",
            "send 3,1,5 --mod 11 --errors 1 --corrupt 2=7 --encoding coefficients",
            "send 3,1,5 --mod 11 --errors 1 --corrupt 2=7 --method brute-force",
            "send 3,1,6 --field 8 --errors 1 --corrupt 2=7",
            // The first Δ has the denominator 1, and the quotient ends in 1.
            "interpolate '(0,2) (2,4) (4,5)' --mod 7",
            "divide x^3+3x^2+5x+6 x^2+2x+5 --mod 7",
        ]
        .map(String::from),
    );
    let found = iproduct!(&lines, PACES).flat_map(|(line, pace)| giveaways(User::with_problem(line), pace));
    assert_none(&found.collect_vec());
}

#[test]
fn the_receiver_sees_the_same_whatever_was_sent() {
    // Both arrive as 3, 1, 6, 0, 3.
    let sendings =
        ["send 3,0,6 --mod 7 --errors 1 --corrupt 2=1", "send 2,5,4 --mod 7 --errors 1 --corrupt 1=3,2=1,3=6,4=0,5=3"];
    for pace in PACES {
        let [ours, other] = sendings.map(|line| {
            let mut screens = Vec::new();
            at_each_question(User::with_problem(line), pace, |user, _| {
                let screen = user.screen();
                let moment = user.session().walk.moment().unwrap();
                if moment.cursor.progress(moment.trace).any(|step| matches!(step, Step::Receive(_))) {
                    screens.push(screen);
                }
            });
            screens
        });
        assert!(ours.len() > 3 && ours.len() == other.len());
        for (ours, other) in ours.iter().zip(&other) {
            assert!(ours == other, "{ours}\n{other}");
        }
    }
}

#[test]
fn the_sender_is_back_when_the_student_stops() {
    let mut user = User::with_problem("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1").sized(150, 50);
    user.on_to("read-q", 1).press("t");
    assert!(!user.words().contains("3,0,6") && !user.words().contains('✗'), "{}", user.screen());
    user.press("Esc").sees("send 3,0,6").sees("✗");
}
