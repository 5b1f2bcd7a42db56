//! What a vote allowed on a ballot, for a voter who enters theirs.

use crate::narration::{Units, number};
use i18n::say;
use model::election::{Choices, Decimal, Draft, Keyword, Limit, Limits};

fn figure(draft: &Draft, limit: Limit, amount: Decimal) -> String {
    if limit == Limit::MostCost { Units::of_draft(draft).money(amount) } else { number(amount) }
}

/// A sentence for each limit that rules some ballot out.
pub fn stated(draft: &Draft) -> Option<String> {
    let sentence = |(limit, allowed): (Limit, Decimal)| {
        say!("limit-rule", limit = limit.keyword(), allowed = figure(draft, limit, allowed))
    };
    let sentences = Vec::from_iter(Limits::of(draft).binding().map(sentence));
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

/// The first limit that a ballot breaks. An empty one has not been filled in yet.
pub fn breach(draft: &Draft, choices: &Choices) -> Option<String> {
    breach_of(&Limits::of(draft), draft, choices)
}

/// The same for a ballot that someone recalls. They may have forgotten a choice, so too few are no fault.
pub fn excess(draft: &Draft, choices: &Choices) -> Option<String> {
    breach_of(&Limits::of(draft).without(Limit::LeastChoices), draft, choices)
}

fn breach_of(limits: &Limits, draft: &Draft, choices: &Choices) -> Option<String> {
    let (limit, allowed, found) = limits.breach(choices).filter(|_| *choices != Choices::default())?;
    let (allowed, found) = (figure(draft, limit, allowed), figure(draft, limit, found));
    Some(say!("breach", limit = limit.keyword(), allowed, found))
}

#[cfg(test)]
mod tests {
    use super::*;
    use model::election::ProjectIndex;

    fn draft(meta: &str) -> Draft {
        let file = format!(
            "META\nbudget;9\ncurrency;€\n{meta}\nPROJECTS\nproject_id;cost\na;5\nb;6\nc;1\nVOTES\nvoter_id;vote;points\n1;a;1"
        );
        Draft::clone(formats::read(file.as_bytes(), &Default::default()).unwrap().vote.draft())
    }

    fn ballot(points: &[u32]) -> Choices {
        Choices::new(ProjectIndex::enumerate(points.iter().map(|&points| Decimal::from(points))))
    }

    #[test]
    fn only_limits_that_rule_something_out_are_stated() {
        assert_eq!(stated(&draft("vote_type;approval\nmin_length;1\nmax_length;3")), None);
        assert_eq!(
            stated(&draft("vote_type;approval\nmax_length;2\nmax_sum_cost;9")).unwrap(),
            "A voter could choose at most 2. Together, the choices could cost at most €9."
        );
    }

    #[test]
    fn an_entered_ballot_is_checked_but_an_empty_one_is_not() {
        let points = draft("vote_type;cumulative\nmin_length;2\nmax_sum_points;3");
        assert_eq!(breach(&points, &ballot(&[500, 1])).unwrap(), "Too many points: 501, and the limit is 3.");
        assert_eq!(breach(&points, &ballot(&[1])).unwrap(), "Too few choices: 1, and it needs 2.");
        assert_eq!(
            [excess(&points, &ballot(&[1])), excess(&points, &ballot(&[4]))].map(|it| it.is_some()),
            [false, true]
        );
        assert_eq!([breach(&points, &ballot(&[2, 1])), breach(&points, &ballot(&[]))], [None, None]);
    }
}
