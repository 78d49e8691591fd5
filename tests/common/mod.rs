#![allow(dead_code, reason = "each test file uses its own share of these")]

#[cfg(unix)]
pub mod terminal;

use assert_cmd::Command;
use serde_json::Value;

pub fn rsteps(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rsteps"));
    command.args(shlex::split(line).unwrap()).env("LC_ALL", "C.UTF-8");
    command
}

/// The output of a run that must succeed, and so write nothing to standard error.
#[track_caller]
pub fn stdout(line: &str) -> String {
    String::from_utf8(rsteps(line).assert().success().stderr("").get_output().stdout.clone()).unwrap()
}

#[track_caller]
pub fn refusal(line: &str) -> String {
    String::from_utf8(rsteps(line).assert().code(2).stdout("").get_output().stderr.clone()).unwrap()
}

#[track_caller]
pub fn json(line: &str) -> Value {
    serde_json::from_str(&stdout(&format!("{line} --format json"))).unwrap()
}

/// Replays each reduction in plain integers, or bit by bit, and holds it to its reduced matrix.
/// A lesson may stop before the end of one, but must show its system before any operation.
pub fn replay(output: &Value) {
    let (mut matrix, mut order, mut poly) = (None::<Vec<Vec<u64>>>, 0, None);
    for step in output["steps"].as_array().unwrap() {
        let number = |value: &Value| value.as_u64().unwrap();
        let row = |value: &Value| number(value) as usize - 1;
        let multiply_add = |sum: u64, a: u64, b: u64| match poly {
            None => (sum + a * b) % order,
            Some(poly) => {
                let double = |product: u64| if product << 1 >= order { product << 1 ^ poly } else { product << 1 };
                sum ^ (0..16).rev().fold(0, |product, bit| double(product) ^ (a * (b >> bit & 1)))
            }
        };
        match (step["kind"].as_str().unwrap(), &mut matrix) {
            ("system", _) => {
                matrix = serde_json::from_value(step["matrix"].clone()).unwrap();
                (order, poly) = (number(&step["field"]["order"]), step["field"]["poly"].as_u64());
            }
            ("swap", Some(rows)) => rows.swap(row(&step["rows"][0]), row(&step["rows"][1])),
            ("scale", Some(rows)) => {
                rows[row(&step["row"])].iter_mut().for_each(|a| *a = multiply_add(0, *a, number(&step["factor"])))
            }
            ("add-multiple", Some(rows)) => {
                let source = rows[row(&step["source"])].clone();
                rows[row(&step["row"])]
                    .iter_mut()
                    .zip(source)
                    .for_each(|(a, b)| *a = multiply_add(*a, b, number(&step["factor"])));
            }
            ("reduced", Some(_)) => assert_eq!(serde_json::json!(matrix.take()), step["matrix"]),
            ("reduced", None) => {}
            (kind, _) => {
                assert!(!["swap", "scale", "add-multiple"].contains(&kind), "stray {step}")
            }
        }
    }
    let is_whole_problem = output["steps"][0]["kind"] == "problem";
    assert!(matrix.is_none() || !is_whole_problem, "a system is never reduced");
}
