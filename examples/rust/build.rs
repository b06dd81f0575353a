//! Makes the messages before the crate compiles, and stops the build if one cannot be shown.
use std::{env, path::Path, process::Command};

fn main() {
    let output = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("menu.rs");
    let status = Command::new("lcdfont")
        .args(["header", "--cgram", "--display", "16x2", "texts.csv", "-o"])
        .arg(output)
        .status()
        .expect("lcdfont is not on the PATH");
    assert!(status.success(), "lcdfont refused texts.csv");
    println!("cargo:rerun-if-changed=texts.csv");
}
