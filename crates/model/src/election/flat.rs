//! A city's long lists as plain runs of bytes. Encoding them a number at a time would stall the page.
//!
//! Stored elections and links hold these, so their layout must never change.

use std::sync::Arc;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_bytes::Bytes;

use super::{BallotRow, Choices, Decimal, Draft};

const _: () = assert!(cfg!(target_endian = "little"), "the runs are little-endian");

/// Enough for a project's name and its other columns in nearly every file.
const BYTES_OF_A_PROJECT: usize = 1024;

/// About how many bytes a draft takes once it is encoded.
pub fn size_hint(draft: &Draft) -> usize {
    let (text, ends) = draft.voter_list.cells();
    let voters = text.len() + size_of_val(ends) + size_of_val(&draft.voter_list.rows[..]);
    voters + 6 * draft.rows.len() + 2 * marks(&draft.rows) + BYTES_OF_A_PROJECT * draft.projects.len()
}

fn marks(rows: &[BallotRow]) -> usize {
    rows.iter().map(|row| row.choices.parts().0.len()).sum()
}

/// For `#[serde(with)]` on a list of numbers or bytes.
pub mod numbers {
    use bytemuck::Pod;

    use super::*;

    pub fn serialize<Number: Pod, S: Serializer>(numbers: &[Number], out: S) -> Result<S::Ok, S::Error> {
        Bytes::new(bytemuck::cast_slice(numbers)).serialize(out)
    }

    pub fn deserialize<'de, Number: Pod, List: From<Vec<Number>>, D: Deserializer<'de>>(
        source: D,
    ) -> Result<List, D::Error> {
        let bytes = <&Bytes>::deserialize(source)?;
        let is_whole = bytes.len().is_multiple_of(size_of::<Number>());
        is_whole
            .then(|| bytemuck::pod_collect_to_vec(bytes).into())
            .ok_or(D::Error::custom("a number is cut short"))
    }
}

/// For `#[serde(with)]` on a list of amounts that only goes from a worker to the page.
pub mod decimals {
    use super::*;

    pub fn serialize<S: Serializer>(amounts: &[Decimal], out: S) -> Result<S::Ok, S::Error> {
        numbers::serialize(&Vec::from_iter(amounts.iter().map(|amount| amount.billionths())), out)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(source: D) -> Result<Vec<Decimal>, D::Error> {
        let billionths: Vec<u128> = numbers::deserialize(source)?;
        Ok(billionths.into_iter().map(Decimal::from_billionths).collect())
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct FlatRows {
    #[serde(with = "numbers")]
    voters: Vec<u32>,
    /// Twice each row's number of projects, and 1 more if it has values.
    #[serde(with = "numbers")]
    lengths: Vec<u16>,
    #[serde(with = "numbers")]
    projects: Vec<u16>,
    values: Vec<Decimal>,
}

impl FlatRows {
    pub fn of(rows: &[BallotRow]) -> Self {
        let mut flat = Self {
            voters: Vec::with_capacity(rows.len()),
            lengths: Vec::with_capacity(rows.len()),
            projects: Vec::with_capacity(marks(rows)),
            values: Vec::new(),
        };
        for row in rows {
            let (projects, values) = row.choices.parts();
            flat.voters.push(row.voters);
            flat.lengths.push(2 * projects.len() as u16 + u16::from(values.len() > 0));
            flat.projects.extend_from_slice(projects);
            if values.len() > 0 {
                flat.values.extend(values);
            }
        }
        flat
    }

    pub fn count(&self) -> usize {
        self.voters.len()
    }

    /// `None` unless they are sound, and name only the first `project_count` projects.
    pub fn to_rows(&self, project_count: usize) -> Option<Vec<BallotRow>> {
        let (mut projects, mut values, mut rows) =
            (&self.projects[..], &self.values[..], Vec::with_capacity(self.count()));
        for (&voters, &length) in self.voters.iter().zip(&self.lengths) {
            let (length, has_values) = (usize::from(length / 2), usize::from(length % 2));
            let own = (projects.split_off(..length)?, values.split_off(..length * has_values)?);
            rows.push(BallotRow {
                voters,
                choices: Choices::from_parts(own.0.into(), own.1.into(), project_count)?,
            });
        }
        (rows.len() == self.count() && projects.is_empty() && values.is_empty()).then_some(rows)
    }
}

/// For `#[serde(with)]` on a draft's rows.
pub mod rows {
    use super::*;

    pub(crate) fn serialize<S: Serializer>(rows: &[BallotRow], out: S) -> Result<S::Ok, S::Error> {
        FlatRows::of(rows).serialize(out)
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(source: D) -> Result<Arc<Vec<BallotRow>>, D::Error> {
        FlatRows::deserialize(source)?
            .to_rows(usize::MAX)
            .map(Arc::new)
            .ok_or(D::Error::custom("the rows are damaged"))
    }
}
