//! The binary in a pseudo-terminal, timed from a key to the last byte of its frame.

use std::io::{Read, Write};
use std::time::Instant;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Every frame ends by hiding the cursor.
const END_OF_FRAME: &[u8] = b"\x1b[?25l";

pub struct Screen {
    child: Box<dyn Child>,
    keyboard: Box<dyn Write>,
    output: Box<dyn Read>,
    _master: Box<dyn MasterPty>,
    _home: tempfile::TempDir,
    pub first_frame: f64,
}

pub fn milliseconds(since: Instant) -> f64 {
    since.elapsed().as_secs_f64() * 1000.0
}

/// The most memory that a process has held, in MiB, where the system tells.
pub fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    Some(status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<f64>().ok()? / 1024.0)
}

impl Screen {
    /// Opens at 80 × 24.
    pub fn open(line: &str) -> Self {
        let (pair, home) = (native_pty_system().openpty(PtySize::default()).unwrap(), tempfile::tempdir().unwrap());
        let mut command = CommandBuilder::new(super::BINARY);
        command.args(line.split_whitespace());
        command.env_remove("XDG_DATA_HOME");
        command.env("HOME", home.path());
        [("TERM", "xterm-256color"), ("LC_ALL", "C.UTF-8")].iter().for_each(|(name, value)| command.env(name, value));
        let (keyboard, output) = (pair.master.take_writer().unwrap(), pair.master.try_clone_reader().unwrap());
        let start = Instant::now();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut screen = Self { child, keyboard, output, _master: pair.master, _home: home, first_frame: 0.0 };
        drop(pair.slave);
        screen.first_frame = screen.frame(start);
        screen
    }

    fn frame(&mut self, start: Instant) -> f64 {
        let (mut seen, mut bytes) = (Vec::new(), [0; 1 << 14]);
        while !seen.ends_with(END_OF_FRAME) {
            let count = self.output.read(&mut bytes).unwrap();
            assert!(count > 0, "it ended with {}", String::from_utf8_lossy(&seen));
            seen.extend(&bytes[..count]);
        }
        milliseconds(start)
    }

    pub fn press(&mut self, key: &str) -> f64 {
        let start = Instant::now();
        self.keyboard.write_all(key.as_bytes()).unwrap();
        self.frame(start)
    }

    pub fn peak_memory(&self) -> Option<f64> {
        peak_memory(self.child.process_id()?)
    }

    /// The milliseconds that it has spent on a processor, where the system tells.
    pub fn busy(&self) -> Option<f64> {
        let times = std::fs::read_to_string(format!("/proc/{}/schedstat", self.child.process_id()?)).ok()?;
        Some(times.split(' ').next()?.parse::<f64>().ok()? / 1e6)
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
