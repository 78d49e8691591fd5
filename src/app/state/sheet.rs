//! The sheet on which a student types their own working, to have it marked.

use std::rc::Rc;

use tui_input::Input;

use crate::work::{MarkedLine, WorkMarker, WorkReport};

/// Lines of working on one problem, of which one is being typed.
#[derive(Clone)]
pub struct Sheet {
    pub marker: WorkMarker,
    /// There is always at least one.
    pub lines: Vec<Input>,
    /// The index of the line that is being typed.
    pub row: usize,
    /// The marks on the lines as they last stood.
    pub report: Rc<WorkReport>,
}

impl Sheet {
    /// A blank sheet.
    pub fn new(marker: WorkMarker) -> Self {
        Self { marker, lines: vec![Input::default()], row: 0, report: Rc::default() }
    }

    /// What each line says.
    pub fn texts(&self) -> Vec<&str> {
        self.lines.iter().map(Input::value).collect()
    }

    /// Whether nothing has been typed.
    pub fn is_blank(&self) -> bool {
        self.lines.iter().all(|line| line.value().trim().is_empty())
    }

    /// Brings the marks up to date.
    pub fn mark(&mut self) {
        let texts = self.texts();
        if !self.report.lines.iter().map(|line| &line.text).eq(&texts) {
            self.report = Rc::new(self.marker.mark(&texts));
        }
    }

    /// The mark on the line at `index`, unless it has been changed since.
    pub fn mark_of(&self, index: usize) -> Option<&MarkedLine> {
        self.report.lines.get(index).filter(|marked| marked.text == self.lines[index].value())
    }
}
