//! What most views need: Leptos, the shared components and contexts, and the app's commonest types.

pub use std::sync::Arc;

pub use leptos::ev::{
    ClipboardEvent, Event, FocusEvent, KeyboardEvent, MouseEvent, PointerEvent, SubmitEvent,
};
pub use leptos::prelude::*;
pub use leptos::task::spawn_local;
pub use leptos::{ev, html};
pub use wasm_bindgen::JsCast;
pub use web_sys::{Element, HtmlElement, HtmlInputElement};

pub use super::components::*;
pub use super::contexts::*;
pub(crate) use crate::browser::{self, address, files};
pub use explain::analysis::OutcomeKind;
pub use explain::narration::{Counted, Narrator, Units, VoteResult, number, simulation};
pub use i18n::{Message, excerpt, grouped, language, message, say};
pub use model::election::{BallotKind, Choices, Decimal, Draft, Keyword, ProjectIndex, Settings};
pub use model::vote::Vote;
pub use protocol::ExportFormat;
pub use state::{Action, Input, Route, Scope, Screen, Session};
