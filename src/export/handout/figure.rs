//! On screen a figure fills in as it is talked through. On paper it is printed whole, ahead of that talk.

use crate::export::picture;
use crate::lesson::Walk;
use crate::typeset::{Glyphs, Page, Setting};

/// The last step up to which the figure on show is only added to.
pub fn fullest(walk: &Walk) -> Walk {
    let mut fullest = walk.clone();
    while !fullest.ends_part() {
        let mut next = fullest.clone();
        next.forwards();
        if !is_kept(&fullest, &next) {
            break;
        }
        fullest = next;
    }
    fullest
}

/// Whether each line of one step's picture is still there in the other's, perhaps with more in it.
fn is_kept(now: &Walk, then: &Walk) -> bool {
    let is_within = |(now, then): (&String, &String)| {
        let mut rest = then.chars();
        now.chars().all(|c| rest.any(|later| later == c))
    };
    letters_and_digits(now).iter().zip(&letters_and_digits(then)).all(is_within)
}

fn letters_and_digits(walk: &Walk) -> Vec<String> {
    let [blocks, _] = picture(walk);
    let page = Page::new(&blocks, Setting::new(Glyphs::Unicode, usize::MAX));
    page.lines().map(|line| line.text().replace(|c: char| !c.is_ascii_alphanumeric(), "")).collect()
}
