//! A list that the page decodes when it first reads it.
//!
//! A city's story has a list or two for each of hundreds of rounds. Decoding all at once would stall the page.

use std::ops::Deref;
use std::sync::OnceLock;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_bytes::ByteBuf;

#[derive(Clone, Debug)]
pub struct OnDemand<Item> {
    /// Empty in the worker that made the list.
    encoded: ByteBuf,
    items: OnceLock<Vec<Item>>,
}

impl<Item> Default for OnDemand<Item> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<Item> From<Vec<Item>> for OnDemand<Item> {
    fn from(items: Vec<Item>) -> Self {
        Self { encoded: ByteBuf::new(), items: items.into() }
    }
}

impl<Item: DeserializeOwned> Deref for OnDemand<Item> {
    type Target = [Item];

    fn deref(&self) -> &[Item] {
        self.items.get_or_init(|| postcard::from_bytes(&self.encoded).expect("`serialize` wrote these bytes"))
    }
}

impl<'a, Item: DeserializeOwned> IntoIterator for &'a OnDemand<Item> {
    type Item = &'a Item;
    type IntoIter = std::slice::Iter<'a, Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<Item: DeserializeOwned + PartialEq> PartialEq for OnDemand<Item> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<Item: Serialize + DeserializeOwned> Serialize for OnDemand<Item> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_bytes(&postcard::to_allocvec(&**self).map_err(serde::ser::Error::custom)?)
    }
}

impl<'de, Item> Deserialize<'de> for OnDemand<Item> {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        Ok(Self { encoded: ByteBuf::deserialize(source)?, items: OnceLock::new() })
    }
}
