//! Nothing is hidden without a mark, and no two things touch.
//!
//! The screen is read back as text and held against the board's own blocks, with none of the code that lays them out.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::board::{Block, CellContent, Pane, Table, Text};
use crate::engine::pace::Pace;
use crate::engine::problem::Problem;
use crate::lesson::course::COURSE;
use crate::notation::write;
use crate::testing::{self, seeded};
use crate::typeset::unicode;

const SIZES: [(u16, u16); 5] = [(60, 16), (40, 12), (80, 24), (60, 16), (50, 14)];

/// A rectangle of the screen.
type Rows = Vec<Vec<char>>;

/// `text` without its spaces, rules and marks, which depend on how it is set.
fn bare(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace() && !"─│┌▸◦[]✗✓".contains(*c)).collect()
}

/// All that `blocks` say by now, with a line break after each row.
fn content(blocks: &[Block]) -> Vec<char> {
    let mut rows = Vec::new();
    for block in blocks {
        match block {
            Block::Gap | Block::Plot(_) => {}
            Block::Text(text) => rows.push(unicode(text)),
            Block::Formulas(lines) => {
                let written = lines.iter().filter(|line| line.mark != Mark::Hidden);
                rows.extend(written.map(|line| unicode(&line.left) + &unicode(&line.right)));
            }
            Block::Table(table) => {
                let spell = |cell: crate::board::Cell| match cell.content {
                    _ if cell.mark == Mark::Hidden => String::new(),
                    CellContent::Text(text) => unicode(&text),
                    CellContent::Term(sign, text) => String::from_iter(sign) + &unicode(&text),
                    CellContent::Blank | CellContent::Stroke(_) => String::new(),
                };
                rows.extend((0..table.height).map(|row| table.row(row).map(spell).join("")));
            }
        }
    }
    rows.iter().map(|row| bare(row) + "\n").join("").chars().collect()
}

/// Whether `rows` say all of `blocks` in order, where `┊` stands for any rows and `…` for any part of one.
fn accounts_for(rows: &[Vec<char>], blocks: &[Block]) -> bool {
    let whole = content(blocks);
    let line = |row: &Vec<char>| if row.contains(&'┊') { "┊".into() } else { bare(&String::from_iter(row)) };
    let after_breaks = |at: usize| at + whole[at..].iter().take_while(|&&c| c == '\n').count();
    let end_of_row = |at: usize| at + whole[at..].iter().take_while(|&&c| c != '\n').count();
    // Every place in the whole that the rows so far could have reached.
    let mut places = BTreeSet::from([0]);
    for shown in rows.iter().map(line).join("").chars() {
        let Some(&first) = places.first() else { return false };
        let starts = places.iter().map(|&at| after_breaks(at));
        places = match shown {
            '┊' => (first..=whole.len()).collect(),
            '…' => starts.flat_map(|at| at..=end_of_row(at)).chain(places.iter().copied()).collect(),
            _ => starts.filter(|&at| whole.get(at) == Some(&shown)).map(|at| at + 1).collect(),
        };
    }
    places.into_iter().any(|at| after_breaks(at) == whole.len())
}

/// `blocks` with what stands beside a table made part of its rows.
fn widened<'a>(blocks: &[Block<'a>]) -> Vec<Block<'a>> {
    let widen = |block: &Block<'a>| {
        let Block::Table(table @ Table { beside: Some(beside), .. }) = block else { return block.clone() };
        let rows = (0..table.height).map(|row| table.row(row).chain(beside.row(row)).collect());
        Block::Table(Table::of_rows(rows.collect()))
    };
    blocks.iter().map(widen).collect()
}

/// `rows` without a matrix's log at their right, or its arithmetic below. Other tests see to those.
fn without_extras(rows: &[Vec<char>], pane: &Pane) -> Rows {
    let is_logged = |row: &Vec<char>| row.iter().position(|c| "←↔".contains(*c));
    let mut rows = rows.to_vec();
    if let Some((row, sign)) = rows.iter().rev().find_map(|row| Some((row, is_logged(row)?)))
        && pane.extras.log.is_some()
    {
        // Before the sign come the step's number and the row's name.
        let before = String::from_iter(&row[..sign]);
        let number = before.trim_end().rsplit_once(' ').unwrap().0.trim_end();
        let start = number.trim_end_matches(|c: char| c.is_ascii_digit()).chars().count() - 2;
        rows = columns(&rows, 0, start);
    }
    if pane.extras.arithmetic_rows > 0 && pane.aside.is_empty() {
        let is_blank = |row: &Vec<char>| row.iter().all(|&c| c == ' ');
        rows = rows.into_iter().skip_while(is_blank).take_while(|row| !is_blank(row)).collect();
    }
    rows
}

