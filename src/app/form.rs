//! The form in which a problem is typed or changed.

use tui_input::{Input, InputRequest};

use super::Action;
use super::session::Session;
use crate::notation::{self, InputError, Parameter, Request, file, write};

pub struct Form {
    /// What the form opened with.
    pub start: Request,
    pub fields: Vec<Field>,
    pub selected: usize,
    /// The command that the fields amount to, when nothing is wrong with them.
    pub command_line: Option<String>,
    /// Whether Enter was pressed, after which empty fields are told what they lack.
    insisted: bool,
}

pub struct Field {
    pub parameter: Parameter,
    pub input: Input,
    pub refusal: Option<InputError>,
    /// Whether a field with choices is being typed in instead.
    is_typed: bool,
}

/// Applies a key or a paste to a line of text.
pub fn type_into(input: &mut Input, action: Action) {
    match action {
        Action::Type(request) => drop(input.handle(request)),
        Action::Paste(text) if input.value().len() + text.len() <= file::MOST_BYTES => {
            // The reader takes line breaks as they come, and the screen shows them as ↵.
            let text = text.replace("\r\n", "\n").replace('\r', "\n");
            let (text, cursor) = (text.trim_matches('\n'), input.cursor());
            let mut value = input.value().to_string();
            value.insert_str(value.char_indices().nth(cursor).map_or(value.len(), |(at, _)| at), text);
            *input = Input::new(value).with_cursor(cursor + text.chars().count());
        }
        _ => {}
    }
}

impl Form {
    pub fn new(start: Request) -> Self {
        let field = |&parameter: &Parameter| {
            let text = start.get(parameter).or(parameter.choices(start.command).first().copied()).unwrap_or_default();
            Field { parameter, input: Input::new(text.into()), refusal: None, is_typed: false }
        };
        let fields = start.command.parameters().iter().map(field).collect();
        let mut form = Self { start, fields, selected: 0, command_line: None, insisted: false };
        form.check();
        form
    }

    fn request(&self) -> Request {
        let mut request = Request::new(self.start.command);
        let is_default =
            |field: &Field| field.parameter.choices(self.start.command).first() == Some(&field.input.value());
        let given = self.fields.iter().filter(|field| !field.input.value().trim().is_empty() && !is_default(field));
        given.for_each(|field| request.set(field.parameter, field.input.value()));
        request
    }

    fn check(&mut self) {
        let request = self.request();
        let faults = notation::faults(&request);
        for field in &mut self.fields {
            let is_due = self.insisted || request.get(field.parameter).is_some();
            field.refusal = faults.iter().find(|fault| fault.parameter == field.parameter && is_due).cloned();
        }
        self.command_line = notation::read(&request)
            .ok()
            .map(|reading| write::command_line(&write::as_typed(&request, &reading.problem, reading.show)));
    }

    /// The problem, solved; or else the form moves to what is wrong.
    pub fn submit(&mut self) -> Option<Session> {
        let refusal = match Session::of_problem(self.request()) {
            Ok(session) => return Some(session),
            Err(refusal) => refusal,
        };
        self.insisted = true;
        self.check();
        self.selected =
            self.fields.iter().position(|field| field.parameter == refusal.parameter).unwrap_or(self.selected);
        self.fields[self.selected].refusal = Some(refusal);
        None
    }

    pub fn offers(&self, action: &Action) -> bool {
        let is_choice = !self.fields[self.selected].parameter.choices(self.start.command).is_empty();
        match action {
            Action::Type(InputRequest::GoToNextChar | InputRequest::GoToPrevChar) => is_choice,
            Action::Type(InputRequest::DeleteLine) => {
                !is_choice && !self.fields[self.selected].input.value().is_empty()
            }
            _ => true,
        }
    }

    pub fn update(&mut self, action: Action) {
        let (count, field) = (self.fields.len(), &mut self.fields[self.selected]);
        let choices = field.parameter.choices(self.start.command);
        let at = choices.iter().position(|choice| choice.eq_ignore_ascii_case(field.input.value().trim())).unwrap_or(0);
        match action {
            Action::Next => self.selected = (self.selected + 1) % count,
            Action::Previous => self.selected = (self.selected + count - 1) % count,
            _ if choices.is_empty() => type_into(&mut field.input, action),
            Action::Type(InputRequest::GoToPrevChar) => {
                field.input = choices[(at + choices.len() - 1) % choices.len()].into()
            }
            Action::Type(InputRequest::GoToNextChar | InputRequest::InsertChar(' ')) => {
                field.input = choices[(at + 1) % choices.len()].into()
            }
            action => {
                // Typing starts a word of one's own, in place of the choice on show.
                if matches!(action, Action::Type(InputRequest::InsertChar(_))) && !field.is_typed {
                    field.input.reset();
                }
                field.is_typed = true;
                type_into(&mut field.input, action);
            }
        }
        self.check();
    }
}
