//! Taking the terminal over, and giving it back on every way out.

use std::io::{self, BufWriter, IsTerminal, Stdout, stdout};
use std::mem::ManuallyDrop;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::style::{Attribute, SetAttribute, force_color_output};
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode};
use crossterm::{cursor, execute};
use ratatui::Frame;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

static TAKEN: AtomicBool = AtomicBool::new(false);

/// Ratatui's own `Drop` prints, and so panics, when the terminal has gone. [`restore`] does its job.
pub struct Terminal(ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>);

/// Whether there is a screen to draw on and a keyboard to read.
pub fn is_available(input_was_piped: bool) -> bool {
    let keyboard =
        io::stdin().is_terminal() || (input_was_piped && (cfg!(windows) || std::fs::File::open("/dev/tty").is_ok()));
    keyboard && stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        static GUARDS: Once = Once::new();
        let mut guarded = Ok(());
        GUARDS.call_once(|| guarded = install_guards());
        guarded?;
        // Under NO_COLOR crossterm would drop bold along with the colours; our theme drops only those.
        force_color_output(true);
        let terminal = Self(ManuallyDrop::new(ratatui::Terminal::new(CrosstermBackend::new(
            BufWriter::with_capacity(1 << 16, stdout()),
        ))?));
        TAKEN.store(true, Ordering::SeqCst);
        enable_raw_mode()?;
        execute!(stdout(), EnterAlternateScreen)?;
        // Older Windows consoles refuse this, and manage without.
        execute!(stdout(), EnableBracketedPaste).ok();
        Ok(terminal)
    }

    /// Draws a frame, and gives the size that it had.
    pub fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<Rect> {
        Ok(self.0.draw(draw)?.area)
    }

    /// Stops as Ctrl-Z should, and starts afresh when the shell lets us go on.
    pub fn suspend(self) -> io::Result<Self> {
        drop(self);
        #[cfg(unix)]
        signal_hook::low_level::raise(signal_hook::consts::SIGTSTP)?;
        Self::open()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

/// Runs once for each [`Terminal::open`], and can't panic.
fn restore() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        disable_raw_mode().ok();
        execute!(stdout(), DisableBracketedPaste).ok();
        execute!(stdout(), SetAttribute(Attribute::Reset), LeaveAlternateScreen, cursor::Show).ok();
    }
}

fn install_guards() -> io::Result<()> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
    }));
    #[cfg(unix)]
    exit_on_signals()?;
    Ok(())
}

/// Once the window has closed, crossterm's `read` spins and never returns, so a flag for the main
/// loop would not do: this thread ends the process by itself.
#[cfg(unix)]
fn exit_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            // Held to the end, so that no frame follows the restore.
            let _screen = stdout().lock();
            restore();
            std::process::exit(128 + signal);
        }
    });
    Ok(())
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
