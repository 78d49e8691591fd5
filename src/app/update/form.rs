//! The keys of the form.

use tui_input::InputRequest;

use super::cycle;
use crate::app::action::Action;
use crate::app::state::form::{Form, FormField};
use crate::app::transition::{Response, Transition};
use crate::app::typing::type_into;

/// What `action` means in the form.
pub fn update(form: &Form, action: &Action) -> Option<Response> {
    let count = form.fields.len();
    let mut changed = form.clone();
    match action {
        Action::Confirm => Transition::SubmitForm.offered(),
        Action::Back => Transition::CloseDialog.offered(),
        Action::SelectNext => {
            changed.selected = cycle::next(form.selected, count);
            Transition::ShowForm(changed).offered()
        }
        Action::SelectPrevious => {
            changed.selected = cycle::previous(form.selected, count);
            Transition::ShowForm(changed).offered()
        }
        Action::Type(_) | Action::Paste(_) => {
            let field = &mut changed.fields[form.selected];
            let is_offered =
                if field.choices.is_empty() { edit_text(field, action) } else { edit_choice(field, action) };
            Transition::ShowForm(changed).offered_if(is_offered)
        }
        _ => None,
    }
}

/// Types into a plain field, and says whether the key is worth offering: only clearing some text is.
fn edit_text(field: &mut FormField, action: &Action) -> bool {
    let clears_text = matches!(action, Action::Type(InputRequest::DeleteLine)) && !field.input.value().is_empty();
    type_into(&mut field.input, action);
    clears_text
}

/// Picks a choice or types one, and says whether the key is worth offering: only picking is.
fn edit_choice(field: &mut FormField, action: &Action) -> bool {
    let typed = field.input.value().trim();
    let current = field.choices.iter().position(|choice| choice.eq_ignore_ascii_case(typed)).unwrap_or(0);
    let picked = match action {
        Action::Type(InputRequest::GoToPrevChar) => cycle::previous(current, field.choices.len()),
        Action::Type(InputRequest::GoToNextChar | InputRequest::InsertChar(' ')) => {
            cycle::next(current, field.choices.len())
        }
        _ => {
            type_over_choice(field, action);
            return false;
        }
    };
    field.input = field.choices[picked].into();
    true
}

/// The first character starts a word of one's own, in place of the choice on show.
fn type_over_choice(field: &mut FormField, action: &Action) {
    if matches!(action, Action::Type(InputRequest::InsertChar(_))) && !field.is_typed_in {
        field.input.reset();
    }
    field.is_typed_in = true;
    type_into(&mut field.input, action);
}
