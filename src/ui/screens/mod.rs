//! A folder for each screen. `lazy.rs` says which address shows which.

pub mod all_votes;
pub mod cities;
pub mod compare;
pub mod district;
pub mod editor;
pub mod examples;
pub mod home;
pub mod import;
pub mod lesson;
pub mod lesson_plan;
pub mod mine;
pub mod my_vote;
pub mod poll;
pub mod project;
pub mod report;
pub mod results;
pub mod run;
pub mod sandbox;
pub mod stage;
pub mod website;
pub mod what_if;
pub mod worksheet;
