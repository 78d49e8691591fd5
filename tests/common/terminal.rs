//! A program in a pseudo-terminal of 80 × 24 unless told otherwise, with a home folder of its own.

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Long enough for the slowest machine; a test waits on what it sees, not on the clock.
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Terminal {
    pub master: Box<dyn MasterPty>,
    keyboard: Box<dyn Write>,
    pub child: Box<dyn Child>,
    output: Receiver<Vec<u8>>,
    pub parser: vt100::Parser,
    /// Every byte so far.
    pub bytes: Vec<u8>,
    pub home: tempfile::TempDir,
}

impl Terminal {
    pub fn run(line: &str, environment: &[(&str, &str)]) -> Self {
        Self::run_in(tempfile::tempdir().unwrap(), line, environment)
    }

    pub fn run_in(home: tempfile::TempDir, line: &str, environment: &[(&str, &str)]) -> Self {
        Self::start(home, env!("CARGO_BIN_EXE_rsteps"), line, environment)
    }

    pub fn run_sized(line: &str, cols: u16, rows: u16) -> Self {
        let size = PtySize { cols, rows, ..PtySize::default() };
        Self::start_sized(tempfile::tempdir().unwrap(), env!("CARGO_BIN_EXE_rsteps"), line, &[], size)
    }

    pub fn start(home: tempfile::TempDir, program: &str, line: &str, environment: &[(&str, &str)]) -> Self {
        Self::start_sized(home, program, line, environment, PtySize::default())
    }

    fn start_sized(
        home: tempfile::TempDir,
        program: &str,
        line: &str,
        environment: &[(&str, &str)],
        size: PtySize,
    ) -> Self {
        let pair = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(shlex::split(line).unwrap());
        command.env_clear();
        command.cwd(home.path());
        command.env("HOME", home.path());
        [("TERM", "xterm-256color"), ("LANG", "C.UTF-8")]
            .iter()
            .chain(environment)
            .for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes)
                && sender.send(bytes[..count].to_vec()).is_ok()
            {}
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            master: pair.master,
            keyboard,
            child,
            output,
            bytes: Vec::new(),
            parser: vt100::Parser::new(size.rows.try_into().unwrap(), size.cols.try_into().unwrap(), 0),
            home,
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    pub fn until(&mut self, condition: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !condition(self.parser.screen()) {
            let bytes = self.output.recv_timeout(PATIENCE).inspect(|bytes| self.bytes.extend(bytes));
            self.parser
                .process(&bytes.unwrap_or_else(|_| panic!("waited in vain on\n{}", self.parser.screen().contents())));
        }
        self
    }

    #[track_caller]
    pub fn sees(&mut self, words: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(words))
    }

    pub fn signal(&mut self, name: &str) {
        let script = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(std::process::Command::new("sh").args(["-c", &script]).status().unwrap().success());
    }

    /// Waits for the end, checks that the terminal is as it was, and gives the exit status.
    pub fn ends_cleanly(&mut self) -> u32 {
        self.until(|screen| !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        let status = self.child.wait().unwrap().exit_code();
        let modes = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        assert!(modes.contains("ICANON") && modes.contains("ECHO"), "{modes}");
        status
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.child.kill().ok();
    }
}
