//! A printed ballot: its label, and the step from the boxes that were read to a ballot.

use std::collections::BTreeSet;

use memchr::memmem;

use crate::intake::PAPER;
use crate::{BallotKey, BallotMarks, MOST_POINTS, Poll, PollBook, Ticket, symbols, ticket};
use i18n::{Message, message};
use model::election::{BallotKind, keywords};
use scan::{Layout, Mark, Page};

/// Starts a label. The number is that of the format, which covers the layout too.
const START: &str = "P1";

pub fn layout(poll: &Poll) -> Layout {
    let boxes_per_line = match poll.kind {
        BallotKind::Approval => 1,
        BallotKind::Score => MOST_POINTS.into(),
        BallotKind::Ranked if poll.most > 0 => poll.most.into(),
        BallotKind::Ranked => poll.ideas.len(),
    };
    let words = poll.ideas.iter().flat_map(|idea| idea.0.split_whitespace());
    Layout {
        lines: poll.ideas.len(),
        boxes_per_line: boxes_per_line.min(Layout::MOST_BOXES_PER_LINE),
        longest_word: words.map(|word| word.chars().count()).max().unwrap_or(0),
    }
}

pub fn label(poll: &Poll, ticket: Ticket) -> String {
    format!("{START}{}{}", symbols::to_text(&ticket.symbols(poll.id)), symbols::to_text(&poll.fingerprint()))
}

pub fn ticket_of(poll: &Poll, page: &Page) -> Result<Ticket, Message> {
    let ticket = page
        .label
        .get(START.len()..START.len() + ticket::LENGTH)
        .and_then(|ticket| Ticket::read(ticket, poll.id).ok());
    ticket.filter(|&ticket| label(poll, ticket) == page.label).ok_or(message!("paper-other-vote"))
}

keywords!(
    /// Why a person must look at a page.
    Doubt { Unclear = "unclear", Blank = "blank", TooMany = "too-many", Ranks = "ranks" }
);

/// The mark of each of a page's lines. `None` where a box is doubtful, or where several are marked.
pub fn marks_on(page: &Page) -> Vec<Option<u8>> {
    let mark = |boxes: &Vec<Mark>| {
        let mut inked = (1..).zip(boxes).filter(|(_, mark)| **mark != Mark::Empty);
        match (inked.next(), inked.next()) {
            (None, _) => Some(0),
            (Some((value, Mark::Marked)), None) => Some(value),
            _ => None,
        }
    };
    page.lines.iter().map(mark).collect()
}

/// A gap in the ranks may be a mark that was missed.
fn has_ranks_in_order(marks: &[u8]) -> bool {
    let mut ranks = Vec::from_iter(marks.iter().copied().filter(|&rank| rank > 0));
    ranks.sort_unstable();
    ranks.into_iter().zip(1..).all(|(rank, place)| rank == place)
}

/// What is to be asked about a page, and the lines that the person must decide.
pub fn doubt(poll: &Poll, marks: &[Option<u8>]) -> Option<(Doubt, Vec<usize>)> {
    let lines =
        |is_it: fn(&Option<u8>) -> bool| Vec::from_iter((0..marks.len()).filter(|&line| is_it(&marks[line])));
    let (unclear, marked) = (lines(Option::is_none), lines(|mark| *mark != Some(0)));
    let is_whole = marks.len() == poll.ideas.len();
    match () {
        () if poll.most > 0 && marked.len() - unclear.len() > poll.most.into() => {
            Some((Doubt::TooMany, marked))
        }
        // One rank bears on all the others.
        () if !unclear.is_empty() && poll.kind == BallotKind::Ranked => Some((Doubt::Unclear, marked)),
        () if !unclear.is_empty() => Some((Doubt::Unclear, unclear)),
        () if is_whole && marked.is_empty() => Some((Doubt::Blank, marked)),
        () if is_whole
            && poll.kind == BallotKind::Ranked
            && !has_ranks_in_order(&Vec::from_iter(marks.iter().flatten().copied())) =>
        {
            Some((Doubt::Ranks, marked))
        }
        () => None,
    }
}

