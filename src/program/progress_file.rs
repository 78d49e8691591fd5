//! The JSON in which progress is saved.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::app::progress::{Bookmark, Progress};
use crate::engine::pace::Pace;
use crate::lesson::LessonStep;
use crate::practice::{Level, RECENT_ANSWERS, Standing, Standings, Time};

/// The version of the format that this program reads and writes.
const VERSION: u64 = 1;

/// The whole file. Keys that this version doesn't know are passed over.
#[derive(Serialize, Deserialize)]
struct SavedProgress {
    version: u64,
    finished: BTreeSet<String>,
    resume: Option<SavedPlace>,
    /// Any value is taken, so that a later version's paces do no harm.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pace: Value,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    practice: BTreeMap<String, SavedStanding>,
}

/// How one topic of practice has gone.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct SavedStanding {
    level: usize,
    recent: Vec<bool>,
    answered: u64,
    /// In seconds since 1970.
    practised: u64,
}

impl From<SavedStanding> for Standing {
    fn from(SavedStanding { level, mut recent, answered, practised }: SavedStanding) -> Self {
        recent.drain(..recent.len().saturating_sub(RECENT_ANSWERS));
        Self { level: Level::numbered(level), recent, answered, practised: Time(practised) }
    }
}

impl From<Standing> for SavedStanding {
    fn from(Standing { level, recent, answered, practised }: Standing) -> Self {
        Self { level: level.number(), recent, answered, practised: practised.0 }
    }
}

/// A lesson that was left part way.
#[derive(Serialize, Deserialize)]
struct SavedPlace {
    lesson: String,
    /// Counted from 1.
    step: usize,
    /// Any value is taken, since the place can do without it.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    landmark: Value,
}

/// Why a file gave no progress.
#[derive(Debug, PartialEq, Eq)]
pub enum ProgressError {
    /// It is in a later version of the format.
    Newer,
    Damaged,
}

/// The progress that a file's `text` holds.
pub fn parse(text: &str) -> Result<Progress, ProgressError> {
    // The version is read by itself first, since the rest of a newer file may have any shape.
    let json: Value = serde_json::from_str(text).map_err(|_| ProgressError::Damaged)?;
    match json["version"].as_u64() {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(ProgressError::Newer),
        _ => return Err(ProgressError::Damaged),
    }
    // Serde would take a list for a struct's fields, but no version writes one.
    if json["resume"].is_array() {
        return Err(ProgressError::Damaged);
    }
    let saved = SavedProgress::deserialize(json).map_err(|_| ProgressError::Damaged)?;
    let pace = saved.pace.as_str().and_then(|name| name.parse().ok());
    let practice = Standings(saved.practice.into_iter().map(|(topic, standing)| (topic, standing.into())).collect());
    let mut progress = Progress { finished: saved.finished, place: None, pace, practice };
    if let Some(SavedPlace { lesson, step, landmark }) = saved.resume {
        let step = LessonStep::numbered(step).ok_or(ProgressError::Damaged)?;
        progress.place = Some(Bookmark { lesson, step, landmark: serde_json::from_value(landmark).ok() });
    }
    Ok(progress)
}

/// Writes the text of a file that holds `progress`.
pub fn write(out: &mut dyn Write, progress: Progress) -> io::Result<()> {
    let resume = progress.place.map(|Bookmark { lesson, step, landmark }| SavedPlace {
        lesson,
        step: step.number(),
        landmark: serde_json::to_value(landmark).unwrap_or_default(),
    });
    let pace = progress.pace.map(Pace::name).into();
    let practice = progress.practice.0.into_iter().map(|(topic, standing)| (topic, standing.into())).collect();
    let saved = SavedProgress { version: VERSION, finished: progress.finished, resume, pace, practice };
    serde_json::to_writer_pretty(&mut *out, &saved)?;
    writeln!(out)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::course;

    /// As rsteps 0.1.0 wrote it, after two lessons and three steps of the next.
    const SAMPLE: &str = include_str!("../../tests/samples/progress-0.1.0.json");

    #[test]
    fn a_released_versions_file_is_read_whole_and_written_the_same() {
        let progress = parse(SAMPLE).unwrap();
        assert_eq!(Vec::from_iter(&progress.finished), ["arithmetic", "polynomials"]);
        assert_eq!(progress.place, Some(Bookmark { lesson: "secret".into(), step: LessonStep::at(3), landmark: None }));

        let mut written = Vec::new();
        write(&mut written, progress).unwrap();
        assert_eq!(String::from_utf8(written).unwrap(), SAMPLE.replace("\r\n", "\n"));
    }

    #[test]
    fn a_landmark_is_saved_beside_the_keys_that_the_released_version_reads() {
        let mut progress = Progress::default();
        progress.visit("gf5", &course::find("gf5").unwrap().load().unwrap(), LessonStep::at(6));
        let mut written = Vec::new();
        write(&mut written, progress.clone()).unwrap();
        let json: Value = serde_json::from_slice(&written).unwrap();
        assert_eq!(json["version"], 1);
        assert_eq!(json["resume"]["step"], 7);
        assert_eq!(json["resume"]["landmark"]["part"], "send 1,1,4");
        assert_eq!(parse(&json.to_string()), Ok(progress));
    }

    #[test]
    fn unknown_keys_repeats_and_a_missing_place_are_forgiven() {
        for text in [
            r#"{"version": 1, "finished": ["gf5"]}"#,
            r#"{"version": 1, "finished": ["gf5", "gf5"], "resume": null, "later": {}}"#,
            r#"{"version": 1, "finished": [], "finished": ["gf5"]}"#,
            r#"{"version": 1, "finished": ["gf5"], "resume": {"lesson": "later", "step": 1, "landmark": 2}}"#,
        ] {
            assert_eq!(Vec::from_iter(parse(text).unwrap().finished), ["gf5"], "{text}");
        }
    }

    #[test]
    fn a_later_versions_topics_are_kept_and_its_levels_are_brought_into_range() {
        let text = r#"{"version": 1, "finished": [], "practice": {"later": {"level": 9, "recent": [true]}}}"#;
        let mut written = Vec::new();
        write(&mut written, parse(text).unwrap()).unwrap();
        let standings = parse(&String::from_utf8(written).unwrap()).unwrap().practice;
        assert_eq!(standings.0["later"], Standing { level: Level::Four, recent: vec![true], ..Standing::default() });
    }

    #[test]
    fn a_file_of_the_wrong_shape_is_damaged_unless_it_is_newer() {
        for text in [
            "",
            "[1, [], null]",
            r#"{"finished": []}"#,
            r#"{"version": 0, "finished": []}"#,
            r#"{"version": 1}"#,
            r#"{"version": 1, "finished": [5]}"#,
            r#"{"version": 1, "finished": [], "resume": ["gf5", 1]}"#,
            r#"{"version": 1, "finished": [], "resume": {"lesson": "gf5", "step": 0}}"#,
        ] {
            assert_eq!(parse(text), Err(ProgressError::Damaged), "{text}");
        }
        assert_eq!(parse(r#"{"version": 2, "finished": 5}"#), Err(ProgressError::Newer));
    }
}
