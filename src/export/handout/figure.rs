//! On screen a figure fills in as it is talked through. On paper it is printed whole, ahead of that talk.

use crate::board::Block;
use crate::export::excerpt::is_last_of_part;
use crate::export::steps::printed_pane;
use crate::lesson::Walk;
use crate::typeset::{Glyphs, Page, Setting};

/// The last step up to which the figure on show is only added to. It stops short of answering a question.
pub fn fullest(walk: &Walk) -> Walk {
    let mut fullest = walk.clone();
    while !is_last_of_part(&fullest) && fullest.next_question().is_none() {
        let mut next = fullest.clone();
        next.forwards();
        if !only_adds(&fullest, &next) {
            break;
        }
        fullest = next;
    }
    fullest
}

/// Whether each line of the earlier step's figure is still there in the later one's, perhaps with more in it.
fn only_adds(earlier: &Walk, later: &Walk) -> bool {
    if let [Block::Plot(earlier)] = &printed_pane(earlier).blocks[..]
        && let [Block::Plot(later)] = &printed_pane(later).blocks[..]
    {
        return earlier.is_part_of(later);
    }
    let mut pairs = letters_and_digits(earlier).into_iter().zip(letters_and_digits(later));
    pairs.all(|(earlier_line, later_line)| is_subsequence(&earlier_line, &later_line))
}

/// Whether the characters of `part` all come in `whole`, in the same order.
fn is_subsequence(part: &str, whole: &str) -> bool {
    let mut rest = whole;
    for c in part.chars() {
        let Some((_, after)) = rest.split_once(c) else { return false };
        rest = after;
    }
    true
}

/// Each line of the figure, without the marks that come and go.
fn letters_and_digits(walk: &Walk) -> Vec<String> {
    let blocks = printed_pane(walk).blocks;
    let page = Page::new(&blocks, Setting::new(Glyphs::Unicode, usize::MAX));
    page.lines().map(|line| line.text().chars().filter(char::is_ascii_alphanumeric).collect()).collect()
}
