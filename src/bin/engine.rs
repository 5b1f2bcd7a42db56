//! The JavaScript API, which is also the page's worker.

fn main() {
    #[cfg(target_arch = "wasm32")]
    commonpurse::programs::engine();
}
