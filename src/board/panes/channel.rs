//! The packets: as sent, as received and as decoded, in a table and as points on a plot.

use itertools::Itertools;

use crate::algebra::Element;
use crate::board::block::row;
use crate::board::phrase::*;
use crate::board::{Block, Cell, Formula, Mark, Moment, Pane, Stroke, Table, Text, math, say};
use crate::engine::check::{Check, CheckStep};
use crate::engine::position::TraceStep;
use crate::engine::problem::{Code, Encoding, Packet, Problem, Script};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::{Answer, Step, Trace};

/// A larger field's plot would not be small.
const LARGEST_PLOTTED: u32 = 13;

/// What is known of the packets. Each list holds them as far as the working has come.
#[derive(Clone)]
struct Known<'a> {
    code: &'a Code,
    /// The message, while it is still to be sent as the first packets.
    message: &'a [Element],
    sent: Option<&'a [Element]>,
    received: Option<&'a [Packet]>,
    decoded: Option<&'a [Element]>,
    /// The finished check, once the message has been read from it.
    read: Option<&'a Check>,
    /// Whether a packet that is not on P has been shown to be a changed one.
    blames: bool,
    current: Option<(Line, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    X,
    Message,
    Sent,
    Received,
    Decoded,
    Agrees,
}

pub fn pane(moment: Moment<'_>) -> Pane<'_> {
    let Some(known) = Known::after(moment.trace, moment.cursor.progress(moment.trace)) else { return Pane::default() };
    let mut pane = known.pane();
    let evaluated = match moment.step() {
        Step::Encode(encoded, _) => Some(&encoded.poly),
        Step::Check(check, _) => Some(&check.poly),
        _ => None,
    };
    if let Some(poly) = evaluated {
        pane.borrowed =
            vec![Block::Formulas(vec![Formula::new(math!("P(x)"), math!("= {}", brief_poly(poly)))]), Block::Gap];
    }
    if let (Step::End, Some(check), Problem::Send(sending)) = (moment.step(), known.read, &moment.trace.problem) {
        let mark = if check.message == sending.message { Mark::Good } else { Mark::Bad };
        pane.blocks.pop();
        pane.blocks.push(Block::Formulas(vec![
            Formula::new(say!("message sent"), whole_message(known.code, &sending.message)),
            Formula::new(say!("message found"), whole_message(known.code, &check.message)).marked(mark),
        ]));
    }
    pane
}

/// The channel as it is after the stages that are over by `step`, with one packet picked out for editing.
pub fn channel_preview(trace: &Trace, step: TraceStep, picked: usize) -> Pane<'_> {
    let stages = trace.stages_before(step + 1).iter().rev();
    let known = Known::after(trace, stages.map(|stage| &stage.last));
    known.map(|known| Known { current: Some((Line::Received, picked)), ..known }.pane()).unwrap_or_default()
}

fn whole_message(code: &Code, symbols: &[Element]) -> Text {
    let word = code.script.spell(symbols).map(|word| format!(" = “{word}”"));
    math!("{}", symbols.iter().join(", ")) + Text::plain(&word.unwrap_or_default())
}

impl<'a> Known<'a> {
    /// What is known after these steps of `trace`, which come latest first.
    fn after(trace: &'a Trace, progress: impl Iterator<Item = &'a Step>) -> Option<Self> {
        let code = trace.problem.code()?;
        let mut known = Self {
            code,
            message: &[],
            sent: None,
            received: None,
            decoded: None,
            read: None,
            blames: false,
            current: None,
        };
        match (&trace.problem, &trace.answer) {
            (Problem::Send(sending), _) if code.encoding == Encoding::Values => known.message = &sending.message,
            (Problem::Decode { .. }, Answer::Decoding(decoding)) => known.received = Some(&decoding.reception.received),
            _ => {}
        }
        for step in progress.collect_vec().into_iter().rev() {
            known.current = None;
            match step {
                Step::Encode(_, EncodeStep::Plan) => known.sent = Some(&[]),
                Step::Encode(encoded, EncodeStep::Evaluate(at)) => {
                    (known.sent, known.current) = (Some(&encoded.codeword[..=*at]), Some((Line::Sent, *at)));
                }
                Step::Transmit(transmission, at) => {
                    (known.received, known.current) =
                        (Some(&transmission.received[..=*at]), Some((Line::Received, *at)));
                    known.message = &[];
                }
                Step::Check(check, CheckStep::Compare(at)) => {
                    (known.decoded, known.current) = (Some(&check.codeword[..=*at]), Some((Line::Decoded, *at)));
                    known.blames = check.passes;
                }
                Step::Check(check, at) => {
                    (known.decoded, known.blames) = (Some(&check.codeword[..]), check.passes);
                    known.read = (*at == CheckStep::Message).then_some(check);
                }
                _ => {}
            }
        }
        Some(known)
    }

