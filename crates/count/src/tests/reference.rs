//! `docs/rules.md` written out as plainly as possible: a fraction for every voter, and no shortcuts.

use dashu_ratio::RBig;
use sha2::{Digest, Sha256};

use super::generate::Case;
use model::election::{BallotKind, Decimal, Fill, Phase, ProjectIndex, Raise, Rule, TieStep, Utility};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReferenceRound {
    pub project: String,
    pub phase: Phase,
    pub cap: Option<RBig>,
    pub position: Option<usize>,
    pub from_common_budget: RBig,
    pub rivals: usize,
}

pub struct Expected {
    pub share: RBig,
    pub rounds: Vec<ReferenceRound>,
    pub comparison: Option<(u32, u32)>,
}

pub fn count(case: &Case) -> Expected {
    let profile = Profile::new(case);
    let options = &case.options;
    let mut greedy = profile.start(profile.base_share());
    greedy.go_down(Phase::Greedy, |_| true);
    let mut count = profile.start(match options.rule {
        Rule::EqualShares => profile.share(ReferenceCount::equal_shares_round),
        Rule::ExactShares => profile.share(ReferenceCount::exact_shares_round),
        Rule::Greedy | Rule::GreedyNoSkip | Rule::SpentScore | Rule::BoundedOverspending | Rule::Phragmen => {
            profile.base_share()
        }
    });
    match options.rule {
        Rule::Greedy => count = greedy.clone(),
        Rule::GreedyNoSkip => while count.no_skip_round() {},
        Rule::EqualShares => count.in_full(ReferenceCount::equal_shares_round, options.fill),
        Rule::ExactShares => count.in_full(ReferenceCount::exact_shares_round, options.fill),
        Rule::BoundedOverspending => count.in_full(ReferenceCount::overspending_round, options.fill),
        Rule::SpentScore => count.in_full(ReferenceCount::spent_score_round, Fill::Utilitarian),
        Rule::Phragmen => {
            count.balances.fill(RBig::ZERO);
            count.in_full(ReferenceCount::phragmen_round, options.fill);
        }
    }

    let prefer = |one: &ReferenceCount, other: &ReferenceCount| {
        profile.voters().filter(|&voter| one.won_by(voter) > other.won_by(voter)).count() as u32
    };
    let comparison = options.compare.then(|| (prefer(&count, &greedy), prefer(&greedy, &count)));
    let adopted = if comparison.is_some_and(|(outcome, greedy)| greedy > outcome) { greedy } else { count };
    Expected { share: adopted.share, rounds: adopted.rounds, comparison }
}

/// The rounds of equal shares at one share, up to the first that goes over the budget.
pub fn winners_until_overspent(case: &Case, share: RBig) -> Vec<ProjectIndex> {
    let profile = Profile::new(case);
    let mut count = profile.start(share);
    count.free_projects();
    let free = count.winners.len();
    while count.spent() <= case.budget.exact() && count.equal_shares_round() {}
    count.winners.into_iter().skip(free).map(ProjectIndex::new).collect()
}

/// Rounded down to 12 places, if it would be longer.
fn bounded(amount: RBig) -> RBig {
    let most = 10u64.pow(12);
    if *amount.denominator() > most.into() {
        RBig::from_parts((amount * RBig::from(most)).floor(), most.into())
    } else {
        amount
    }
}

fn sum(amounts: impl Iterator<Item = RBig>) -> RBig {
    amounts.fold(RBig::ZERO, |sum, amount| sum + amount)
}

pub struct Profile<'a> {
    case: &'a Case,
    /// By voter, then by project.
    pub points: Vec<Vec<RBig>>,
    positions: Vec<Vec<Option<usize>>>,
}

impl<'a> Profile<'a> {
    pub fn new(case: &'a Case) -> Self {
        let mut ballots: Vec<_> = case.one_row_each().into_iter().map(|(_, values)| values).collect();
        let regulation = &case.options.regulation;
        let allowed = regulation.min_choices.unwrap_or(0)..=regulation.max_choices.unwrap_or(u32::MAX);
        ballots.retain(|ballot| {
            allowed.contains(&(ballot.iter().filter(|value| !value.is_zero()).count() as u32))
        });
        let position = |ballot: &[Decimal], rank: Decimal| {
            (!rank.is_zero())
                .then(|| 1 + ballot.iter().filter(|other| !other.is_zero() && **other < rank).count())
        };
        let positions: Vec<Vec<_>> = ballots
            .iter()
            .map(|ballot| ballot.iter().map(|&rank| position(ballot, rank)).collect())
            .collect();
        let longest = positions.iter().map(|ballot| ballot.iter().flatten().count()).max().unwrap();
        let borda =
            |position: &Option<usize>| RBig::from(position.map_or(0, |position| longest - position + 1));
        let points = match case.kind {
            BallotKind::Ranked => positions.iter().map(|ballot| ballot.iter().map(borda).collect()).collect(),
            _ => ballots.iter().map(|ballot| ballot.iter().map(|points| points.exact()).collect()).collect(),
        };
        Self { case, points, positions }
    }

