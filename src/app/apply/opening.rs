//! Opening the menu, a session or the form, and keeping what is left behind.

use std::mem;

use super::edits;
use crate::app::progress::Progress;
use crate::app::state::form::Form;
use crate::app::state::menu::{Choice, Menu, MenuItem};
use crate::app::state::mode::Mode;
use crate::app::state::origin::Origin;
use crate::app::state::session::{OpenError, Session};
use crate::app::state::{Dialog, Screen, State};
use crate::lesson::LessonStep;
use crate::lesson::course::{self, CourseLesson};
use crate::notation::Request;
use crate::practice::{Round, Time};

/// What the program opens on.
pub fn first_screen(session: Option<Session>, progress: &Progress, now: Time) -> Screen {
    match session {
        Some(session) => Screen::Session(Box::new(at_usual_pace(session, progress))),
        None => Screen::Menu(menu_with_ways_back(None, progress, now)),
    }
}

/// A typed problem opens at the pace last chosen for one, unless it has been given its own.
fn at_usual_pace(mut session: Session, progress: &Progress) -> Session {
    let step = session.walk.step();
    if session.own_problem().is_some() && session.walk.lesson().chosen_pace.is_none() {
        session.walk.set_pace(progress.pace);
        session.walk.go_to(step);
    }
    session
}

/// Opens a session that was made outside the panes.
pub fn session(state: &mut State, session: Session) {
    show(state, at_usual_pace(session, &state.progress));
}

/// Opens the menu at what was just left.
pub fn menu(state: &mut State) {
    let own = state.sessions().find(|session| !matches!(session.origin, Origin::Course(_)));
    let mut menu = menu_with_ways_back(own, &state.progress, state.now);
    match state.session().map(|session| &session.origin) {
        Some(Origin::Course(lesson)) => menu.select(Choice::Lesson(lesson)),
        _ => menu.select(Choice::Return),
    }
    switch_screen(state, Screen::Menu(menu));
}

fn menu_with_ways_back(own: Option<&Session>, progress: &Progress, now: Time) -> Menu {
    let mut ways_back = Vec::new();
    if let Some(session) = own {
        ways_back.push(MenuItem::back_to(session.name()));
    }
    if let Some(place) = &progress.place
        && let Some(lesson) = course::find(&place.lesson)
        && let Ok(loaded) = lesson.load()
    {
        ways_back.push(MenuItem::resume(lesson, place.step_in(&loaded)));
    }
    ways_back.extend(progress.practice.suggestion(now).map(MenuItem::suggested));
    Menu::new(ways_back)
}

/// Opens a built-in lesson, at the place where it was just left if it wasn't finished.
pub fn lesson(state: &mut State, lesson: &'static CourseLesson) {
    let unfinished = state.left.take_if(|left| left.origin == Origin::Course(lesson) && !left.walk.is_at_end());
    show_or_report(state, unfinished.map_or_else(|| Session::of_course(lesson), Ok));
}

/// Opens a built-in lesson at `step`.
pub fn lesson_at(state: &mut State, chosen: &'static CourseLesson, step: LessonStep) {
    lesson(state, chosen);
    if let Some(session) = state.session_mut() {
        session.walk.go_to(step);
        session.mode = Mode::STEPPING;
    }
}

/// Opens the lesson after the one on show, at any pace that was chosen, and with questions on if they were.
pub fn next_lesson(state: &mut State, next: &'static CourseLesson) {
    let was_trying = state.session().is_some_and(|session| session.tutor.is_on);
    let chosen_pace = state.session().and_then(|session| session.walk.lesson().chosen_pace);
    lesson(state, next);
    if let Some(session) = state.session_mut() {
        session.walk.set_pace(chosen_pace);
        session.tutor.is_on = was_trying;
    }
}

/// Opens a round of practice, in the harder setting if the last session was.
pub fn round(state: &mut State, round: Round) {
    state.seed = round.next(round.level).seed;
    let was_hard = state.sessions().next().is_some_and(|session| session.tutor.is_hard);
    let mut opened = Session::of_round(round);
    if let Ok(session) = &mut opened {
        session.tutor.is_hard = was_hard;
    }
    show_or_report(state, opened);
}

/// Goes back to the user's own problem, file or round.
pub fn own(state: &mut State) {
    let left = state.left.take_if(|left| !matches!(left.origin, Origin::Course(_)));
    if let Some(session) = left.or_else(|| state.own.take()) {
        show(state, session);
    }
}

/// Goes back from an edited problem to its lesson. The menu can still return to the problem.
pub fn left_lesson(state: &mut State) {
    let Screen::Session(session) = &mut state.screen else { return };
    state.own = session.own_problem().and_then(|request| Session::of_problem(request.clone()).ok());
    session.mode = Mode::STEPPING;
    state.flash = edits::return_to_lesson(session).err().map(|error| error.reason);
}

/// Opens the form on `start`, with whatever was typed there before.
pub fn form(state: &mut State, start: Request) {
    let form = match state.drafts.iter().position(|draft| draft.start == start) {
        Some(draft) => state.drafts.remove(draft),
        None => Form::new(start),
    };
    state.dialog = Some(Dialog::Form(form));
}

/// Opens the form's problem: as an edit if the form was over a session. A bad problem keeps the form open.
pub fn submitted_form(state: &mut State) {
    let Some(Dialog::Form(form)) = &mut state.dialog else { return };
    let solved = match Session::of_problem(form.request()) {
        Ok(solved) => solved,
        Err(error) => return form.turn_down(error),
    };
    state.dialog = None;
    match &mut state.screen {
        Screen::Menu(_) => session(state, solved),
        Screen::Session(session) => {
            edits::replace(session, solved);
            session.mode = Mode::STEPPING;
        }
    }
}

fn show_or_report(state: &mut State, opened: Result<Session, OpenError>) {
    match opened {
        Ok(session) => show(state, session),
        Err(error) => state.flash = Some(format!("That could not be opened: {error}")),
    }
}

/// Shows `session`. The one before it is kept only if the user typed it.
fn show(state: &mut State, session: Session) {
    switch_screen(state, Screen::Session(Box::new(session)));
    if let Some(left) = state.left.take()
        && left.own_problem().is_some()
    {
        state.own = Some(left);
    }
}

fn switch_screen(state: &mut State, screen: Screen) {
    if let Screen::Session(left) = mem::replace(&mut state.screen, screen) {
        state.left = Some(*left);
    }
}
