//! What students say of the packets, before and after a decoding.

use super::{ONE_ERROR, assert_each_marked, assert_marked, marker};
use crate::typeset::unicode;

#[test]
fn a_count_is_told_from_a_place() {
    assert_each_marked(
        ONE_ERROR,
        "✓ 1 error\n✓ there is one error\n✓ exactly one packet was corrupted\n✓ number of errors = 1
        ✓ one of the packets is wrong\n✓ at most 1 error\n✓ 1 error at most\n✓ at least one error\n✓ only 1 error
        ✓ 4 packets are correct\n✓ 5 packets arrived\n✓ we received 5 packets\n✓ no packets were lost\n✓ no erasures
        ✓ we can correct 1 error\n✓ errors: x = 2\n✓ errors: {2}\n✓ error position: 2\n✓ the bad packet is 2
        ✓ one error, at x = 2\n✓ 1 error: packet 2\n✓ error at x = -5 = 2\n✓ x = 2 is wrong\n✓ erasures: 0
        ✗ 2 errors\n✗ there are two errors\n✗ number of errors: 2\n✗ 2 packets changed\n✗ at least 2 errors
        ✗ errors: 0\n✗ errors: none\n✗ errors: 1, 2\n✗ 5 packets are correct\n✗ 4 packets arrived\n✗ 1 packet was lost
        ✗ we can correct 2 errors\n✗ 2 errors at x = 2\n✗ 1 error at x = 1\n✗ more than 1 error\n✗ nothing changed
        · errors: 1\n· errors: 2\n· errors = 2\n· error = 1\n· corrupted packets: 1\n· 2 wrong\n· an error of 1
        · the wrong packet is 1\n· the error value is 1\n· errors in 2 packets\n· error at (2, 1)\n· error at 3?",
    );
    let report = marker(ONE_ERROR).mark(&["errors: 2"]);
    assert!(unicode(&report.lines[0].note).contains("“2 packets changed” or “packet 2 changed”"));
}

#[test]
fn a_denial_is_right_when_what_it_denies_is_false() {
    assert_each_marked(
        ONE_ERROR,
        "✓ no error at x = 1\n✓ no error at x = 1;\n✓ no errors at 1, 3, 4, and 5\n✓ packet 3 is not wrong
        ✓ packet 3 didn't change\n✓ packet 1 has no error\n✓ packet 2 is not correct\n✓ packet 4 arrived intact
        ✓ packets 1, 3, 4 and 5 are fine\n✓ neither packet 1 nor packet 3 changed\n✓ packet 2 wasn't lost
        ✓ all packets are correct except packet 2\n✓ no errors except at x = 2\n✓ packet 2 did not arrive correctly
        ✓ there is no error in the first packet\n✓ only packet 2 is wrong
        ✗ no error at x = 2\n✗ packet 2 is correct\n✗ packet 2 is not wrong\n✗ packet 3 isn't right
        ✗ packets 1 and 2 are fine\n✗ all packets are correct\n✗ packet 3 never arrived\n✗ only packet 1 is correct
        ✗ every packet is right except packet 3
        · packet 2 is not 1\n· not all packets are wrong\n· no errors but packet 2\n· packet 3 might be wrong
        · I don't think that packet 3 changed\n· packet 2 or packet 3 is wrong\n· if packet 3 is wrong then b0 = 4",
    );
}

#[test]
fn what_arrived_is_told_from_what_was_sent() {
    assert_each_marked(
        ONE_ERROR,
        "✓ packet 2 was 1, should be 0\n✓ packet 2 was 1\n✓ packet 2 is 1\n✓ packet 2 is 0\n✓ packet 2 arrived as 1
        ✓ the 2nd packet should be 0\n✓ packet 2 was sent as 0 but arrived as 1\n✓ packet 2 changed from 0 to 1
        ✓ packet 2 should be 0, not 1\n✓ packet 2 is 1 instead of 0\n✓ we received 1 at x = 2\n✓ the last packet is 3
        ✓ the correct value of packet 2 is 0\n✓ packet 2 is corrected to 0\n✓ packet 3 should be -1\n✓ packet 2: 1 -> 0
        ✓ packet 2 should be 7 = 0\n✓ packet 2 should have been 0 (mod 7)\n✓ packet 4 = 16 + 4 + 1 = 0
        ✗ packet 2 was 0, should be 1\n✗ packet 2 was 0, should be 0\n✗ packet 2 arrived as 0\n✗ packet 2 is 4
        ✗ the second packet should be 1\n✗ packet 2 changed from 1 to 0\n✗ packet 2 was sent as 1
        ✗ packet 3 changed from 6 to 6\n✗ packet 2 should be 0 instead of 3\n✗ packet 2 was changed to 0
        · packet 2 was 8 = 1\n· the correct packet is 0\n· change packet 2 to 0",
    );
    assert_each_marked(
        "decode PETKA --alphabet EITLFOKSBPA --mod 11 --errors 1",
        "✓ packet 3 arrived as T, should be A\n✗ packet 3 should be T",
    );
}

#[test]
fn every_claim_of_a_sentence_must_hold() {
    assert_each_marked(
        ONE_ERROR,
        "✓ packet 2 is wrong and packet 3 is right\n✓ error at 2, packet 3 and packet 4 are fine
        ✓ packet 2 is wrong, the others are correct\n✓ packet 2 is wrong; it should be 0\n✓ P(2) = 0, packet 2 was 1
        ✓ packet 2 arrived as 1 but P(2) = 0, so it changed to 1\n✓ error at x = 2 (should be 0)
        ✓ packet 2 is wrong, the message is 3, 0, 6\n✓ E(2) = 0, so packet 2 is the error\n✓ 5 packets, 1 error
        ✓ packet 2 is wrong, packet 3 is fine, the rest are fine
        ✗ packet 2 is wrong and packet 3 is wrong\n✗ packet 2 is wrong; it should be 3\n✗ P(2) = 0, packet 2 is fine
        ✗ packet 3 is fine and the others are correct\n✗ message: 3, 0, 6 and no errors\n✗ 5 packets, 2 errors
        ✗ packet 2 is wrong, the message is 3, 1, 6
        · b0 = 5, and packet 3 looks wrong to me",
    );
}

