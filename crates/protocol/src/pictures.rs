//! Reading a camera's picture.

use serde::{Deserialize, Serialize};

use crate::Query;
use count::Progress;
use formats::{Refusal, qr};
use scan::{Layout, Picture, Reading};

/// The texts of the QR codes in a picture.
#[derive(Serialize, Deserialize)]
pub struct ScanQrCodes(pub Picture);

impl Query for ScanQrCodes {
    type Answer = Vec<String>;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Vec<String>, Refusal> {
        Ok(qr::read(self.0.width, &self.0.pixels))
    }
}

/// The pages of paper ballots in a picture.
#[derive(Serialize, Deserialize)]
pub struct ScanBallots(pub Layout, pub Picture);

impl Query for ScanBallots {
    type Answer = Reading;

    fn answer(self, _: &mut dyn FnMut(Progress)) -> Result<Reading, Refusal> {
        Ok(scan::read(self.0, &self.1))
    }
}
