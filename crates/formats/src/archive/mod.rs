//! A zip of files, such as the pots of one vote. Nothing here needs the workbook module.

use std::io::{Cursor, Read, Write};

use memchr::memmem;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, System, ZipArchive, ZipWriter};

use super::{MOST_FILE_MIB, MOST_UNPACKED_MIB};
use i18n::{Message, excerpt, message};
use model::election::MOST_PROJECTS;

#[cfg(test)]
mod tests;

/// Each pot has a project, so no vote has more.
const MOST_FILES: usize = MOST_PROJECTS;
/// In characters, for messages.
const LONGEST_NAME: usize = 300;
/// An xlsx has the first, and an ods the second.
const WORKBOOK_PARTS: [&str; 2] = ["[Content_Types].xml", "content.xml"];

/// A file's path within the zip, and its bytes.
pub type NamedFile = (String, Vec<u8>);

pub(crate) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(crate) fn open(bytes: &[u8]) -> ZipResult<Archive<'_>> {
    ZipArchive::new(Cursor::new(bytes))
}

/// Whether it is a zip, other than the kind that a workbook is.
pub fn is_archive(bytes: &[u8]) -> bool {
    if !bytes.starts_with(b"PK\x03\x04") {
        // An empty zip has only its ending.
        return bytes.starts_with(b"PK\x05\x06");
    }
    match open(bytes) {
        Ok(zip) => WORKBOOK_PARTS.iter().all(|name| zip.index_for_name(name).is_none()),
        Err(_) => first_name(bytes).is_some_and(|name| !may_start_a_workbook(name)),
    }
}

/// True of every workbook, and of few other zips. The page asks this, since it holds no reader of zips.
pub fn may_be_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
        && (first_name(bytes).is_none_or(may_start_a_workbook) || memmem::rfind(bytes, b".xml").is_some())
}

/// Whether the bytes are a zip with a file of this name.
pub(crate) fn has_part(bytes: &[u8], name: &str) -> bool {
    bytes.starts_with(b"PK") && open(bytes).is_ok_and(|zip| zip.index_for_name(name).is_some())
}

/// The list of names is at the end, so this is all that tells what a zip was before it was cut short.
fn first_name(bytes: &[u8]) -> Option<&[u8]> {
    let length = u16::from_le_bytes(*bytes.get(26..)?.first_chunk()?);
    bytes.get(30..30 + usize::from(length))
}

fn may_start_a_workbook(name: &[u8]) -> bool {
    name == b"mimetype" || name.ends_with(b".xml") || name.ends_with(b".rels")
}

/// The files in the zip's own order, without folders and what an operating system hides in them.
pub fn read(bytes: &[u8]) -> Result<Vec<NamedFile>, Message> {
    super::check_size(bytes.len() as u64).map_err(|refusal| refusal.message)?;
    let mut zip = open(bytes).map_err(damaged)?;
    // The library trusts the stated number of files, and keeps one of each name. Either could lose a pot in silence.
    let list = bytes.get(zip.central_directory_start() as usize..).unwrap_or_default();
    if memmem::find_iter(list, b"PK\x01\x02").count() != zip.len() {
        return Err(message!("zip-damaged"));
    }
    let files = listed_files(&zip)?.into_iter().map(|(name, at)| match unpack(&mut zip, at) {
        Ok(bytes) => Ok((name, bytes)),
        Err(cause) => Err(about(&name, cause)),
    });
    files.collect()
}

/// Holds the stated sizes to the limits before anything is unpacked. [`unpack`] holds each file to its size.
fn listed_files(zip: &Archive) -> Result<Vec<(String, usize)>, Message> {
    let (mut files, mut unpacked_size) = (Vec::new(), 0);
    for at in 0..zip.len() {
        let entry = zip.by_index_data(at).map_err(damaged)?;
        let name = String::from_utf8_lossy(entry.name_raw()).replace('\\', "/");
        if name.ends_with('/') || name.split('/').any(is_hidden) {
            continue;
        }
        if entry.size() > MOST_FILE_MIB << 20 {
            return Err(about(&name, message!("file-too-large", limit = MOST_FILE_MIB)));
        }
        unpacked_size += entry.size();
        if unpacked_size > MOST_UNPACKED_MIB << 20 {
            return Err(message!("zip-too-large", limit = MOST_UNPACKED_MIB));
        }
        if files.len() == MOST_FILES {
            return Err(message!("zip-too-many", limit = MOST_FILES));
        }
        files.push((name, at));
    }
    if files.is_empty() { Err(message!("zip-empty")) } else { Ok(files) }
}

fn is_hidden(part: &str) -> bool {
    (part.starts_with('.') && ![".", ".."].contains(&part))
        || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part)
}

fn unpack(zip: &mut Archive, at: usize) -> Result<Vec<u8>, Message> {
    let entry = zip.by_index_data(at).map_err(damaged)?;
    if entry.encrypted()
        || ![CompressionMethod::Stored, CompressionMethod::Deflated].contains(&entry.compression())
    {
        return Err(message!("zip-unsupported"));
    }
    let (size, mut bytes) = (entry.size(), Vec::new());
    // Asking for one byte more reaches the file's end, where the library compares the checksum.
    let length =
        zip.by_index(at).map_err(damaged)?.take(size + 1).read_to_end(&mut bytes).map_err(damaged)?;
    if length as u64 == size { Ok(bytes) } else { Err(message!("zip-damaged")) }
}

/// Keeps the files' order. It writes a fixed date and system, so the same files give the same bytes.
pub fn write(files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<Vec<u8>, Message> {
    let written = || -> ZipResult<_> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in files {
            zip.start_file(name.as_ref(), SimpleFileOptions::DEFAULT.system(System::Unix))?;
            zip.write_all(bytes.as_ref())?;
        }
        Ok(zip.finish()?.into_inner())
    };
    written().map_err(|_| message!("zip-unwritable"))
}

fn damaged<Cause>(_: Cause) -> Message {
    message!("zip-damaged")
}

fn about(name: &str, cause: Message) -> Message {
    message!("pots-in-file", file = excerpt(name, LONGEST_NAME), cause)
}
