//! For teachers: the lesson with its worksheets, the sandbox, and a class's own vote.

pub mod class;
pub mod lesson;
pub mod sandbox;
