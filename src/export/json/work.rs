//! The marks on a student's own working.

use serde::Serialize;

use crate::typeset::unicode;
use crate::work::{LineVerdict, MarkedLine, WorkReport};

/// The value of `work`.
#[derive(Serialize)]
pub struct WorkJson<'a> {
    first_wrong: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fits_locator_sign: Option<&'static str>,
    lines: Vec<LineJson<'a>>,
}

#[derive(Serialize)]
struct LineJson<'a> {
    line: usize,
    verdict: &'static str,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    carried_from: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    slip: Option<&'static str>,
    #[serde(skip_serializing_if = "String::is_empty")]
    note: String,
}

impl<'a> WorkJson<'a> {
    /// The marks in `report`.
    pub fn new(report: &'a WorkReport) -> Self {
        Self {
            first_wrong: report.first_wrong().map(|line| line.number),
            fits_locator_sign: report.other_sign.map(<&str>::from),
            lines: report.lines.iter().map(LineJson::new).collect(),
        }
    }
}

impl<'a> LineJson<'a> {
    fn new(line: &'a MarkedLine) -> Self {
        let (verdict, carried_from) = match line.verdict {
            LineVerdict::Right => ("right", None),
            LineVerdict::Wrong => ("wrong", None),
            LineVerdict::Carried(slip) => ("wrong", Some(slip)),
            LineVerdict::Unread => ("unread", None),
        };
        let slip = line.mistake.map(<&str>::from);
        Self { line: line.number, verdict, text: &line.text, carried_from, slip, note: unicode(&line.note) }
    }
}
