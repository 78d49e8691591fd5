//! What is remembered of practice, and what is made of it.

use strum::IntoEnumIterator;

use crate::practice::{Attempt, Level, Round, Score, Skill, Standings, Time, Topic};

const DAY: u64 = 86_400;

fn round(topic: Topic, level: Level) -> Round {
    Round { topic, level, seed: 0, wider: 0 }
}

/// A score with one answer for each problem: `y` for right first time, and `n` for not.
fn score(marks: &str) -> Score {
    let attempt = |(problem, mark)| Attempt { problem, skill: Skill::Inverses, is_unaided: mark == 'y' };
    Score { attempts: marks.chars().enumerate().map(attempt).collect() }
}

fn answer(standings: &mut Standings, topic: Topic, marks: &str, day: u64) {
    for mark in marks.chars() {
        standings.note_answer(round(topic, Level::One), 0, mark == 'y', Time(day * DAY));
    }
}

#[test]
fn the_weakest_comes_first_then_the_untried_then_the_longest_unpractised() {
    let mut standings = Standings::default();
    let suggested = |standings: &Standings| standings.suggestion(Time(30 * DAY)).map(|suggestion| suggestion.topic);
    assert_eq!(suggested(&standings), None);
    answer(&mut standings, Topic::Divide, "yyn", 1);
    answer(&mut standings, Topic::Decode, "ynn", 2);
    assert_eq!(suggested(&standings), Some(Topic::Decode));
    answer(&mut standings, Topic::Decode, "yyyyyyyy", 3);
    assert_eq!(suggested(&standings), Some(Topic::Divide));
    answer(&mut standings, Topic::Divide, "yy", 4);
    assert_eq!(suggested(&standings), Some(Topic::Inverse));

    for topic in Topic::iter().filter(|&topic| topic != Topic::Decode) {
        answer(&mut standings, topic, "y", 20);
    }
    let suggestion = standings.suggestion(Time(30 * DAY)).unwrap();
    assert_eq!((suggestion.topic, suggestion.reason.ends_with("27 days")), (Topic::Decode, true));
}

#[test]
fn a_mixed_answer_counts_for_its_own_topic_too() {
    let mut standings = Standings::default();
    standings.note_answer(round(Topic::Mixed, Level::One), 2, false, Time(1));
    assert_eq!(Vec::from_iter(standings.0.keys()), ["divide", "mixed"]);
}

#[test]
fn a_level_moves_only_as_a_whole_round_warrants() {
    for (kept, played, marks, expected) in [
        (1, 1, "yyyyn", 2),
        (4, 4, "yyyyy", 4),
        (2, 2, "yyynn", 2),
        (2, 2, "yynnn", 1),
        (1, 1, "nnnnn", 1),
        (2, 2, "yyyy", 2),
        (4, 1, "yyyyy", 4),
        (1, 4, "nnnnn", 1),
        (1, 3, "yyynn", 3),
    ] {
        let mut standings = Standings::default();
        standings.set_level(Topic::Inverse, Level::numbered(kept));
        standings.note_round(round(Topic::Inverse, Level::numbered(played)), &score(marks));
        assert_eq!(standings.at(Topic::Inverse).level.number(), expected, "{kept} {played} {marks}");
    }
}

#[test]
fn help_fades_with_right_answers_and_comes_back_with_wrong_ones() {
    let help = |level, marks| {
        let levels = (0..6).map(|index| score(marks).help_level(round(Topic::Inverse, level), index).number());
        levels.collect::<Vec<_>>()
    };
    assert_eq!(help(Level::One, "yyynn"), [1, 2, 3, 3, 2, 1]);
    assert_eq!(help(Level::Two, "nnyny"), [2, 2, 2, 3, 2, 3]);
    assert_eq!(help(Level::Four, "ynyny"), [4; 6]);
}
