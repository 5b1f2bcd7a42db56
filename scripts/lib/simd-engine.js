// Trunk's build hook. In a release, it compiles the API and the worker once more, with SIMD. Trunk gives all its programs the
// same flags, and those must run on iPhones before iOS 16.4, which have no SIMD.

import { run } from "./modules.js";

if (process.env.TRUNK_PROFILE === "release") {
  const simd = 'target.wasm32-unknown-unknown.rustflags=["-Ctarget-feature=+simd128"]';
  run("cargo", "build", "--locked", "--target=wasm32-unknown-unknown", "--profile=engine", "--no-default-features", "--features=engine", "--bin=engine", "--bin=worker", "--config", simd);
}
