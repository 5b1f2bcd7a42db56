//! Which part of a long list is in view, so that a city's ballots never become a city's worth of elements.

use std::ops::Range;

/// Browsers cannot scroll much further. A longer list scrolls by more than a pixel for each pixel.
const MOST_PIXELS: f64 = 8_000_000.0;
/// Items made beyond each edge, so that the keyboard and a slow scroll find them ready.
const SPARE: usize = 2;

/// A list of equal items along one direction. Sizes are in pixels.
#[derive(Clone, Copy, Debug)]
pub struct VirtualList {
    pub count: usize,
    pub item: f64,
    pub view: f64,
}

/// The items to make, and the empty room on each side of them.
#[derive(Clone, Debug, PartialEq)]
pub struct Window {
    pub items: Range<usize>,
    pub before: f64,
    pub after: f64,
}

impl VirtualList {
    fn length(self) -> f64 {
        (self.count as f64 * self.item).min(MOST_PIXELS)
    }

    fn scroll_ratio(self) -> f64 {
        let true_length = self.count as f64 * self.item;
        if true_length > MOST_PIXELS { (true_length - self.view) / (MOST_PIXELS - self.view) } else { 1.0 }
    }

    pub fn window(self, scrolled: f64) -> Window {
        let scrolled = scrolled.min(self.length() - self.view).max(0.0);
        let passed = scrolled * self.scroll_ratio();
        let end = (((passed + self.view) / self.item).ceil() as usize + SPARE).min(self.count);
        let start = ((passed / self.item) as usize).saturating_sub(SPARE).min(end);
        let before = (start as f64 * self.item - (passed - scrolled)).max(0.0);
        let after = (self.length() - before - (end - start) as f64 * self.item).max(0.0);
        Window { items: start..end, before, after }
    }

    /// How far to scroll to have an item in the middle.
    pub fn scroll_to(self, item: usize) -> f64 {
        (((item as f64 + 0.5) * self.item - self.view / 2.0) / self.scroll_ratio()).max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_item_can_be_reached_and_few_are_made() {
        for count in [1, 9, 30_000, 10_000_000] {
            let list = VirtualList { count, item: 38.0, view: 400.0 };
            for item in [0, count / 3, count - 1] {
                let Window { items, before, after } = list.window(list.scroll_to(item));
                assert!(items.contains(&item) && items.len() <= 16, "{item} of {count}");
                assert!((before + 38.0 * items.len() as f64 + after - list.length()).abs() < 1.0);
            }
        }
    }
}
