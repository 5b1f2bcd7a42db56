//! The measures, for people.

use super::table::aligned;
use crate::Count;
use explain::narration::Units;
use i18n::{excerpt, language, say};
use model::election::{Amount, Decimal};
use model::vote::Measured;

/// The measures of the official result if the files have it, then the count's. `None` unless asked for.
pub fn measures(count: &Count) -> Option<String> {
    let (vote, measured) = (&count.of_vote.vote, count.measured.as_ref()?);
    let (units, is_simulated) = (Units::of_draft(&vote.outline()), count.is_simulated());
    let section = |heading: String, measured: &Measured, would: bool| {
        let (measures, districts) = (measured.rounded(), &measured.districts);
        let (nothing, voters) = (measures.voters_with_nothing, vote.voters());
        let nothing = nothing.map(|nothing| say!("cli-measures-nothing", nothing, voters, would));
        let mut lines = vec![heading, nothing.unwrap_or_else(|| say!("vote-nothing-untold"))];
        let Some(gap) = measures.district_gap else {
            lines.push(say!("cli-measures-no-districts"));
            return lines.join("\n");
        };
        lines.push(say!("cli-measures-gap", gap = language().number(&gap.to_string())));
        let money = |amount: &Amount| units.sum(Decimal::floor_of(amount), vote.budget());
        let mut rows = vec![[
            say!("cli-measures-deserved"),
            say!("cli-measures-got", would),
            say!("cli-measures-district"),
        ]];
        rows.extend(districts.iter().map(|it| [money(&it.deserved), money(&it.got), excerpt(&it.name, 60)]));
        lines.extend(aligned(&rows, 2));
        lines.join("\n")
    };
    let official = vote.official_winners().filter(|_| is_simulated).map(|winners| vote.measure(&winners));
    let official = official.map(|it| section(say!("cli-measures-official"), &it, false));
    let counted = section(say!("cli-measures-heading", would = is_simulated), measured, is_simulated);
    Some(Vec::from_iter(official.into_iter().chain([counted])).join("\n\n"))
}
