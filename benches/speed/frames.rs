//! How long the screen takes to open, and to answer a key.

use std::collections::BTreeMap;
use std::thread::sleep;
use std::time::Duration;

use itertools::Itertools;

use crate::binary;
use crate::measure::{largest, median, note, report};
use crate::problem::Problem;
use crate::screen::Screen;

const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const HOME: &str = "\x1b[H";
const END: &str = "\x1b[F";
const ESCAPE: &str = "\x1b";

/// Times opening each lesson, and the menu.
pub fn first_frames() {
    let mut lines = lesson_ids().iter().map(|id| format!("open {id}")).collect_vec();
    // No arguments open the menu.
    lines.push(String::new());
    let times = lines.iter().map(|line| median((0..9).map(|_| Screen::open(line).first_frame)));
    report("start to first frame, slowest lesson or menu", largest(times), "ms", 20.0);
}

fn lesson_ids() -> Vec<String> {
    let list = binary::printed("list");
    let groups = list.split("\n\n").filter(|group| group.contains("rsteps open"));
    let entries = groups.flat_map(|group| group.lines().skip(1));
    entries.filter_map(|entry| entry.split_whitespace().next()).map(String::from).collect()
}

/// Times every step of a small problem, and then an idle second. Gives the time of the median step.
pub fn class_size() -> f64 {
    let line = "send 3,0,6 --mod 7 --corrupt 2=1";
    let mut screen = Screen::open(line);
    let times = time_steps(&mut screen, binary::steps(line).len() - 1, 9);
    let median_step = median(times.clone());
    report("key to frame, class size, median step", Some(median_step), "ms", 2.0);
    report("key to frame, class size, slowest step", largest(times), "ms", 2.0);
    report("processor time in an idle second", idle_processor_time(&screen), "ms", 0.0);
    median_step
}

fn idle_processor_time(screen: &Screen) -> Option<f64> {
    // Let it finish with the last key.
    sleep(Duration::from_millis(100));
    let before = screen.processor_time()?;
    sleep(Duration::from_secs(1));
    Some(screen.processor_time()? - before)
}

/// The time of the key press that leads to each of the next `steps` steps, as the median of several passes.
fn time_steps(screen: &mut Screen, steps: usize, passes: usize) -> Vec<f64> {
    let mut samples = vec![Vec::new(); steps];
    for _ in 0..passes {
        for of_step in &mut samples {
            of_step.push(screen.press(RIGHT));
        }
        for _ in 0..steps {
            screen.press(LEFT);
        }
    }
    samples.into_iter().map(median).collect()
}

/// Times steps and jumps in a large problem, beside the time of a step at class size.
pub fn large(problem: &Problem, class_size_step: f64) {
    let by_kind = steps_by_kind(problem);
    let mut slowest = 0.0;
    let mut slowest_kind = "";
    for (kind, steps) in &by_kind {
        for at in [0, steps.len() / 2, steps.len() - 1].into_iter().unique() {
            let time = time_steps(&mut open_at(problem, steps[at]), 1, 21)[0];
            if time > slowest {
                slowest = time;
                slowest_kind = kind;
            }
        }
    }
    note(&format!("key to frame, large, slowest step ({slowest_kind})"), slowest, "ms");
    report("  against the median step at class size", Some(slowest / class_size_step), "times", 4.0);
    jumps(problem, &by_kind["add-multiple"]);
}

/// For each kind of step, the numbers of the steps from which one key press leads to one of that kind.
fn steps_by_kind(problem: &Problem) -> BTreeMap<String, Vec<usize>> {
    let mut by_kind = BTreeMap::<_, Vec<_>>::new();
    // Steps are numbered from 1, so a step's index is the number of the one before it.
    for (index, step) in binary::steps(&problem.send).iter().enumerate().skip(1) {
        let kind = step["kind"].as_str().unwrap().to_string();
        by_kind.entry(kind).or_default().push(index);
    }
    by_kind
}

/// Times jumps from inside the reduction, which is furthest from any stored matrix.
fn jumps(problem: &Problem, operations: &[usize]) {
    // Leaving the list of steps jumps back to where it was opened.
    let keys = ["g", END, ESCAPE, "g", HOME, ESCAPE, "j", "j", "k", "k", "k", "k", END, HOME];
    let mut times = Vec::new();
    let mut memories = Vec::new();
    for percent in [25, 45, 49, 51, 75] {
        let mut screen = open_at(problem, operations[operations.len() * percent / 100]);
        for key in keys {
            times.push(screen.press(key));
        }
        memories.extend(screen.peak_memory());
    }
    report("slowest jump, large", largest(times), "ms", 50.0);
    report("memory, large", largest(memories), "MiB", 40.0);
}

fn open_at(problem: &Problem, step: usize) -> Screen {
    Screen::open(&format!("{} --step {step}", problem.send))
}
