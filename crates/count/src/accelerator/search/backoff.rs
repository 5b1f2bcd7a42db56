//! Trying a shortcut less often while it fails.

/// Counts the turns to wait before the next try. Each failure doubles the wait.
pub struct Backoff {
    turns_left: u32,
    last_wait: u32,
    longest_wait: u32,
}

impl Backoff {
    pub fn up_to(longest_wait: u32) -> Self {
        Self { turns_left: 0, last_wait: 0, longest_wait }
    }

    /// Uses up one turn of the wait, if any is left.
    pub fn waits(&mut self) -> bool {
        let waits = self.turns_left > 0;
        self.turns_left -= u32::from(waits);
        waits
    }

    pub fn fail(&mut self) {
        self.last_wait = (2 * self.last_wait + 1).min(self.longest_wait);
        self.turns_left = self.last_wait;
    }

    pub fn fail_badly(&mut self) {
        (self.last_wait, self.turns_left) = (self.longest_wait, self.longest_wait);
    }

    /// One success among failures may be luck, so the next wait shrinks but does not start again.
    pub fn succeed(&mut self) {
        self.last_wait /= 4;
    }
}
