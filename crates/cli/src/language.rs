//! The language of this run, which only `--lang` decides.

use gasdai::Lang;
use std::{env, sync::LazyLock};

pub fn lang() -> Lang {
    static LANG: LazyLock<Lang> = LazyLock::new(|| {
        let words: Vec<_> = env::args_os().take_while(|word| word != "--").collect();
        let english = words.windows(2).any(|pair| pair[1] == "--lang=en" || (pair[0] == "--lang" && pair[1] == "en"));
        if english { Lang::En } else { Lang::Ja }
    });
    *LANG
}

pub fn say(ja: &'static str, en: &'static str) -> &'static str {
    lang().pick(ja, en)
}

/// [`gasdai::msg!`], rendered in this run's language.
macro_rules! words {
    ($($message:tt)*) => { gasdai::msg!($($message)*).render($crate::language::lang()) };
}
pub(crate) use words;
