//! The plots over the reals, against numbers worked out by hand or by other methods here.

mod common;

use common::{json, refusal, stdout};
use itertools::Itertools;

const THREE_POINTS: &str = "interpolate '(1,1) (2,4) (3,4)' --mod 7";
const SECRET: &str = "share 144 --threshold 3 --shares 5 --mod 149 --coefficients 20,7";
const CHANGED: &str = "send 3,0,6 --mod 7 --errors 1 --corrupt 2=1";
const LOST: &str = "send 1,4,4 --mod 7 --erasures 3 --lose 2,4,5";
const WRAPPED: &str = "evaluate 'x^2 + x + 1' --mod 7 --points 1,2,3,4,5";

/// The words of each step.
fn words(line: &str) -> Vec<String> {
    json(line)["steps"].as_array().unwrap().iter().map(|step| step["text"].as_str().unwrap().into()).collect()
}

#[track_caller]
fn says(problem: &str, show: &str, expected: &[&str]) {
    let words = words(&format!("{problem} --show {show}")).join("\n");
    for part in expected {
        assert!(words.contains(part), "{problem} lacks {part:?}:\n{words}");
    }
}

/// What a slide draws, in the picture's own coordinates.
struct Picture {
    curves: Vec<Vec<(f64, f64)>>,
    /// The discs and rings.
    points: Vec<(f64, f64)>,
    crosses: Vec<(f64, f64)>,
}

fn coordinates(source: &str) -> Vec<(f64, f64)> {
    let pair = |text: &str| {
        let (x, y) = text.split_once(')')?.0.split_once(',')?;
        Some((x.parse().ok()?, y.parse().ok()?))
    };
    source.split('(').filter_map(pair).collect()
}

fn pictures(line: &str) -> Vec<Picture> {
    let read = |frame: &str| {
        let path = |scope: &str| coordinates(scope.split(r"\draw").nth(1).unwrap());
        let curves = frame.split(r"\begin{scope}").skip(1).map(path).collect();
        // The legend and the grid stand beyond the arrow of the horizontal axis.
        let right = coordinates(frame.lines().find(|line| line.starts_with(r"\draw[->]")).unwrap())[1].0;
        let marks = |shape: &str| {
            let commands = frame.lines().filter(|line| line.contains(shape));
            commands.map(|line| coordinates(line)[0]).filter(|&(x, _)| x < right).collect()
        };
        Picture { curves, points: marks("circle (2.6pt)"), crosses: marks("+(-3pt,-3pt)") }
    };
    stdout(&format!("{line} --format beamer")).split(r"\begin{frame}").skip(1).map(read).collect()
}

impl Picture {
    /// How many of the curves pass through `point`.
    fn through(&self, (x, y): (f64, f64)) -> usize {
        let passes = |curve: &&Vec<(f64, f64)>| {
            let (left, right) = curve.iter().tuple_windows().find(|(_, right)| right.0 >= x).unwrap();
            let height = left.1 + (right.1 - left.1) * (x - left.0) / (right.0 - left.0);
            (height - y).abs() < 0.05
        };
        self.curves.iter().filter(passes).count()
    }

    /// That count for each point, from the least.
    fn counts(&self) -> Vec<usize> {
        self.points.iter().map(|&point| self.through(point)).sorted().collect()
    }
}

/// For each step, how many curves pass through each point.
fn counts(problem: &str) -> Vec<Vec<usize>> {
    pictures(&format!("{problem} --show curve")).iter().map(Picture::counts).collect()
}

#[test]
fn the_real_numbers_and_those_mod_p_are_both_right() {
    says(THREE_POINTS, "curve", &["(−3x² + 15x − 10)/2", "multiplying by 4", "2x² + 4x + 2"]);
    says(THREE_POINTS, "deltas", &["Δ₁(x) = (x − 2)(x − 3)/2", "(−3x² + 15x − 10)/2"]);
    says(SECRET, "curve", &["7x² + 20x + 144", "22, 63, 118, 38, 121", "171 ≡ 22"]);
    says(CHANGED, "curve", &["(9x² − 33x + 30)/2", "3, 0, 6, 0, 3", "3, 1, 6, 0, 3", "misses packet 2", "P(2) = 0"]);
    says(LOST, "curve", &["1, _, 4, _, _, 0", "P(2) = 4, P(4) = 1, P(5) = −5 ≡ 2"]);
    says(WRAPPED, "curve", &["3, 7, 13, 21, 31", "31 − 4·7 = 3", "3, 0, 6, 0, 3"]);
    says("evaluate '-(x - 1)(x - 2)' --mod 5", "curve", &["−x² + 3x − 2", "−2, 0, 0, −2, −6", "−6 + 2·5 = 4"]);
    says("send 0,1 --mod 7 --erasures 1 --points 1,3,4 --lose 4", "curve", &["(x − 1)/2", "P(4) = 3/2 ≡ 5"]);
}

