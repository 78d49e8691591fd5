//! The release binary against its speed targets. `docs/speed.md` has the method.

mod binary;
mod decoding;
mod frames;
mod growth;
mod measure;
mod problem;
mod screen;

use std::process::ExitCode;

use problem::Problem;

fn main() -> ExitCode {
    if std::env::args().nth(1).as_deref() == Some(decoding::TIMED_RUN) {
        return decoding::timed_run();
    }
    let large = Problem::new(255, 16, 257);
    frames::first_frames();
    let class_size_step = frames::class_size();
    frames::large(&large, class_size_step);
    decoding::against_flint(&large);
    growth::doubling();
    ExitCode::SUCCESS
}
