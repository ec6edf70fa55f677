//! Why a command stops, in words that name the flag, file or row at fault.

use crate::language::{lang, say};
use std::{fmt::Display, io};

pub type Outcome<T = ()> = Result<T, Failure>;

/// Lines for standard error.
pub struct Failure(pub Vec<String>);

impl Failure {
    pub fn at(place: impl Display, message: impl Display) -> Self {
        Self(vec![format!("{place}: {message}")])
    }

    /// A refusal of the core, with `place` standing for its field.
    pub fn refused(place: impl Display, error: &gasdai::Error) -> Self {
        Self::at(place, error.advice().render(lang()))
    }

    pub fn io(place: impl Display, error: &io::Error) -> Self {
        let message = match error.kind() {
            io::ErrorKind::NotFound => say("ファイルかフォルダが見つかりません。", "There is no such file or folder."),
            io::ErrorKind::PermissionDenied => say("アクセスする権限がありません。", "Permission is denied."),
            io::ErrorKind::IsADirectory => {
                say("フォルダではなくファイルを指定してください。", "Give a file, not a folder.")
            }
            _ => return Self::at(place, error),
        };
        Self::at(place, message)
    }
}
