use itertools::Itertools;

use super::{Shown, line, numbers, table};
use crate::algebra::Unreduced;
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Table, Text, math, say};
use crate::engine::figures::losses::*;

fn lost() -> Cell {
    Cell::words("_").marked(Mark::Bad)
}

pub fn repeat(it: &Repeat, at: RepeatBeat) -> Shown<'_> {
    let (n, r, order) = (it.message.len(), it.losses, it.order);
    let cell = move |row: usize, column: usize| match column {
        0 => Cell::words(&format!("copy {}", row + 1)),
        1 if row < r && at >= RepeatBeat::Worst => lost(),
        _ => Cell::math(it.message[column - 1]).marked(Mark::Pivot.when(column == 1 && at == RepeatBeat::Worst)),
    };
    let (cost, least) = (format!("{n}*({r} + 1) = {}", n * (r + 1)), format!("{n} + {r} = {}", n + r));
    let counts = vec![
        Formula::new(say!("by repeating"), math!("{cost}")).marked(Mark::of(RepeatBeat::Cost, at)),
        Formula::new(say!("at the least"), math!("{least}")).marked(Mark::of(RepeatBeat::Least, at)),
    ];
    let words = match at {
        RepeatBeat::Copies => (
            say!("Send it again and again"),
            say!("{} copies", r + 1),
            say!(
                "Each number travels alone, as a packet. Any {} may be lost, so we send every number {} times.",
                counted(r, "packet"),
                r + 1
            ),
        ),
        RepeatBeat::Worst => (
            say!("The worst case"),
            Text::default(),
            say!(
                "All the losses may fall on one number. One copy of it is left, so we needed every one of the {}.",
                r + 1
            ),
        ),
        RepeatBeat::Cost => (
            say!("The cost"),
            say!("`{cost}` packets"),
            say!(
                "For `n` numbers and `r` losses that is `n(r + 1)`. Most of it is wasted: a copy helps only its own number."
            ),
        ),
        RepeatBeat::Least => (
            say!("The least possible"),
            say!("`{least}` packets"),
            say!(
                "With fewer, only {} might arrive. They can show `{order}^{}` patterns, but there are `{order}^{n}` messages, so some would look alike. Can we get by with `n + r`?",
                n - 1,
                n - 1
            ),
        ),
    };
    let copies = Table::new(r + 1, n + 1, cell).with_ruler(move |column| {
        if column == 0 { Cell::words(&format!("copy {}", r + 1)) } else { Cell::math(order - 1) }
    });
    Shown::new("Repetition", vec![Block::Table(copies), Block::Gap, Block::Formulas(counts)], words)
}

pub fn sum(it: &Sum, at: SumBeat) -> Shown<'_> {
    let (field, n) = (it.field, it.packets.len() - 1);
    let cell = move |row: usize, column: usize| match (row.checked_sub(2), column) {
        (_, 0) if row == 0 => Cell::default(),
        _ if row == 0 => Cell::words(&if column > n { "sum".into() } else { format!("no. {column}") }),
        (None, 0) => Cell::words("sent").marked(Mark::of(SumBeat::Add, at).label()),
        (None, _) => Cell::math(it.packets[column - 1]).marked(Mark::New.when(at == SumBeat::Add && column > n)),
        (Some(gone), _) if SumBeat::Lose(gone) > at => Cell::default(),
        (Some(gone), 0) => Cell::words("arrives").marked(Mark::of(SumBeat::Lose(gone), at).label()),
        (Some(gone), _) if gone + 1 == column => lost(),
        _ => Cell::math(it.packets[column - 1]),
    };
    let raw = |index: usize| Unreduced::from(it.packets[index]);
    let words = match at {
        SumBeat::Add => (
            say!("Send the sum as well"),
            math!(
                "{} = {}",
                brief_sum(it.packets[..n].iter().map(ToString::to_string)),
                reduced(field, (0..n).fold(0, |total, index| field.raw_add(total, raw(index))))
            ),
            say!(
                "One extra packet, {}, has something of every number in it. So it can stand in for any of them.",
                in_field(field)
            ),
        ),
        SumBeat::Lose(gone) if gone == n => (
            say!("Lose the sum"),
            say!("no harm"),
            say!(
                "The message itself arrived. So {} packets survive any one loss, where repeating would take {}.",
                n + 1,
                2 * n
            ),
        ),
        SumBeat::Lose(gone) => {
            let others = || (0..n).filter(|&index| index != gone);
            let terms = itertools::chain([raw(n).to_string()], others().map(|index| format!("-{}", raw(index))));
            let value = others().fold(raw(n), |rest, index| field.raw_sub(rest, raw(index)));
            (
                say!("Lose number {}", gone + 1),
                math!("{} = {}", brief_sum(terms), reduced(field, value)),
                say!("Take what did arrive from the sum, and what is left is the lost {}.", it.packets[gone]),
            )
        }
    };
    let focus = if let SumBeat::Lose(gone) = at { (gone + 2, gone + 1) } else { (1, n + 1) };
    let ruler = move |column| if column == 0 { Cell::words("arrives") } else { Cell::math(field.order() - 1) };
    Shown::new(
        "A sum for a spare",
        vec![Block::Table(Table::new(n + 3, n + 2, cell).with_ruler(ruler).pinned([0, 1]).focused(Some(focus)))],
        words,
    )
}

