//! How the panes use the screen: none is empty, none waits in vain, and they keep still and together.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::board::{Block, Cell, CellContent, Pane, Text};
use crate::engine::kind::StepKind;
use crate::engine::pace::Pace;
use crate::engine::problem::Problem;
use crate::lesson::Walk;
use crate::lesson::course::COURSE;
use crate::notation::{Command, write};
use crate::testing::{self, seeded};
use crate::typeset::unicode;

/// Whether `block` shows anything but labels, headings and lines.
fn says_something(block: &Block) -> bool {
    let is_content =
        |cell: Cell| cell.is_written() && cell.mark != Mark::Heading && !matches!(cell.content, CellContent::Stroke(_));
    match block {
        Block::Text(text) => !text.is_empty(),
        Block::Formulas(lines) => lines.iter().any(|line| line.mark != Mark::Hidden),
        Block::Table(table) => (1..table.height).any(|row| {
            // A figure's first column may hold whole equations, where others have labels.
            let is_equation = |cell: Cell| matches!(&cell.content, CellContent::Text(text) if is_equation(text));
            table.row(row).skip(1).any(is_content) || table.row(row).filter(Cell::is_written).any(is_equation)
        }),
        Block::Plot(plot) => !plot.curves.is_empty() || !plot.dots.is_empty(),
        Block::Gap => false,
    }
}

fn is_equation(text: &Text) -> bool {
    unicode(text).chars().skip(1).any(|c| matches!(c, '=' | '≡'))
}

fn is_bare(pane: &Pane) -> bool {
    let aside = if pane.optional { &[][..] } else { &pane.aside };
    !pane.blocks.iter().chain(aside).any(says_something)
}

/// Each step of `walk` at which a pane's box is bare, and each pane that still waits when its problem ends.
fn faults(mut walk: Walk) -> Vec<String> {
    let mut faults = Vec::new();
    let mut is_inconsistent = false;
    loop {
        let place = format!("{}, step {}", walk.lesson().title, walk.step().number());
        is_inconsistent |= walk.kind() == StepKind::Contradiction;
        let board = walk.board();
        for (index, pane) in board.panes.iter().enumerate() {
            let has_box = !pane.is_waiting() || index == board.active.index();
            if has_box && is_bare(pane) {
                faults.push(format!("{place}: {} is bare", pane.title));
            }
            // The division can't know that it waits in vain until the system has failed.
            let knows_better = walk.ends_part() || (is_inconsistent && pane.title.contains('÷'));
            if knows_better && unicode(&pane.gist).starts_with("waits") {
                faults.push(format!("{place}: {} waits", pane.title));
            }
        }
        drop(board);
        if walk.is_at_end() {
            return faults;
        }
        is_inconsistent &= !walk.ends_part();
        walk.forwards();
    }
}

