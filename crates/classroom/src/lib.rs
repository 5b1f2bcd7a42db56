//! For teachers: the lesson with its worksheets, and the sandbox.

pub mod lesson;
pub mod sandbox;
