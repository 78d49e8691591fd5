//! All that is written at a step, as plain strings.

use crate::board::{Atom, Atoms, Block, Board, CellContent, Excerpt, FirstUses, Moment, Text, TextSpan, narrate, pose};
use crate::engine::cursor::Cursor;
use crate::engine::position::TraceStep;
use crate::engine::trace::Trace;

/// What some texts and blocks say.
#[derive(Default)]
pub struct Transcript {
    /// Everything, with a line for each text and each row of a table.
    pub text: String,
    /// Each formula, joined with the lines that carry it on.
    pub formulas: Vec<String>,
}

/// What is written at one step.
pub struct StepTranscript {
    /// The question for a room, the narration and its arithmetic.
    pub told: Transcript,
    /// The pane in which the step happens.
    pub shown: Transcript,
}

impl StepTranscript {
    /// The step `at` of `trace`, to which this moves `cursor`.
    pub fn new(trace: &Trace, cursor: &mut Cursor, at: TraceStep) -> Self {
        cursor.seek(trace, at);
        // As if each step were the first on show, so that every sentence comes in its long form.
        let first_uses = &FirstUses::from_step(trace.range().end);
        let excerpt = Excerpt { first: TraceStep::FIRST, last: trace.last_step(), first_number: 1 };
        let moment = Moment { trace, cursor, notes: &[], first_uses, fold: None, is_trying: false, excerpt };
        let Board { narration, panes, active } = Board::new(narrate(moment), Some(moment));

        let mut told = Transcript::default();
        for text in [&pose(moment), &narration.headline(), &narration.sentence].into_iter().chain(&narration.remarks) {
            told.add_line(text);
        }
        told.add_line(&narration.short_sentence.unwrap_or_default());
        told.add_blocks(&narration.why.blocks());

        let pane = &panes[active.index()];
        let mut shown = Transcript::default();
        shown.add_blocks(&pane.blocks);
        shown.add_blocks(&pane.aside);
        shown.text += pane.legend.unwrap_or_default();
        Self { told, shown }
    }
}

impl Transcript {
    /// Adds `text` on a line of its own.
    pub fn add_line(&mut self, text: &Text) {
        self.add(text);
        self.text.push('\n');
    }

    fn add(&mut self, text: &Text) {
        for span in text.spans() {
            match span {
                TextSpan::Words(words) => self.text += words,
                TextSpan::Formula(atoms) => self.add_formula(typed(atoms)),
            }
        }
    }

    fn add_formula(&mut self, formula: String) {
        self.text += &formula;
        let carries_on = formula.starts_with("= ") || formula.starts_with("≡ ");
        match self.formulas.last_mut() {
            Some(last) if carries_on => *last += &format!(" {formula}"),
            _ => self.formulas.push(formula),
        }
    }

    fn add_blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Text(text) => self.add_line(text),
                Block::Formulas(lines) => {
                    for line in lines {
                        self.add(&line.left);
                        self.text.push(' ');
                        self.add_line(&line.right);
                    }
                }
                Block::Table(table) => {
                    for row in 0..table.height {
                        table.row(row).for_each(|cell| self.add_cell(&cell.content));
                        self.text.push('\n');
                    }
                }
                Block::Plot(plot) => plot.dots.iter().for_each(|dot| self.add_line(&dot.label)),
                Block::Gap => {}
            }
        }
    }

    fn add_cell(&mut self, content: &CellContent) {
        match content {
            CellContent::Text(text) => self.add(text),
            CellContent::Term(sign, term) => {
                self.text.extend(sign);
                self.add(term);
            }
            CellContent::Blank | CellContent::Stroke(_) => return,
        }
        self.text.push(' ');
    }
}

/// A formula with its powers after `^` and its indices after `_`.
fn typed(atoms: Atoms) -> String {
    let typed_atom = |atom| match atom {
        Atom::Symbols(symbols) => String::from(symbols),
        Atom::Power(power) => format!("^{power}"),
        Atom::Index(index) => format!("_{index}"),
        Atom::Space => " ".into(),
    };
    atoms.map(typed_atom).collect()
}
