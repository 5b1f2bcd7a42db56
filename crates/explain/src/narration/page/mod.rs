//! The narration that only the page shows. The command line and the engine use none of it.

pub mod board;
pub mod caption;
pub mod chart;
pub mod credit;
pub mod ending;
pub mod fairness;
pub mod key;
pub mod limits;
pub mod maths;
pub mod quiz;
pub mod race;
pub mod recounts;
pub mod report;
pub mod spending;
pub mod statement;
pub mod status;
pub mod table;
pub mod what_if;
