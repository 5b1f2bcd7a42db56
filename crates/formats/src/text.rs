//! From bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

use super::{Notice, Question, Refusal};
use i18n::{excerpt, message};

pub fn decode<'a>(
    bytes: &'a [u8],
    named: Option<&str>,
    notices: &mut Vec<Notice>,
) -> Result<Cow<'a, str>, Refusal> {
    let encoding = match named {
        Some(name) => Encoding::for_label_no_replacement(name.as_bytes())
            .ok_or_else(|| message!("encoding-unknown", name = excerpt(name, 40)))?,
        // The detector gives the same answer, but takes longer over a city than the count does.
        None if str::from_utf8(bytes).is_ok() => UTF_8,
        None => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Allow)
        }
    };
    let (text, used, is_damaged) = encoding.decode(bytes);
    if text.contains('\0') {
        return Err(message!("file-not-text").into());
    }
    if is_damaged {
        let line = text.split('\u{fffd}').next().map_or(0, |before| before.matches('\n').count()) + 1;
        let refusal = Refusal::at(line, message!("encoding-wrong", encoding = used.name()));
        return Err(refusal.asking(Question::Encoding));
    }
    if named.is_none() && used != UTF_8 && used == encoding {
        notices.push(message!("notice-encoding", encoding = used.name()).into());
    }
    Ok(text)
}