    fn voters(&self) -> std::ops::Range<usize> {
        0..self.points.len()
    }

    fn projects(&self) -> std::ops::Range<usize> {
        0..self.case.costs.len()
    }

    fn cost(&self, project: usize) -> RBig {
        self.case.costs[project].exact()
    }

    fn total(&self, project: usize) -> RBig {
        sum(self.points.iter().map(|ballot| ballot[project].clone()))
    }

    fn supporters(&self, project: usize) -> Vec<usize> {
        self.voters().filter(|&voter| !self.points[voter][project].is_zero()).collect()
    }

    fn is_barred(&self, project: usize) -> bool {
        let shares = self.base_share() * RBig::from(self.supporters(project).len());
        self.total(project) < self.case.options.min_votes.exact()
            || self
                .case
                .options
                .regulation
                .max_cost_ratio
                .is_some_and(|ratio| self.cost(project) > ratio.exact() * shares)
    }

    fn keeps_clauses(&self, winners: &[usize]) -> bool {
        let regulation = &self.case.options.regulation;
        let in_group =
            |ids: &Vec<String>| winners.iter().filter(|&&winner| ids.contains(&Case::id(winner))).count();
        regulation.exclusive.iter().all(|ids| in_group(ids) <= 1)
            && regulation.category_limits.iter().all(|clause| {
                let within =
                    winners.iter().filter(|&&winner| Case::categories(winner).contains(&&*clause.category));
                let unit =
                    if clause.is_percentage { self.case.budget.exact() / RBig::from(100) } else { RBig::ONE };
                sum(within.map(|&winner| self.cost(winner))) <= clause.limit.exact() * unit
            })
    }

    fn contends(&self, project: usize) -> bool {
        let cost = self.case.costs[project];
        !self.is_barred(project)
            && !self.supporters(project).is_empty()
            && !cost.is_zero()
            && cost <= self.case.budget
    }

    fn all_fit(&self) -> bool {
        let mut count = self.start(RBig::ZERO);
        count.free_projects();
        let all = [count.winners.clone(), count.contenders()].concat();
        sum(all.iter().map(|&at| self.cost(at))) <= self.case.budget.exact() && self.keeps_clauses(&all)
    }

    fn per_cost(&self) -> bool {
        self.case.options.utility == Utility::Points && self.case.kind != BallotKind::Ranked
    }

    fn base_share(&self) -> RBig {
        self.case.budget.exact() / RBig::from(self.points.len())
    }

    fn start(&self, share: RBig) -> ReferenceCount<'_> {
        ReferenceCount {
            profile: self,
            balances: vec![share.clone(); self.points.len()],
            share,
            winners: Vec::new(),
            rounds: Vec::new(),
        }
    }

    fn share<'b>(&'b self, round: fn(&mut ReferenceCount<'b>) -> bool) -> RBig {
        let (raise, budget) = (self.case.options.raise, self.case.budget.exact());
        let mut chosen = self.base_share();
        if raise == Raise::None || self.all_fit() {
            return chosen;
        }
        let tenths = (0..).map(|places| RBig::ONE / RBig::from(10u64.pow(places)));
        let default_step = || tenths.into_iter().find(|step| step * RBig::from(10) <= chosen).unwrap();
        let step = self.case.options.step.map_or_else(default_step, Decimal::exact);
        let mut share = chosen.clone();
        // With twice the budget, a single voter could buy any contender however much of the budget was spent.
        while share <= &budget * RBig::from(2) {
            let mut trial = self.start(share.clone());
            trial.free_projects();
            while round(&mut trial) {}
            if trial.spent() <= budget {
                chosen = share.clone();
                let has_room = trial.open_projects().into_iter().any(|at| self.contends(at));
                if (raise == Raise::Exhaustive && !has_room) || trial.contenders().is_empty() {
                    break;
                }
            } else if raise != Raise::Highest {
                break;
            }
            share = RBig::from((&share / &step).floor() + 1) * &step;
        }
        chosen
    }

    fn tie_key(&self, project: usize) -> (Vec<(RBig, Vec<u8>)>, usize) {
        let key = |step: &TieStep| match step {
            TieStep::Cost => (self.cost(project), Vec::new()),
            TieStep::Votes => (-self.total(project), Vec::new()),
            TieStep::Order => (RBig::from(project), Vec::new()),
            TieStep::Lot(seed) => {
                (RBig::ZERO, Sha256::digest(format!("{seed}:{}", Case::id(project))).to_vec())
            }
        };
        (self.case.options.ties.0.iter().map(key).collect(), project)
    }
}