fn columns(rows: &[Vec<char>], from: usize, to: usize) -> Rows {
    rows.iter().map(|row| row[from..to].to_vec()).collect()
}

/// Whether `rows` show `pane`, with or without the equations of its rows.
fn shows(rows: &[Vec<char>], pane: &Pane) -> bool {
    // A plot is never cut at the side, so it is whole if its x axis shows. On the smallest screens it is marked as cut.
    if let [Block::Plot(_)] = pane.blocks[..] {
        let is_axis = |row: &Vec<char>| row.contains(&'─') && row.contains(&'x');
        return rows.iter().any(|row| is_axis(row) || row.contains(&'┊'));
    }
    let blocks = widened(pane.extras.with_equations.as_ref().unwrap_or(&pane.blocks));
    shows_just(rows, pane) || shows_just(rows, &Pane { blocks, ..pane.clone() })
}

/// Whether `rows` show `pane` with any aside that it needs: below it, or beside it with clear space between.
fn shows_just(rows: &[Vec<char>], pane: &Pane) -> bool {
    let width = rows.first().map_or(0, Vec::len);
    let is_clear = |&at: &usize| rows.iter().all(|row| row[at..at + 2] == [' ', ' ']);
    let is_split_at =
        |at| accounts_for(&columns(rows, 0, at), &pane.blocks) && accounts_for(&columns(rows, at, width), &pane.aside);
    accounts_for(rows, &[pane.blocks.clone(), pane.aside.clone()].concat())
        || (pane.optional && accounts_for(rows, &pane.blocks))
        || (0..width.saturating_sub(1)).filter(is_clear).any(is_split_at)
}

impl User {
    fn rows(&self) -> Rows {
        let buffer = self.buffer();
        let first_char = |at| buffer[at].symbol().chars().next().unwrap_or(' ');
        self.area.rows().map(|row| row.positions().map(first_char).collect()).collect()
    }

    /// Checks each box on the screen against the pane whose title it has.
    fn check_boxes(&self) {
        let rows = self.rows();
        let board = self.state.session().unwrap().walk.board();
        for (top, left) in itertools::iproduct!(0..rows.len(), 0..rows[0].len() - 1) {
            if !"┏┌".contains(rows[top][left]) || rows[top][left + 1] != ' ' {
                continue;
            }
            let Some(right) = (left..rows[top].len()).find(|&at| "┓┐".contains(rows[top][at])) else { continue };
            let bottom = (top..rows.len()).find(|&at| "┗└".contains(rows[at][left])).unwrap();
            let title = String::from_iter(&rows[top][left + 1..right]);
            let title = title.trim_end_matches(['━', '─']).trim();
            let inside = columns(&rows[top + 1..bottom], left + 1, right);
            let is_shown = |pane: &Pane| {
                let is_named = title.strip_suffix(" …").map_or(pane.title == title, |it| pane.title.starts_with(it));
                let in_brief = [pane.summary.clone(), vec![Block::Text(pane.gist.clone())]];
                is_named
                    && (shows(&without_extras(&inside, pane), pane)
                        || shows(&inside, &pane.clone().alone())
                        || in_brief.iter().any(|blocks| accounts_for(&inside, blocks)))
            };
            assert!(title == "Why" || board.panes.iter().any(is_shown), "“{title}” misleads:\n{}", self.screen());

            let foot = String::from_iter(&rows[bottom][left..right]);
            let last_label = foot.rsplit(['━', '─', '┗', '└']).next().unwrap();
            assert!(!last_label.trim().contains("  ") || !last_label.contains("more"), "{}", self.screen());
        }
    }

