//! The amounts of one file, which settle between them what `1,200` means.

use std::borrow::Cow;

use super::number::{DecimalMark, Reading, currency_of, read_number, read_typed_count};
use super::{Notice, Question, Refusal};
use i18n::{Message, excerpt, message};
use model::election::{Decimal, MOST_BALLOTS};

/// What it means can depend on how the file's other amounts are written.
#[derive(Clone)]
pub struct WrittenAmount {
    text: String,
    pub reading: Reading,
    line: usize,
}

impl WrittenAmount {
    /// `about` says whose amount it is, given why it cannot be read.
    pub fn read(text: &str, line: usize, about: impl Fn(Message) -> Message) -> Result<Self, Refusal> {
        let reading = read_number(text).map_err(|cause| Refusal::at(line, about(cause)))?;
        Ok(Self { text: excerpt(text, 40), reading, line })
    }

    pub fn value(&self, mark: Option<DecimalMark>) -> Result<Decimal, Refusal> {
        self.reading.with(mark).ok_or_else(|| {
            let meaning = |mark| self.reading.with(Some(mark)).unwrap_or_default().to_string();
            let (point, comma) = (meaning(DecimalMark::Point), meaning(DecimalMark::Comma));
            let message = message!("number-ambiguous", text = &self.text, point, comma);
            Refusal::at(self.line, message).asking(Question::Decimal)
        })
    }
}

fn agreed(mut marks: impl Iterator<Item = DecimalMark>) -> Option<DecimalMark> {
    marks.next().filter(|&first| marks.all(|mark| mark == first))
}

/// The mark that was asked for, or else the one that all the telling amounts agree on.
pub fn decimal_mark<'a>(
    amounts: impl Iterator<Item = &'a WrittenAmount> + Clone,
    asked: Option<DecimalMark>,
    notices: &mut Vec<Notice>,
) -> Option<DecimalMark> {
    let shown = amounts.clone().filter_map(|amount| match amount.reading {
        Reading::Clear(_, mark) => mark,
        Reading::Either { .. } => None,
    });
    // Money has no thousandths, so in `€1,500` the comma groups digits.
    let grouped = amounts.clone().filter_map(|amount| match amount.reading {
        Reading::Either { point, comma } if currency_of(&amount.text).is_some() => {
            Some(if point > comma { DecimalMark::Point } else { DecimalMark::Comma })
        }
        _ => None,
    });
    let mark = asked.or_else(|| agreed(shown)).or_else(|| agreed(grouped));
    let mut values = amounts.filter_map(|amount| Some((amount, amount.reading.with(mark)?)));
    if let Some((amount, value)) = values.find(|(amount, value)| amount.text.parse().ok() != Some(*value)) {
        let (line, value) = (amount.line.to_string(), value.to_string());
        notices.push(message!("notice-number", text = &amount.text, value, line).into());
    }
    mark
}

/// How many voters a row or a line stands for.
pub fn read_voters(count: &str, line: usize) -> Result<u32, Refusal> {
    let refuse = |cause: Message| Refusal::at(line, message!("in-voters", cause));
    read_typed_count(count, 0, MOST_BALLOTS as u32).map_err(refuse)
}

/// pabutools writes an amount with cents as a fraction, such as `10037/100`. Any other text comes back as it is.
pub fn without_fraction(text: &str) -> Cow<'_, str> {
    let decimal = text.split_once('/').and_then(|(above, below)| {
        let (above, below) = (above.trim().parse::<Decimal>().ok()?, below.trim().parse::<u64>().ok()?);
        let billionths = above.billionths().checked_div(below.into())?;
        (billionths * u128::from(below) == above.billionths()).then(|| Decimal::from_billionths(billionths))
    });
    decimal.map_or(text.into(), |decimal| unmistakable(decimal.to_string()).into())
}

/// Plain digits that no reader can take for thousands: 1.125 is written as `1.1250`.
pub fn unmistakable(plain: String) -> String {
    if matches!(read_number(&plain), Ok(Reading::Either { .. })) { plain + "0" } else { plain }
}
