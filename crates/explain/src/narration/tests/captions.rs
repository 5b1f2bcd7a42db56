//! Every number in every caption, held against the ledger. A number that this file cannot account for fails.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::repeat;

use dashu_ratio::RBig;

use super::{Fixture, draft_of, example_1, sum};
use crate::analysis::timeline::last_scene;
use crate::narration::page::caption::{before_raise, caption, details};
use crate::narration::page::key::{Plot, key};
use i18n::recording::messages_of;
use i18n::{Argument, Language, Message};
use model::election::{BallotKind, CountOptions, Decimal, ProjectIndex, Regulation, Rule};
use model::transcript::{Ledger, Outcome};
use testing::generate;

/// One voter who supports a round's winner.
struct Backer {
    before: RBig,
    paid: RBig,
    points: RBig,
    position: usize,
}

struct Books<'a> {
    fixture: &'a Fixture,
    outcome: &'a Outcome,
    rule: Rule,
    winners: Vec<ProjectIndex>,
    /// Each ballot's account, after each number of rounds.
    balances: Vec<Vec<RBig>>,
}

impl<'a> Books<'a> {
    fn of(fixture: &'a Fixture) -> Self {
        let (election, (outcome, rule)) = (&fixture.election, fixture.transcript.outcome_and_rule(false));
        let winners = outcome.winners.clone();
        let mut ledger = Ledger::new(election, &outcome.starts_with().0, &outcome.rounds);
        let all = |ledger: &Ledger| {
            let balance = |ballot| ledger.balances.amount(ledger.balances.units(ballot));
            Vec::from_iter(election.ballot_indexes().map(balance))
        };
        let mut balances = vec![all(&ledger)];
        for (&winner, round) in winners.iter().zip(&outcome.rounds) {
            ledger.apply(winner, &round.kind);
            balances.push(all(&ledger));
        }
        Self { fixture, outcome, rule, winners, balances }
    }

    fn cost(&self, project: ProjectIndex) -> RBig {
        self.fixture.election.cost(project).exact()
    }

    fn backers(&self, project: ProjectIndex, round: usize) -> Vec<Backer> {
        let (election, after) = (&self.fixture.election, (round + 1).min(self.winners.len()));
        let supporters = election.supporters(project).iter();
        let voters = supporters.flat_map(|it| vec![*it; election.voters_of(it.ballot()) as usize]);
        let has_points = self.rule.reads_as(election.kind()) == BallotKind::Score;
        Vec::from_iter(voters.map(|it| Backer {
            before: self.balances[round][it.ballot()].clone(),
            paid: &self.balances[round][it.ballot()] - &self.balances[after][it.ballot()],
            points: if has_points { election.points()[it.level()].exact() } else { RBig::ONE },
            position: it.level() + 1,
        }))
    }

    fn held(&self, project: ProjectIndex, round: usize) -> RBig {
        sum(self.backers(project, round).into_iter().map(|it| it.before))
    }

    fn left(&self, rounds: usize) -> RBig {
        self.fixture.election.budget().exact() - sum(self.winners[..rounds].iter().map(|&it| self.cost(it)))
    }

    fn is_short(&self, project: ProjectIndex, round: usize) -> bool {
        let held = self.held(project, round);
        match self.rule {
            Rule::BoundedOverspending => held.is_zero() && self.fits(project, round),
            _ => held < self.cost(project),
        }
    }

    fn fits(&self, project: ProjectIndex, round: usize) -> bool {
        self.rule != Rule::BoundedOverspending || self.cost(project) <= self.left(round)
    }

    fn is_in_reach(&self, project: ProjectIndex, round: usize) -> bool {
        let backers = self.backers(project, round);
        let splits = |payers: usize| {
            backers.iter().filter(|it| &it.before * RBig::from(payers) >= self.cost(project)).count()
                >= payers
        };
        self.fits(project, round)
            && !self.is_short(project, round)
            && (self.rule != Rule::ExactShares || (1..=backers.len()).any(splits))
    }

    fn left_out(&self, winners: &[ProjectIndex]) -> RBig {
        let election = &self.fixture.election;
        let is_served =
            |ballot| winners.iter().any(|&it| election.supporters(it).iter().any(|it| it.ballot() == ballot));
        let unserved = election.ballot_indexes().filter(|&ballot| !is_served(ballot));
        unserved.map(|it| election.voters_of(it)).sum::<u32>().into()
    }

