//! All published votes at once: where equal shares would have left fewer people with nothing, and where more.

use super::cities::{Credit, Figures, Tags, address};
use crate::ui::prelude::*;
use publish::library::overview::Overview;
use publish::library::{Library, Listing, PLAIN_LIST, TABLES};

mod scatter;

#[component]
pub fn AllVotesScreen() -> impl IntoView {
    view! { <WithLibrary children=|library| view! { <AllVotes library /> }.into_any() /> }
}

#[component]
fn AllVotes(library: Arc<Library>) -> impl IntoView {
    let overview = Overview::of(&library);
    let summary = match overview.headline() {
        Some(headline) => {
            let (texts, chart) = (overview.by_file(), scatter::chart(overview.compared()));
            view! {
                <div class="at-a-glance">
                    <div class="prose">
                        <div class="told simulated">
                            <p class="kicker">{say!("simulation")}</p>
                            <p class="lead">{headline}</p>
                            <Paragraphs texts />
                        </div>
                        <p>{say!("overview-why")}</p>
                        <p class="aside">{say!("library-method")}</p>
                    </div>
                    {chart}
                </div>
            }
            .into_any()
        }
        None => view! { <p>{say!("overview-none")}</p> }.into_any(),
    };
    let downloads = (!library.votes.is_empty()).then(|| {
        view! {
            <p class="actions">
                <a class="button" href=TABLES[0] download>
                    {say!("overview-csv-votes")}
                </a>
                <a class="button" href=TABLES[1] download>
                    {say!("overview-csv-files")}
                </a>
                <a href=PLAIN_LIST>{say!("library-all")}</a>
            </p>
        }
    });
    let lists = [
        (say!("overview-more"), &overview.more),
        (say!("overview-fewer"), &overview.fewer),
        (say!("overview-same"), &overview.same),
        (say!("cities-equal-shares"), &overview.used_equal_shares),
        (say!("overview-unrecorded"), &overview.unrecorded),
    ];
    let lists = lists.into_iter().filter(|(_, votes)| !votes.is_empty()).map(list).collect_view();
    let lacks_pots = library.votes.iter().any(|vote| vote.is_incomplete);
    view! {
        <div class="sheet prose wide all-votes">
            <p>
                <ScreenLink label=say!("cities-back") to=Screen::Cities />
            </p>
            <h1>{say!("overview-heading")}</h1>
            {summary}
            {downloads}
            <p>{say!("library-bars")}</p>
            {lists}
            {lacks_pots.then(|| view! { <p class="aside">{say!("library-incomplete-about")}</p> })}
            <Credit />
        </div>
    }
}

fn list((heading, votes): (String, &Vec<&Listing>)) -> AnyView {
    let row = |&vote: &&Listing| {
        view! {
            <li>
                <p>
                    <a href=address(vote, Screen::Results)>{vote.full_title()}</a>
                    <Tags vote=vote.clone() />
                </p>
                {vote.contrast().map(|contrast| view! { <Figures contrast /> })}
            </li>
        }
    };
    view! {
        <h2>{format!("{heading} ({})", votes.len())}</h2>
        <ul class="contrasts">{votes.iter().map(row).collect_view()}</ul>
    }
    .into_any()
}
