//! The form in which a problem is typed or changed.

use tui_input::Input;

use crate::notation::{self, Command, InputError, Parameter, Request, write};

/// A problem's parameters as they are being typed.
#[derive(Clone)]
pub struct Form {
    /// What the form opened with.
    pub start: Request,
    /// The usual ones come first.
    pub fields: Vec<FormField>,
    pub selected: usize,
    /// The command that the fields amount to, when nothing is wrong with them.
    pub command_line: Option<String>,
    /// Once Enter has been pressed, empty fields are told what they lack.
    was_submitted: bool,
}

/// One line of the form.
#[derive(Clone)]
pub struct FormField {
    pub parameter: Parameter,
    pub input: Input,
    pub error: Option<InputError>,
    /// The words that ← and → pick from, the default first. Most fields have none.
    pub choices: Vec<&'static str>,
    /// Whether a field with choices is being typed in instead.
    pub is_typed_in: bool,
}

impl Form {
    /// A form filled in from `start`.
    pub fn new(start: Request) -> Self {
        let mut parameters = start.command.parameters().to_vec();
        parameters.sort_by_key(|parameter| !parameter.is_usual(start.command));
        let fields = parameters.into_iter().map(|parameter| FormField::new(parameter, &start)).collect();
        let mut form = Self { start, fields, selected: 0, command_line: None, was_submitted: false };
        form.check();
        form
    }

    /// The kind of problem that is being typed.
    pub fn command(&self) -> Command {
        self.start.command
    }

    /// Whether `field` is out of sight. Moving on past the usual fields unfolds the others.
    ///
    /// One that has a value or an error is never folded away.
    pub fn folds(&self, field: &FormField) -> bool {
        let is_usual = |field: &FormField| field.parameter.is_usual(self.command());
        is_usual(&self.fields[self.selected]) && !is_usual(field) && !field.is_given() && field.error.is_none()
    }

    /// What the fields say, leaving out those that are empty or at their default.
    pub fn request(&self) -> Request {
        let mut request = Request::new(self.command());
        for field in self.fields.iter().filter(|field| field.is_given()) {
            request.set(field.parameter, field.input.value());
        }
        request
    }

    /// Brings each field's error, and the command line, up to date with what is typed.
    pub fn check(&mut self) {
        let request = self.request();
        let errors = notation::faults(&request);
        for field in &mut self.fields {
            let error = errors.iter().find(|error| error.parameter == field.parameter);
            field.error = if self.was_submitted || field.is_given() { error.cloned() } else { None };
        }
        self.command_line = match notation::read(&request) {
            Ok(reading) => Some(write::command_line(&write::as_typed(&request, &reading.problem, reading.show))),
            Err(_) => None,
        };
    }

    /// Moves to the field for which the form was turned down.
    pub fn turn_down(&mut self, error: InputError) {
        self.was_submitted = true;
        self.check();
        if let Some(index) = self.fields.iter().position(|field| field.parameter == error.parameter) {
            self.selected = index;
        }
        self.fields[self.selected].error = Some(error);
    }
}

impl FormField {
    fn new(parameter: Parameter, start: &Request) -> Self {
        let choices = parameter.choices(start.command).to_vec();
        let text = start.get(parameter).or(choices.first().copied()).unwrap_or_default();
        Self { parameter, input: Input::new(text.into()), error: None, choices, is_typed_in: false }
    }

    fn is_given(&self) -> bool {
        let text = self.input.value();
        !text.trim().is_empty() && self.choices.first() != Some(&text)
    }
}
