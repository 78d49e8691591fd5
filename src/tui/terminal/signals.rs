//! Signals that end, stop or continue the program.

use std::io::{self, stdout};

#[cfg(unix)]
pub use unix::{suspend, watch};

/// Does `work`, which must be brief. A signal that ends the program waits until it is done.
pub fn without_interruption<T>(work: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    // Every signal is handled under this lock.
    let _screen = stdout().lock();
    watch()?;
    work()
}

/// Only Unix has signals to watch.
#[cfg(not(unix))]
pub fn watch() -> io::Result<()> {
    Ok(())
}

/// Only Unix can suspend a program.
#[cfg(not(unix))]
pub fn suspend() -> io::Result<()> {
    Ok(())
}

#[cfg(unix)]
mod unix {
    use std::io::{self, stdout};
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::sync::{Arc, Once};
    use std::time::Duration;

    use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::raise;

    use crate::tui::terminal::modes;

    /// The pause between looks at whether a suspended program has been continued.
    const PAUSE: Duration = Duration::from_millis(5);

    /// Handles signals from now on.
    pub fn watch() -> io::Result<()> {
        static STARTED: Once = Once::new();
        let mut outcome = Ok(());
        STARTED.call_once(|| outcome = start_watching());
        outcome
    }

    /// Stops the whole job as Ctrl-Z should, with any script that started the program.
    pub fn suspend() -> io::Result<()> {
        // No shell stands behind the session's own group, so nothing would continue it.
        if getsid(None)? == getpgrp() {
            return Ok(());
        }
        // Once a script has stopped the shell takes the terminal, so it must be ready before.
        modes::give_back();
        // SIGTSTP would stop the script at once but us only later, perhaps after the job had been continued.
        kill_current_process_group(Signal::STOP)?;
        // Reading now would compete with the shell for keys, and could block until one is pressed.
        while !modes::is_taken() {
            std::thread::sleep(PAUSE);
        }
        Ok(())
    }

    /// Once the window has closed, crossterm's `read` spins and never returns, so a flag for the main
    /// loop would not do: a thread acts on each signal by itself.
    fn start_watching() -> io::Result<()> {
        // The thread gets signals late and in any order, so the later of these two is noted as it arrives.
        let latest = Arc::new(AtomicUsize::new(0));
        for signal in [SIGTSTP, SIGCONT] {
            signal_hook::flag::register_usize(signal, Arc::clone(&latest), signal as usize)?;
        }
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT])?;
        std::thread::spawn(move || {
            for signal in signals.forever() {
                let _screen = stdout().lock();
                match signal {
                    SIGTSTP => stop(&latest),
                    SIGCONT => go_on(),
                    _ => {
                        modes::close();
                        std::process::exit(128 + signal);
                    }
                }
            }
        });
        Ok(())
    }

    fn stop(latest: &AtomicUsize) {
        modes::give_back();
        // The job may have been continued already, as when giving the terminal back has itself stopped the program.
        if latest.load(Ordering::SeqCst) == SIGCONT as usize {
            go_on();
        } else {
            raise(SIGSTOP).ok();
        }
    }

    fn go_on() {
        modes::take().ok();
        // The main loop wakes for a change of size, and draws.
        raise(SIGWINCH).ok();
    }
}
