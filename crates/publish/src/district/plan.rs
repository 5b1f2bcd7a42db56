//! For a proposer: about how many votes a project of some cost would have needed in her district, year by year.

use itertools::Itertools;

use crate::html::{attribute, element, folded, link, wrapped};
use explain::animation::svg::escaped;
use explain::narration::{VoteResult, pot_labels, real};
use i18n::matching::simplified;
use i18n::say;
use model::election::{Decimal, Keyword};
use model::vote::{Pot, PotIndex};

pub const ID: &str = "plan";

/// What tells that two years' pots are for the same place, though their files may spell it differently.
fn place(pot: &Pot) -> [String; 2] {
    let letters = |name: &str| simplified(name).chars().filter(|sign| sign.is_alphanumeric()).collect();
    [pot.district(), pot.subunit()].map(|name| letters(name.unwrap_or_default()))
}

fn titled(year: &str, text: String) -> String {
    if year.is_empty() { text } else { format!("{year} · {text}") }
}

/// One pot's line. The script finds the first step whose cost is at least the typed one.
fn line(year: &str, result: &VoteResult, pot: PotIndex) -> Option<String> {
    let (narrator, own) = (result.counted.narrator(pot), &result.vote.pots()[pot]);
    let most = own.key("max_project_cost").parse::<Decimal>().ok().filter(|most| !most.is_zero());
    let steps = real::votes_needed(narrator).filter(|_| !narrator.units.is_committee)?;
    let steps = steps.into_iter().map(|(cost, votes)| (most.map_or(cost, |most| cost.min(most)), votes));
    let steps =
        steps.dedup_by(|one, next| one.0 == next.0).map(|(cost, votes)| format!("{cost}:{votes}")).join(" ");
    let name = titled(year, say!("total-heading", kind = narrator.count.kind.keyword()));
    Some(format!(
        "<li{}>{}<output></output></li>",
        attribute("data-steps", &steps),
        element("span", "", &name)
    ))
}

/// For the pots of `district`, or with none for those of the whole city. `years` are the city's votes, each with its
/// year. It is empty unless a city's own rule explains some year's result.
pub fn form(result: &VoteResult, district: Option<&str>, years: &[(String, VoteResult)]) -> String {
    let (vote, labels) = (&result.vote, pot_labels(&result.vote));
    let pots = vote
        .in_reading_order()
        .into_iter()
        .filter(|&pot| !vote.is_divided() || vote.pots()[pot].district() == district);
    let pots = Vec::from_iter(pots);
    let of_pot = |&pot: &PotIndex| {
        let own = place(&vote.pots()[pot]);
        let in_year = |(year, other): &(String, VoteResult)| {
            let (at, _) = PotIndex::enumerate(other.vote.pots()).find(|(_, pot)| place(pot) == own)?;
            Some((year.clone(), line(year, other, at)))
        };
        Vec::from_iter(years.iter().filter_map(in_year))
    };
    let lines = Vec::from_iter(pots.iter().map(of_pot));
    if lines.iter().flatten().all(|(_, line)| line.is_none()) {
        return String::new();
    }
    let list = |(&pot, lines): (&PotIndex, Vec<(String, Option<String>)>)| {
        let name = (pots.len() > 1).then(|| element("p", "pot-name", &labels[pot]));
        let untold = |year: &str| element("li", "aside", &titled(year, say!("resident-plan-untold")));
        let lines = lines.into_iter().map(|(year, line)| line.unwrap_or_else(|| untold(&year)));
        name.unwrap_or_default() + &wrapped("ul", "needed", &String::from_iter(lines))
    };
    let lists = pots.iter().zip(lines).map(list).join("");
    let label = match result.counted.overview().units.currency() {
        "" => say!("resident-plan-cost"),
        currency => format!("{} ({currency})", say!("resident-plan-cost")),
    };
    let form = format!(
        r#"<votes-needed id="{ID}"{}><label class="field"><span>{}</span><input type="text" inputmode="numeric" autocomplete="off" /></label>{}{}{lists}</votes-needed>"#,
        attribute("data-too-dear", &say!("resident-plan-too-dear")),
        escaped(&label),
        element("p", "mistake", &say!("resident-plan-mistake")),
        element("p", "aside", &say!("resident-plan-about"))
    );
    folded("plan-a-project", &say!("resident-plan"), &form)
}

/// Leads to the form of the static page with this address.
pub fn link_to_years(page: &str) -> String {
    wrapped("p", "", &link("", &format!("{page}#{ID}"), &say!("resident-plan-years")))
}
