//! The part of the `wasm-bindgen` command that the build and Trunk use, over that command's own library.
//!
//! The whole command also compiles a test runner, with a web server and TLS.

use lexopt::prelude::*;
use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let mut bindgen = Bindgen::new();
    bindgen.web(true)?.typescript(true).omit_default_module_path(false);
    let mut out_dir = None;
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("version") => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            Long("target") => {
                if arguments.value()? != "web" {
                    return Err("only --target web is built in; install wasm-bindgen-cli for the others".into());
                }
            }
            Long("out-dir") => out_dir = Some(arguments.value()?),
            Long("out-name") => _ = bindgen.out_name(&arguments.value()?.string()?),
            Long("no-typescript") => _ = bindgen.typescript(false),
            Long("keep-lld-exports") => _ = bindgen.keep_lld_exports(true),
            Long("omit-default-module-path") => _ = bindgen.omit_default_module_path(true),
            Long("remove-producers-section") => _ = bindgen.remove_producers_section(true),
            Value(input) => _ = bindgen.input_path(input),
            other => return Err(other.unexpected().into()),
        }
    }
    Ok(bindgen.generate(out_dir.ok_or("--out-dir is missing")?)?)
}
