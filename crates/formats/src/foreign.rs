//! Kinds of file that are not read, and are refused by name so that they never pass for something else.

use super::archive;
use i18n::{Message, message};

const LINES_SEARCHED: usize = 200;

pub fn refuse_bytes(bytes: &[u8]) -> Result<(), Message> {
    let document = |kind: &str| Err(message!("file-document", kind));
    match bytes {
        [0x1f, 0x8b, ..] => Err(message!("file-packed")),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(message!("workbook-old")),
        [b'%', b'P', b'D', b'F', b'-', ..] => document("PDF"),
        [b'{', b'\\', b'r', b't', b'f', ..] => document("RTF"),
        _ if archive::has_part(bytes, "word/document.xml") => document("Word"),
        _ if archive::has_part(bytes, "ppt/presentation.xml") => document("PowerPoint"),
        // An OpenDocument file starts with its type, unpacked.
        _ if bytes.get(38..77) == Some(b"application/vnd.oasis.opendocument.text") => {
            document("OpenDocument")
        }
        _ => Ok(()),
    }
}

pub fn refuse_text(text: &str) -> Result<(), Message> {
    let lines = || text.lines().take(LINES_SEARCHED).map(str::trim);
    let has = |test: fn(&str) -> bool| lines().any(test);
    let has_counts = has(|line| line.split_once(':').is_some_and(|(count, _)| count.parse::<u32>().is_ok()));
    let format = match () {
        _ if has_counts
            && has(|line| line.starts_with("{\"") || (line.starts_with('=') && line.contains(':'))) =>
        {
            "ABIF"
        }
        _ if has(|line| line.starts_with("profile:")) => "abcvoting’s YAML",
        _ if text.trim_start().starts_with('<') && has(|line| line.contains("</") && line.ends_with('>')) => {
            "HTML or XML"
        }
        _ => return Ok(()),
    };
    Err(message!("file-foreign", format))
}
