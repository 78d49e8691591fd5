//! A topic, a level and a seed give the problems that they gave in rsteps 0.1.0.

mod common;

use common::json;
use itertools::Itertools;
use serde_json::Value;

/// Each line is a round, then the numbers of its first nine problems as that release set them.
const RELEASED: &str = include_str!("samples/seeds-0.1.0.txt");

/// The numbers and losses in a problem's command, and in its words if the command only names a seed.
fn numbers(problem: &Value) -> String {
    let mut text = problem["command"].as_str().unwrap().replace('_', " _ ");
    if text.starts_with("rsteps practice") {
        text = format!("{text} {}", problem["statement"].as_str().unwrap());
    }
    text.split(|c: char| !c.is_ascii_digit() && c != '_').filter(|number| !number.is_empty()).join(" ")
}

#[test]
fn released_seeds_give_the_same_problems_up_to_the_first_repeat() {
    assert_eq!(RELEASED.lines().count(), 54);
    for line in RELEASED.lines() {
        let (round, released) = line.split_once(": ").unwrap();
        let sheet = json(&format!("worksheet {round} --count 9"));
        let problems = sheet["problems"].as_array().unwrap();
        let mut earlier = Vec::new();
        for (problem, released) in problems.iter().zip(released.split(" | ")) {
            // A question's numbers start with those of its command, the level and the seed.
            let is_question = problem["command"].as_str().unwrap().starts_with("rsteps practice");
            let own_numbers = if is_question { released.splitn(3, ' ').last().unwrap() } else { released };
            if numbers(problem) != released {
                assert!(earlier.contains(&own_numbers), "{round}: {released} was no repeat");
                break;
            }
            earlier.push(own_numbers);
        }
    }
}
