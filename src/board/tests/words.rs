//! The words and marks for problems that are unlike the lessons'.

use proptest::prelude::*;

use super::transcript::{StepTranscript, Transcript};
use crate::board::ending_in_brief;
use crate::engine::cursor::Cursor;
use crate::engine::problem::{Method, Problem};
use crate::engine::receiver::Ending;
use crate::engine::solve;
use crate::engine::trace::{Answer, Step, Trace};
use crate::notation::read;
use crate::testing::{request, seeded, sendings};

fn trace_of(line: &str) -> Trace {
    solve(read(&request(line)).unwrap().problem)
}

fn summary(trace: &Trace) -> String {
    let mut transcript = Transcript::default();
    ending_in_brief(trace).iter().for_each(|line| transcript.add_line(line));
    transcript.text
}

/// All that is written for one problem, the channel editor's summary included.
struct Written(String);

impl Written {
    fn of(line: &str) -> Self {
        Self::at_steps(line, |_| true)
    }

    fn at_steps(line: &str, is_wanted: impl Fn(&Step) -> bool) -> Self {
        let trace = trace_of(line);
        let mut cursor = Cursor::default();
        let mut all = summary(&trace);
        for (at, _) in trace.steps().filter(|(_, step)| is_wanted(step)) {
            let StepTranscript { told, shown } = StepTranscript::new(&trace, &mut cursor, at);
            all += &(told.text + &shown.text);
        }
        Self(all)
    }

    #[track_caller]
    fn says(self, words: &str) -> Self {
        assert!(self.0.contains(words), "“{words}” is not in:\n{}", self.0);
        self
    }

    #[track_caller]
    fn never_says(self, words: &str) -> Self {
        assert!(!self.0.contains(words), "“{words}” is in:\n{}", self.0);
        self
    }
}

#[test]
fn a_homogeneous_system_is_never_inconsistent() {
    // This word lies on a cubic, so E is a constant and N ÷ E is that cubic.
    Written::of("decode 3,1,6,6,3 --mod 7 --errors 1 --method homogeneous")
        .says("b_0 is free")
        .says("the quotient has degree 3, too high to be P")
        .says("a second unknown would be free. Only one is")
        .says("zero at no packet that arrived. So more than 1 changed")
        .never_says("The quotient is P")
        .never_says("inconsistent");
    Written::of("decode 0,0,1,2 --mod 7 --length 1 --method homogeneous")
        .says("the only solution is all zeros")
        .never_says("inconsistent");
}

#[test]
fn spare_packets_that_could_mend_more_are_pointed_out() {
    Written::of("decode 3,1,6,0,3 --mod 7 --errors 0 --length 3")
        .says("try allowing for 1 error")
        .never_says("sure which");
    Written::of("decode 3,1,6,0 --mod 7 --length 3").says("can't be sure which").never_says("try allowing");
}

#[test]
fn no_coefficient_has_the_letter_of_the_prime() {
    Written::of("decode 3,1,6,0,3 --mod 7 --errors 1 --method brute-force").says("c_2").never_says("p_");
}

#[test]
fn free_unknowns_are_counted() {
    Written::of("send 1,2 --errors 2 --mod 11").says("2 unknowns were free");
    Written::of("send 1,2 --errors 2 --mod 11 --corrupt 1=0").says("An unknown was free");
    Written::of("send 1,2 --errors 2 --mod 11 --method homogeneous").says("3 unknowns were free: one to scale E");
}

#[test]
fn a_pivot_is_explained_at_the_first_one_even_if_that_takes_a_swap() {
    let is_reducing = |step: &Step| matches!(step, Step::Reduce(..));
    Written::at_steps("reduce '0 1 2; 3 1 0' --mod 7", is_reducing).says("A pivot is the entry");
}

#[test]
fn a_root_is_found_by_a_change_of_sign_or_by_trying() {
    Written::of("send 1,2 --errors 1 --mod 13 --corrupt 4=0").says("9 ≡ −4, so E(x) ≡ x − 4");
    Written::of("send 1,2 --errors 2 --mod 13 --corrupt 3=0,4=0").says("Trying values of x");
}

#[test]
fn a_matrix_of_zeros_has_no_pivot_to_speak_of() {
    Written::of("reduce '0 0 0; 0 0 1' --mod 7").says("no pivots at all").never_says("pivot is 1");
    Written::of("reduce '0 0 0' --mod 7").never_says("the others adjust");
}

#[test]
fn nothing_has_arrived_while_the_sender_works() {
    let is_setting_up = |step: &Step| matches!(step, Step::Equations(..));
    Written::at_steps("send 1,4 --erasures 1 --lose 1,2 --mod 7 --interpolation system", is_setting_up)
        .says("P goes through (1, 1)")
        .never_says("arrived as");
}

#[test]
fn a_packet_is_plotted_as_arrived_only_once_it_has_crossed() {
    // P is the constant 4, so all three packets are on one line of the plot.
    let line = "send 4 --erasures 2 --mod 5";
    Written::at_steps(line, |step| matches!(step, Step::Transmit(_, 0))).says("4 ● ○ ○").says("○ yet to cross");
    Written::at_steps(line, |step| matches!(step, Step::Transmit(_, 2))).says("4 ● ● ●");
    Written::of("share 4 --threshold 1 --shares 3 --mod 5").says("4 ● ● ●").never_says("cross");
}

#[test]
fn a_miscorrection_approves_of_no_packet() {
    Written::of("send 3,0,6 --mod 7 --errors 1 --corrupt 2=1,4=1")
        .says("received 3 1 6 1 3 \ncompared = = ≠ = = \ndecoded 3 1 5 1 3")
        .never_says("✓");
}

#[test]
fn a_lost_packet_is_not_said_to_have_arrived_or_changed() {
    Written::of("decode _,2 --length 1 --mod 7").says("in place of the lost packet 1").never_says("P(1)? Is that");
    Written::of("decode 1,2 --length 3 --mod 7").says("0 lost, of 0 spare").never_says("changed");
}

#[test]
fn advice_to_send_more_minds_the_size_of_the_field() {
    Written::of("send 1,4,4 --erasures 2 --lose 1,2,3 --mod 5").says("3 erasures, in a field with room for 6 packets");
    Written::of("send 1,4,4 --erasures 2 --lose 1,2,3 --mod 7").says("send with 3 erasures.");
}

#[test]
fn counting_packets_is_not_done_in_the_field() {
    Written::of("size --length 3 --errors 4 --mod 7").says("2·4 = 8").never_says("All arithmetic is mod");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn more_errors_are_advised_just_when_they_would_mend_the_message(mut sending in sendings()) {
        let most_errors = sending.code.redundancy() / 2;
        sending.code.method = Method::Welch;
        sending.code.errors /= 2;
        let cautious = solve(Problem::Send(sending.clone()));
        sending.code.errors = most_errors;
        let bold = solve(Problem::Send(sending));

        let (Answer::Decoding(first), Answer::Decoding(second)) = (&cautious.answer, &bold.answer) else {
            unreachable!("a message that is sent is decoded")
        };
        let would_help = first.ending.found().is_none() && matches!(second.ending, Ending::Decoded(_));
        prop_assert_eq!(summary(&cautious).contains("would mend"), would_help);
    }
}
