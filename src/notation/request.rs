//! A problem as it was typed.

use std::collections::BTreeMap;

use super::choice::Choice;
use super::command::Command;
use super::parameter::Parameter;

/// A command and the text that was given for each of its parameters. Nothing in it has been checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub command: Command,
    values: BTreeMap<Parameter, String>,
}

impl Request {
    /// A request with nothing given yet.
    pub fn new(command: Command) -> Self {
        Self { command, values: BTreeMap::new() }
    }

    /// A request with only its input given.
    pub(super) fn with_input(command: Command, input: impl ToString) -> Self {
        let mut request = Self::new(command);
        request.set(Parameter::Input, input);
        request
    }

    /// The text that was given for `parameter`, if any.
    pub fn get(&self, parameter: Parameter) -> Option<&str> {
        self.values.get(&parameter).map(String::as_str)
    }

    /// Whether `parameter` was given.
    pub(super) fn has(&self, parameter: Parameter) -> bool {
        self.values.contains_key(&parameter)
    }

    /// Sets a value; an empty one counts as not given.
    pub fn set(&mut self, parameter: Parameter, value: impl ToString) {
        let value = value.to_string();
        if value.is_empty() {
            self.values.remove(&parameter);
        } else {
            self.values.insert(parameter, value);
        }
    }

    /// Sets the parameter that picks `chosen`. The default is left unsaid, and so is one that can't be picked.
    pub(super) fn choose<C: Choice>(&mut self, chosen: C) {
        if chosen != C::default() && C::offered(self.command).contains(&chosen) {
            self.set(C::PARAMETER, chosen.word());
        } else {
            self.values.remove(&C::PARAMETER);
        }
    }

    /// Everything that was given, in the order of [`Parameter`].
    pub fn values(&self) -> impl Iterator<Item = (Parameter, &str)> {
        self.values.iter().map(|(&parameter, value)| (parameter, value.as_str()))
    }
}
