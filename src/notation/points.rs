//! The x of each packet: counted from a start, listed, or taken from surviving pairs.

use itertools::Itertools;

use super::code::larger;
use super::error::{Result, input_error};
use super::reader::{Reader, number};
use super::rows::Value;
use super::write::{counted, in_field};
use super::{MOST, Note, Parameter, excerpt, request};
use crate::algebra::{Element, Field};
use crate::engine::problem::{Encoding, Packet};

/// Between surviving pairs, up to this many missing points are shown as lost packets.
const MOST_GAPS: usize = 32;

impl Reader<'_> {
    pub fn packet_points(&mut self, field: Field, count: usize, listed: Option<Vec<Value>>) -> Result<Vec<Element>> {
        let (order, start) = (field.order(), self.start(field)?);
        match listed {
            Some(listed) if listed.len() == count => {
                self.distinct(field, &listed).map_err(|refusal| refusal.of(Parameter::Points))
            }
            Some(listed) => Err(input_error!(
                "That is {} for {}. Give one x for each.",
                counted(listed.len(), "point"),
                counted(count, "packet")
            )
            .of(Parameter::Points)),
            None if count > order as usize => Err(input_error!(
                "{count} packets need {count} different points, and there are only {order} {}. {}",
                in_field(field),
                larger(field, count as u64)
            )
            .of(self.field_key())),
            None => {
                let start = start.unwrap_or(1);
                if u64::from(start) + count as u64 > order.into() && field.poly().is_none() {
                    Note::PointsWrap.add_to(&mut self.notes);
                }
                Ok((0..count).map(|steps| field.count_on(start, steps)).collect())
            }
        }
    }

    /// Lays pairs out in the order of their points, with the missing ones as lost packets.
    pub fn survivors(
        &mut self,
        field: Field,
        pairs: &[[Value; 2]],
        listed: Option<Vec<Value>>,
        length: Option<usize>,
    ) -> Result<(Vec<Element>, Vec<Packet>)> {
        let typed_xs = pairs.iter().map(|[x, _]| x.clone()).collect_vec();
        let xs = self.distinct(field, &typed_xs)?;
        let points = if let Some(count) = listed.as_ref().map(Vec::len) {
            self.packet_points(field, count, listed)?
        } else {
            // A point typed as p is the last of 1, 2, …, p, though it reduces to 0.
            let start = self.start(field)?.unwrap_or(Element::from(typed_xs.iter().all(|x| x.number != Some(0))));
            let place = |x: Element| field.count_on(x, (field.order() - start) as usize) as usize;
            let span = xs.iter().map(|&x| place(x) + 1).max().unwrap_or(0);
            let by_value = self.choice(Parameter::Encoding, request::ENCODINGS)? == Encoding::Values;
            let message = if by_value { length.unwrap_or(0).min(field.order() as usize) } else { 0 };
            let run = if span <= MOST.min(xs.len() + MOST_GAPS) && (by_value || length.is_some()) {
                span.max(message)
            } else {
                message
            };
            let places = (0..run).chain(xs.iter().map(|&x| place(x))).sorted().dedup();
            places.map(|place| field.count_on(start, place)).collect()
        };
        if points.len() > MOST {
            return Err(input_error!(
                "With the message's own points that is {} packets, and rsteps takes {MOST} at most.",
                points.len()
            ));
        }
        let mut received = vec![None; points.len()];
        for [x, value] in pairs {
            received[self.index_of(field, &points, x)?] = self.packet(field, value)?;
        }
        Ok((points, received))
    }

    pub fn index_of(&mut self, field: Field, points: &[Element], x: &Value) -> Result<usize> {
        let (wanted, typed) = (self.element(field, x)?, number(x)?);
        points.iter().position(|&point| point == wanted).ok_or_else(|| {
            input_error!(at x.span, "No packet has x = {typed}. The packets are at x = {}.", excerpt(&points.iter().join(", ")))
        })
    }

    fn start(&mut self, field: Field) -> Result<Option<Element>> {
        match self.list(Parameter::Start)?.as_deref() {
            None => Ok(None),
            Some(_) if self.request.get(Parameter::Points).is_some() => {
                Err(input_error!("The points already say where to start. Give --start or --points, not both."))
            }
            Some([start]) => self.element(field, start).map(Some),
            Some(_) => Err(input_error!("The start is one number. For a list, use --points.")),
        }
        .map_err(|refusal| refusal.of(Parameter::Start))
    }
}