    /// Checks that the projector has the active pane, and a counter that is clear of everything else.
    fn check_slide(&self) {
        let walk = &self.state.session().unwrap().walk;
        let mut rows = self.rows();
        let screen = self.screen();
        let counter = format!("{} / {}", walk.step().number(), walk.lesson().step_count());
        let counter_row = screen.lines().position(|line| line.ends_with(&counter));
        if let Some(index) = counter_row {
            let line = screen.lines().nth(index).unwrap();
            let (before, whole_counter) = line.rsplit_once("   ").unwrap_or(("", line));
            let field = whole_counter.trim().trim_start_matches("more: z · ").trim_end_matches(&counter);
            let field = field.trim_end_matches("step ").trim_start_matches("over the reals, then ");
            assert!(field.is_empty() || field.starts_with("mod ") || field.starts_with("GF("), "{screen}");
            rows[index][before.chars().count()..].fill(' ');
        }
        assert!(counter_row.is_some() || self.area.width < 60, "no counter:\n{screen}");
        if walk.card().is_some() {
            return;
        }

        let headline = bare(&unicode(&walk.narration().headline()));
        let from_row = |index: usize| bare(&String::from_iter(rows[index..].concat()));
        let starts_caption = |&index: &usize| from_row(index).starts_with(&headline);
        let caption = (0..rows.len()).rfind(starts_caption).unwrap_or_else(|| panic!("no headline:\n{screen}"));
        // The answer to a lesson's question comes before the headline.
        let caption = (0..caption).find(|&index| from_row(index).starts_with(&bare("Answer:"))).unwrap_or(caption);
        assert!(counter_row.is_none_or(|row| row == 0 || row >= caption), "{screen}");
        assert!(shows(&rows[..caption], &walk.board().into_active().alone()), "the slide misleads:\n{screen}");
        assert!(!screen.contains('┊') || screen.contains("more: z"), "{screen}");
    }

    /// Checks every `stride`th stop at each pace, as it usually is, zoomed and presented. The sizes take turns.
    fn check_walk(&mut self, stride: usize) {
        let mut sizes = SIZES.into_iter().cycle();
        for pace in [Pace::Full, Pace::Brief, Pace::Outline] {
            self.press("Home").session().walk.set_pace(Some(pace));
            loop {
                let (width, height) = sizes.next().unwrap();
                self.area = Rect::new(0, 0, width, height);
                self.check_stop();
                if self.session().walk.is_at_end() {
                    break;
                }
                for _ in 0..if pace == Pace::Outline { 1 } else { stride } {
                    self.move_on("Right");
                }
            }
        }
    }

    fn check_stop(&mut self) {
        self.check_boxes();
        if self.session().walk.moment().is_some() {
            self.press("z").check_boxes();
            if self.screen().contains("more") {
                self.press("Up Right").check_boxes();
            }
            self.press("z");
        }
        self.state.presenter = Some(Default::default());
        self.check_slide();
        self.state.presenter = None;
    }
}

#[test]
fn the_check_notices_what_is_dropped_without_a_mark() {
    let blocks = ["1 + 2", "3 + 4", "5 + 6"].map(|row| Block::Text(Text::plain(row)));
    let is_honest = |shown: &str| accounts_for(&shown.lines().map(|row| row.chars().collect()).collect_vec(), &blocks);
    assert!(is_honest("1 + 2\n┊ 1 line hidden\n5 + 6") && is_honest("1 + 2\n3 …\n5 + 6"));
    assert!(!is_honest("1 + 2\n5 + 6") && !is_honest("1 + 2\n3 + 4") && !is_honest("1 + 2\n3\n5 + 6"));
    assert!(!is_honest("1 …\n5 + 6"));
}

#[test]
fn no_lesson_misleads() {
    for entry in COURSE {
        User::in_lesson(entry.id).check_walk(2);
    }
}

#[test]
fn no_wide_or_tall_problem_misleads() {
    for line in [
        "send 3,0,6 --mod 11 --errors 2 --corrupt 2=1,5=7",
        "divide x^9+3x^4+1 x^2+5 --mod 101",
        "interpolate (1,0)(2,0)(3,5)(4,1)(5,0)(6,2)(7,7)(8,1) --mod 257",
        "evaluate (x+1)(x+2)(x+3)(x+4)(x+5) --mod 13",
    ] {
        User::with_problem(line).check_walk(2);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(12) })]

    #[test]
    fn no_problem_misleads(sending in testing::sendings()) {
        User::new(Session::of_problem(write::request(&Problem::Send(sending))).ok()).check_walk(7);
    }
}

#[test]
fn a_mark_counts_the_rows_that_it_stands_for() {
    let mut user = User::with_problem("send 2,3,2,8,7,5,9,5 --mod 53 --errors 7 --corrupt 11=50").sized(60, 16);
    let screen = user.on_to("pivot", 9).on_to("add-multiple", 6).press("p").screen();
    let mut next_row = 1;
    for line in screen.lines().take_while(|line| !line.contains('←')) {
        let words = line.trim_start_matches([' ', '▸', '◦']).split(' ').collect_vec();
        if words[0] == "┊" {
            next_row += words[1].parse::<usize>().unwrap();
        } else if words[0].starts_with('R') {
            assert_eq!(words[0], format!("R{next_row}"), "{screen}");
            next_row += 1;
        }
    }
    // 8 symbols, and 2 packets more for each of 7 errors.
    assert_eq!(next_row - 1, 8 + 2 * 7, "{screen}");
}
