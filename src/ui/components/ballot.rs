//! A ballot to fill in, for a pupil who votes and for a citizen who recalls their vote.

use crate::ui::prelude::*;
use explain::narration;
use formats::{read_typed_number, to_typed};
use model::election::Rerank;
use state::ProjectSearch;

/// With more projects than this, there is a search.
const MOST_UNSEARCHED: usize = 26;
const MOST_SHOWN: usize = 250;

/// One project's part of the ballot.
#[derive(Clone, Copy)]
struct Choice {
    project: ProjectIndex,
    value: Memo<Decimal>,
    choices: Signal<Choices>,
    on_change: Callback<Choices>,
}

impl Choice {
    fn set(self, value: Decimal) {
        self.on_change.run(self.choices.get_untracked().with(self.project, value));
    }

    fn rerank(self, step: Rerank) {
        self.on_change.run(step.applied_to(&self.choices.get_untracked(), self.project));
    }
}

#[component]
pub fn BallotForm(
    draft: Arc<Draft>,
    #[prop(into)] choices: Signal<Choices>,
    on_change: Callback<Choices>,
    /// With this, points are chosen from buttons. Otherwise they are typed.
    #[prop(optional)]
    most_points: Option<u8>,
    /// Whether a ranking may have equal ranks.
    #[prop(optional)]
    allows_ties: bool,
    /// What a search of the whole vote has found here, in place of a search of its own. `None` while nothing is typed.
    #[prop(optional_no_strip)]
    found_outside: Option<Signal<Option<Vec<ProjectIndex>>>>,
    /// What to say under a project once it is chosen.
    #[prop(optional)]
    tell: Option<Callback<ProjectIndex, String>>,
    /// What to show under a project at all times.
    #[prop(optional)]
    describe: Option<Callback<ProjectIndex, AnyView>>,
) -> impl IntoView {
    let (labels, units, search) =
        (narration::labels(&draft.projects), Units::of_draft(&draft), RwSignal::new(String::new()));
    let ids = draft.projects.iter().map(|project| project.id.as_str());
    let mut projects = ProjectSearch::new(ids.zip(labels.iter().map(String::as_str)));
    // A ballot that is being cast shows every idea, in the order of the paper.
    let is_long = labels.len() > MOST_UNSEARCHED && describe.is_none();
    if is_long {
        projects.sort_by_name();
    }
    let found = Memo::new(move |_| {
        found_outside.and_then(|found| found.get()).unwrap_or_else(|| projects.find(&search.read()))
    });
    let line = move |at: ProjectIndex| {
        let (project, name) = (&draft.projects[at], labels[at].clone());
        let cost =
            (!units.is_committee && !project.is_withdrawn()).then(|| units.money(project.cost.charge()));
        let id =
            (is_long && name != project.id).then(|| say!("paper-number", number = excerpt(&project.id, 12)));
        let facts = id.into_iter().chain(cost).collect::<Vec<_>>().join("\n");
        let choice =
            Choice { project: at, value: Memo::new(move |_| choices.read().value(at)), choices, on_change };
        let ties = (allows_ties && draft.kind == BallotKind::Ranked)
            .then(|| view! { <TieButton choice name=name.clone() /> });
        let control = match (draft.kind, most_points) {
            (BallotKind::Score, Some(most)) => view! { <PointButtons choice name facts most /> }.into_any(),
            (BallotKind::Score, None) => view! { <TypedPoints choice name facts /> }.into_any(),
            (kind, _) => view! { <Tick choice name facts is_ranked=kind == BallotKind::Ranked /> }.into_any(),
        };
        let told = move || {
            tell.filter(|_| !choice.value.get().is_zero())
                .map(|tell| view! { <p class="fate">{tell.run(at)}</p> })
        };
        view! { <li>{control} {ties} {told} {describe.map(|describe| describe.run(at))}</li> }
    };
    let note = move || match found.read().len() {
        0 => Some(say!("ballot-none-found")),
        all => (all > MOST_SHOWN).then(|| say!("ballot-more", count = all - MOST_SHOWN)),
    };
    let shown = move || Vec::from_iter(found.get().into_iter().take(MOST_SHOWN));
    view! {
        {(is_long && found_outside.is_none())
            .then(|| view! { <SearchField label=say!("ballot-search") search /> })}
        <ul class="ballot" class:long=is_long>
            <For each=shown key=|at| *at children=line />
        </ul>
        {move || note().map(|note| view! { <p class="aside">{note}</p> })}
    }
}

