//! Bytes that vanish without a gap, placed again by the tags that the others carry.

use super::parts::{blank_row, labelled_row, lost_cell, math_cells, table_pane};
use crate::algebra::Element;
use crate::board::phrase::{brief_and, counted, named};
use crate::board::{Cell, Mark, Narration, Pane, math, say};
use crate::engine::figures::losses::{Byte, PlacedByte, Tags, TagsBeat};

const BYTE_VALUES: u64 = 256;

/// The words for one beat.
pub fn narrate(figure: &Tags, at: TagsBeat) -> Narration<'_> {
    let p = figure.order;
    match at {
        TagsBeat::Tag => {
            let tags = u64::from(figure.ring.modulus);
            let losses = counted(tags - 1, "byte");
            Narration::new(
                say!("Tag each position"),
                say!("mod {tags}"),
                say!(
                    "Up to {losses} may vanish, so we use {tags} tags. \
                     Beside each value goes its position, counted from 1, mod {tags}."
                ),
            )
        }
        TagsBeat::Pack => {
            let Byte { tag, value, packed } = figure.sent[0];
            Narration::new(
                say!("Pack both in a byte"),
                math!("{tag}*{p} + {value} = {packed}"),
                say!("A value is below {p}, so the tag times {p}, plus the value, keeps the two apart."),
            )
        }
        TagsBeat::Room => room(figure),
        TagsBeat::Vanish => vanish(figure),
        TagsBeat::Unpack => {
            let Byte { tag, value, packed } = figure.arrived[0].byte;
            Narration::new(
                say!("Unpack"),
                math!("{packed} = {tag}*{p} + {value}"),
                say!("Dividing a byte by {p} gives its tag, with its value as the remainder."),
            )
        }
        TagsBeat::Place(index) => place(figure, index),
        TagsBeat::Gaps => restore_gaps(figure),
    }
}

fn vanish(figure: &Tags) -> Narration<'_> {
    let vanished = match gaps(figure).len() {
        0 => "This time none is missing, as the receiver can tell by counting.".into(),
        missing => format!(
            "The rest close up, leaving no gap. The receiver can count that {missing} went missing, but not see where."
        ),
    };
    let changed = if figure.changed.is_empty() {
        String::new()
    } else {
        format!(" At {} the value is changed, though not the tag.", named("position", &figure.changed))
    };
    let arrivals = say!("{} of {} arrive", figure.arrived.len(), figure.sent.len());
    Narration::new(say!("Bytes vanish"), arrivals, say!("{vanished}{changed}"))
}

fn restore_gaps(figure: &Tags) -> Narration<'_> {
    let gaps = gaps(figure);
    let upshot = if !figure.changed.is_empty() {
        format!(
            "But tags can't show the change at {}, and it could mislead interpolation.",
            named("position", &figure.changed)
        )
    } else if gaps.is_empty() {
        "There is nothing to mend.".into()
    } else {
        "A gap is now an ordinary lost packet, which interpolation can mend.".into()
    };
    Narration::new(
        say!("The gaps are back"),
        if gaps.is_empty() { say!("there were none") } else { say!("at {}", brief_and(&gaps)) },
        say!("Every value that arrived is in its place again. {upshot}"),
    )
}

fn room(figure: &Tags) -> Narration<'_> {
    let p = u64::from(figure.order);
    let tags = u64::from(figure.ring.modulus);
    let pairs = p * tags;
    let fits = pairs <= BYTE_VALUES;
    let relation = if fits { '≤' } else { '>' };
    let upshot = if fits {
        "more tags leave less room for the prime"
    } else {
        "this takes a smaller prime or fewer tags. We go on as if a byte were wider"
    };
    Narration::new(
        say!("Is there room?"),
        math!("{p}*{tags} = {pairs} {relation} {BYTE_VALUES}"),
        say!(
            "A byte has 256 values, and every pair of value and tag needs one. \
             So with `k` vanishing we need `p*(k + 1) ≤ 256`: {upshot}."
        ),
    )
}

fn place(figure: &Tags, index: usize) -> Narration<'_> {
    let PlacedByte { byte, due, position } = figure.arrived[index];
    let tag = byte.tag;
    let sentence = if position == due {
        let tags = figure.ring.modulus;
        let matching = say!("We expect position {due}, with tag {tag}, and that is this byte's tag.");
        if figure.arrived[..index].iter().any(|earlier| earlier.position == earlier.due) {
            matching
        } else {
            matching.then(&say!("For it to be a later one, {tags} must have vanished in a row: too many."))
        }
    } else {
        let due_tag = figure.sent[due - 1].tag;
        let skipped = counted(position - due, "byte");
        say!(
            "We expect position {due}, with tag {due_tag}, but this byte has {tag}. \
             The next position with that tag is {position}, so {skipped} vanished here."
        )
    };
    Narration::new(say!("Place the {}", byte.packed), say!("position {position}"), sentence)
}

/// Three groups of rows: what is sent, what arrives, and the packets put back in their places.
pub fn pane(figure: &Tags, at: TagsBeat) -> Pane<'_> {
    let sent = || figure.sent.iter();
    let arrived = || figure.arrived.iter().map(|placed| placed.byte);
    let from = |beat| Mark::of(beat, at);
    let packets = positions(figure).map(|position| value_at(figure, position).map_or_else(lost_cell, Cell::math));
    let rows = vec![
        labelled_row(say!("position"), math_cells(positions(figure)), Mark::Plain),
        labelled_row(say!("value"), math_cells(sent().map(|byte| byte.value)), Mark::Plain),
        labelled_row(say!("tag"), math_cells(sent().map(|byte| byte.tag)), from(TagsBeat::Tag)),
        labelled_row(say!("byte sent"), math_cells(sent().map(|byte| byte.packed)), from(TagsBeat::Pack)),
        blank_row(),
        labelled_row(say!("arrives"), math_cells(arrived().map(|byte| byte.packed)), from(TagsBeat::Vanish)),
        labelled_row(say!("tag"), math_cells(arrived().map(|byte| byte.tag)), from(TagsBeat::Unpack)),
        labelled_row(say!("value"), math_cells(arrived().map(|byte| byte.value)), from(TagsBeat::Unpack)),
        found_positions_row(figure, at),
        blank_row(),
        labelled_row(say!("packets"), packets, from(TagsBeat::Gaps)),
    ];
    table_pane("Tags", rows)
}

/// The position of each byte that arrived, filled in one to a beat.
fn found_positions_row(figure: &Tags, at: TagsBeat) -> Vec<Cell> {
    let label_mark = match at {
        TagsBeat::Place(_) => Mark::Current,
        _ => Mark::Hidden.when(at < TagsBeat::Place(0)),
    };
    let mut row = vec![Cell::from(say!("position")).marked(label_mark)];
    for (index, placed) in figure.arrived.iter().enumerate() {
        row.push(Cell::math(placed.position).marked(Mark::of(TagsBeat::Place(index), at)));
    }
    row
}

/// The position of every byte that was sent, counting from 1.
fn positions(figure: &Tags) -> impl Iterator<Item = usize> {
    1..=figure.sent.len()
}

/// The value that the receiver puts at `position`, if any.
fn value_at(figure: &Tags, position: usize) -> Option<Element> {
    let placed = figure.arrived.iter().find(|placed| placed.position == position)?;
    Some(placed.byte.value)
}

/// The positions at which the receiver puts nothing.
fn gaps(figure: &Tags) -> Vec<usize> {
    positions(figure).filter(|&position| value_at(figure, position).is_none()).collect()
}