    /// The first project that a message's argument names.
    fn named(&self, message: &Message, name: &str) -> ProjectIndex {
        let Some((_, Argument::Text(text))) = message.arguments.iter().find(|it| it.0 == name) else {
            panic!("{name}")
        };
        self.fixture.index(text.split([' ', ',']).find(|word| is_name(word)).unwrap())
    }

    fn of_the_whole(&self, message: &Message, argument: &str) -> Option<RBig> {
        let Fixture { election, transcript, .. } = self.fixture;
        let (rounds, raising) = (self.winners.len(), self.outcome.raising.as_ref());
        Some(match (&*message.id, argument) {
            (_, "budget") => election.budget().exact(),
            ("split", "voters") => election.voters().into(),
            ("split" | "split-heading", "share") | ("caption-raised", "base") => election.base_share(),
            ("stops-next", "share") => raising?.next.as_ref()?.share.0.clone(),
            ("stops-next", "spent") => raising?.next.as_ref()?.spent.exact(),
            (_, "share") => self.outcome.share.0.clone(),
            ("split-raised", "spent") => raising?.spent_at_base.exact(),
            ("result", "spent") => self.left(0) - self.left(rounds),
            (_, "rounds") | ("result", "winners") | ("ending-heading" | "ending-heading-named", "count") => {
                rounds.into()
            }
            (
                "caption-left" | "unspent" | "stopped-at" | "stops-too-little" | "stops-unaffordable",
                "left",
            ) => self.left(rounds),
            ("stopped-at", "cost") => self.cost(self.named(message, "project")),
            ("unspent", "held") => self.held(self.named(message, "project"), rounds),
            ("left-out", "voters") | ("spared", "here") => self.left_out(&self.winners),
            ("spared", "there") => self.left_out(&count::greedy(election, &transcript.options).winners),
            ("comparison", "outcome") => transcript.comparison?.for_outcome.into(),
            ("comparison", "greedy") => transcript.comparison?.for_greedy.into(),
            _ => return None,
        })
    }

    fn of_the_surprise(&self, message: &Message, argument: &str) -> Option<RBig> {
        let (election, pair) = (&self.fixture.election, self.fixture.narrator().story.surprise.as_ref()?);
        let (winner, loser) = (pair.winner, pair.losers[0]);
        let support = |project| match self.rule.reads_as(election.kind()) {
            BallotKind::Ranked => election.supporter_count(project).into(),
            BallotKind::Approval | BallotKind::Score => election.total(project).exact(),
        };
        let is_paid_in = |&round: &usize| self.held(loser, round + 1) < self.held(loser, round);
        let dropped_after = (0..=self.winners.len()).find(|&round| self.is_short(loser, round));
        Some(match (&*message.id, argument) {
            ("surprise", "few") => support(winner),
            ("surprise", "many") => support(loser),
            ("surprise" | "surprise-spent", "count") => pair.losers.len().into(),
            ("surprise-spent", "voters") => election.supporter_count(loser).into(),
            ("surprise-spent", "cost") => self.cost(loser),
            ("surprise-spent", "held") => self.held(loser, dropped_after?),
            ("earlier-winners", "count") => (0..dropped_after?).filter(is_paid_in).count().into(),
            ("surprise-kept", "voters") => election.supporter_count(winner).into(),
            ("surprise-kept", "cost") => self.cost(winner),
            ("surprise-kept", "held") => self.held(winner, self.winners.iter().position(|&it| it == winner)?),
            _ => return None,
        })
    }