    /// What packet `index` should have been, as far as anyone on screen knows.
    fn truth(&self, index: usize) -> Option<Element> {
        let known = self.sent.or(self.decoded.filter(|_| self.blames));
        known.and_then(|values| values.get(index)).or(self.message.get(index)).copied()
    }

    fn arrival(&self, index: usize) -> Option<Packet> {
        self.received?.get(index).copied()
    }

    fn is_changed(&self, index: usize) -> bool {
        self.truth(index).zip(self.arrival(index).flatten()).is_some_and(|(truth, arrived)| truth != arrived)
    }

    fn pane(&self) -> Pane<'a> {
        let (code, table) = (self.code, Block::Table(self.table()));
        let mut blocks = vec![table.clone()];
        if let (Script::Alphabet(letters), None) = (&code.script, self.decoded) {
            let key = letters.iter().enumerate().map(|(number, letter)| format!("{letter}\u{a0}{number}")).join(", ");
            blocks.extend([Block::Gap, Block::Formulas(vec![Formula::new(say!("alphabet"), Text::plain(&key))])]);
        }
        if let Some(check) = self.read {
            let label = if code.encoding == Encoding::Secret { say!("secret") } else { say!("message") };
            blocks.extend([
                Block::Gap,
                Block::Formulas(vec![Formula::new(label, whole_message(code, &check.message)).marked(Mark::New)]),
            ]);
        }
        let gist = match (self.received, self.sent) {
            (Some(received), _) => {
                Text::plain(&format!("received {}", brief_list(received.iter().copied().map(packet))))
            }
            (_, Some(sent @ [_, ..])) => say!("sent {}", brief_list(sent)),
            _ => say!("{} to make", counted(code.points.len(), unit(code))),
        };
        Pane {
            title: if code.encoding == Encoding::Secret { "Shares" } else { "Channel" }.into(),
            gist,
            summary: vec![table],
            blocks,
            aside: Vec::from_iter(self.plot().map(Block::Table)),
            optional: true,
            legend: Some(self.legend()),
            legend_is_for_aside: true,
            ..Pane::default()
        }
    }

    fn legend(&self) -> &'static str {
        let indices = || 0..self.code.points.len();
        if indices().any(|index| self.is_changed(index)) {
            // Only the sender's side knows the truth.
            if self.sent.is_some() {
                "● good  ✗ changed  ○ as sent"
            } else {
                "● on P  ✗ not on P  ○ P's value"
            }
        } else if indices().any(|index| self.arrival(index) == Some(None) && self.truth(index).is_some()) {
            "● arrived  ○ lost"
        } else {
            "● a point (x, value)"
        }
    }

    fn table(&self) -> Table<'a> {
        let lines = [
            (Line::X, true),
            (Line::Message, !self.message.is_empty()),
            (Line::Sent, self.sent.is_some()),
            (Line::Received, self.received.is_some()),
            (Line::Decoded, self.decoded.is_some()),
            (Line::Agrees, self.decoded.is_some()),
        ];
        // A line of symbols is followed by its letters.
        let spelled = |line| self.code.script != Script::Numbers && !matches!(line, Line::X | Line::Agrees);
        let shown = lines.into_iter().filter(|&(_, shown)| shown).map(|(line, _)| line);
        let rows =
            shown.flat_map(|line| [Some((line, false)), spelled(line).then_some((line, true))]).flatten().collect_vec();
        let focus =
            self.current.and_then(|(line, index)| Some((rows.iter().position(|row| row.0 == line)?, index + 1)));
        let first_change =
            (0..self.code.points.len()).find(|&index| self.is_changed(index)).map(|index| (0, index + 1));
        let (known, largest) = (self.clone(), self.code.field.order() - 1);
        Table::new(rows.len(), self.code.points.len() + 1, move |row, column| known.cell(rows[row], column))
            .with_ruler(move |column| if column == 0 { Cell::words("received") } else { Cell::math(largest) })
            .pinned([0])
            .focused(focus.or(first_change))
    }

    fn cell(&self, (line, as_letters): (Line, bool), column: usize) -> Cell {
        let is_current = |index| self.current == Some((line, index));
        let Some(index) = column.checked_sub(1) else {
            let label = match line {
                _ if as_letters => return Cell::default(),
                Line::X => math!("x"),
                Line::Message => say!("message"),
                Line::Sent if self.code.encoding == Encoding::Secret => say!("share"),
                Line::Sent => say!("sent"),
                Line::Received => say!("received"),
                Line::Decoded => say!("decoded"),
                Line::Agrees => say!("same?"),
            };
            return Cell::from(label).marked(Mark::Current.when(self.current.is_some_and(|current| current.0 == line)));
        };
        let at = |values: Option<&[Element]>| values?.get(index).copied();
        let value = match line {
            Line::X => {
                let mark = Mark::Picked.when(self.current.is_some_and(|current| current.1 == index));
                return Cell::math(self.code.points[index]).marked(mark);
            }
            Line::Agrees => {
                return match at(self.decoded).zip(self.arrival(index).flatten()) {
                    Some((decoded, arrived)) if decoded == arrived => Cell::words("✓").marked(Mark::Good),
                    Some(_) => Cell::words("✗").marked(Mark::Bad),
                    None => Cell::default(),
                };
            }
            Line::Received if self.arrival(index) == Some(None) && !as_letters => {
                return Cell::words("_").marked(Mark::Bad);
            }
            Line::Received => self.arrival(index).flatten(),
            Line::Message => at(Some(self.message)),
            Line::Sent => at(self.sent),
            Line::Decoded => at(self.decoded),
        };
        let changed = line == Line::Received && self.is_changed(index);
        match (value, as_letters) {
            (None, _) => Cell::default(),
            (Some(value), false) => {
                Cell::math(value).marked(if changed { Mark::Corrupt } else { Mark::New.when(is_current(index)) })
            }
            (Some(value), true) => {
                Cell::words(&String::from_iter(self.code.script.letter(value))).marked(Mark::Bad.when(changed))
            }
        }
    }

    fn plot(&self) -> Option<Table<'a>> {
        let (order, points) = (self.code.field.order(), &self.code.points);
        let spot = |index: usize, y: Element| {
            let (arrival, is_truth) = (self.arrival(index), self.truth(index) == Some(y));
            match arrival {
                Some(Some(arrived)) if arrived == y && self.is_changed(index) => Cell::words("✗").marked(Mark::Bad),
                Some(Some(arrived)) if arrived == y => Cell::words("●"),
                Some(_) if is_truth => Cell::words("○"),
                None if is_truth => Cell::words("●"),
                _ => Cell::words("·").marked(Mark::Faint),
            }
        };
        let line = |y| {
            let spots = (0..points.len()).map(|index| spot(index, y));
            itertools::chain(
                [Cell::math(format!("{y:>width$}", width = (order - 1).to_string().len())), Stroke::Down.into()],
                spots,
            )
            .collect()
        };
        let mut axis = row(Cell::default(), points);
        axis.insert(1, Cell::default());
        (order <= LARGEST_PLOTTED)
            .then(|| Table::of_rows((0..order).rev().map(line).chain([axis]).collect()).frozen(2, 0))
    }
}
