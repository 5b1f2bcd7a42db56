//! One project's page.

use super::results::ResultFrame;
use crate::ui::components::chart::Figure;
use crate::ui::prelude::*;
use explain::analysis::ProjectReport;
use explain::narration;
use explain::narration::page::{race, status};
use protocol::ExplainProject;
use publish::website::web_address;

mod rescue;

use rescue::{RealWays, Rescues};

#[component]
pub fn ProjectScreen() -> impl IntoView {
    view! { <ResultFrame children=|counted| view! { <AddressedProject counted /> } /> }
}

/// The project whose id is in the address.
#[component]
fn AddressedProject(counted: Arc<Counted>) -> impl IntoView {
    let (id, playback) = (use_store().detail, use_playback());
    let page = move || {
        let id = id.get();
        match ProjectIndex::enumerate(&counted.explanation.projects).find(|(_, facts)| facts.id == id) {
            Some((project, _)) => {
                let set_aside = playback.shows_set_aside.get();
                view! { <ProjectPage counted=counted.clone() project set_aside /> }.into_any()
            }
            None => view! {
                <h1>{say!("project-not-found", id = excerpt(&id, 40))}</h1>
                <ScreenLink label=say!("project-all") to=Screen::Results />
            }
            .into_any(),
        }
    };
    view! { <article class="sheet prose project-page">{page}</article> }
}

#[component]
fn ProjectPage(counted: Arc<Counted>, project: ProjectIndex, set_aside: bool) -> impl IntoView {
    let (store, playback) = (use_store(), use_playback());
    let (narrator, draft) = (Narrator::new(&counted, set_aside), store.peek(Session::draft_to_count));
    let (round, own) = (narrator.story.round_of(project), &draft.projects[project]);
    let category = joined(own.listed_categories().map(narration::category), ", ");
    let about = [status::facts(narrator, project), category, own.column("district").to_owned()];
    let description = Some(own.column("description").to_owned()).filter(|text| !text.is_empty());
    let own_page = web_address(own.column("url")).map(|address| {
        let label = say!("project-url", address = excerpt(address, 60));
        view! {
            <p>
                <OutsideLink label href=address />
            </p>
        }
    });
    let could_be_rescued = counted.explanation.story.round_of(project).is_none() && !own.is_withdrawn();
    let watch = move || {
        playback.player.write().seek(round.unwrap_or_default().get() as f64);
        playback.project_to_follow.set_value(Some(project));
        store.go(Screen::Count.at(""));
    };
    view! {
        <h1>{narrator.names.full(project)}</h1>
        <p class="aside">{joined(about, " · ")}</p>
        {description.map(|text| view! { <p class="description">{text}</p> })}
        {own_page}
        <SetAsideSwitch counted=counted.clone() />
        <Explanation counted=counted.clone() project set_aside />
        {could_be_rescued.then(|| view! { <Rescues counted=counted.clone() project /> })}
        <div class="actions">
            <Button label=say!("project-watch") on_press=watch />
            <ScreenLink class="button" label=say!("project-all") to=Screen::Results />
        </div>
    }
}

/// Who paid for a winner, or where a loser's supporters' money went.
#[component]
fn Explanation(counted: Arc<Counted>, project: ProjectIndex, set_aside: bool) -> impl IntoView {
    let (draft, transcript) = (use_store().peek(Session::draft_to_count), counted.transcript.clone());
    let prebuilt =
        use_store().peek(|session| Some(Box::new(session.whole_pot()?.report(project, set_aside).clone())));
    let question = prebuilt.is_none().then_some(ExplainProject { draft, transcript, project, set_aside });
    let query = use_query(move || question.clone());
    // The verdicts are known at once, and stay if the wait is cancelled.
    let mut verdicts = narration::project::verdicts(Narrator::new(&counted, set_aside), project);
    let simulated = verdicts.split_off(usize::from(counted.narrator().official().is_some()));
    let [real, simulated] = [verdicts, simulated]
        .map(|blocks| view! { <ArticleBlocks counted=counted.clone() set_aside blocks level=2 /> });
    let ways = view! { <RealWays counted=counted.clone() project /> };
    let explain = move |report: Box<ProjectReport>| {
        let narrator = Narrator::new(&counted, set_aside);
        let blocks = narration::project::details(narrator, &report);
        let chart = race::chart(narrator, &report).filter(|chart| chart.table.rows.len() > 1);
        view! {
            <ArticleBlocks counted=counted.clone() set_aside blocks level=2 />
            {chart.map(|chart| view! { <Figure chart /> })}
        }
    };
    view! {
        {real}
        {ways}
        {simulated}
        {prebuilt.map(explain.clone())}
        <Answered query label=say!("project-working") children=explain />
    }
}