    fn of_a_round(&self, round: usize, message: &Message, argument: &str) -> Option<RBig> {
        let (election, stated, project) =
            (&self.fixture.election, self.outcome.rounds.get(round)?, self.winners[round]);
        let (backers, cost, total) =
            (self.backers(project, round), self.cost(project), election.total(project).exact());
        let voters =
            |is_so: &dyn Fn(&Backer) -> bool| RBig::from(backers.iter().filter(|it| is_so(it)).count());
        let (figure, position) =
            (stated.kind.figure().map(|it| it.0.clone()).unwrap_or_default(), stated.kind.position());
        let paid = sum(backers.iter().map(|it| it.paid.clone()));
        let is_full = |it: &Backer| it.paid == &figure * &it.points;
        let lacks_even = |it: &Backer| &it.before * &total < &cost * &it.points;
        let dropped = |is_short: bool| {
            let mut rivals = election.contenders(&self.fixture.transcript.options);
            rivals.retain(|it| !self.winners[..=round].contains(it));
            let drops = |&it: &ProjectIndex| {
                self.is_in_reach(it, round)
                    && !self.is_in_reach(it, round + 1)
                    && self.fits(it, round + 1)
                    && self.is_short(it, round + 1) == is_short
            };
            RBig::from(rivals.into_iter().filter(drops).count())
        };
        Some(match (&*message.id, argument) {
            (_, "round") => (round + 1).into(),
            (_, "supporters") => backers.len().into(),
            (_, "cost") => cost.clone(),
            (_, "total" | "votes") => total.clone(),
            (_, "price" | "credit") => figure.clone(),
            (_, "position") => position?.into(),
            (_, "rest") => &cost - &paid,
            (_, "payers") if stated.kind.credit().is_some() => voters(&|it| !(&it.paid + &figure).is_zero()),
            (_, "payers") => voters(&|it| !it.paid.is_zero()),
            ("accounts-done", "left") => self.left(round),
            ("leaves", "left") => self.left(round + 1),
            ("wins-later-choice", "before") => (position? - 1).into(),
            ("wins-part-strength", "strength") if self.rule == Rule::BoundedOverspending => {
                let levels = backers.iter().map(|it| &it.before / &it.points).chain([figure.clone()]);
                let strength_at = |level: RBig| {
                    let raised = sum(backers.iter().map(|it| it.before.clone().min(&level * &it.points)));
                    (raised / &cost).min(RBig::ONE).sqr() * &cost / level
                };
                levels.filter(|level| !level.is_zero()).map(strength_at).max()?
            }
            ("wins-part-strength", "strength") => &cost / &figure,
            ("wins-offer", "offer") => &paid / &figure,
            ("wins-tie", "rivals") => stated.tie.as_ref()?.rivals.into(),
            ("pays-short", "even") => &cost / &total,
            ("pays-short", "short") => voters(&lacks_even),
            ("pays-shorter", "more") => voters(&|it| !lacks_even(it) && !is_full(it)),
            ("pays-more", "full") => voters(&is_full),
            ("pays-keener", "voters") => voters(&|it| Some(it.position) < position && !it.paid.is_zero()),
            ("pays-at-position", "voters") => voters(&|it| Some(it.position) == position && is_full(it)),
            ("pays-less", "voters") => {
                voters(&|it| Some(it.position) == position && !is_full(it) && !it.paid.is_zero())
            }
            ("pays-part-of-offers", "percent") => &figure * RBig::from(100),
            ("pays-what-they-can", "paid") => paid.clone(),
            ("pays-what-they-can", "short") => voters(&|it| !is_full(it)),
            ("pays-excused", "excused") => voters(&|it| it.paid.is_zero()),
            ("emptied", "voters") => voters(&|it| it.paid == it.before && !it.paid.is_zero()),
            ("dropped", "count") => dropped(true),
            ("dropped-uneven", "count") => dropped(false),
            _ => return None,
        })
    }
}

fn is_name(word: &str) -> bool {
    word.strip_prefix('p').is_some_and(|rest| rest.parse::<u32>().is_ok())
}

/// The number in an argument, and one unit of its last place if it may have been rounded.
fn number_in(argument: &Argument) -> Option<(RBig, RBig)> {
    match argument {
        Argument::Count(count) => Some(((*count).into(), RBig::ZERO)),
        Argument::Text(text) if !text.split([' ', ',']).any(is_name) => {
            let is_digit = |c: char| c.is_ascii_digit();
            let word = text.split_whitespace().find(|word| word.contains(is_digit))?;
            let digits = word.replace(|c| !is_digit(c), "");
            let places = word.split_once('.').map_or(0, |(_, places)| places.matches(is_digit).count());
            let unit = RBig::ONE / RBig::from(10_u64.pow(places as u32));
            Some((RBig::from(digits.parse::<u128>().ok()?) * &unit, unit))
        }
        _ => None,
    }
}

/// These are parts of other messages, where their numbers are checked.
const PARTS: [&str; 4] = ["total", "voters", "seats", "list-and-more"];
/// These hold the seed of a draw, which is a word even if it is made of digits, or a message that is checked itself.
const WORDS: [&str; 4] = ["seed", "reason", "pays", "who"];