#[derive(Clone)]
struct ReferenceCount<'a> {
    profile: &'a Profile<'a>,
    share: RBig,
    balances: Vec<RBig>,
    winners: Vec<usize>,
    rounds: Vec<ReferenceRound>,
}

impl ReferenceCount<'_> {
    fn spent(&self) -> RBig {
        sum(self.winners.iter().map(|&winner| self.profile.cost(winner)))
    }

    fn won_by(&self, voter: usize) -> usize {
        self.winners.iter().filter(|&&winner| !self.profile.points[voter][winner].is_zero()).count()
    }

    /// Unfunded, not barred, and within the money left.
    fn open_projects(&self) -> Vec<usize> {
        let fits =
            |project: usize| self.spent() + self.profile.cost(project) <= self.profile.case.budget.exact();
        self.profile.projects().filter(|&at| self.may_win(at) && fits(at)).collect()
    }

    /// Unfunded, not barred and not shut out.
    fn may_win(&self, project: usize) -> bool {
        !self.winners.contains(&project)
            && !self.profile.is_barred(project)
            && self.profile.keeps_clauses(&[&self.winners[..], &[project]].concat())
    }

    fn contenders(&self) -> Vec<usize> {
        self.profile.projects().filter(|&at| self.profile.contends(at) && self.may_win(at)).collect()
    }

    /// The free projects, a rule's own rounds, and a fill.
    fn in_full(&mut self, round: fn(&mut Self) -> bool, fill: Fill) {
        let profile = self.profile;
        self.free_projects();
        while round(self) {}
        while fill == Fill::SpentScore && self.spent_score_round() {}
        while fill == Fill::Phragmen && self.phragmen_round() {}
        let all_win = profile.case.options.raise != Raise::None && profile.all_fit();
        self.go_down(Phase::Utilitarian, |project| {
            fill != Fill::None || (all_win && profile.contends(project))
        });
    }

    /// The project with the least key, that key, and how many others share it.
    fn least<Key: Ord + Clone>(&self, keys: Vec<(usize, Key)>) -> Option<(usize, Key, usize)> {
        let (project, key) =
            keys.iter().min_by_key(|(project, key)| (key.clone(), self.profile.tie_key(*project)))?.clone();
        let rivals = keys.iter().filter(|(_, other)| *other == key).count() - 1;
        Some((project, key, rivals))
    }

    fn fund(&mut self, project: usize, payments: Vec<(usize, RBig)>, round: ReferenceRound) {
        let from_common_budget =
            self.profile.cost(project) - sum(payments.iter().map(|(_, paid)| paid.clone()));
        payments.into_iter().for_each(|(voter, paid)| self.balances[voter] -= paid);
        self.winners.push(project);
        self.rounds.push(ReferenceRound { project: Case::id(project), from_common_budget, ..round });
    }

    fn free_projects(&mut self) {
        for project in self.open_projects() {
            if self.may_win(project)
                && self.profile.cost(project).is_zero()
                && !self.profile.supporters(project).is_empty()
            {
                self.fund(
                    project,
                    Vec::new(),
                    ReferenceRound { phase: Phase::Free, ..ReferenceRound::default() },
                );
            }
        }
    }

    /// The least x at which the voters, each paying min(balance, x × weight), raise the cost.
    fn cap(&self, mut payers: Vec<(usize, RBig)>, mut cost: RBig) -> Option<RBig> {
        payers.sort_by_key(|(voter, weight)| &self.balances[*voter] / weight);
        for (at, (voter, weight)) in payers.iter().enumerate() {
            let cap = &cost / sum(payers[at..].iter().map(|(_, weight)| weight.clone()));
            if &cap * weight <= self.balances[*voter] {
                return Some(cap);
            }
            cost -= &self.balances[*voter];
        }
        None
    }

    fn position_and_cap(&self, project: usize) -> Option<(Option<usize>, RBig)> {
        let (profile, supporters) = (self.profile, self.profile.supporters(project));
        if profile.case.kind != BallotKind::Ranked {
            let payers = supporters.iter().map(|&voter| (voter, profile.points[voter][project].clone()));
            return Some((None, self.cap(payers.collect(), profile.cost(project))?));
        }
        let held = |last: usize| {
            let within = supporters.iter().filter(|&&voter| profile.positions[voter][project] <= Some(last));
            sum(within.map(|&voter| self.balances[voter].clone()))
        };
        let position =
            (1..=profile.projects().len()).find(|&position| held(position) >= profile.cost(project))?;
        let at_position =
            supporters.iter().filter(|&&voter| profile.positions[voter][project] == Some(position));
        let cap = self.cap(
            at_position.map(|&voter| (voter, RBig::ONE)).collect(),
            profile.cost(project) - held(position - 1),
        );
        Some((Some(position), cap.unwrap()))
    }

    fn equal_shares_round(&mut self) -> bool {
        let profile = self.profile;
        let prices = self.contenders().into_iter().filter_map(|at| {
            let (position, cap) = self.position_and_cap(at)?;
            Some((
                at,
                (
                    position,
                    if position.is_some() || profile.per_cost() { cap } else { cap / profile.cost(at) },
                ),
            ))
        });
        let Some((project, _, rivals)) = self.least(prices.collect()) else { return false };
        let (position, cap) = self.position_and_cap(project).unwrap();
        let payment = |voter: usize| match (self.balances[voter].clone(), profile.positions[voter][project]) {
            (balance, _) if position.is_none() => balance.min(&cap * &profile.points[voter][project]),
            (balance, placed) if placed < position => balance,
            (balance, placed) if placed == position => balance.min(cap.clone()),
            _ => RBig::ZERO,
        };
        let payments = profile.supporters(project).into_iter().map(|voter| (voter, payment(voter))).collect();
        self.fund(
            project,
            payments,
            ReferenceRound {
                phase: Phase::EqualShares,
                cap: Some(cap),
                position,
                rivals,
                ..ReferenceRound::default()
            },
        );
        true
    }

    fn spent_score_round(&mut self) -> bool {
        let profile = self.profile;
        let most = profile.points.iter().flatten().max().unwrap();
        let offer = |voter: usize, at: usize| {
            self.balances[voter].clone().min(&self.share * &profile.points[voter][at] / most)
        };
        let offered = |at: usize| sum(profile.supporters(at).into_iter().map(|voter| offer(voter, at)));
        let open =
            self.open_projects().into_iter().filter(|&at| profile.contends(at) && !offered(at).is_zero());
        let keys = open
            .map(|at| (at, -if profile.per_cost() { offered(at) / profile.cost(at) } else { offered(at) }));
        let Some((project, _, rivals)) = self.least(keys.collect()) else { return false };
        let factor = bounded((profile.cost(project) / offered(project)).min(RBig::ONE));
        let payments = profile
            .supporters(project)
            .into_iter()
            .map(|voter| (voter, offer(voter, project) * &factor))
            .collect();
        self.fund(
            project,
            payments,
            ReferenceRound { phase: Phase::SpentScore, rivals, ..ReferenceRound::default() },
        );
        true
    }

    fn phragmen_round(&mut self) -> bool {
        let profile = self.profile;
        let waits = self.open_projects().into_iter().filter(|&at| profile.contends(at)).map(|at| {
            let held = sum(profile.supporters(at).into_iter().map(|voter| self.balances[voter].clone()));
            (at, (profile.cost(at) - held) / RBig::from(profile.supporters(at).len()))
        });
        let Some((project, wait, rivals)) = self.least(waits.collect()) else { return false };
        self.balances.iter_mut().for_each(|balance| *balance += &wait);
        let payments = profile
            .supporters(project)
            .into_iter()
            .map(|voter| (voter, self.balances[voter].clone()))
            .collect();
        self.fund(
            project,
            payments,
            ReferenceRound { phase: Phase::Phragmen, rivals, ..ReferenceRound::default() },
        );
        true
    }

    /// The lowest t ÷ α², then the lowest t, with the part α that the level t covers.
    fn bid(&self, project: usize) -> Option<(RBig, RBig, RBig)> {
        let (cost, supporters) = (self.profile.cost(project), self.profile.supporters(project));
        let points = |voter: usize| self.profile.points[voter][project].clone();
        let part = |level: &RBig| {
            sum(supporters.iter().map(|&voter| self.balances[voter].clone().min(level * points(voter))))
                / &cost
        };
        let short = supporters.iter().map(|&voter| &self.balances[voter] / points(voter));
        let short = short.filter(|level| RBig::ZERO < part(level) && part(level) < RBig::ONE);
        let enough = self.cap(supporters.iter().map(|&voter| (voter, points(voter))).collect(), cost.clone());
        short.chain(enough).map(|level| (&level / part(&level).sqr(), level.clone(), part(&level))).min()
    }

    fn overspending_round(&mut self) -> bool {
        let profile = self.profile;
        let price = |at: usize| {
            Some((at, self.bid(at)?.0 / if profile.per_cost() { RBig::ONE } else { profile.cost(at) }))
        };
        let prices = self.open_projects().into_iter().filter(|&at| profile.contends(at)).filter_map(price);
        let Some((project, _, rivals)) = self.least(prices.collect()) else { return false };
        let (_, level, part) = self.bid(project).unwrap();
        let cap = if part < RBig::ONE { bounded(level / part) } else { level };
        let payment =
            |voter: usize| (voter, self.balances[voter].clone().min(&cap * &profile.points[voter][project]));
        let payments = profile.supporters(project).into_iter().map(payment).collect();
        self.fund(
            project,
            payments,
            ReferenceRound {
                phase: Phase::BoundedOverspending,
                cap: Some(cap),
                rivals,
                ..ReferenceRound::default()
            },
        );
        true
    }

    /// The most supporters who each hold an even part of the cost.
    fn even_payers(&self, project: usize) -> Option<Vec<usize>> {
        let supporters = self.profile.supporters(project);
        (1..=supporters.len()).rev().find_map(|payers| {
            let part = self.profile.cost(project) / RBig::from(payers);
            let able =
                Vec::from_iter(supporters.iter().copied().filter(|&voter| self.balances[voter] >= part));
            (able.len() >= payers).then_some(able)
        })
    }

    fn exact_shares_round(&mut self) -> bool {
        let profile = self.profile;
        let price = |at: usize| {
            let payers = RBig::from(self.even_payers(at)?.len());
            Some((at, if profile.per_cost() { profile.cost(at) / payers } else { -payers }))
        };
        let Some((project, _, rivals)) =
            self.least(self.contenders().into_iter().filter_map(price).collect())
        else {
            return false;
        };
        let payers = self.even_payers(project).unwrap();
        let each = profile.cost(project) / RBig::from(payers.len());
        let payments = payers.into_iter().map(|voter| (voter, each.clone())).collect();
        self.fund(
            project,
            payments,
            ReferenceRound {
                phase: Phase::ExactShares,
                cap: Some(each),
                rivals,
                ..ReferenceRound::default()
            },
        );
        true
    }

    fn no_skip_round(&mut self) -> bool {
        let keys =
            self.profile.projects().filter(|&at| self.may_win(at)).map(|at| (at, -self.profile.total(at)));
        let next = self.least(keys.collect()).filter(|(project, ..)| self.open_projects().contains(project));
        let Some((project, _, rivals)) = next else { return false };
        self.fund(
            project,
            Vec::new(),
            ReferenceRound { phase: Phase::GreedyNoSkip, rivals, ..ReferenceRound::default() },
        );
        true
    }

    fn go_down(&mut self, phase: Phase, considers: impl Fn(usize) -> bool) {
        let profile = self.profile;
        let key = |at: usize| match profile.total(at) {
            total if phase == Phase::Utilitarian && profile.per_cost() && !total.is_zero() => {
                -total / profile.cost(at)
            }
            total => -total,
        };
        loop {
            let keys = self.open_projects().into_iter().filter(|&at| considers(at)).map(|at| (at, key(at)));
            let Some((project, _, rivals)) = self.least(keys.collect()) else { return };
            self.fund(project, Vec::new(), ReferenceRound { phase, rivals, ..ReferenceRound::default() });
        }
    }
}