#[test]
fn no_lesson_has_a_bare_pane_or_one_that_waits_in_vain() {
    let walks = COURSE.iter().map(|entry| Walk::new(entry.load().unwrap()));
    let faults = walks.flat_map(faults).collect_vec();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn nor_has_a_problem_of_any_other_kind() {
    let problems = [
        "size --length 5",
        "size --length 4 --errors 1 --erasures 2 --bits 8",
        "share 5 --threshold 3 --shares 5 --mod 11",
        "recover (1,2),(2,5) --mod 7",
        "interpolate (1,1),(2,4),(3,4) --mod 7 --interpolation system",
        "reduce 0,0,0;0,0,1 --mod 5",
        "evaluate (x-1)(x-2) --mod 5",
        "divide x x^2+1 --mod 5",
        "decode 3,_,_,_,3 --mod 7 --length 3",
    ];
    let faults = problems.iter().flat_map(|line| faults(User::with_problem(line).session().walk.clone()));
    assert_eq!(faults.collect_vec(), [""; 0]);
}

/// Where the corners of the boxes are.
fn corners(user: &User) -> BTreeSet<(u16, u16)> {
    let buffer = user.buffer();
    // A long division's bracket has a top left corner of its own.
    let is_corner = |symbol: &str| ["┏", "┛", "┐", "└"].contains(&symbol);
    user.area.positions().filter(|&at| is_corner(buffer[at].symbol())).map(|at| (at.x, at.y)).collect()
}

#[test]
fn panes_keep_still_within_a_chapter() {
    let mut moves = Vec::new();
    let main_examples = ["one-error", "gf5", "petka"];
    let folded = itertools::iproduct!(main_examples, [Pace::Brief, Pace::Outline]);
    for (id, pace) in COURSE.iter().map(|entry| (entry.id, Pace::Full)).chain(folded) {
        let mut user = User::in_lesson(id).sized(140, 48);
        user.session().walk.set_pace(Some(pace));
        let mut before = None;
        while !user.session().walk.is_at_end() {
            let walk = user.press("Right").session().walk.clone();
            let chapter = walk.moment().map(|moment| moment.trace.stage_of(moment.cursor.position()).chapter);
            let scene = (chapter, walk.board().active, walk.last_step_of_part());
            let now = corners(&user);
            if before.is_some_and(|(earlier_scene, earlier)| earlier_scene == scene && earlier != now) {
                moves.push(format!("{id}, {} pace, step {}", pace.name(), walk.step().number()));
            }
            before = Some((scene, now));
        }
    }
    assert!(moves.is_empty(), "{moves:#?}");
}

#[test]
fn a_very_large_screen_keeps_together() {
    let mut user = User::in_lesson("one-error").sized(250, 70);
    user.press("-");
    while !user.session().walk.is_at_end() {
        let screen = user.press("Right").screen();
        let written = screen.lines().enumerate().filter(|(_, line)| !line.is_empty()).collect_vec();
        assert!(written.iter().all(|(row, line)| (12..58).contains(row) && line.trim().chars().count() <= 120));

        let headline = unicode(&user.session().walk.narration().title);
        let bottom = screen.lines().position(|line| line.contains('┗')).unwrap();
        assert!(screen.lines().skip(bottom).take(4).any(|line| line.contains(&headline)), "{screen}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_problem_has_a_bare_pane_or_one_that_waits_in_vain(sending in testing::sendings()) {
        for &show in Command::Send.shows() {
            // A picture may not suit the problem.
            if let Ok(session) = Session::of_problem(write::request_showing(&Problem::Send(sending.clone()), show)) {
                prop_assert_eq!(faults(session.walk), [""; 0]);
            }
        }
    }
}

#[test]
fn a_narrow_tall_screen_has_the_finished_work_above_the_step() {
    let mut user = User::in_lesson("one-error").sized(50, 44);
    let screen = user.on_to("add-multiple", 1).screen();
    let place = |words| screen.find(words).unwrap_or_else(|| panic!("no “{words}” in\n{screen}"));
    assert!(["P(x) = x² + x + 1", "received  3 ✗1", "┏ Augmented matrix", "from row 2"].map(place).is_sorted());
}

#[test]
fn a_narrow_tall_screen_has_what_is_too_wide_further_down() {
    let mut user = User::in_lesson("one-error").sized(50, 40);
    user.press("- -").on_to("row", 1).sees("R5 6 4 5 1 3 │ 1").sees("6a₃ + 4a₂ + 5a₁ + a₀ ≡ 3(5 − b₀)");
    let mut user = User::with_problem("send Hello --text --errors 3").sized(50, 40);
    assert!(!user.press("c").sees("x [1] 2 3 4 5").sees("9 10 11").words().contains("more"));
}

#[test]
fn equations_too_wide_to_go_under_their_matrix_are_left_out_rather_than_cut() {
    let mut user = User::with_problem("send 5,2,9 --mod 13 --errors 2 --corrupt 1=0,4=7").sized(50, 40);
    let words = user.on_to("row", 2).sees("R2 3 8 4 2 1 9 11 │ 8").words();
    assert!(!words.contains("more: z") && !words.contains("(4 …"), "{words}");
}
