//! The release binary against its speed targets. `docs/speed.md` has the method.

mod screen;

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use itertools::Itertools;
use screen::{Screen, milliseconds, peak_memory};
use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_rsteps");
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";

fn main() {
    let large = Problem::new(255, 16, 257);
    first_frames();
    let class_size = class_size();
    large_frames(&large, class_size);
    decoding(&large);
    growth();
}

/// Prints a figure beside the most that it should be.
fn report(what: &str, figure: Option<f64>, unit: &str, most: f64) {
    match figure {
        Some(figure) => println!(
            "{what:58} {figure:8.2} {unit:5} at most {most:<6} {}",
            if figure <= most { "met" } else { "MISSED" }
        ),
        None => println!("{what:58} skipped: this system doesn't tell"),
    }
}

fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let sorted = samples.into_iter().sorted_by(f64::total_cmp).collect_vec();
    sorted[sorted.len() / 2]
}

fn output(line: &str) -> Vec<u8> {
    let output = Command::new(BINARY).args(line.split_whitespace()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn json(line: &str) -> Value {
    serde_json::from_slice(&output(&format!("{line} --format json"))).unwrap()
}

fn wall_time(line: &str, runs: usize) -> f64 {
    median((0..runs).map(|_| {
        let start = Instant::now();
        output(line);
        milliseconds(start)
    }))
}

/// A message sent with as many errors as it can bear, as the sender's command and the receiver's.
struct Problem {
    send: String,
    decode: String,
}

impl Problem {
    fn new(packets: u64, errors: u64, p: u64) -> Self {
        let length = packets - 2 * errors;
        let coefficients = (0..length).map(|at| (at * at * 31 + at * 7 + 3) % p).collect_vec();
        let codeword = (1..=packets).map(|x| coefficients.iter().fold(0, |value, c| (value * x + c) % p)).collect_vec();
        let is_hit = |x: u64| x.is_multiple_of(packets / errors) && x / (packets / errors) <= errors;
        let received = (1..)
            .zip(&codeword)
            .map(|(x, value)| if is_hit(x) { (value + 1 + x % 5) % p } else { *value })
            .collect_vec();
        let changes =
            (1..).zip(&received).filter(|&(x, _)| is_hit(x)).map(|(x, value)| format!("{x}={value}")).join(",");
        Self {
            send: format!(
                "send {} --mod {p} --errors {errors} --corrupt {changes}",
                codeword[..length as usize].iter().join(",")
            ),
            decode: format!("decode {} --mod {p} --errors {errors}", received.iter().join(",")),
        }
    }
}

fn first_frames() {
    let list = String::from_utf8(output("list")).unwrap();
    let lessons =
        list.split("\n\n").filter(|group| group.contains("rsteps open")).flat_map(|group| group.lines().skip(1));
    let lines =
        lessons.filter_map(|line| line.split_whitespace().next()).map(|id| format!("open {id}")).chain([String::new()]);
    let slowest = lines.map(|line| median((0..9).map(|_| Screen::open(&line).first_frame))).reduce(f64::max);
    report("start to first frame, slowest lesson or menu", slowest, "ms", 20.0);
}

/// The time of a key press at each of `steps` steps, as the median of several passes.
fn stepping(screen: &mut Screen, steps: usize, passes: usize) -> Vec<f64> {
    let mut pass = || {
        let times = (0..steps).map(|_| screen.press(RIGHT)).collect_vec();
        (0..steps).for_each(|_| _ = screen.press(LEFT));
        times
    };
    let passes = (0..passes).map(|_| pass()).collect_vec();
    (0..steps).map(|step| median(passes.iter().map(|times| times[step]))).collect()
}

fn class_size() -> f64 {
    let line = "send 3,0,6 --mod 7 --corrupt 2=1";
    let mut screen = Screen::open(line);
    let times = stepping(&mut screen, json(line)["steps"].as_array().unwrap().len() - 1, 9);
    report("key to frame, class size, median step", Some(median(times.clone())), "ms", 2.0);
    report("key to frame, class size, slowest step", times.iter().copied().reduce(f64::max), "ms", 2.0);
    std::thread::sleep(Duration::from_millis(100));
    let before = screen.busy();
    std::thread::sleep(Duration::from_secs(1));
    report(
        "processor time in an idle second",
        screen.busy().zip(before).map(|(after, before)| after - before),
        "ms",
        0.0,
    );
    median(times)
}

fn large_frames(large: &Problem, class_size: f64) {
    let steps = json(&large.send)["steps"]
        .as_array()
        .unwrap()
        .iter()
        .map(|step| step["kind"].as_str().unwrap().to_string())
        .collect_vec();
    // The first, middle and last step of each kind.
    let by_kind: BTreeMap<_, _> =
        (0..).zip(&steps).skip(1).map(|(step, kind)| (kind, step)).into_group_map().into_iter().collect();
    let samples = by_kind
        .iter()
        .flat_map(|(kind, steps)| [0, steps.len() / 2, steps.len() - 1].map(|at| (kind, steps[at])))
        .unique();
    let timed = samples
        .map(|(kind, step)| (stepping(&mut Screen::open(&format!("{} --step {step}", large.send)), 1, 21)[0], kind));
    let (slowest, kind) = timed.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    println!("{:58} {slowest:8.2} ms", format!("key to frame, large, slowest step ({kind})"));
    report("  against the median step at class size", Some(slowest / class_size), "times", 4.0);

    // The inside of the reduction is furthest from any stored matrix. Leaving the list of steps jumps back there.
    let operations = &by_kind[&"add-multiple".to_string()];
    let keys = ["g", "\x1b[F", "\x1b", "g", "\x1b[H", "\x1b", "j", "j", "k", "k", "k", "k", "\x1b[F", "\x1b[H"];
    let from = |percent| {
        let mut screen =
            Screen::open(&format!("{} --step {}", large.send, operations[operations.len() * percent / 100]));
        (keys.map(|key| screen.press(key)), screen.peak_memory())
    };
    let runs = [25, 45, 49, 51, 75].map(from);
    report("slowest jump, large", runs.iter().flat_map(|run| run.0).reduce(f64::max), "ms", 50.0);
    report("memory, large", runs.iter().filter_map(|run| run.1).reduce(f64::max), "MiB", 40.0);
}

fn decoding(large: &Problem) {
    let ours = wall_time(&format!("{} --format answer", large.decode), 21);
    println!("{:58} {ours:8.2} ms", "decoding the large word, the whole process");
    let steps = json(&large.decode);
    let system = steps["steps"].as_array().unwrap().iter().find(|step| step["kind"] == "system").unwrap();
    match flint(&system["matrix"]) {
        Some(theirs) => {
            println!("{:58} {theirs:8.2} ms", "FLINT's reduction of its matrix");
            report("  ours against FLINT's", Some(ours / theirs), "times", 4.0);
        }
        None => println!("The comparison with FLINT is skipped. It needs: pip install python-flint"),
    }
}

fn flint(matrix: &Value) -> Option<f64> {
    let mut command = Command::new("python3");
    command
        .args(["-c", include_str!("flint.py"), "257"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command.spawn().ok()?;
    let sent = child.stdin.take()?.write_all(matrix.to_string().as_bytes());
    let output = child.wait_with_output().ok().filter(|_| sent.is_ok())?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}

fn growth() {
    let [half, whole] = [(256, 16), (512, 32)].map(|(packets, errors)| Problem::new(packets, errors, 929).send);
    let [time, memory] =
        [|screen: Screen| Some(screen.first_frame), |screen: Screen| screen.peak_memory()].map(|figure| {
            [&half, &whole]
                .map(|line| (0..5).map(|_| figure(Screen::open(line))).collect::<Option<Vec<_>>>().map(median))
        });
    report("512 packets, first frame", time[1], "ms", 1000.0);
    report("  against 256 packets", time[1].zip(time[0]).map(|(whole, half)| whole / half), "times", 8.0);
    report(
        "512 packets, memory against 256 packets",
        memory[1].zip(memory[0]).map(|(whole, half)| whole / half),
        "times",
        4.0,
    );

    let start = Instant::now();
    let mut child = Command::new(BINARY)
        .args(whole.split_whitespace())
        .args(["--format", "text"])
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut text, mut bytes, mut size, mut first, mut peak) =
        (child.stdout.take().unwrap(), [0; 1 << 16], 0, None, None);
    while let Ok(count @ 1..) = text.read(&mut bytes) {
        first.get_or_insert(milliseconds(start));
        (size, peak) = (size + count, peak_memory(child.id()).or(peak));
    }
    child.wait().unwrap();
    println!(
        "{:58} {:8.2} s",
        format!("512 packets, printing {} MiB of text", size >> 20),
        milliseconds(start) / 1000.0
    );
    report("  until its first byte", first, "ms", 1000.0);
    report(
        "  its memory against the screen's",
        peak.zip(memory[1]).map(|(printing, screen)| printing / screen),
        "times",
        1.5,
    );
}
