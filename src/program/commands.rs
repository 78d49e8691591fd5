//! What each subcommand does.

use std::rc::Rc;

use super::arguments::{
    Arguments, Cutting, OpenArguments, PracticeArguments, Printing, ProblemArguments, Subcommand, Viewing,
    WorksheetArguments, completion_script,
};
use super::error::RunError;
use super::excerpt::cut;
use super::host::Host;
use super::input::{self, STANDARD_INPUT};
use super::job::{Job, Opening, Printout, Start};
use super::lessons;
use super::store::Store;
use crate::app::state::session::{OpenError, Session};
use crate::board;
use crate::export::{Document, Format};
use crate::lesson::{Lesson, LessonStep};
use crate::notation::{Parameter, excerpt, leaves_to_chance};
use crate::practice::{Suggestion, tasks_of};
use crate::typeset::unicode;

/// Reads what the arguments name and solves their problem, and says what is left to do.
pub fn plan(arguments: &Arguments, host: &dyn Host) -> Result<Job, RunError> {
    let run = Run { host, is_input_piped: is_input_piped(arguments) };
    let Some(subcommand) = &arguments.subcommand else { return Ok(run.menu()) };
    match subcommand {
        Subcommand::List => Ok(Job::Say(lessons::list())),
        Subcommand::Open(open) if open.questions || open.solutions => run.sheet(open),
        Subcommand::Open(open) => {
            run.show(lessons::open(&open.lesson, host)?, &open.viewing, &open.printing, &open.cutting)
        }
        Subcommand::Problem(problem) => match &problem.work {
            Some(path) => run.mark(problem, path),
            None => run.show(solve(problem, host)?, &problem.viewing, &problem.printing, &problem.cutting),
        },
        Subcommand::Practice(practice) => {
            run.show(run.practice(practice)?, &practice.viewing, &practice.printing, &Cutting::default())
        }
        Subcommand::Worksheet(sheet) => run.worksheet(sheet),
        Subcommand::Check(check) => Ok(Job::Say(lessons::check(&check.lesson, host)?)),
        Subcommand::Completions(completions) => Ok(Job::Say(completion_script(completions.shell))),
    }
}

fn is_input_piped(arguments: &Arguments) -> bool {
    let Some(Subcommand::Problem(problem)) = &arguments.subcommand else { return false };
    problem.file.as_deref() == Some(STANDARD_INPUT)
}

/// One run of the program.
struct Run<'a> {
    host: &'a dyn Host,
    /// Whether standard input holds the problem, so that keys must come from the terminal itself.
    is_input_piped: bool,
}

