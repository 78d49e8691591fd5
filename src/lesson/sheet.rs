//! A lesson as a sheet: its chapters are numbered problems, and what they ask are lettered parts.

use itertools::Itertools;

use super::part::{Content, Part, SheetRole};
use super::sequence::Lesson;
use super::words::{Card, UNTITLED_QUESTION};
use crate::board::{Text, demand, givens, say};
use crate::engine::position::TraceStep;
use crate::engine::problem::Show;
use crate::typeset::unicode;

/// The chapter of any words before the first problem.
const OPENING: &str = "Introduction";

impl Lesson {
    /// Whether its problems are numbered, so that on paper it is the solutions to a sheet.
    pub fn is_sheet(&self) -> bool {
        self.parts.iter().any(|part| part.on_sheet.role == SheetRole::Numbered)
    }

    /// The same lesson with each problem stated and numbered.
    pub fn as_sheet(&self) -> Self {
        if self.is_sheet() {
            return self.clone();
        }
        let mut parts = Vec::new();
        let mut number = 0;
        for mut group in groups(stated(&self.parts)) {
            if group.iter().any(asks) {
                number += 1;
                give_number(&mut group, number);
            } else {
                let chapter = group[0].chapter.clone();
                name_chapter(&mut group, chapter.as_deref().unwrap_or(OPENING));
                // A slide needs a title, and paper doesn't repeat these.
                if let Some(title) = title_of(&mut group[0]).filter(|title| title.is_empty()) {
                    *title = Text::plain(chapter.as_ref().unwrap_or(&self.title));
                }
            }
            parts.extend(group);
        }
        let mut sheet = Self::new(self.title.clone(), self.about.clone(), parts);
        sheet.title_place = self.title_place.clone();
        sheet.chosen_pace = self.chosen_pace;
        sheet
    }
}

/// Whether `part` sets the student something to do.
fn asks(part: &Part) -> bool {
    let is_question = matches!(part.content, Content::Question(_)) && part.on_sheet.role != SheetRole::LeftOff;
    is_question || part.on_sheet.role == SheetRole::Statement
}

/// `parts` with a full statement before each problem. A figure has one only if its author gave it words.
fn stated(parts: &[Part]) -> Vec<Part> {
    let mut stated: Vec<Part> = Vec::new();
    for part in parts {
        let mut part = part.clone();
        let has_statement = stated.last().is_some_and(|before| before.on_sheet.role == SheetRole::Statement);
        let is_set = |is_figure: bool| part.on_sheet.role != SheetRole::LeftOff && (has_statement || !is_figure);
        if part.worked().is_some_and(|worked| is_set(worked.show != Show::Working)) {
            if !has_statement {
                stated.push(part.statement(Card::default()));
            }
            complete_statement(&mut stated, &part);
            // The statement starts the chapter.
            part.chapter = None;
        }
        stated.push(part);
    }
    stated
}

/// Adds what the author left unsaid to the statement of `problem`, which is the last of the parts `so_far`.
fn complete_statement(so_far: &mut [Part], problem: &Part) {
    let Some(worked) = problem.worked() else { return };
    let Some((Part { content: Content::Card(card), .. }, earlier)) = so_far.split_last_mut() else { return };
    let last_set =
        earlier.iter().tuple_windows().filter(|(before, _)| before.on_sheet.role == SheetRole::Statement).last();
    let carries_on = worked.shown.start > TraceStep::FIRST
        && last_set.and_then(|(_, before)| before.worked()).is_some_and(|before| before.request == worked.request);
    if card.text.is_empty() {
        let opening = if carries_on { say!("Carry on with the same problem.") } else { Text::default() };
        card.text = opening.then(&demand(&worked.trace, &worked.shown));
    }
    if problem.on_sheet.has_givens {
        let known = last_set.and_then(|(_, before)| before.worked()).filter(|_| carries_on);
        card.lines = match known {
            // What arrived would give away what an earlier part asked for.
            Some(before) => {
                let said = givens(&before.trace, &(TraceStep::FIRST..before.shown.end));
                let needed = givens(&worked.trace, &(TraceStep::FIRST..worked.shown.end));
                needed.into_iter().filter(|line| !said.contains(line)).collect()
            }
            None => givens(&worked.trace, &worked.shown),
        };
    }
}

/// The parts of each chapter. Until the author starts one, whatever is asked is a chapter by itself.
fn groups(parts: Vec<Part>) -> Vec<Vec<Part>> {
    let mut groups: Vec<Vec<Part>> = Vec::new();
    for part in parts {
        let open = groups.last_mut().filter(|group| match (&group[0].chapter, &part.chapter) {
            (name, Some(_)) => *name == part.chapter,
            (Some(_), None) => true,
            (None, None) => !asks(&part),
        });
        match open {
            Some(group) => group.push(part),
            None => groups.push(vec![part]),
        }
    }
    groups
}

/// Makes `group` the problem with this `number`. If it asks several things, each gets a letter.
fn give_number(group: &mut [Part], number: usize) {
    let is_lettered = group.iter().filter(|part| asks(part)).count() > 1;
    let own_title = group.iter_mut().find(|part| asks(part)).and_then(title_of).map(|title| unicode(title));
    let name = group[0].chapter.clone().or(own_title).filter(|name| !name.is_empty());
    let heading = match &name {
        Some(name) => format!("Problem {number}: {name}"),
        None => format!("Problem {number}"),
    };
    name_chapter(group, &heading);

    for (index, part) in group.iter_mut().filter(|part| asks(part)).enumerate() {
        part.on_sheet.role = SheetRole::Numbered;
        let Some(title) = title_of(part) else { continue };
        if is_lettered {
            let space = if title.is_empty() { "" } else { " " };
            *title = say!("{number}({}){space}", letters(index)) + title.clone();
        } else if title.is_empty() || Some(unicode(title)) == name {
            *title = Text::plain(&heading);
        }
    }
}

fn name_chapter(group: &mut [Part], name: &str) {
    for part in group {
        part.chapter = Some(name.into());
    }
}

/// The title of words or a question, emptied if it is not the author's.
fn title_of(part: &mut Part) -> Option<&mut Text> {
    let title = match &mut part.content {
        Content::Card(card) => &mut card.title,
        Content::Question(question) => &mut question.card.title,
        Content::Problem(_) => return None,
    };
    if *title == Text::plain(UNTITLED_QUESTION) {
        *title = Text::default();
    }
    Some(title)
}

/// a to z, and then aa, bb and so on.
fn letters(index: usize) -> String {
    let alphabet = ('a'..='z').collect_vec();
    alphabet[index % alphabet.len()].to_string().repeat(1 + index / alphabet.len())
}
