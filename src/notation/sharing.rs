//! `share` and `recover`.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::code::larger;
use super::error::{Result, input_error};
use super::reader::{Reader, dialect};
use super::write::{counted, in_field};
use super::{Note, Parameter, lists};
use crate::algebra::{Element, Field, Poly};
use crate::engine::problem::{Code, Encoding, Problem, Script};

impl Reader<'_> {
    pub fn share(&mut self) -> Result<Problem> {
        let secret =
            match &lists::list(&self.input(Parameter::Input)?, dialect(&Script::Numbers, None), &mut self.notes)?[..] {
                [secret] => secret.clone(),
                _ => return Err(input_error!("A secret is one number. Share a longer one a number at a time.")),
            };
        let threshold = self.few(Parameter::Threshold, 1)?.ok_or_else(|| self.missing(Parameter::Threshold))?;
        let listed = self.list(Parameter::Points)?;
        let shares = self
            .few(Parameter::Shares, 1)?
            .or(listed.as_ref().map(Vec::len))
            .ok_or_else(|| self.missing(Parameter::Shares))?;
        if shares < threshold {
            return Err(input_error!(
                "With a threshold of {threshold} and only {}, nobody could ever find the secret. \
                Hand out at least {threshold}.",
                counted(shares, "share")
            )
            .of(Parameter::Shares));
        }
        let field = match self.named {
            Some(field) => field,
            None => self.smallest_field(listed.iter().flatten().chain([&secret]), shares + 1)?,
        };
        let mut coefficients = vec![self.carried(field, &secret, shares + 1)?];
        if shares >= field.order() as usize {
            return Err(input_error!(
                "There are only {} {} besides x = 0, which holds the secret, so {shares} shares \
                won't fit. {}",
                counted(field.order() as usize - 1, "point"),
                in_field(field),
                larger(field, shares as u64 + 1)
            )
            .of(self.field_key()));
        }
        let points = self.packet_points(field, shares, listed)?;
        if points.contains(&0) {
            return Err(
                input_error!("The share at x = 0 would be the secret itself. Use other points.").of(Parameter::Points)
            );
        }
        coefficients.extend(self.hiding_coefficients(field, threshold - 1)?);
        let code = Code { encoding: Encoding::Secret, ..Code::plain(field, points, threshold, 0) };
        Ok(Problem::Share { code, poly: Poly::new(coefficients) })
    }

    pub fn recover(&mut self) -> Result<Problem> {
        let (field, points, values) = self.points()?;
        let received = values.iter().map(|value| self.packet(field, value)).collect::<Result<Vec<_>>>()?;
        let threshold = self.few(Parameter::Threshold, 1)?;
        let all_needed =
            self.request.get(Parameter::Errors).is_none().then_some(received.iter().flatten().count().max(1));
        let (threshold, errors) = self.dimensions(&received, threshold.or(all_needed))?;
        let code = self.code(Code::plain(field, points, threshold, errors))?;
        Ok(Problem::Decode { code: Code { encoding: Encoding::Secret, ..code }, received })
    }

    /// The coefficients of x, x², …, as given or drawn from the seed.
    fn hiding_coefficients(&mut self, field: Field, count: usize) -> Result<Vec<Element>> {
        let seed = self.count(Parameter::Seed, 0..=u64::MAX)?;
        match self.list(Parameter::Coefficients)? {
            Some(_) if seed.is_some() => {
                Err(input_error!("The seed draws coefficients at random. Give --coefficients or --seed, not both."))
            }
            Some(given) if given.len() == count => given.iter().map(|value| self.element(field, value)).collect(),
            Some(given) => Err(input_error!(
                "A threshold of {} takes {} besides the secret, not {}.",
                count + 1,
                counted(count, "coefficient"),
                given.len()
            )),
            None => {
                let seed = seed.unwrap_or(1);
                self.notes.extend((count > 0).then_some(Note::Seed(seed)));
                let mut random = ChaCha8Rng::seed_from_u64(seed);
                Ok((0..count).map(|_| field.count_on(0, random.next_u32() as usize)).collect())
            }
        }
        .map_err(|refusal| refusal.of(Parameter::Coefficients))
    }
}
