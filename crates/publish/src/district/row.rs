//! One project's row. The finder's script reads its `data-` attributes.

use itertools::{Itertools, chain};

use super::Sheet;
use crate::html::{attribute, element, link, wrapped};
use crate::website::part_of_address;
use explain::analysis::OutcomeKind;
use explain::animation::svg::escaped;
use explain::narration::resident::{self, Fate};
use i18n::{excerpt, say};
use model::election::{BallotKind, Draft, Limit, Limits, Official, ProjectIndex};
use model::vote::PotIndex;

/// In characters.
const LONGEST_NAME: usize = 400;

pub struct Row<'a> {
    sheet: &'a Sheet<'a>,
    pot: PotIndex,
    project: ProjectIndex,
    pub fate: Fate,
}

impl<'a> Row<'a> {
    pub fn all(sheet: &'a Sheet<'a>, pot: PotIndex) -> Vec<Self> {
        let row = |project| Self { sheet, pot, project, fate: resident::fate(sheet.narrator(pot), project) };
        sheet.result.vote.pots()[pot].draft.project_indexes().map(row).collect()
    }

    pub fn in_vote(&self) -> ProjectIndex {
        self.sheet.result.vote.index_in_vote(self.pot, self.project)
    }

    /// Its place in the whole vote, from 1, by which the address of a receipt names it.
    pub fn place(&self) -> String {
        (self.sheet.links.projects_before + self.in_vote().get() + 1).to_string()
    }

    pub fn name(&self) -> String {
        excerpt(&self.sheet.narrator(self.pot).names.full(self.project), LONGEST_NAME)
    }

    pub fn html(&self) -> String {
        let (
            Sheet { result, links, labels },
            Fate { wins, verdict, facts, nearness, for_supporter, simulated, .. },
        ) = (self.sheet, &self.fate);
        let (vote, draft) = (&result.vote, &result.vote.pots()[self.pot].draft);
        let own = &draft.projects[self.project];
        let is_official = self.sheet.narrator(self.pot).provenance.leading_kind() == OutcomeKind::Official;
        let official = is_official.then(|| own.official.unwrap_or(Official::NotFunded).keyword());
        let attributes = chain![
            [
                attribute("data-project", &vote.project_id(self.pot, &own.id)),
                attribute("data-id", &own.id),
                attribute("data-place", &self.place())
            ],
            official.map(|fate| attribute("data-official", fate)),
            (*wins == Some(true)).then(|| " data-wins".to_owned()),
            simulated.as_ref().map_or(*wins == Some(true), |it| it.0).then(|| " data-would-win".to_owned()),
            (draft.kind == BallotKind::Ranked).then(|| attribute("data-ranking", &self.pot.to_string())),
            Some(own.listed_categories().join(","))
                .filter(|all| !all.is_empty())
                .map(|all| attribute("data-categories", &all)),
        ];

        let name = element("span", "name", &self.name());
        // Merged points are not what she wrote on her ballots, so they can make no receipt.
        let can_tick =
            result.counted.overview().has_names && !(draft.is_merged() && draft.kind != BallotKind::Approval);
        let name = match can_tick {
            true => format!(r#"<label><input type="checkbox" />{name}</label>"#),
            false => name,
        };
        let pot = if vote.is_divided() { format!("pot/{}/", self.pot.get() + 1) } else { String::new() };
        let page = format!("{}{pot}project/{}", links.screens, part_of_address(&own.id));
        let about = chain![
            verdict.iter().map(|verdict| element("strong", "fate", verdict)),
            [element("span", "", facts)],
            vote.is_divided().then(|| element("span", "pot", &labels[self.pot])),
            [link("", &page, &if wins.is_some() { say!("resident-why") } else { say!("resident-more") })],
        ];
        let near = nearness.as_ref().map(|(percent, words)| {
            format!(r#"<p class="near" style="--length:{percent}%">{}</p>"#, element("span", "", words))
        });
        let lines = chain![
            [name, wrapped("p", "about", &about.collect_vec().join(" "))],
            near,
            own_value(draft).filter(|_| can_tick),
            for_supporter.iter().map(|text| element("p", "for-me", text)),
            simulated.iter().map(|(_, text)| element("p", "would", text)),
        ];
        format!("<li{}>{}</li>\n", String::from_iter(attributes), String::from_iter(lines))
    }
}

/// A tick does not say what rank or points she gave, so a ticked row shows what her receipt will take.
fn own_value(draft: &Draft) -> Option<String> {
    let (words, value) = match draft.kind {
        BallotKind::Approval => return None,
        BallotKind::Ranked => (say!("resident-rank"), "<output></output>".to_owned()),
        BallotKind::Score => {
            let is_on_points = |limit| matches!(limit, Limit::MostPointsEach | Limit::MostPointsInAll);
            let limits = Limits::of(draft);
            let limits = limits.binding().filter(|&(limit, _)| is_on_points(limit));
            let most = limits.filter_map(|(_, most)| most.to_whole()).min();
            let most = most.map(|most| attribute("max", &most.to_string())).unwrap_or_default();
            (say!("resident-points"), format!(r#"<input type="number" min="1"{most} value="1" required />"#))
        }
    };
    Some(format!(r#"<p class="own-value"><label>{} {value}</label></p>"#, escaped(&words)))
}
