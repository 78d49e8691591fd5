//! The shape that a TA can give to a worksheet's problems, and why some shapes can't be had.

use itertools::Itertools;

use super::level::Level;
use super::topic::Topic;
use crate::algebra::{Element, Field};
use crate::engine::problem::Sign;
use crate::notation::Parameter;
use crate::notation::write::{counted, in_field};

/// A worksheet is done by hand.
const MOST_POINTS: usize = 40;

/// A field is too small for a problem's usual length before it is too small for this one.
const SHORTEST_USUAL: usize = 2;

/// What is chosen about the problems. The level decides the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shape {
    pub field: Option<Field>,
    /// The symbols of a message, the threshold of a secret, or the points to interpolate.
    pub length: Option<usize>,
    pub errors: Option<usize>,
    /// The first point.
    pub start: Option<Element>,
    pub sign: Option<Sign>,
}

/// The sizes of a problem that is about points.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub length: usize,
    pub losses: usize,
    pub errors: usize,
}

impl Sizes {
    /// How many points it takes.
    pub fn points(self) -> usize {
        self.length + self.losses + 2 * self.errors
    }
}

impl Shape {
    /// Says why problems on `topic` can't have this shape, if they can't.
    pub(super) fn check(self, topic: Topic, level: Level) -> Result<(), String> {
        if topic == Topic::Mixed {
            let fits = |&each| self.in_mixture(each).check(each, level);
            return Topic::unmixed(level).iter().try_for_each(fits);
        }
        if self == Self::default() {
            return Ok(());
        }
        self.check_meaning(topic)?;
        if topic == Topic::Inverse && !self.field.is_none_or(has_inverses_to_find) {
            return Err("inverse is worked by Euclid's method, so it needs a prime above 2. Try --mod 11.".into());
        }
        if !options(topic).contains(&Parameter::Length) {
            return Ok(());
        }
        let sizes = self.sizes(topic, level);
        if topic == Topic::Decode && sizes.errors == 0 {
            return Err("With no errors there is nothing to decode. For lost packets, take the topic erasures.".into());
        }
        if self.sign.is_some() && sizes.errors == 0 {
            return Err("With no errors there is no error locator. Give --errors, or leave --locator-sign out.".into());
        }
        self.check_room(topic, sizes)
    }

    fn check_meaning(self, topic: Topic) -> Result<(), String> {
        let given = [
            (Parameter::Mod, self.field.is_some()),
            (Parameter::Length, self.length.is_some()),
            (Parameter::Errors, self.errors.is_some()),
            (Parameter::Start, self.start.is_some()),
            (Parameter::LocatorSign, self.sign.is_some()),
        ];
        let taken = options(topic);
        let Some((stray, _)) = given.iter().find(|(option, is_given)| *is_given && !taken.contains(option)) else {
            return Ok(());
        };
        let stray = if *stray == Parameter::Mod { "A field".into() } else { format!("--{}", stray.name()) };
        let why = match taken {
            [] => "whose questions each choose their own numbers".into(),
            _ => format!("which takes only {}", taken.iter().map(|option| format!("--{}", option.name())).join(", ")),
        };
        Err(format!("{stray} means nothing for {}, {why}. Leave it out.", topic.name()))
    }

    fn check_room(self, topic: Topic, sizes: Sizes) -> Result<(), String> {
        let is_secret = topic == Topic::Secret;
        let count = sizes.points();
        let needs = needs(topic, sizes);
        if count > MOST_POINTS {
            return Err(format!("{needs}, and a worksheet's problems have {MOST_POINTS} at most."));
        }
        if is_secret && self.start == Some(0) {
            return Err("The share at x = 0 would be the secret itself. Give --start 1 or more.".into());
        }
        let Some(field) = self.field else { return Ok(()) };
        let order = field.order() as usize;
        let start = self.start.unwrap_or(is_secret.into()) as usize;
        if start >= order {
            let last = order - 1;
            return Err(format!("There is no x = {start} {}. Give --start {last} or less.", in_field(field)));
        }
        // Packets may wrap round to 0, but shares may not.
        let room = if is_secret { order - start } else { order };
        if count > room {
            let from = if is_secret { format!(" from x = {start} on") } else { String::new() };
            return Err(format!(
                "{needs}, each with its own x, and {} there is room for only {room}{from}. \
                 Give a larger field, or a smaller problem.",
                in_field(field)
            ));
        }
        Ok(())
    }

    /// What is left of this shape for the problems on `topic` among mixed ones. Errors are for decoding alone.
    pub(super) fn in_mixture(self, topic: Topic) -> Self {
        match topic {
            Topic::Decode => self,
            Topic::Interpolate | Topic::Erasures => Self { errors: None, sign: None, ..self },
            Topic::Secret => Self { field: self.field, length: self.length, ..Self::default() },
            Topic::Divide | Topic::Reduce => Self { field: self.field, ..Self::default() },
            Topic::Inverse => {
                Self { field: self.field.filter(|&field| has_inverses_to_find(field)), ..Self::default() }
            }
            Topic::Counting | Topic::Facts | Topic::Mixed => Self::default(),
        }
    }

    /// The sizes that were chosen, and for the rest those that are usual at `level`, as far as the field has room.
    pub(super) fn sizes(self, topic: Topic, level: Level) -> Sizes {
        let is_decoding = topic == Topic::Decode;
        let is_hardest = level == Level::Four && topic != Topic::Interpolate;
        let errors = self.errors.unwrap_or(usize::from(is_decoding) + usize::from(is_hardest));
        let losses = if topic == Topic::Erasures { 2 } else { 0 };
        let usual = match (topic, level) {
            (Topic::Decode, Level::Two | Level::Four) | (Topic::Erasures | Topic::Secret, Level::One) => 2,
            _ => 3,
        };
        let unusable = if topic == Topic::Secret { self.start.unwrap_or(1) as usize } else { 0 };
        let order = self.field.map_or(usize::MAX, |field| field.order() as usize);
        let room = order.saturating_sub(unusable + losses + 2 * errors);
        let length = self.length.unwrap_or(usual.min(room).max(SHORTEST_USUAL));
        Sizes { length, losses, errors }
    }
}

/// The options that mean something for `topic`.
fn options(topic: Topic) -> &'static [Parameter] {
    use Parameter::{Errors, Length, LocatorSign, Mod, Start};
    match topic {
        Topic::Counting | Topic::Facts => &[],
        Topic::Inverse | Topic::Divide | Topic::Reduce => &[Mod],
        Topic::Interpolate => &[Mod, Length, Start],
        Topic::Erasures | Topic::Decode | Topic::Secret | Topic::Mixed => &[Mod, Length, Errors, Start, LocatorSign],
    }
}

fn has_inverses_to_find(field: Field) -> bool {
    field.poly().is_none() && field.order() > 2
}

/// How many points a problem needs and why, as the start of a sentence.
fn needs(topic: Topic, sizes: Sizes) -> String {
    let count = sizes.points();
    let errors = if sizes.errors > 0 { format!(" and {}", counted(sizes.errors, "error")) } else { String::new() };
    let losses = if sizes.losses > 0 { format!(" with {} lost packets", sizes.losses) } else { String::new() };
    match topic {
        Topic::Interpolate => format!("This polynomial takes {}", counted(count, "point")),
        Topic::Secret => format!("A secret with threshold {}{errors} takes {}", sizes.length, counted(count, "share")),
        _ => format!("A message of {}{losses}{errors} takes {count} packets", counted(sizes.length, "symbol")),
    }
}
