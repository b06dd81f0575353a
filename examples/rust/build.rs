//! Makes the messages before the crate compiles, and stops the build if one cannot be shown.
use std::{env, path::Path, process::Command};

fn main() {
    let output = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("menu.rs");
    let run = Command::new("lcdfont")
        .args(["header", "--cgram", "--display", "16x2", "texts.csv", "-o"])
        .arg(output)
        .output()
        .expect("lcdfont is not on the PATH");
    // Cargo hides what a build script prints, unless it is passed on like this.
    for line in String::from_utf8_lossy(&run.stderr).lines() {
        println!("cargo:warning={line}");
    }
    assert!(run.status.success(), "lcdfont refused texts.csv");
    println!("cargo:rerun-if-changed=texts.csv");
}
