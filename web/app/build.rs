fn main() {
    // The splitter follows the linker's relocations to see which code each part of the app needs.
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-link-arg-bin=gasdai-app=--emit-relocs");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
