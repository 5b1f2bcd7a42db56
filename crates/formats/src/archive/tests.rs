use super::*;

fn zip() -> Vec<u8> {
    write(&[("vote/b.pb", "second"), ("vote/.DS_Store", "x"), ("__MACOSX/b.pb", "x"), ("vote/ą.pb", "first")])
        .unwrap()
}

#[test]
fn a_zip_gives_its_files_in_order_without_hidden_ones() {
    let files =
        [("vote/b.pb", "second"), ("vote/ą.pb", "first")].map(|(name, text)| (name.into(), text.into()));
    assert!(is_archive(&zip()));
    assert_eq!(read(&zip()).unwrap(), files);
}

#[test]
fn a_workbook_is_no_archive() {
    assert!(!is_archive(include_bytes!("../../../../tests/data/imports/ticks.xlsx")));
    assert!(!is_archive(b"META"));
}

#[test]
fn a_zip_that_is_cut_short_or_damaged_never_gives_other_contents() {
    let (zip, contents) =
        (zip(), |files: Vec<NamedFile>| Vec::from_iter(files.into_iter().map(|(_, bytes)| bytes)));
    assert!((0..zip.len()).all(|length| read(&zip[..length]).is_err()));
    for at in 0..zip.len() {
        let mut damaged = zip.clone();
        damaged[at] ^= 0x55;
        // A damaged name may uncover a hidden file, but no file's bytes may change or go.
        let found = read(&damaged).map(contents).unwrap_or(vec!["second".into(), "first".into()]);
        assert_eq!(
            Vec::from_iter(found.iter().filter(|bytes| *bytes != b"x")),
            [&b"second"[..], b"first"],
            "{at}"
        );
    }
}

#[test]
fn an_empty_zip_says_so() {
    let none: [(&str, &str); 0] = [];
    assert_eq!(read(&write(&none).unwrap()).unwrap_err().to_string(), "The zip holds no files.");
}
