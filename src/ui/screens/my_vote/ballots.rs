//! A ballot for each pot that a person could vote in. Where that depends on their district, it is asked first.

use crate::ui::prelude::*;
use explain::narration::{pot_labels, resident};
use i18n::search::Index;
use model::vote::PotIndex;
use publish::district::districts;

/// No district has this name, since names are trimmed.
const NO_DISTRICT: &str = " ";
/// Of all the pots together.
const MOST_FOUND: usize = 20;

/// What a search of the whole vote has found, the best first. `None` while nothing is typed.
type Found = Memo<Option<Vec<(PotIndex, ProjectIndex)>>>;

/// `result` is the count in view, which may be of these pots merged.
#[component]
pub fn Ballots(vote: Vote, result: VoteResult) -> impl IntoView {
    let store = use_store();
    if !vote.is_divided() {
        return view! { <PotBallot vote result pot=PotIndex::default() found=None /> }.into_any();
    }
    let missing = result.counted.overview().missing.iter().map(ToString::to_string).collect();
    let (labels, vote, result) =
        (StoredValue::new(pot_labels(&vote)), StoredValue::new(vote), StoredValue::new(result));
    let (district, search) = (use_entry_text("district"), RwSignal::new(String::new()));
    let found = use_search(vote, labels, search);
    let used = Memo::new(move |_| {
        Vec::from_iter(vote.read_value().ballots_by_pot(&store.ballot.read()).into_iter().map(|(pot, _)| pot))
    });
    // A ballot from a link, an id or the search answers the question itself.
    Effect::new(move || {
        let vote = vote.read_value();
        let named = used.read().iter().find_map(|&pot| vote.pots()[pot].district());
        named.filter(|_| district.read_untracked().is_empty()).inspect(|&name| district.set(name.to_owned()));
    });

    let names = Vec::from_iter(
        districts(&vote.read_value()).into_iter().map(|name| (name.to_owned(), excerpt(name, 60))),
    );
    let has_districts = !names.is_empty();
    let is_open = move |pot: PotIndex| match (vote.read_value().pots()[pot].district(), district.get()) {
        (Some(own), chosen) => own == chosen,
        (None, chosen) => !has_districts || !chosen.is_empty(),
    };
    // A pot with a choice in it stays, so that choosing another district loses nothing. It comes first, to be seen.
    let shown = move || {
        let mut pots = vote.read_value().in_reading_order();
        match found.get() {
            Some(found) => {
                let rank = |pot: &PotIndex| found.iter().position(|(own, _)| own == pot);
                pots.retain(|pot| rank(pot).is_some());
                pots.sort_by_key(rank);
            }
            None => {
                pots.retain(|&pot| is_open(pot) || used.read().contains(&pot));
                pots.sort_by_key(|&pot| (is_open(pot), vote.read_value().pots()[pot].district().is_none()));
            }
        }
        pots
    };
    let ask_district = has_districts.then(|| {
        let none = [(NO_DISTRICT.to_owned(), say!("pot-no-district"))];
        let choices =
            [(String::new(), say!("what-if-choose"))].into_iter().chain(names).chain(none).collect();
        let on_choose = move |name| district.set(name);
        view! { <Dropdown label=say!("pot-which-district") choices chosen=district on_choose /> }
    });
    let ballot = move |pot: PotIndex| {
        let forget = move || set_ballot(store, vote, pot, &Choices::default());
        let is_in_district = vote.read_value().pots()[pot].district().is_some();
        view! {
            <section class="pot-ballot">
                <h2>{labels.read_value()[pot].clone()}</h2>
                <Show when=move || {
                    is_in_district && used.read().contains(&pot) && !district.read().is_empty()
                        && !is_open(pot)
                }>
                    <p class="caution">
                        {say!("pot-elsewhere")} " "
                        <Button class="quiet" label=say!("pot-forget") on_press=forget />
                    </p>
                </Show>
                <PotBallot vote=vote.get_value() result=result.get_value() pot found=Some(found) />
            </section>
        }
    };
    let to_top = |_| _ = document().query_selector(".where").map(|it| it.map(|it| it.scroll_into_view()));
    view! {
        <p class="aside">{say!("my-vote-private")}</p>
        <Paragraphs class="aside" texts=missing />
        <div class="where" class:searching=move || found.read().is_some()>
            // The results then stand above a phone's keyboard.
            <div on:input=to_top>
                <SearchField label=say!("resident-search") search />
            </div>
            <div hidden=move || found.read().is_some()>{ask_district}</div>
            <p class="aside" role="status">
                {move || found.read().as_ref().is_some_and(Vec::is_empty).then(|| say!("ballot-none-found"))}
            </p>
            <For each=shown key=|pot| *pot children=ballot />
        </div>
    }
    .into_any()
}

fn use_search(vote: StoredValue<Vote>, labels: StoredValue<Vec<String>>, search: RwSignal<String>) -> Found {
    let index = std::sync::LazyLock::new(move || {
        let (vote, labels) = (vote.read_value(), labels.read_value());
        let places = PotIndex::enumerate(vote.pots())
            .flat_map(|(at, pot)| pot.draft.project_indexes().map(move |it| (at, it)));
        let texts = vote.projects().map(|(pot, project)| [project.id.as_str(), &project.name, &labels[pot]]);
        (Index::new(texts), Vec::from_iter(places))
    });
    Memo::new(move |_| {
        let text = Some(search.get()).filter(|text| !text.trim().is_empty())?;
        Some(index.0.find(&text).into_iter().take(MOST_FOUND).map(|at| index.1[at]).collect())
    })
}

fn set_ballot(store: Store, vote: StoredValue<Vote>, pot: PotIndex, ballot: &Choices) {
    let whole = vote.read_value().with_ballot(&store.ballot.get_untracked(), pot, ballot);
    store.dispatch(Input::SetBallot(whole));
}

#[component]
fn PotBallot(vote: Vote, result: VoteResult, pot: PotIndex, found: Option<Found>) -> impl IntoView {
    let (store, is_alone) = (use_store(), !vote.is_divided());
    let (draft, vote) = (vote.pots()[pot].draft.clone(), StoredValue::new(vote));
    let choices = Memo::new(move |_| vote.read_value().ballot_in(pot, &store.ballot.read()));
    let on_change = Callback::new(move |ballot| set_ballot(store, vote, pot, &ballot));
    let tell = Callback::new(move |project| match result.counted.merged {
        None => resident::of_choice(result.counted.narrator(pot), &choices.read(), project),
        Some(_) => {
            let vote = vote.read_value();
            let ballot = vote.merged_ballot(&store.ballot.read());
            resident::of_choice(result.counted.pots[0].narrator(), &ballot, vote.index_in_vote(pot, project))
        }
    });
    let own = move |all: Vec<(PotIndex, ProjectIndex)>| {
        all.into_iter().filter(|it| it.0 == pot).map(|it| it.1).collect()
    };
    let found_outside = found.map(|found| Signal::derive(move || found.get().map(own)));
    let how = say!("ballot-how", kind = draft.kind.keyword());
    let how = match is_alone {
        true => (view! { <strong>{how}</strong> }, " ", say!("my-vote-private")).into_any(),
        false => how.into_any(),
    };
    view! {
        <p class="how">{how}</p>
        <BallotLimits draft=draft.clone() />
        <BallotForm draft=draft.clone() choices on_change allows_ties=true found_outside tell />
        <BallotBreach draft choices is_recalled=true />
    }
}