#[test]
fn every_number_in_every_caption_is_the_ledgers() {
    let (mut faults, mut checked) = (BTreeMap::new(), BTreeSet::new());
    for case in generate::sample(1500) {
        let options = CountOptions { regulation: Regulation::default(), ..case.options.clone() };
        let fixture = Fixture::with(case.draft(), &options);
        let (books, narrator) = (Books::of(&fixture), fixture.narrator());
        let said =
            |scene| repeat(scene).zip(messages_of(|| (caption(narrator, scene), details(narrator, scene))));
        let all = (0..=last_scene(narrator.story)).flat_map(said);
        for (scene, message) in all.filter(|(_, message)| !PARTS.contains(&&*message.id)) {
            for (name, argument) in message.arguments.iter().filter(|it| !WORDS.contains(&&*it.0)) {
                let Some((shown, unit)) = number_in(argument) else { continue };
                let truth = (books.of_the_whole(&message, name))
                    .or_else(|| books.of_the_surprise(&message, name))
                    .or_else(|| books.of_a_round(scene.checked_sub(1)?, &message, name));
                let is_near = |it: &RBig| *it == shown || (&shown - &unit < *it && *it < &shown + &unit);
                let key = format!("{}.{name}", message.id);
                if !truth.as_ref().is_some_and(is_near) {
                    let (truth, rule) = (truth.as_ref().map(Decimal::floor_of), books.rule);
                    faults.entry(key.clone()).or_insert(format!("{truth:?} under {rule:?}: {message}"));
                }
                checked.insert(key);
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    let rare = ["pays-short.short", "pays-shorter.more", "pays-keener.voters", "surprise-spent.held"];
    for key in rare.into_iter().chain(["dropped.count"]) {
        assert!(checked.contains(key), "{key} was never said");
    }
}

#[test]
fn example_1_tells_apart_those_short_of_the_even_split_and_of_the_price() {
    let text = "5.88 each, but 9 of its 34 supporters run short. The rest must then give more, so 14 more run short.";
    assert_says!(Fixture::of(example_1()).scene(4), text);
}

#[test]
fn a_class_is_told_why_its_favourite_lost_and_where_the_leftover_went() {
    let file = "META\nkey;value\nbudget;300\nvote_type;approval\n\
        PROJECTS\nproject_id;cost\nA;150\nB;60\nC;90\nD;100\nE;20\n\
        VOTES\nvoter_id;vote\n1;A,D\n2;A,D\n3;A,D\n4;A,D\n5;B,E\n6;B,E\n7;C,E\n8;D\n9;A\n";
    let fixture = Fixture::under(draft_of(file), "utility=points raise=none");
    let ending = fixture.scene(last_scene(fixture.narrator().story));
    assert_says!(ending, "None has more support than A, but its supporters held too little");
    let grey = |fixture: &Fixture| key(fixture.narrator(), Plot::Result).colours[0].1.clone();
    assert_eq!(grey(&fixture), "Unused, then spent by the purse");
    assert_eq!(grey(&Fixture::of(draft_of(file))), "Unused limit, not money");
}

#[test]
fn every_caption_is_one_sentence_of_at_most_25_words_and_three_numbers() {
    let fixtures =
        Vec::from_iter(generate::sample(500).into_iter().map(|it| Fixture::with(it.draft(), &it.options)));
    for language in Language::ALL {
        testing::catalogue(language).during(|| {
            for narrator in fixtures.iter().map(Fixture::narrator) {
                let scenes = (0..=last_scene(narrator.story)).map(|scene| caption(narrator, scene));
                for text in scenes.chain([before_raise(narrator)]).map(|caption| caption.sentence) {
                    let words = Vec::from_iter(text.split(' '));
                    let numbers =
                        words.iter().filter(|word| word.contains(|sign: char| sign.is_ascii_digit()));
                    let is_one = text.ends_with('.') && !text.contains(". ") && !text.contains('{');
                    assert!(is_one && words.len() <= 25 && numbers.count() <= 3, "{text}");
                }
            }
        });
    }
}

#[test]
fn a_caption_says_that_a_favourite_is_out_of_reach_and_why_money_is_left() {
    let file = "META\nkey;value\nbudget;100\nvote_type;approval\nPROJECTS\nproject_id;cost\nPool;90\nBench;20\n\
        VOTES\nvoter_id;vote\n1;Pool\n2;Pool\n3;Pool\n4;Pool\n5;Bench\n";
    let fixture = Fixture::under(draft_of(file), "raise=none fill=none");
    assert_eq!(
        [1, 2].map(|scene| caption(fixture.narrator(), scene).sentence),
        [
            "1 supporter pays 20.00; Pool has more support, but is out of reach.",
            "That leaves 80, which is too little for anything still in the running."
        ]
    );
}
