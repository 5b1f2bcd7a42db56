//! A town's site, made in a worker since it compresses some megabytes.

use super::{Exported, Query};
use count::Progress;
use formats::Refusal;
use publish::website::TownSite;

impl Query for TownSite {
    type Answer = Exported;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Exported, Refusal> {
        Ok(Exported { bytes: self.zip()?, notices: Vec::new() })
    }
}
