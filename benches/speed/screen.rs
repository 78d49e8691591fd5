//! The binary in a pseudo-terminal, timed from a key to the last byte of its frame.

use std::io::{Read, Write};
use std::time::Instant;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::binary;
use crate::measure::{self, milliseconds_since};

/// Every frame ends by hiding the cursor.
const END_OF_FRAME: &[u8] = b"\x1b[?25l";

/// The running binary, which is ended when this is dropped.
pub struct Screen {
    child: Box<dyn Child>,
    keyboard: Box<dyn Write>,
    output: Box<dyn Read>,
    _master: Box<dyn MasterPty>,
    _home: tempfile::TempDir,
    /// The milliseconds from starting it to the end of its first frame.
    pub first_frame: f64,
}

impl Screen {
    /// Runs the binary at 80 × 24 with the arguments in `line`, and waits for its first frame.
    pub fn open(line: &str) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        // A home of its own keeps the user's saved progress out of it.
        let home = tempfile::tempdir().unwrap();
        let mut command = CommandBuilder::new(binary::PATH);
        command.args(line.split_whitespace());
        command.env_remove("XDG_DATA_HOME");
        command.env("HOME", home.path());
        command.env("TERM", "xterm-256color");
        command.env("LC_ALL", "C.UTF-8");
        let keyboard = pair.master.take_writer().unwrap();
        let output = pair.master.try_clone_reader().unwrap();

        let start = Instant::now();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut screen = Self { child, keyboard, output, _master: pair.master, _home: home, first_frame: 0.0 };
        drop(pair.slave);
        screen.first_frame = screen.await_frame(start);
        screen
    }

    /// Reads to the end of a frame, and gives the milliseconds since `start`.
    fn await_frame(&mut self, start: Instant) -> f64 {
        let mut seen = Vec::new();
        let mut bytes = [0; 1 << 14];
        while !seen.ends_with(END_OF_FRAME) {
            let count = self.output.read(&mut bytes).unwrap();
            assert!(count > 0, "it ended with {}", String::from_utf8_lossy(&seen));
            seen.extend(&bytes[..count]);
        }
        milliseconds_since(start)
    }

    /// Sends `key`, and gives the milliseconds until its frame has been drawn.
    pub fn press(&mut self, key: &str) -> f64 {
        let start = Instant::now();
        self.keyboard.write_all(key.as_bytes()).unwrap();
        self.await_frame(start)
    }

    /// The most memory that it has held, in MiB, where the system tells.
    pub fn peak_memory(&self) -> Option<f64> {
        measure::peak_memory(self.child.process_id()?)
    }

    /// The milliseconds that it has spent on a processor, where the system tells.
    pub fn processor_time(&self) -> Option<f64> {
        measure::processor_time(self.child.process_id()?)
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
