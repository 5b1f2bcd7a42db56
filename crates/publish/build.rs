//! Gives the sources that shape a prebuilt count one short mark. `src/prebuilt.rs` says why.

use std::hash::Hasher;
use std::path::{Path, PathBuf};
use std::{fs, io};

fn sources_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        match path.is_dir() {
            _ if path.file_stem().is_some_and(|name| name == "tests") => {}
            true => files.extend(sources_under(&path)?),
            false => files.extend(path.extension().is_some_and(|ending| ending == "rs").then_some(path)),
        }
    }
    files.sort();
    Ok(files)
}

fn main() -> io::Result<()> {
    // The standard hasher may differ between the two compilers that build the program and the app.
    let mut hasher = fnv::FnvHasher::default();
    for name in ["i18n", "model", "count", "verify", "formats", "explain", "publish"] {
        println!("cargo::rerun-if-changed=../{name}/src");
        for file in sources_under(&Path::new("..").join(name).join("src"))? {
            fs::read_to_string(file)?.lines().for_each(|line| hasher.write(line.as_bytes()));
        }
    }
    println!("cargo::rustc-env=SOURCES_MARK={:x}", hasher.finish());
    Ok(())
}
