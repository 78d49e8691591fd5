//! What `--output` does to whatever is at its path.
#![cfg(unix)]

mod common;

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

use assert_cmd::assert::Assert;
use common::{rsteps, stdout};

fn write(folder: impl AsRef<Path>, options: &str) -> Assert {
    rsteps(&format!("open petka --format answer {options}")).current_dir(folder).assert()
}

#[test]
fn a_replaced_file_keeps_its_mode_and_a_read_only_one_stays() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, Permissions::from_mode(0o444)).unwrap();
    write(&folder, "-o out --force").code(1).stderr("rsteps: out can't be written: it is read-only.\n");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");

    fs::set_permissions(&path, Permissions::from_mode(0o700)).unwrap();
    write(&folder, "-o out --force").success();
    assert_eq!(fs::read_to_string(&path).unwrap(), "PEA\n");
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn a_link_is_followed_even_to_a_new_file() {
    let folder = tempfile::tempdir().unwrap();
    symlink("new", folder.path().join("link")).unwrap();
    write(&folder, "-o link").success();
    assert_eq!(fs::read_to_string(folder.path().join("new")).unwrap(), "PEA\n");
}

#[test]
fn streams_are_written_into() {
    assert_eq!(stdout("open petka -o /dev/stdout"), stdout("open petka"));
    assert_eq!(stdout("open petka -o /dev/null"), "");
    let folder = tempfile::tempdir().unwrap();
    write(&folder, "-o /dev/stderr").success().stderr("PEA\n");

    let pipe = folder.path().join("pipe");
    assert_cmd::Command::new("mkfifo").arg(&pipe).assert().success();
    let reader = std::thread::spawn(|| fs::read_to_string(pipe).unwrap());
    write(&folder, "-o pipe").success();
    assert_eq!(reader.join().unwrap(), "PEA\n");
}

#[test]
fn a_place_that_cannot_be_written_is_explained() {
    let folder = tempfile::tempdir().unwrap();
    write(&folder, "-o none/out").code(1).stderr("rsteps: none/out can't be written: its folder doesn't exist.\n");
    write(&folder, "-o . --force").code(1).stderr("rsteps: . can't be written: it is a folder.\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_that_is_killed_while_writing_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_rsteps"));
    command.args(["send", "1,2,3", "--errors", "60", "-o", "out.json"]).current_dir(&folder);
    let mut child = command.spawn().unwrap();
    let open_files = format!("/proc/{}/fd", child.id());
    let is_in_folder = |file: fs::DirEntry| file.path().read_link().is_ok_and(|target| target.starts_with(&folder));
    while !fs::read_dir(&open_files).unwrap().flatten().any(is_in_folder) {
        assert!(child.try_wait().unwrap().is_none(), "it ended without being seen to write");
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}
