//! What is remembered of each topic from one round to the next, and what that suggests practising.

use std::collections::BTreeMap;

use strum::IntoEnumIterator;

use super::level::Level;
use super::round::Round;
use super::score::{Score, Tally};
use super::topic::Topic;
use crate::board::phrase::counted;

/// How many of a topic's latest answers are kept.
pub const RECENT_ANSWERS: usize = 10;

const SECONDS_IN_A_DAY: u64 = 24 * 60 * 60;

/// A moment, in seconds since 1970.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time(pub u64);

/// How the student stands at one topic.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Standing {
    /// The level of its next round.
    pub level: Level,
    /// For each of the latest answers, oldest first, whether it was right first time with no hint.
    pub recent: Vec<bool>,
    /// How many questions have ever been answered, by which a merge tells the new ones.
    pub answered: u64,
    /// When the latest was.
    pub practised: Time,
}

/// The standing at each topic, by its name. Topics that this version doesn't know are kept all the same.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Standings(pub BTreeMap<String, Standing>);

/// The topic to practise next.
pub struct Suggestion {
    pub topic: Topic,
    /// Why, as a phrase that can follow the topic's name.
    pub reason: String,
}

impl Standing {
    fn add(&mut self, answers: &[bool]) {
        self.recent.extend(answers);
        self.recent.drain(..self.recent.len().saturating_sub(RECENT_ANSWERS));
    }

    fn tally(&self) -> Tally {
        self.recent.iter().copied().collect()
    }

    /// Does to `stored` what has been done here since `base`.
    fn merge_into(&self, base: &Self, stored: &mut Self) {
        let new = self.answered.saturating_sub(base.answered);
        let new_and_kept = new.min(self.recent.len() as u64) as usize;
        stored.add(&self.recent[self.recent.len() - new_and_kept..]);
        stored.answered = stored.answered.saturating_add(new);
        stored.practised = stored.practised.max(self.practised);
        if self.level != base.level {
            stored.level = self.level;
        }
    }
}

impl Standings {
    /// The standing at `topic`, which is level 1 with no answers if it was never practised.
    pub fn at(&self, topic: Topic) -> Standing {
        self.0.get(topic.name()).cloned().unwrap_or_default()
    }

    fn entry(&mut self, topic: Topic) -> &mut Standing {
        self.0.entry(topic.name().into()).or_default()
    }

    /// Sets the level of the next round on `topic`.
    pub fn set_level(&mut self, topic: Topic, level: Level) {
        self.entry(topic).level = level;
    }

    /// Notes an answer to the problem at `index` of `round`. In a mixed round it counts for its own topic too.
    pub fn note_answer(&mut self, round: Round, index: usize, is_unaided: bool, now: Time) {
        let own_topic = round.topic_at(index);
        let mixed = (round.topic != own_topic).then_some(round.topic);
        for topic in mixed.into_iter().chain([own_topic]) {
            let standing = self.entry(topic);
            standing.add(&[is_unaided]);
            standing.answered = standing.answered.saturating_add(1);
            standing.practised = now;
        }
    }

    /// Notes the level that a round leads to. Doing well at an easy round never lowers it, nor failing a hard one
    /// raises it.
    pub fn note_round(&mut self, round: Round, score: &Score) {
        if !score.covers(round) {
            return;
        }
        let next = score.next_level(round);
        let kept = self.at(round.topic).level;
        let level = if score.went_well(round) {
            next.max(kept)
        } else if score.total().went_badly() {
            next.min(kept)
        } else {
            next
        };
        self.set_level(round.topic, level);
    }

    /// Does to `stored` what has been done here since `base`, so that two running copies lose nothing.
    pub fn merge_into(&self, base: &Self, stored: &mut Self) {
        for (name, standing) in &self.0 {
            let base = base.0.get(name).cloned().unwrap_or_default();
            standing.merge_into(&base, stored.0.entry(name.clone()).or_default());
        }
    }

    /// The weakest topic if any is weak, or else the one longest unpractised. There is none before the first answer.
    pub fn suggestion(&self, now: Time) -> Option<Suggestion> {
        let topics: Vec<_> = Topic::iter().filter(|&topic| topic != Topic::Mixed).collect();
        let is_tried = |topic: &Topic| !self.at(*topic).recent.is_empty();
        let stalest = topics.iter().copied().filter(is_tried).min_by_key(|&topic| self.at(topic).practised)?;

        let weak = topics.iter().copied().filter(|topic| is_tried(topic) && !self.at(*topic).tally().went_well());
        if let Some(topic) = weak.min_by_key(|&topic| (self.at(topic).tally().percent(), self.at(topic).practised)) {
            let Tally { unaided, asked } = self.at(topic).tally();
            let reason = format!("your weakest lately, with {unaided} of {asked} right first time");
            return Some(Suggestion { topic, reason });
        }
        if let Some(topic) = topics.iter().copied().find(|topic| !is_tried(topic)) {
            return Some(Suggestion { topic, reason: "new to you, and nothing else is weak".into() });
        }
        let when = match now.0.saturating_sub(self.at(stalest).practised.0) / SECONDS_IN_A_DAY {
            0 => "less than a day".into(),
            days => counted(days, "day"),
        };
        Some(Suggestion { topic: stalest, reason: format!("the longest unpractised, at {when}") })
    }
}
