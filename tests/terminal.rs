//! The real binary in a pseudo-terminal, for what only a terminal can show.
#![cfg(unix)]

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Long enough for the slowest machine; a test waits on what it sees, not on the clock.
const PATIENCE: Duration = Duration::from_secs(30);

struct Terminal {
    master: Box<dyn MasterPty>,
    keyboard: Box<dyn Write>,
    child: Box<dyn Child>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    home: tempfile::TempDir,
}

impl Terminal {
    fn run(line: &str, environment: &[(&str, &str)]) -> Self {
        Self::run_in(tempfile::tempdir().unwrap(), line, environment)
    }

    fn run_in(home: tempfile::TempDir, line: &str, environment: &[(&str, &str)]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_rsteps"));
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
            parser: vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0),
            home,
        }
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn until(&mut self, condition: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !condition(self.parser.screen()) {
            let bytes = self.output.recv_timeout(PATIENCE);
            self.parser
                .process(&bytes.unwrap_or_else(|_| panic!("waited in vain on\n{}", self.parser.screen().contents())));
        }
        self
    }

    #[track_caller]
    fn sees(&mut self, words: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(words))
    }

    fn signal(&mut self, name: &str) {
        let script = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(std::process::Command::new("sh").args(["-c", &script]).status().unwrap().success());
    }

    /// Waits for the end, checks that the terminal is as it was, and gives the exit status.
    fn ends_cleanly(&mut self) -> u32 {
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

const RIGHT: &str = "\x1b[C";
const END: &str = "\x1b[F";

#[test]
fn a_student_walks_from_the_menu_to_the_end_of_a_lesson() {
    let mut terminal = Terminal::run("", &[]);
    terminal.sees("step by step").press("\r").sees("step 1 /").press(&RIGHT.repeat(200)).sees("Next: Enter");
    assert_eq!(terminal.press("q").ends_cleanly(), 0);
}

#[test]
fn the_terminal_is_restored_on_every_way_out() {
    assert_eq!(Terminal::run("open gf5 --step 50", &[]).sees("step 50 /").press("\x03").ends_cleanly(), 0);
    for (signal, status) in [("HUP", 129), ("INT", 130), ("TERM", 143)] {
        let mut terminal = Terminal::run("open gf5", &[]);
        terminal.sees("q quit").signal(signal);
        assert_eq!(terminal.ends_cleanly(), status);
    }
}

#[test]
fn an_edited_problem_is_printed_on_leaving() {
    let mut terminal = Terminal::run("send 3,0,6", &[]);
    terminal.sees("q quit").press("cx").sees("1 lost").press("q").ends_cleanly();
    terminal.sees("rsteps send 3,0,6 --mod 7 --errors 1 --lose 1");
}

#[test]
fn without_colour_the_marks_are_still_bold() {
    let mut terminal = Terminal::run("open one-error", &[("NO_COLOR", "1")]);
    let screen = terminal.sees("q quit").press(END).sees("Enter go on").parser.screen();
    let cells = || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(cells().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert!(cells().filter(|cell| cell.contents() == "✗").map(vt100::Cell::bold).eq([true, true]));
}

#[test]
fn a_dumb_terminal_gets_the_working_printed() {
    let mut terminal = Terminal::run("open petka", &[("TERM", "dumb")]);
    assert!(!terminal.sees("The result").parser.screen().alternate_screen());
}

#[test]
fn a_lesson_file_is_reloaded_in_place() {
    let lesson = |title: &str, modulus| {
        format!("version = 1\ntitle = '{title}'\n[[part]]\ncommand = 'send'\ninput = '3,0,6'\nmod = {modulus}\n")
    };
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("my.toml"), lesson("First", 7)).unwrap();
    let mut terminal = Terminal::run_in(home, "open my.toml --step 9", &[]);
    let path = terminal.sees("First").home.path().join("my.toml");
    std::fs::write(&path, lesson("Second", 15)).unwrap();
    terminal.press("r").sees("my.toml:6: 15 is not prime").sees("First");
    std::fs::write(&path, lesson("Third", 11)).unwrap();
    terminal.press("r").sees("Third").sees("mod 11").sees("step 9 /");
}

#[test]
fn a_key_saves_the_students_own_route_and_says_where() {
    let mut terminal = Terminal::run("reduce '2 1 3; 1 1 5' --mod 7 --try", &[]);
    terminal.sees("Your move").press("swap 1 2\r").sees("Your operation").press("\x13").sees("rsteps-reduce.md");
    terminal.press("\x13").sees("rsteps-reduce-2.md");
    let saved = std::fs::read_to_string(terminal.home.path().join("rsteps-reduce.md")).unwrap();
    assert!(saved.contains("Your operation: $R_{1} \\leftrightarrow R_{2}$"), "{saved}");
}

#[test]
fn progress_is_there_the_next_time() {
    let mut terminal = Terminal::run("open arithmetic", &[]);
    terminal
        .sees("q quit")
        .press(END)
        .sees("Next:")
        .press("\r")
        .press(&RIGHT.repeat(3))
        .sees("step 4 /")
        .press("q")
        .ends_cleanly();
    let home = std::mem::replace(&mut terminal.home, tempfile::tempdir().unwrap());
    Terminal::run_in(home, "", &[]).sees("arithmetic ✓").sees("Points and polynomials, at step 4");
}
