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
    let workbook = include_bytes!("../../../../tests/data/imports/ticks.xlsx");
    assert!(!is_archive(workbook));
    assert!(may_be_workbook(workbook) && !may_be_workbook(&zip()));
    assert!(may_be_workbook(&write(&[("Thumbnails/thumbnail.png", ""), ("content.xml", "")]).unwrap()));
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

/// Why a zip of one file is refused, once these bytes are written at this place in the file's entry in the list.
fn refusal_with(place: usize, bytes: &[u8]) -> String {
    let mut zip = write(&[("a.pb", "x".repeat(1000))]).unwrap();
    let at = open(&zip).unwrap().central_directory_start() as usize + place;
    zip[at..at + bytes.len()].copy_from_slice(bytes);
    read(&zip).unwrap_err().to_string()
}

#[test]
fn a_file_is_held_to_its_stated_method_checksum_and_size() {
    let (flags, method, checksum, size) = (8, 10, 16, 24);
    let of_file = |cause| about("a.pb", cause).to_string();
    assert_eq!(refusal_with(flags, &[1]), of_file(message!("zip-unsupported")));
    assert_eq!(refusal_with(method, &[12]), of_file(message!("zip-unsupported")));
    assert_eq!(refusal_with(checksum, &[0; 4]), of_file(message!("zip-damaged")));
    for stated in [0u32, 999, 1001] {
        assert_eq!(refusal_with(size, &stated.to_le_bytes()), of_file(message!("zip-damaged")));
    }
    assert!(refusal_with(size, &(101u32 << 20).to_le_bytes()).contains("100 MiB"));
}

#[test]
fn no_file_is_lost_to_a_wrong_number_of_files_or_a_repeated_name() {
    let zip = write(&[("a.pb", "first"), ("b.pb", "second")]).unwrap();
    let (mut fewer, mut repeated, end) = (zip.clone(), zip.clone(), zip.len());
    (fewer[end - 14], fewer[end - 12]) = (1, 1);
    memmem::find_iter(&zip, b"b.pb").for_each(|at| repeated[at] = b'a');
    assert_eq!([read(&fewer), read(&repeated)], [0; 2].map(|_| Err(message!("zip-damaged"))));
}

#[test]
fn an_empty_zip_says_so() {
    let none: [(&str, &str); 0] = [];
    assert_eq!(read(&write(&none).unwrap()).unwrap_err().to_string(), "The zip holds no files.");
}
