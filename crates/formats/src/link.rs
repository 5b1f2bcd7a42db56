//! An election within an address: `#/link/VERSION/DATA`. Browsers never send that part to a server.
//!
//! The data is the scene and the packed parts, compressed by zlib, whose checksum shows any damage.
//! A link to the count that the comparison step set aside ends in `/set-aside`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use serde::{Deserialize, Serialize};

use super::Refusal;
use super::packed::{self, Part, VERSION};
use i18n::{Message, message};
use model::vote::Vote;

const START: &str = "#/link/";
/// Mail and chat programs cut longer ones.
pub const MOST_CHARACTERS: usize = 8000;
const MOST_UNPACKED_MIB: usize = 8;

const SET_ASIDE: &str = "set-aside";

/// Where the stage stands. In an address it is such as `4`, `set-aside` or `set-aside-4`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub scene: usize,
    /// Whether it shows the count that the comparison step set aside.
    pub set_aside: bool,
}

impl Place {
    pub fn from_detail(detail: &str) -> Self {
        let rest = detail.strip_prefix(SET_ASIDE);
        let scene = rest.unwrap_or(detail).trim_start_matches('-').parse().unwrap_or(0);
        Self { scene, set_aside: rest.is_some() }
    }

    pub fn to_detail(self) -> String {
        let parts =
            [self.set_aside.then(|| SET_ASIDE.to_owned()), (self.scene > 0).then(|| self.scene.to_string())];
        Vec::from_iter(parts.into_iter().flatten()).join("-")
    }
}

pub(crate) fn is_link(text: &str) -> bool {
    let is_address = text.starts_with("http") || text.starts_with('#');
    is_address && text.split_whitespace().next().is_some_and(|address| address.contains(START))
}

/// The fragment. It leaves out who cast which ballot, though it tells which ballots of a vote are one person's.
pub fn write(vote: &Vote, place: Place) -> Result<String, Refusal> {
    if vote.is_divided() {
        vote.check()?;
    }
    let vote = vote.with_voter_columns(|_| false);
    let contents = (place.scene as u32, Part::ALL.map(|part| part.of(&vote)));
    let fits = contents.1.iter().map(Vec::len).sum::<usize>() < MOST_UNPACKED_MIB << 19;
    let data = fits.then(|| squeezed(&contents)).filter(|data| data.len() <= MOST_CHARACTERS);
    let link = format!("{START}{}/{}", packed::version_of(&vote), data.ok_or(message!("link-too-long"))?);
    Ok(if place.set_aside { format!("{link}/{SET_ASIDE}") } else { link })
}

/// Any value after the number of its format, as the end of an address.
pub fn write_value(format: u32, value: &impl serde::Serialize) -> String {
    format!("{format}/{}", squeezed(value))
}

/// Refuses a format newer than `known`, and a value that is not sound.
pub fn read_value<Value: serde::de::DeserializeOwned>(
    text: &str,
    known: u32,
    is_sound: impl FnOnce(&Value) -> bool,
) -> Result<Value, Message> {
    let (format, data) = text.split_once('/').ok_or_else(damaged)?;
    packed::check_version(format.parse().map_err(|_| damaged())?, known)?;
    postcard::from_bytes(&unsqueezed(data)?).ok().filter(is_sound).ok_or_else(damaged)
}

fn damaged() -> Message {
    message!("link-damaged")
}

/// Any value, in few letters that are safe in an address.
fn squeezed(value: &impl serde::Serialize) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&packed::encoded(value), 9))
}

fn unsqueezed(data: &str) -> Result<Vec<u8>, Message> {
    // Mail programs wrap long lines, and a sentence may end right after the link.
    let data: String = data.trim_end().trim_end_matches(['.', ',', ')']).split_whitespace().collect();
    let compressed = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
    decompress_to_vec_zlib_with_limit(&compressed, MOST_UNPACKED_MIB << 20).map_err(|error| {
        match error.status {
            TINFLStatus::HasMoreOutput => message!("link-too-large", limit = MOST_UNPACKED_MIB),
            _ => damaged(),
        }
    })
}

pub fn read(text: &str) -> Result<(Vote, Place), Refusal> {
    let (version, data) =
        text.split_once(START).and_then(|(_, rest)| rest.split_once('/')).ok_or_else(damaged)?;
    let version = version.parse().map_err(|_| damaged())?;
    packed::check_version(version, VERSION)?;
    let data = data.split('?').next().unwrap_or_default();
    let (data, ending) = data.split_once('/').unwrap_or((data, ""));
    let bytes = unsqueezed(data)?;
    let (scene, parts): (u32, [&[u8]; 3]) = postcard::from_bytes(&bytes).map_err(|_| damaged())?;
    let place = Place { scene: scene as usize, set_aside: ending.starts_with(SET_ASIDE) };
    Ok((packed::unpack(version, parts)?, place))
}
