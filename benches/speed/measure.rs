//! Taking measurements, and printing them beside their targets.

use std::time::Instant;

use itertools::Itertools;

/// The time that has passed since `start`.
pub fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

/// The most memory that a process has held, in MiB, where the system tells.
pub fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let (_, after_label) = status.split_once("VmHWM:")?;
    let kibibytes: f64 = after_label.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes / 1024.0)
}

/// The milliseconds that a process has spent on a processor, where the system tells.
pub fn processor_time(process: u32) -> Option<f64> {
    let times = std::fs::read_to_string(format!("/proc/{process}/schedstat")).ok()?;
    let nanoseconds: f64 = times.split(' ').next()?.parse().ok()?;
    Some(nanoseconds / 1e6)
}

/// The middle one of `samples`, of which there must be at least one.
pub fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let sorted = samples.into_iter().sorted_by(f64::total_cmp).collect_vec();
    sorted[sorted.len() / 2]
}

/// The largest of `samples`, if there are any.
pub fn largest(samples: impl IntoIterator<Item = f64>) -> Option<f64> {
    samples.into_iter().reduce(f64::max)
}

/// `value` as a multiple of `base`, if both could be measured.
pub fn ratio(value: Option<f64>, base: Option<f64>) -> Option<f64> {
    Some(value? / base?)
}

/// Prints a measurement that has no target.
pub fn note(what: &str, value: f64, unit: &str) {
    println!("{what:58} {value:8.2} {unit}");
}

/// Prints a measurement beside the most that it should be.
pub fn report(what: &str, value: Option<f64>, unit: &str, most: f64) {
    let Some(value) = value else {
        println!("{what:58} skipped: this system doesn't tell");
        return;
    };
    let verdict = if value <= most { "met" } else { "MISSED" };
    println!("{what:58} {value:8.2} {unit:5} at most {most:<6} {verdict}");
}