#[component]
fn ProjectName(name: String, facts: String) -> impl IntoView {
    view! {
        <span class="name">{name}</span>
        " "
        <span class="aside">{facts}</span>
    }
}

/// On a ranking, the order of ticking is the order of preference.
#[component]
fn Tick(choice: Choice, name: String, facts: String, is_ranked: bool) -> impl IntoView {
    let is_ticked = move || !choice.value.get().is_zero();
    let change = move |event| {
        let is_on = event_target_checked(&event);
        if !is_ranked {
            return choice.set(u32::from(is_on).into());
        }
        choice.rerank(if is_on { Rerank::Add } else { Rerank::Remove });
    };
    view! {
        <label>
            <input type="checkbox" prop:checked=is_ticked on:change=change />
            {move || {
                (is_ranked && is_ticked()).then(|| view! { <b class="rank">{number(choice.value.get())}</b> })
            }}
            <ProjectName name facts />
        </label>
    }
}

#[component]
fn TieButton(choice: Choice, name: String) -> impl IntoView {
    let cannot_tie =
        move || choice.value.get().is_zero() || choice.choices.read().position(choice.project) <= 1;
    let tie = move |_| choice.rerank(Rerank::Tie);
    let label = say!("rank-step", step = "tie", project = name);
    view! {
        <button type="button" class="tie" hidden=cannot_tie aria-label=label.clone() title=label on:click=tie>
            "="
        </button>
    }
}

#[component]
fn PointButtons(choice: Choice, name: String, facts: String, most: u8) -> impl IntoView {
    let button = move |points: u32| {
        let group = format!("points-{}", choice.project);
        let (is_chosen, choose) =
            (move || choice.value.get() == points.into(), move |_| choice.set(points.into()));
        view! {
            <label>
                <input type="radio" name=group prop:checked=is_chosen on:change=choose />
                <span>{points}</span>
            </label>
        }
    };
    let label = say!("ballot-points", project = &name);
    view! {
        <div>
            <ProjectName name facts />
            <div class="scale" role="radiogroup" aria-label=label>
                {(0..=most.into()).map(button).collect_view()}
            </div>
        </div>
    }
}

#[component]
fn TypedPoints(choice: Choice, name: String, facts: String) -> impl IntoView {
    let read = |text: &str| if text.trim().is_empty() { Ok(Decimal::ZERO) } else { read_typed_number(text) };
    let typed = RwSignal::new(String::new());
    Effect::new(move || {
        let value = choice.value.get();
        if read(&typed.read_untracked()) != Ok(value) {
            typed.set(if value.is_zero() { String::new() } else { to_typed(value) });
        }
    });
    let mistake = Memo::new(move |_| read(&typed.read()).err().map(|cause| cause.to_string()));
    let input = move |event| {
        typed.set(event_target_value(&event));
        read(&typed.get_untracked()).into_iter().for_each(|points| choice.set(points));
    };
    let is_invalid = move || mistake.get().map(|_| "true");
    view! {
        <label>
            <input
                type="text"
                inputmode="decimal"
                autocomplete="off"
                prop:value=typed
                aria-invalid=is_invalid
                on:input=input
            />
            <ProjectName name facts />
        </label>
        <span class="mistake" aria-live="polite">
            {mistake}
        </span>
    }
}
