//! The app's state, and every way in which it changes. It does no I/O.
//!
//! A [`Tab`] takes an [`Input`] and returns [`Effect`]s, which the page carries out. Within it, the [`Session`]
//! holds the open election and its count, and knows nothing of addresses or storage.

mod editor;
mod first_visit;
mod project_search;
mod route;
mod scope;
mod session;
pub mod side_by_side;
mod tab;

pub use editor::{Cell, Detail, Edit, Line, find_rows, virtual_list};
pub use first_visit::{FirstExample, first_visit_answers};
pub use project_search::ProjectSearch;
pub use route::{Route, Screen, ballot_from_detail, ballot_to_detail, escaped};
pub use scope::Scope;
pub use session::{Action, Activity, Change, Document, History, Job, JobId, Origin, Session, Upload};
pub use tab::{Effect, FetchFailure, Input, Location, Memory, Site, Tab, VisitId, autosave};
