//! How time and memory grow from 256 packets to 512, and what it takes to print 512.

use std::io::Read;
use std::process::Stdio;
use std::time::Instant;

use crate::binary;
use crate::measure::{median, milliseconds_since, peak_memory, ratio, report};
use crate::problem::Problem;
use crate::screen::Screen;

/// What it takes to open a problem on the screen, as the median of several tries.
struct Opening {
    milliseconds: f64,
    /// In MiB, where the system tells.
    memory: Option<f64>,
}

/// What it takes to print a problem's whole working as text.
#[derive(Default)]
struct Printing {
    bytes: usize,
    milliseconds_to_first_byte: Option<f64>,
    seconds: f64,
    /// In MiB, where the system tells.
    memory: Option<f64>,
}

/// Opens a problem of each size, and prints the larger.
pub fn doubling() {
    let larger_problem = Problem::new(512, 32, 929);
    let smaller = open(&Problem::new(256, 16, 929));
    let larger = open(&larger_problem);
    report("512 packets, first frame", Some(larger.milliseconds), "ms", 1000.0);
    report("  against 256 packets", Some(larger.milliseconds / smaller.milliseconds), "times", 8.0);
    report("512 packets, memory against 256 packets", ratio(larger.memory, smaller.memory), "times", 4.0);

    let printing = print(&larger_problem);
    let mebibytes = printing.bytes >> 20;
    report(&format!("512 packets, printing {mebibytes} MiB of text"), Some(printing.seconds), "s", 3.0);
    report("  until its first byte", printing.milliseconds_to_first_byte, "ms", 1000.0);
    report("  its memory against the screen's", ratio(printing.memory, larger.memory), "times", 1.5);
}

fn open(problem: &Problem) -> Opening {
    let mut times = Vec::new();
    let mut memories = Vec::new();
    for _ in 0..5 {
        let screen = Screen::open(&problem.send);
        times.push(screen.first_frame);
        memories.extend(screen.peak_memory());
    }
    let memory = if memories.is_empty() { None } else { Some(median(memories)) };
    Opening { milliseconds: median(times), memory }
}

fn print(problem: &Problem) -> Printing {
    let start = Instant::now();
    let mut child = binary::command(&problem.send).args(["--format", "text"]).stdout(Stdio::piped()).spawn().unwrap();
    let mut text = child.stdout.take().unwrap();
    let mut buffer = [0; 1 << 16];
    let mut printing = Printing::default();
    while let Ok(count @ 1..) = text.read(&mut buffer) {
        if printing.bytes == 0 {
            printing.milliseconds_to_first_byte = Some(milliseconds_since(start));
        }
        printing.bytes += count;
        // The system stops telling once the process has ended, so the last answer is kept.
        printing.memory = peak_memory(child.id()).or(printing.memory);
    }
    assert!(child.wait().unwrap().success());
    printing.seconds = start.elapsed().as_secs_f64();
    printing
}
