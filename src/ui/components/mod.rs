//! Pieces that several screens use.

pub mod article;
mod ballot;
mod ballot_limits;
mod brand;
mod buttons;
pub mod chart;
mod copy_field;
mod deferred;
mod dialog;
mod dom;
mod entry_state;
mod fields;
mod follow;
mod library;
mod notices;
mod own_account;
mod pages;
mod pot_picker;
mod projector;
mod qr_code;
mod query;
mod storage_note;
pub mod subject;
mod text;
mod waiting;

pub use ballot::BallotForm;
pub use ballot_limits::{BallotBreach, BallotLimits};
pub use brand::Brand;
pub use buttons::{Button, Command, FileButton, ScreenLink, ScreenTab, Toggle};
pub use copy_field::CopyField;
pub use deferred::{Deferred, MANY_PROJECTS};
pub use dialog::Dialog;
pub use dom::{aria_bool, focus, focus_at_top, focus_main, ignore_second_click, pasted_text, use_size};
pub use entry_state::{use_entry_flag, use_entry_text, use_tab_text};
pub use fields::{
    Checkbox, Dropdown, KeywordDropdown, OneLineForm, PurposeDropdown, SearchField, Slider, TypedField,
    TypedLine,
};
pub use follow::follow;
pub use library::{WithLibrary, use_library};
pub use notices::Notices;
pub use own_account::account_to_watch;
pub use pages::{PageControls, Pages};
pub use pot_picker::PotPicker;
pub use projector::{ProjectorButton, ProjectorTools, QuizSwitch};
pub use qr_code::QrCode;
pub use query::{Answered, QueryState, Working, use_query};
pub use storage_note::StorageNote;
pub use subject::{RulesButton, SetAsideSwitch, ShareButton, Subject};
pub use text::{Bar, BulletList, Details, Paragraphs, WinnerChange};
pub use waiting::{NoResult, Progress, WithResult, WithVoteResult};