impl PollBook {
    /// Whether a page is in already, with the same marks on all the lines that are clear.
    pub fn has_page(&self, ticket: Ticket, page: usize, marks: &[Option<u8>]) -> bool {
        let whole = self.paper_of(ticket).zip(self.agreement());
        let known = whole.map(|(whole, agreement)| &whole[layout(&agreement.poll).lines_on(page)]);
        let known = known.or(self.pages.get(&(ticket, page)).map(Vec::as_slice));
        known.is_some_and(|known| {
            known.iter().zip(marks).all(|(known, mark)| mark.is_none_or(|mark| mark == *known))
        })
    }

    /// Keeps a page's marks, and gives those of the whole ballot once all its pages are there.
    pub fn add_page(
        &mut self,
        ticket: Ticket,
        page: usize,
        marks: BallotMarks,
    ) -> Result<Option<BallotMarks>, Message> {
        self.check_issued(ticket)?;
        let poll = self.voting()?.poll.clone();
        let layout = layout(&poll);
        if let Some(whole) = self.paper_of(ticket) {
            let mut whole = whole.clone();
            whole.splice(layout.lines_on(page), marks);
            return Ok(Some(whole));
        }
        if layout.pages() == 1 {
            return Ok(Some(marks));
        }
        self.pages.insert((ticket, page), marks);
        let pages: Option<Vec<_>> =
            (0..layout.pages()).map(|page| self.pages.get(&(ticket, page)).cloned()).collect();
        match pages.map(|pages| pages.concat()) {
            // No one page could show these faults.
            Some(whole) if whole.iter().all(|&mark| mark == 0) => Err(message!("paper-pages-blank")),
            Some(whole) if poll.kind == BallotKind::Ranked && !has_ranks_in_order(&whole) => {
                Err(message!("paper-pages-ranks"))
            }
            whole => Ok(whole),
        }
    }

    /// The marks of a ticket's paper, if it is in.
    pub fn paper_of(&self, ticket: Ticket) -> Option<&BallotMarks> {
        self.ballots.get(&BallotKey { ticket, source: PAPER.to_owned() }).map(|cast| &cast.marks)
    }

    /// Notes a paper that waits for the organiser, so that a reload does not lose sight of it.
    pub fn doubt_paper(&mut self, ticket: Ticket) -> Result<(), Message> {
        self.check_issued(ticket)?;
        self.doubted.insert(ticket);
        Ok(())
    }

    /// Forgets what was seen of a paper that is not in.
    pub fn leave_out_paper(&mut self, ticket: Ticket) {
        let pages = self.pages.len();
        self.pages.retain(|&(own, _), _| own != ticket);
        if self.doubted.remove(&ticket) || self.pages.len() < pages {
            *self.undone.entry(BallotKey::of_sighting(ticket)).or_default() += 1;
        }
    }

    /// The tickets of the papers that were seen and not settled. An earlier reading of one may be in.
    pub fn unfinished_papers(&self) -> Vec<Ticket> {
        let seen = BTreeSet::from_iter(self.pages.keys().map(|(ticket, _)| ticket).chain(&self.doubted));
        seen.into_iter().filter(|ticket| !self.cancelled.contains(ticket)).copied().collect()
    }
}

/// The JPEGs in a copier's PDF, and whether it has more pages than that. `None` for any other file.
pub fn scans_in_pdf(file: &[u8]) -> Option<(Vec<&[u8]>, bool)> {
    file.starts_with(b"%PDF").then(|| {
        let starts =
            memmem::find_iter(file, b"stream").map(|at| file[at + "stream".len()..].trim_ascii_start());
        let scans = Vec::from_iter(
            starts
                .filter(|rest| rest.starts_with(b"\xff\xd8\xff"))
                .filter_map(|rest| Some(&rest[..memmem::find(rest, b"endstream")?])),
        );
        let kinds = memmem::find_iter(file, b"/Type").map(|at| file[at + "/Type".len()..].trim_ascii_start());
        let has_more = kinds
            .filter(|kind| kind.starts_with(b"/Page") && !kind.get(5).is_some_and(u8::is_ascii_alphabetic))
            .count()
            > scans.len();
        (scans, has_more)
    })
}