pub fn tags(it: &Tags, at: TagsBeat) -> Shown<'_> {
    use TagsBeat::*;
    let (p, kinds, count) = (u64::from(it.order), u64::from(it.ring.modulus), it.sent.len());
    let (sent, arrived) = (|| it.sent.iter(), || it.arrived.iter().map(|(byte, _)| byte));
    let position =
        |(index, (_, position)): (usize, &(_, usize))| Cell::math(position).marked(Mark::of(Place(index), at));
    let placed = |position| it.arrived.iter().find(|arrived| arrived.1 == position).map(|(byte, _)| byte.value);
    let placing = matches!(at, Place(_));
    let mut positions =
        line(say!("position"), it.arrived.iter().enumerate().map(position), Mark::Hidden.when(at < Place(0)));
    positions[0].mark = if placing { Mark::Current } else { positions[0].mark };
    let rows = vec![
        line(say!("position"), numbers(1..=count), Mark::Plain),
        line(say!("value"), numbers(sent().map(|byte| byte.value)), Mark::Plain),
        line(say!("tag"), numbers(sent().map(|byte| byte.tag)), Mark::of(Tag, at)),
        line(say!("byte sent"), numbers(sent().map(|byte| byte.packed)), Mark::of(Pack, at)),
        Vec::new(),
        line(say!("arrives"), numbers(arrived().map(|byte| byte.packed)), Mark::of(Vanish, at)),
        line(say!("tag"), numbers(arrived().map(|byte| byte.tag)), Mark::of(Unpack, at)),
        line(say!("value"), numbers(arrived().map(|byte| byte.value)), Mark::of(Unpack, at)),
        positions,
        Vec::new(),
        line(
            say!("packets"),
            (1..=count).map(|position| placed(position).map_or(lost(), Cell::math)),
            Mark::of(Gaps, at),
        ),
    ];
    let (first, gaps) = (it.sent[0], (1..=count).filter(|&position| placed(position).is_none()).collect_vec());
    let words = match at {
        Tag => (
            say!("Tag each position"),
            say!("mod {kinds}"),
            say!(
                "Up to {} may vanish, so we use {kinds} tags. Beside each value goes its position mod {kinds}.",
                counted(kinds - 1, "byte")
            ),
        ),
        Pack => (
            say!("Pack both in a byte"),
            math!("{}*{p} + {} = {}", first.tag, first.value, first.packed),
            say!("A value is below {p}, so the tag times {p}, plus the value, keeps the two apart."),
        ),
        Room => (
            say!("Is there room?"),
            math!("{p}*{kinds} = {} {} 256", p * kinds, if p * kinds <= 256 { '≤' } else { '>' }),
            say!(
                "A byte has 256 values, and every pair of value and tag needs one. So `p*(k + 1) ≤ 256`: {}.",
                if p * kinds <= 256 {
                    "more tags mean a smaller prime"
                } else {
                    "these don't fit, so it would take a smaller prime"
                }
            ),
        ),
        Vanish => (
            say!("Bytes vanish"),
            say!("{} of {count} arrive", it.arrived.len()),
            say!(
                "The rest close up, leaving no gap. The receiver can count that {} went missing, but not see where.",
                gaps.len()
            ),
        ),
        Unpack => {
            let byte = it.arrived[0].0;
            (
                say!("Unpack"),
                math!("{} = {}*{p} + {}", byte.packed, byte.tag, byte.value),
                say!("Dividing a byte by {p} gives its tag, with its value as the remainder."),
            )
        }
        Place(index) => {
            let ((byte, position), next) =
                (it.arrived[index], index.checked_sub(1).map_or(1, |index| it.arrived[index].1 + 1));
            let sentence = match position - next {
                0 => say!(
                    "Position {next} is due, with tag {}, and that is this byte's tag. It would take {kinds} missing in a row to fool us, and that is too many.",
                    byte.tag
                ),
                skipped => say!(
                    "Position {next} is due, with tag {}, but this byte has {}. The next position with that tag is {position}, so {} vanished here.",
                    it.sent[next - 1].tag,
                    byte.tag,
                    counted(skipped, "byte")
                ),
            };
            (say!("Place the {}", byte.packed), say!("position {position}"), sentence)
        }
        Gaps => (
            say!("The gaps are back"),
            if gaps.is_empty() { say!("there were none") } else { say!("at {}", brief_and(&gaps)) },
            say!(
                "Every value is in its place again. These are now ordinary lost packets, which interpolation can mend."
            ),
        ),
    };
    Shown::new("Tags", vec![table(rows)], words)
}