impl Run<'_> {
    /// Opens the menu, or with no terminal, lists what is on it.
    fn menu(&self) -> Job {
        if self.host.has_screen(self.is_input_piped) {
            Job::Interact(Opening::default())
        } else {
            Job::Say(lessons::list())
        }
    }

    fn is_on_paper(&self, printing: &Printing) -> bool {
        printing.is_wanted() || !self.host.has_screen(self.is_input_piped)
    }

    /// Makes a round of practice. What is printed never depends on saved progress.
    fn practice(&self, practice: &PracticeArguments) -> Result<Session, OpenError> {
        let options = &practice.problems;
        let mut round = options.round(self.host.fresh_seed());
        if self.is_on_paper(&practice.printing) {
            return Session::of_round(round);
        }
        let standings = Store::new(self.host.storage()).peek().unwrap_or_default().practice;
        let mut greeting = None;
        if options.leaves_topic_open() {
            greeting = Some("A little of everything first, to find what you need to practise.".into());
            if let Some(Suggestion { topic, reason }) = standings.suggestion(self.host.now()) {
                round.topic = topic;
                greeting = Some(format!("Why {}? It is {reason}.", topic.name()));
            }
        }
        round.level = options.level_for(round.topic, &standings);
        let mut session = Session::of_round(round)?;
        session.greeting = greeting;
        Ok(session)
    }

    /// Prints a lesson as a sheet, or as that sheet's solutions.
    fn sheet(&self, open: &OpenArguments) -> Result<Job, RunError> {
        let printing = &open.printing;
        let sheet = lessons::open(&open.lesson, self.host)?.walk.lesson().as_sheet();
        if open.solutions {
            let sheet = Rc::new(sheet);
            let printed = if open.cutting.is_wanted() { cut(&sheet, &open.cutting, printing)? } else { sheet };
            return Ok(Job::Print(printout(Document::Lesson(printed), printing)));
        }
        if printing.format == Some(Format::Answer) {
            return Err(RunError::Input("--questions prints no answers. Choose another format.".into()));
        }
        let document = Document::Worksheet { tasks: tasks_of(&sheet), title: sheet.title, solutions: false };
        Ok(Job::Print(printout(document, printing)))
    }

    /// Prints fresh problems, or their solutions.
    fn worksheet(&self, sheet: &WorksheetArguments) -> Result<Job, RunError> {
        let round = sheet.problems.round(self.host.fresh_seed());
        let shape = sheet.shape.shape().map_err(|error| RunError::Input(error.reason))?;
        let mut tasks = round.tasks(sheet.count.into(), shape)?;
        let heading = if sheet.solutions { "Solutions" } else { "Worksheet" };
        let mut title = round.title(heading);
        if sheet.no_commands {
            title = round.title_without_seed(heading);
            for task in &mut tasks {
                task.command = None;
            }
        }
        let mut printout = printout(Document::Worksheet { title, tasks, solutions: sheet.solutions }, &sheet.printing);
        // With the seed lost, there would be no way to the key.
        if sheet.no_commands && !sheet.problems.has_seed() {
            let advice = format!("For these same problems and their solutions, give --seed {}.", round.seed);
            printout.afterword = Some(advice);
        }
        Ok(Job::Print(printout))
    }

    /// Opens the panes on `session`, or prints its working if that is asked for or there is no terminal.
    fn show(
        &self,
        mut session: Session,
        viewing: &Viewing,
        printing: &Printing,
        cutting: &Cutting,
    ) -> Result<Job, RunError> {
        session.walk.set_pace(printing.pace);
        if let Some(typed) = &viewing.step {
            let step = step_numbered(typed, session.walk.lesson())?;
            session.walk.go_to(step);
        }
        if cutting.is_wanted() {
            let excerpt = cut(session.walk.lesson(), cutting, printing)?;
            return Ok(Job::Print(printout(Document::Lesson(excerpt), printing)));
        }
        if self.is_on_paper(printing) {
            return Ok(Job::Print(printout(Document::Lesson(session.walk.lesson().clone()), printing)));
        }
        session.tutor.is_hard = viewing.hard;
        if viewing.trying || viewing.hard {
            session.start_trying();
        }
        let start = if viewing.present { Start::Presenting } else { Start::Stepping };
        Ok(Job::Interact(Opening { session: Some(session.into()), start }))
    }

    /// Prints the marks on the working at `path`. With nothing piped to `-`, it opens the sheet to type on.
    fn mark(&self, problem: &ProblemArguments, path: &str) -> Result<Job, RunError> {
        if path == STANDARD_INPUT && self.is_input_piped {
            return Err(RunError::Input(
                "Standard input can't hold both the problem and your working. Put one in a file.".into(),
            ));
        }
        let session = solve(problem, self.host)?;
        let Some(marker) = session.marker() else {
            return Err(RunError::Input("A figure has no working to mark. Leave out --show, or --work.".into()));
        };
        if path == STANDARD_INPUT && !self.is_on_paper(&problem.printing) {
            return Ok(Job::Interact(Opening { session: Some(session.into()), start: Start::Sheet }));
        }
        let text = input::read_working(path, self.host)?;
        let report = marker.mark(&text.lines().collect::<Vec<_>>());
        let document = Document::Marked { lesson: session.walk.lesson().clone(), report };
        // The marks have no first step to say how the problem was read.
        let warnings = warnings_of_reading(session.walk.lesson());
        Ok(Job::Print(Printout { warnings, ..printout(document, &problem.printing) }))
    }
}

/// `document` at the pace that `printing` asks for.
fn printout(document: Document, printing: &Printing) -> Printout {
    let document = match printing.pace {
        Some(pace) => document.at_pace(pace),
        None => document,
    };
    // A bare answer has no first step to say how the input was read.
    let warnings = match &document {
        Document::Lesson(lesson) if printing.format == Some(Format::Answer) => warnings_of_reading(lesson),
        _ => Vec::new(),
    };
    Printout { document, printing: printing.clone(), warnings, afterword: None }
}

/// What the reader decided for the user that they might not expect.
fn warnings_of_reading(lesson: &Lesson) -> Vec<String> {
    let Some(worked) = lesson.last_problem() else { return Vec::new() };
    board::warnings(&worked.trace.problem, &worked.notes).iter().map(unicode).collect()
}

/// The step of `lesson` whose number was `typed`.
fn step_numbered(typed: &str, lesson: &Lesson) -> Result<LessonStep, RunError> {
    match typed.trim().parse().ok().and_then(LessonStep::numbered) {
        Some(step) if step <= lesson.last_step() => Ok(step),
        _ => Err(RunError::Input(format!(
            "There is no step {}. Give --step from 1 to {}.",
            excerpt(typed),
            lesson.step_count()
        ))),
    }
}

/// Reads the problem from the arguments and any file, and solves it.
fn solve(problem: &ProblemArguments, host: &dyn Host) -> Result<Session, RunError> {
    let mut request = problem.request()?;
    if let Some(path) = &problem.file {
        input::fill_from_file(&mut request, path, host)?;
    }
    if leaves_to_chance(&request) {
        request.set(Parameter::Seed, host.fresh_seed());
    }
    Session::of_problem(request.clone()).map_err(|error| RunError::Input(error.report(&request)))
}
