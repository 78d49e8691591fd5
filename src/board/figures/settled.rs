//! What the figures that start from a decoded P say about it.

use crate::board::phrase::{brief_poly, named, unit};
use crate::board::{Narration, say};
use crate::engine::figures::{Provenance, Settled};

/// `narration`, for the beat that brings in P. After a miscorrection it warns that this is not the sender's.
pub fn introducing_p<'a>(settled: &Settled, mut narration: Narration<'a>) -> Narration<'a> {
    if let Provenance::Miscorrected { sent, changed } = &settled.provenance {
        let allowed = if settled.errors == 0 { "none".into() } else { format!("only {}", settled.errors) };
        narration.remarks.push(say!(
            "Here `P` is the receiver's wrong answer, `{}`. What was sent is `{}`, but {} changed, \
             where the receiver allows for {allowed}.",
            brief_poly(&settled.poly),
            brief_poly(sent),
            named(unit(&settled.code), changed)
        ));
    }
    narration
}
