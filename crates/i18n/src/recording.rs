//! Lets a test see the values behind the words.

use std::cell::RefCell;

use crate::Message;

thread_local! {
    static SAID: RefCell<Option<Vec<Message>>> = const { RefCell::new(None) };
}

pub(crate) fn note(message: &Message) {
    SAID.with_borrow_mut(|said| said.iter_mut().for_each(|said| said.push(message.clone())));
}

/// Every message that `speak` puts into words.
pub fn messages_of<Words>(speak: impl FnOnce() -> Words) -> Vec<Message> {
    SAID.set(Some(Vec::new()));
    speak();
    SAID.take().unwrap_or_default()
}