#[test]
fn the_heights_of_packets_follow_from_their_differences() {
    for message in itertools::repeat_n(0..7_i32, 3).multi_cartesian_product().step_by(19) {
        // A parabola's third difference is 0.
        let height = message[0] - 3 * message[1] + 3 * message[2];
        let remainder = height.rem_euclid(7);
        let reduced = if remainder == height { String::new() } else { format!(" ≡ {remainder}") };
        let problem = format!("send {} --mod 7 --erasures 1 --lose 4", message.iter().join(","));
        says(&problem, "curve", &[&format!("P(4) = {height}{reduced}.").replace('-', "−")]);
    }
}

#[test]
fn curves_pass_through_just_the_points_that_the_words_say() {
    assert_eq!(counts("interpolate '(1,2) (3,5)' --mod 7"), [&[0][..], &[3], &[1, 3], &[1, 1]]);
    for problem in
        [THREE_POINTS, "interpolate '(9,0) (0,10) (4,10)' --mod 11", "interpolate '(1,2) (2,2) (3,2)' --mod 5"]
    {
        assert_eq!(counts(problem), [&[0, 0][..], &[3, 3], &[1, 3, 3], &[1, 1, 1]], "{problem}");
    }
    assert_eq!(counts(SECRET), [&[1][..], &[1; 6], &[0, 0], &[1, 1, 1, 3, 3], &[1, 1, 3, 3]]);
    assert_eq!(counts(LOST), [&[1; 3][..], &[1; 6], &[0; 3], &[1; 3], &[1; 6]]);
    assert_eq!(counts(WRAPPED), [&[][..], &[1; 5], &[1; 5], &[1; 5]]);

    let deltas = pictures(&format!("{THREE_POINTS} --show deltas"));
    assert_eq!(deltas[1].counts(), [1; 3]);
    assert_eq!(deltas[2].counts(), [1, 1, 1, 2, 2, 2, 2, 2, 2]);
    assert_eq!(deltas[3].counts(), [1; 3]);
    assert_eq!(deltas[4].counts(), [2; 3]);
}

#[test]
fn a_changed_packet_is_off_the_curve_and_is_not_given_away() {
    for (x, value) in [(1, 4), (2, 1), (3, 5), (4, 6), (5, 2)] {
        let line = format!("send 3,0,6 --mod 7 --errors 1 --corrupt {x}={value} --show curve");
        let [_, _, arrived, fitted, restored] = &pictures(&line)[..] else { panic!("{line} has five steps") };
        assert!(arrived.curves.is_empty() && arrived.crosses.is_empty() && arrived.points.len() == 5);
        assert!(!words(&line)[2].to_lowercase().contains(&format!("packet {x}")));
        assert_eq!(fitted.counts(), [1; 4]);
        assert_eq!(fitted.through(fitted.crosses[0]), 0);
        assert_eq!(restored.counts(), [1; 5]);
    }
}

#[test]
fn a_line_is_never_called_a_parabola() {
    for problem in ["interpolate '(1,1) (2,2) (3,3)' --mod 7", "send 1,2,3 --mod 7", "evaluate '2x + 1' --mod 5"] {
        assert!(!words(&format!("{problem} --show curve")).concat().contains("arabola"), "{problem}");
    }
}

#[test]
fn what_cannot_be_drawn_is_refused_with_the_reason() {
    for (problem, reason) in [
        ("interpolate '(1,1) (2,3)' --field 8", "a prime field"),
        ("interpolate '(1,1)' --mod 7", "2 to 5 points"),
        ("interpolate '(1,1) (2,1) (3,1) (4,1) (5,1) (6,1)' --mod 7", "2 to 5 points"),
        ("interpolate '(1,1) (40,3)' --mod 53", "at most 30"),
        ("share 4000000000 --threshold 2 --shares 3 --seed 1", "within 99999"),
        ("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1,4=1", "This figure needs"),
        ("send 3,0,6 --mod 7 --erasures 1 --lose 1 --corrupt 2=1", "no more damage"),
        ("evaluate x^2 --mod 17", "a modulus of at most 13"),
        ("evaluate x^9 --mod 3", "a degree of at most 7"),
    ] {
        let refusal = refusal(&format!("{problem} --show curve")).split_whitespace().join(" ");
        assert!(refusal.contains(reason), "{problem}: {refusal}");
    }
}

#[test]
fn each_format_draws_with_what_it_has() {
    let has_braille = |text: &str| text.contains(|c| matches!(c, '⠁'..='⣿'));
    let printed = |options: &str| stdout(&format!("{THREE_POINTS} --show curve {options}"));
    assert!(has_braille(&printed("--format text")));
    let ascii = printed("--format text --ascii");
    assert!(ascii.is_ascii() && ["***", "+++", "~~~"].iter().all(|ink| ascii.contains(ink)), "{ascii}");
    let markdown = printed("--format markdown");
    assert!(markdown.contains("```text") && markdown.contains("***") && !has_braille(&markdown));
    assert!(printed("--body").contains(r"%   \usepackage{tikz}"));
    assert!(!stdout(&format!("{THREE_POINTS} --body")).contains("tikz"));
}
