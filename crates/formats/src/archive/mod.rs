//! A zip of files, such as the pots of one vote. Nothing here needs the workbook module.

use std::io::Write;

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{
    CompressionMethod, DataDescriptorOutput, ZipArchive, ZipArchiveWriter, ZipFileHeaderRecord,
    ZipSliceArchive,
};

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
const WORKBOOK_PARTS: [&[u8]; 2] = [b"[Content_Types].xml", b"content.xml"];

/// A file's path within the zip, and its bytes.
pub type NamedFile = (String, Vec<u8>);

/// Whether it is a zip, other than the kind that a workbook is.
pub fn is_archive(bytes: &[u8]) -> bool {
    if !bytes.starts_with(b"PK\x03\x04") {
        // An empty zip has only its ending.
        return bytes.starts_with(b"PK\x05\x06");
    }
    match ZipArchive::from_slice(bytes) {
        Ok(zip) => {
            let mut entries = zip.entries().map_while(Result::ok);
            !entries.any(|entry| WORKBOOK_PARTS.contains(&entry.file_path().as_bytes()))
        }
        Err(_) => first_name(bytes).is_some_and(|name| !may_start_a_workbook(name)),
    }
}

/// Whether the bytes are a zip with a file of this name.
pub fn has_part(bytes: &[u8], name: &str) -> bool {
    let has = |zip: ZipSliceArchive<_>| {
        zip.entries().map_while(Result::ok).any(|entry| entry.file_path().as_bytes() == name.as_bytes())
    };
    bytes.starts_with(b"PK") && ZipArchive::from_slice(bytes).is_ok_and(has)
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
    let zip = ZipArchive::from_slice(bytes).map_err(damaged)?;
    let entries = listed_files(&zip)?;
    let unpacked = |(name, entry): (String, ZipFileHeaderRecord)| match unpack(&zip, &entry) {
        Ok(bytes) => Ok((name, bytes)),
        Err(cause) => Err(about(&name, cause)),
    };
    entries.into_iter().map(unpacked).collect()
}

/// Holds the stated sizes to the limits before anything is unpacked. [`unpack`] holds each file to its size.
fn listed_files<'a>(
    zip: &'a ZipSliceArchive<&[u8]>,
) -> Result<Vec<(String, ZipFileHeaderRecord<'a>)>, Message> {
    let (mut files, mut entries, mut unpacked_size) = (Vec::new(), 0, 0);
    for entry in zip.entries() {
        let entry = entry.map_err(damaged)?;
        entries += 1;
        let name = String::from_utf8_lossy(entry.file_path().as_bytes()).replace('\\', "/");
        if name.ends_with('/') || name.split('/').any(is_hidden) {
            continue;
        }
        if entry.uncompressed_size_hint() > MOST_FILE_MIB << 20 {
            return Err(about(&name, message!("file-too-large", limit = MOST_FILE_MIB)));
        }
        unpacked_size += entry.uncompressed_size_hint();
        if unpacked_size > MOST_UNPACKED_MIB << 20 {
            return Err(message!("zip-too-large", limit = MOST_UNPACKED_MIB));
        }
        if files.len() == MOST_FILES {
            return Err(message!("zip-too-many", limit = MOST_FILES));
        }
        files.push((name, entry));
    }
    match files.len() {
        // A list that ends early would lose a pot in silence.
        _ if entries != zip.entries_hint() => Err(message!("zip-damaged")),
        0 => Err(message!("zip-empty")),
        _ => Ok(files),
    }
}

fn is_hidden(part: &str) -> bool {
    (part.starts_with('.') && ![".", ".."].contains(&part))
        || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&part)
}

fn unpack(zip: &ZipSliceArchive<&[u8]>, entry: &ZipFileHeaderRecord) -> Result<Vec<u8>, Message> {
    let size = entry.uncompressed_size_hint() as usize;
    let packed = zip.get_entry(entry.wayfinder()).map_err(damaged)?.data();
    let bytes = match entry.compression_method() {
        _ if entry.flags().is_encrypted() => return Err(message!("zip-unsupported")),
        CompressionMethod::STORE => packed.to_vec(),
        CompressionMethod::DEFLATE => decompress_to_vec_with_limit(packed, size + 1).map_err(damaged)?,
        _ => return Err(message!("zip-unsupported")),
    };
    if bytes.len() == size && crc32(&bytes) == entry.crc32() {
        Ok(bytes)
    } else {
        Err(message!("zip-damaged"))
    }
}

/// Keeps the files' order. It writes no dates, so the same files give the same bytes.
pub fn write(files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<Vec<u8>, Message> {
    let written = || -> Result<_, rawzip::Error> {
        let mut zip = ZipArchiveWriter::new(Vec::new());
        for (name, bytes) in files {
            let (file, bytes) = (zip.new_file(name.as_ref()), bytes.as_ref());
            let (mut entry, _) = file.compression_method(CompressionMethod::DEFLATE).start()?;
            entry.write_all(&compress_to_vec(bytes, 6))?;
            entry.finish(DataDescriptorOutput::new(crc32(bytes), bytes.len() as u64))?;
        }
        zip.finish()
    };
    written().map_err(|_| message!("zip-unwritable"))
}

/// The libraries' versions each bring 16 KB of tables, which every first visit would fetch.
fn crc32(bytes: &[u8]) -> u32 {
    let shifted = |sum: u32, _| (sum >> 1) ^ (0xedb8_8320 * (sum & 1));
    let table: [u32; 256] = std::array::from_fn(|byte| (0..8).fold(byte as u32, shifted));
    !bytes.iter().fold(!0, |sum: u32, &byte| (sum >> 8) ^ table[usize::from(sum as u8 ^ byte)])
}

fn damaged<Cause>(_: Cause) -> Message {
    message!("zip-damaged")
}

fn about(name: &str, cause: Message) -> Message {
    message!("pots-in-file", file = excerpt(name, LONGEST_NAME), cause = cause)
}
