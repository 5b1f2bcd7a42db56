//! A ballot for each pot that a person could vote in. Where that depends on their district, it is asked first.

use crate::ui::prelude::*;
use explain::narration::pot_labels;
use model::vote::PotIndex;

#[component]
pub fn Ballots(vote: Vote, missing: Vec<Message>) -> impl IntoView {
    let store = use_store();
    if !vote.is_divided() {
        return view! { <PotBallot vote pot=PotIndex::default() /> }.into_any();
    }
    let (labels, vote) = (StoredValue::new(pot_labels(&vote)), StoredValue::new(vote));
    let (district, local) = (use_entry_text("district"), use_entry_text("local-pot"));
    let used = Memo::new(move |_| {
        Vec::from_iter(vote.read_value().ballots_by_pot(&store.ballot.read()).into_iter().map(|(pot, _)| pot))
    });
    // A ballot from a link or an id answers the questions itself.
    Effect::new(move || {
        let vote = vote.read_value();
        for &pot in used.read().iter() {
            if let Some(name) = vote.pots()[pot].district().filter(|_| district.read_untracked().is_empty()) {
                district.set(name.to_owned());
            }
            if local.read_untracked().is_empty()
                && vote.eligibility(vote.pots()[pot].district()).local.contains(&pot)
            {
                local.set(pot.to_string());
            }
        }
    });
    let districts = Vec::from_iter(
        vote.read_value().districts().iter().map(|&name| (name.to_owned(), excerpt(name, 60))),
    );
    let has_districts = !districts.is_empty();
    let eligibility = Memo::new(move |_| {
        let name = Some(district.get()).filter(|name| !name.is_empty());
        (name.is_some() || !has_districts).then(|| vote.read_value().eligibility(name.as_deref()))
    });
    let is_open = move |pot: PotIndex| {
        let (eligibility, chosen) =
            (eligibility.get().unwrap_or_default(), local.read().parse().ok().map(PotIndex::new));
        eligibility.certain.contains(&pot) || (chosen == Some(pot) && eligibility.local.contains(&pot))
    };
    // A pot with a choice in it stays, so that choosing another district loses nothing. It comes first, to be seen.
    let shown = move || {
        let mut pots = vote.read_value().in_reading_order();
        pots.retain(|&pot| is_open(pot) || used.read().contains(&pot));
        pots.sort_by_key(|&pot| is_open(pot));
        pots
    };
    let ask_district = has_districts.then(|| {
        let choices = [(String::new(), say!("what-if-choose"))]
            .into_iter()
            .chain(districts)
            .chain([(NO_DISTRICT.to_owned(), say!("pot-no-district"))]);
        let (choices, on_choose) = (choices.collect(), move |name| district.set(name));
        view! { <Dropdown label=say!("pot-which-district") choices chosen=district on_choose /> }
    });
    let ask_local = move || {
        let pots = Some(eligibility.get()?.local).filter(|pots| !pots.is_empty())?;
        let name = |pot: PotIndex| {
            (pot.to_string(), excerpt(vote.read_value().pots()[pot].subunit().unwrap_or_default(), 70))
        };
        let choices =
            [(String::new(), say!("what-if-choose"))].into_iter().chain(pots.into_iter().map(name)).collect();
        let on_choose = move |pot| local.set(pot);
        Some(view! { <Dropdown label=say!("pot-which-local") choices chosen=local on_choose /> })
    };
    let ballot = move |pot: PotIndex| {
        let forget = move || set_ballot(store, vote, pot, &Choices::default());
        view! {
            <section class="pot-ballot">
                <h2>{labels.read_value()[pot].clone()}</h2>
                <Show when=move || eligibility.read().is_some() && !is_open(pot)>
                    <p class="caution">
                        {say!("pot-elsewhere")} " "
                        <Button class="quiet" label=say!("pot-forget") on_press=forget />
                    </p>
                </Show>
                <PotBallot vote=vote.get_value() pot />
            </section>
        }
    };
    view! {
        <div class="where">{ask_district} {ask_local}</div>
        <p class="aside">{say!("my-vote-private")}</p>
        <Paragraphs class="caution" texts=missing.iter().map(ToString::to_string).collect() />
        <For each=shown key=|pot| *pot children=ballot />
    }
    .into_any()
}

fn set_ballot(store: Store, vote: StoredValue<Vote>, pot: PotIndex, ballot: &Choices) {
    let whole = vote.read_value().with_ballot(&store.ballot.get_untracked(), pot, ballot);
    store.dispatch(Input::SetBallot(whole));
}

/// No district has this name, since names are trimmed.
const NO_DISTRICT: &str = " ";

#[component]
fn PotBallot(vote: Vote, pot: PotIndex) -> impl IntoView {
    let is_alone = !vote.is_divided();
    let store = use_store();
    let (draft, vote) = (vote.pots()[pot].draft.clone(), StoredValue::new(vote));
    let choices = Memo::new(move |_| vote.read_value().ballot_in(pot, &store.ballot.read()));
    let on_change = Callback::new(move |ballot| set_ballot(store, vote, pot, &ballot));
    let how = say!("ballot-how", kind = draft.kind.keyword());
    let how = match is_alone {
        true => (view! { <strong>{how}</strong> }, " ", say!("my-vote-private")).into_any(),
        false => how.into_any(),
    };
    view! {
        <p>{how}</p>
        <BallotLimits draft=draft.clone() />
        <BallotForm draft=draft.clone() choices on_change allows_ties=true />
        <BallotBreach draft choices />
    }
}
