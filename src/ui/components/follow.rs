//! Running again when a memo changes.

use crate::ui::prelude::*;

/// Use this in place of `track`: a memo that is only tracked is never worked out, and so never changes.
pub fn follow<Value: Send + Sync + 'static>(memo: Memo<Value>) {
    memo.with(|_| ());
}
