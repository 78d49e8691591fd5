//! Workings as students write them, and workings that are generated with a slip planted in them.

mod methods;
mod packets;
mod planted;
mod scribe;
mod slips;
mod writing;

use itertools::Itertools;

use super::{WorkMarker, WorkReport};
use crate::notation;
use crate::testing::request;
use crate::typeset::{Glyphs, unicode};

/// The lecture's example. P = x² + x + 1, Q = x³ + 6x² + 6x + 5 and E = x + 5, so packet 2 is wrong.
const ONE_ERROR: &str = "decode 3,1,6,0,3 --mod 7 --errors 1";

fn marker(problem: &str) -> WorkMarker {
    let request = request(problem);
    WorkMarker::new(&notation::read(&request).unwrap().problem, &request).unwrap()
}

fn described(report: &WorkReport) -> String {
    let sign = |line: &super::MarkedLine| line.verdict.sign(Glyphs::Unicode);
    report.lines.iter().map(|line| format!("{} {}    {}", sign(line), line.text, unicode(&line.note))).join("\n")
}

/// Marks a page on which each line comes after the sign that it should get.
#[track_caller]
fn assert_marked(problem: &str, page: &str) -> WorkReport {
    let signed = page.trim().lines().map(|line| line.trim().split_once(' ').unwrap_or((line.trim(), "")));
    let (signs, lines): (Vec<_>, Vec<_>) = signed.unzip();
    let report = marker(problem).mark(&lines);
    let amiss = report.lines.iter().zip(signs).filter(|(line, sign)| line.verdict.sign(Glyphs::Unicode) != *sign);
    let amiss = amiss.map(|(line, sign)| format!("{} should be {sign}", line.text)).join("\n");
    assert!(amiss.is_empty(), "{problem}\n{amiss}\n\n{}", described(&report));
    report
}

/// Marks each line of such a page as if it were the only one.
#[track_caller]
fn assert_each_marked(problem: &str, page: &str) {
    let marker = marker(problem);
    let mut amiss = Vec::new();
    for (sign, line) in page.trim().lines().filter_map(|line| line.trim().split_once(' ')) {
        let report = marker.mark(&[line]);
        if report.lines[0].verdict.sign(Glyphs::Unicode) != sign {
            amiss.push(format!("should be {sign}: {}", described(&report)));
        }
    }
    assert!(amiss.is_empty(), "{problem}\n{}", amiss.join("\n"));
}
