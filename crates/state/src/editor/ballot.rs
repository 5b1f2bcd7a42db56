//! One ballot as it was typed, and how it reads under each kind of ballot.

use model::election::{BallotKind, Choices, Decimal, ProjectIndex};

#[derive(Clone, Debug, PartialEq)]
pub struct Ballot {
    pub voters: u32,
    /// What was typed under each kind. The last one says which projects are chosen.
    pub typed: Vec<(BallotKind, Choices)>,
}

impl Ballot {
    pub fn set(&mut self, kind: BallotKind, choices: Choices) {
        self.typed.retain(|(other, _)| *other != kind);
        self.typed.push((kind, choices));
    }

    pub fn chosen(&self) -> impl Iterator<Item = ProjectIndex> {
        self.typed.last().into_iter().flat_map(|(_, choices)| choices.entries()).map(|(project, _)| project)
    }

    /// Where points must be worked out from ranks, a first place is worth `longest` points.
    pub fn shown(&self, kind: BallotKind, longest: usize) -> Choices {
        if let Some((_, choices)) = self.typed.last().filter(|(latest, _)| *latest == kind) {
            return choices.clone();
        }
        let from = self.source_for(kind);
        self.numbers(from).converted(from, kind, longest)
    }

    /// The kind whose numbers it shows under `kind`. Typed numbers hold until another order is typed.
    pub fn source_for(&self, kind: BallotKind) -> BallotKind {
        let mut kinds = self.typed.iter().map(|(kind, _)| *kind);
        match kinds.rfind(|&kind| kind != BallotKind::Approval) {
            Some(latest) if latest != kind && !self.keeps_order(kind, latest) => latest,
            Some(_) => kind,
            None => BallotKind::Approval,
        }
    }

    /// Whether numbers were typed under this kind that no longer hold.
    pub fn is_outdated(&self, kind: BallotKind) -> bool {
        kind != BallotKind::Approval && self.typed_under(kind).is_some() && self.source_for(kind) != kind
    }

    /// `None` unless it gives a number to some project that is still chosen.
    fn typed_under(&self, kind: BallotKind) -> Option<&Choices> {
        let (_, typed) = self.typed.iter().find(|(own, _)| *own == kind)?;
        self.chosen().any(|project| !typed.value(project).is_zero()).then_some(typed)
    }

    /// A project that was chosen under another kind gets one point, or the last place.
    fn numbers(&self, kind: BallotKind) -> Choices {
        let none = Choices::default();
        let typed = self.typed_under(kind).unwrap_or(&none);
        let last_place = typed.distinct_values().max().filter(|_| kind == BallotKind::Ranked);
        let new = last_place.unwrap_or_default() + Decimal::ONE;
        let number = |project| Some(typed.value(project)).filter(|value| !value.is_zero()).unwrap_or(new);
        Choices::new(self.chosen().map(|project| (project, number(project))))
    }

    /// Whether what was typed under `kind` puts the projects in the order that was typed under `latest`.
    fn keeps_order(&self, kind: BallotKind, latest: BallotKind) -> bool {
        let Some(typed) = self.typed_under(kind) else { return false };
        let numbers = self.numbers(kind);
        let mut order = self.typed_under(latest).map_or(Vec::new(), |order| order.by_preference(latest));
        order.retain(|&(project, _)| !numbers.value(project).is_zero());
        order.windows(2).all(|pair| {
            let [(better, one), (worse, other)] = [pair[0], pair[1]];
            // Points fall where ranks rise.
            let found = numbers.value(worse).cmp(&numbers.value(better));
            let is_new = typed.value(worse).is_zero() && !typed.value(better).is_zero();
            found == one.cmp(&other) || (found.is_eq() && is_new)
        })
    }
}
