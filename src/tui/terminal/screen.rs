//! The terminal's screen, which is given back on every way out.

use std::io::{self, BufWriter, IsTerminal, Stdout, stdout};
use std::mem::ManuallyDrop;
use std::sync::Once;

use crossterm::style::force_color_output;
use ratatui::Frame;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

use super::{modes, signals};

/// Room for a whole frame, so that it goes out in one piece.
const FRAME_BYTES: usize = 1 << 16;

/// Ratatui's own `Drop` prints, and so panics, when the terminal has gone. [`modes::close`] does its job.
pub struct Terminal(ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>);

/// Whether there is a screen to draw on and a keyboard to read.
pub fn is_available(input_was_piped: bool) -> bool {
    let keyboard =
        io::stdin().is_terminal() || (input_was_piped && (cfg!(windows) || std::fs::File::open("/dev/tty").is_ok()));
    keyboard && stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

impl Terminal {
    /// Takes the terminal over until the result is dropped.
    pub fn open() -> io::Result<Self> {
        static PANIC_HOOK: Once = Once::new();
        PANIC_HOOK.call_once(close_on_panic);
        signals::watch()?;
        // Under NO_COLOR crossterm would drop bold along with the colours; our theme drops only those.
        force_color_output(true);
        let backend = CrosstermBackend::new(BufWriter::with_capacity(FRAME_BYTES, stdout()));
        let terminal = Self(ManuallyDrop::new(ratatui::Terminal::new(backend)?));
        modes::open()?;
        Ok(terminal)
    }

    /// Draws a frame, unless the shell has the terminal, and gives the screen's size.
    pub fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<Rect> {
        let _screen = stdout().lock();
        if !modes::is_taken() {
            return Ok(self.0.get_frame().area());
        }
        if modes::was_cleared() {
            // Ratatui draws only what differs from its last frame, which this makes it forget.
            self.0.swap_buffers();
        }
        Ok(self.0.draw(draw)?.area)
    }

    /// Stops as Ctrl-Z should. The screen is drawn afresh when the shell lets us go on.
    pub fn suspend(&self) -> io::Result<()> {
        signals::suspend()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        modes::close();
    }
}

fn close_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        modes::close();
        report(panic);
    }));
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// No input can make the program panic, so this test runs itself in a terminal and does so by hand.
    #[test]
    fn a_panic_is_reported_on_a_restored_terminal() {
        if std::env::var_os("RSTEPS_TEST_PANIC").is_some() {
            // Forgotten, so that only the panic hook can restore it.
            std::mem::forget(super::Terminal::open().unwrap());
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_is_reported_on_a_restored_terminal", "--nocapture"]);
        command.env("RSTEPS_TEST_PANIC", "1");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = String::new();
        pair.master.try_clone_reader().unwrap().read_to_string(&mut output).unwrap();
        assert!(!child.wait().unwrap().success());
        assert!(output.split_once("\x1b[?1049l").is_some_and(|(_, after)| after.contains("on purpose")), "{output:?}");
        assert!(format!("{:?}", pair.master.get_termios().unwrap().local_flags).contains("ICANON"));
    }
}
