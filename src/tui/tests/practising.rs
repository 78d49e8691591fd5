//! What practice remembers, and how its help fades.

use itertools::iproduct;
use strum::IntoEnumIterator;

use super::User;
use super::trying::work_through;
use crate::app::state::State;
use crate::app::state::session::Session;
use crate::lesson::Walk;
use crate::practice::{Level, Round, Time, Topic};
use crate::tui::overflows;

fn in_round(topic: Topic, level: Level) -> User {
    User::new(Some(Session::of_round(Round { topic, level, seed: 5, wider: 0 }).unwrap()))
}

/// The same user, at the menu of a later run.
fn later(user: User) -> User {
    User { state: State::new(None, user.state.progress.clone(), 1, Time(0)), ..user }
}

#[test]
fn each_topic_opens_from_the_menu_at_its_own_level() {
    let mut user = User::new(None);
    user.press("End Up 4").sees("counting level 1").sees("▸ facts level 4");
    later(user).press("End Up Enter").sees("Practice: facts, level 4, seed 1");
}

#[test]
fn a_perfect_round_is_remembered_as_a_level_up() {
    let mut user = in_round(Topic::Inverse, Level::One);
    work_through(&mut user, 0);
    later(user).sees("▸ practice interpolate: new to you").press("End").sees("inverse level 2 ✓✓✓✓✓ Find");
}

#[test]
fn a_failed_round_is_offered_again_a_level_down() {
    let mut user = User::new(None);
    work_through(user.press("End Up 3 Enter"), 4);
    user.sees("Revisit: degrees, 0 of 1").sees("at level 2");
    let mut user = later(user);
    user.sees("▸ practice facts: your weakest lately, with 2 of 6").press("Enter").sees("facts, level 2");
}

#[test]
fn a_round_that_is_left_keeps_its_answers_and_its_level() {
    let mut user = in_round(Topic::Counting, Level::Two);
    user.press("Tab Left Tab Esc End");
    let standing = user.state.progress.practice.at(Topic::Counting);
    assert_eq!((standing.recent, standing.level), (vec![false], Level::One));
}

#[test]
fn help_fades_only_after_a_problem_that_went_well() {
    let asks_for_operations = |misses| {
        let mut user = in_round(Topic::Decode, Level::One);
        work_through(&mut user, misses);
        user.words().contains("row reduction")
    };
    assert!(asks_for_operations(0));
    assert!(!asks_for_operations(4));
}

#[test]
fn generated_questions_and_their_answers_fit_the_screen() {
    for (topic, level, seed) in iproduct!([Topic::Facts, Topic::Counting, Topic::Inverse], Level::iter(), 0..40) {
        let round = Round { topic, level, seed, wider: 0 };
        assert!(overflows(Walk::new(round.lesson().unwrap())).is_empty(), "{round:?}");
    }
}
