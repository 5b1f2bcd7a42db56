//! Cargo's build script. It prepares a release build of the app and the worker for `wasm-split`.
//!
//! Trunk gives Cargo the same features and flags with or without `--release`, so the choice is made here.

use std::env::var;

fn main() {
    println!("cargo::rerun-if-changed=scripts/lib/build.rs");
    let is = |name, value| var(name).as_deref() == Ok(value);
    if !is("CARGO_CFG_TARGET_ARCH", "wasm32") || !is("PROFILE", "release") {
        return;
    }
    if is("CARGO_FEATURE_WEB", "1") {
        println!("cargo::rustc-cfg=feature=\"split\"");
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    } else {
        println!("cargo::rustc-link-arg-bin=worker=--emit-relocs");
    }
}
