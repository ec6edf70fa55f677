//! Runs the real binary in a folder of its own.

#![allow(dead_code, reason = "each test file uses its own part")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

/// A made-up plan. Its tables meet: 800 + 200 × 20 = 1,600 + 160 × 20, and 1,600 + 160 × 50 = 2,100 + 150 × 50.
pub const PLAN: &str = r#"format = 1
id = "toho/made-up"
name = "試験"
retailer = "試験ガス"
area = "toho"
fictional = true

[[versions]]
from = "2020-01"
formula = "toho"
terms = "common"
source = { title = "試験", kind = "first-hand", confirmed = "2020-01" }
tables = [
  { name = "A", up_to = 20, basic = 800, unit = 200 },
  { name = "B", over = 20, up_to = 50, basic = 1600, unit = 160 },
  { name = "C", over = 50, basic = 2100, unit = 150 },
]

[[examples]]
source = "800 + 200 × 10"
request = { month = "2021-01", usage = 10, fuel = { adjustment = 0 } }
expect = { total = 2800 }
"#;

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn cp932(text: &str) -> Vec<u8> {
    encoding_rs::SHIFT_JIS.encode(text).0.into_owned()
}

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, contents);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Copies a file or folder of the repository to the same place here.
    pub fn copy(&self, name: &str) {
        let Ok(entries) = fs::read_dir(repository().join(name)) else {
            return self.write(name, fs::read(repository().join(name)).unwrap());
        };
        entries.for_each(|entry| self.copy(&format!("{name}/{}", entry.unwrap().file_name().display())));
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_gasdai"));
        command.args(shlex::split(line).unwrap()).current_dir(self.0.path());
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, line: &str) -> Run {
        self.command(line).output().unwrap().into()
    }

    pub fn english(&self, line: &str) -> Run {
        self.run(&format!("--lang en {line}"))
    }

    pub fn piping(&self, name: &str, line: &str) -> Run {
        self.command(line).stdin(fs::File::open(self.path(name)).unwrap()).output().unwrap().into()
    }
}

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    #[track_caller]
    pub fn succeeds(self) -> String {
        assert_eq!(self.status, Some(0), "{self:?}");
        self.out
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.succeeds()).unwrap()
    }

    /// A refusal that prints no result and has `message` in it.
    #[track_caller]
    pub fn refuses(self, message: &str) {
        assert!(self.status == Some(1) && self.out.is_empty() && self.err.contains(message), "{message}: {self:?}");
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}