#[test]
fn the_sizes_of_a_decoding_are_checked() {
    assert_each_marked(
        ONE_ERROR,
        "✓ Q has 4 unknowns\n✓ Q(x) has 4 coefficients\n✓ E has 1 unknown\n✓ E has degree 1\n✓ P has degree at most 2
        ✓ 5 equations in 5 unknowns\n✓ 5 equations and 5 unknowns\n✓ the message length is 3
        ✗ Q has 3 unknowns\n✗ E has 2 unknowns\n✗ Q has degree 4\n✗ 6 equations\n✗ there are 6 packets
        · 4 unknowns\n· E has 1 coefficient\n· each packet gives 1 equation",
    );
}

#[test]
fn other_problems_are_held_to_their_own_packets() {
    // The same word from x = 0, so the second packet is at x = 1.
    assert_each_marked(
        "decode 3,1,6,0,3 --mod 7 --errors 1 --start 0",
        "✓ the second packet is wrong\n✓ the 2nd packet should be 0\n✓ error at x = 1\n✓ the third one is fine
        ✗ the first packet is wrong\n· errors: 0",
    );
    assert_each_marked(
        "send 3,0,6 --mod 7 --errors 2 --corrupt 2=1,4=5",
        "✓ 2 errors\n✓ errors: 2, 4\n✓ the 2nd and 4th packets are wrong\n✓ 1 error at 2 and 1 error at 4
        ✓ errors at 2 and 4, no other errors\n✗ errors at 2\n✗ only packet 2 changed\n✗ 1 error\n· errors: 2
        · errors at 2, 4 by inspection\n· E(2) = 0, so that is 1 error\n✓ errors at 2; errors at 4
        · errors at x=2 and x=4 by inspection\n✓ 2 errors: 2 and 4\n✗ 2 errors: 2 and 5",
    );
    assert_each_marked(
        "decode 3,_,6,0 --mod 7 --length 3",
        "✓ packet 2 was lost\n✓ 1 erasure\n✓ 3 packets arrived\n✓ packet 2 was 0\n✓ packet 2 did not arrive
        ✗ packet 3 is missing\n✗ packet 2 arrived as 0\n✗ no packets were lost\n· lost: 2\n· packet 2 is not wrong",
    );
    assert_each_marked("decode _,0,6,0 --mod 7 --length 3", "· the lost packet was 3\n· the lost value is 3");
    // No P is within one change of this word.
    assert_each_marked(
        "decode 3,1,6,6,3 --mod 7 --errors 1",
        "✓ at least 2 errors\n✓ more than one error\n✗ no errors\n✗ 1 packet changed\n· 2 errors\n· packet 1 is fine",
    );
    assert_marked("decode 3,0,6,0,3 --mod 7 --errors 1", "· 1 error\n✓ all packets are correct\n✗ 1 packet changed");
}

#[test]
fn a_row_operation_is_passed_over_with_what_to_write() {
    let page = "· R2 <- R2 - R1\n· R2 = R2 - 4R1\n· swap rows 1 and 2\n· (3) = (2) - (1)\n· 2R2 + R1 -> R2";
    let report = assert_marked(ONE_ERROR, page);
    for line in &report.lines {
        assert!(unicode(&line.note).contains("Write the new row"), "{}", line.text);
    }
    assert!(unicode(&report.summary()).contains("could not be checked"));
    let report = assert_marked(ONE_ERROR, "✓ R2 - R1 gives 0 3 1 0 2 | 6\n· x = 2\n· Now solve.");
    assert!(report.lines.iter().all(|line| line.note.is_empty()));
}

#[test]
fn a_sentence_is_not_marked_by_a_part_that_means_something_else_alone() {
    assert_each_marked(
        ONE_ERROR,
        "✓ packet 1 is 3, no error\n✓ the error is not at 1\n✓ error at 2, not at 1\n✓ r2 should be 0
        ✓ packet 2 is wrong: it should be 0\n✓ We know that at most one packet was changed\n✓ errors ≤ 1
        ✗ the error is not at 2\n✗ r2 should be 1\n✗ packet 2 is wrong: it should be 5
        · P(1) = 3, no error\n· no root at 1\n· 1 should be 0\n· the message is not 3, 1, 6\n· packets 3-5 are fine
        · error at 2 with value 1\n· packet 2 changed, and 3 too\n· packet 2 changed by 3
        · Q has 4 unknowns and E has 2\n· the first 3 packets are 3, 1, 6",
    );
}

#[test]
fn a_list_of_values_is_told_by_its_words_and_its_length() {
    assert_each_marked(
        ONE_ERROR,
        "✓ received 3 1 6 0 3, sent 3 0 6 0 3\n✓ the corrupted packets: 3, 1, 6, 0, 3\n✓ we sent 3, 0, 6
        ✓ the correct packets are 3, 0, 6, 0, 3\n✓ the corrected message is 3, 0, 6\n✓ correct message: 3, 0, 6
        ✓ message received: 3, 1, 6, 0, 3\n✓ the correct packets are 1, 3, 4, 5
        ✗ the correct packets are 3, 1, 6, 0, 3\n✗ the message sent was 3, 1, 6\n✗ codeword: 3, 0, 6
        · the message arrived as 3, 0, 6\n· the received message is 3, 1, 6",
    );
}
