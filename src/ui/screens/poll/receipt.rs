//! A pupil's own account and receipt, counted on their phone from the link of the class's result.

use super::{codes_on_this_phone, title};
use crate::ui::prelude::*;
use crate::ui::screens::stage::{InsetStage, player_for};
use classroom::class::{ClassResult, MOST_POINTS, choices_of, code};
use explain::narration::{self, Article, Block, CountedVote};
use protocol::CountVote;
use state::{ballot_from_detail, ballot_to_detail};

/// A ballot that was made on this phone.
#[derive(Clone)]
struct OwnBallot {
    code: String,
    choices: Choices,
    is_counted: bool,
}

#[component]
pub fn OwnReceipt(result: ClassResult) -> impl IntoView {
    let own = |code: String| {
        let (marks, code) = code::read(&result.poll, &code).ok()?;
        Some(OwnBallot { is_counted: result.has_code(&code, &marks), choices: choices_of(&marks), code })
    };
    let mut ballots = Vec::from_iter(codes_on_this_phone(&result.poll).into_iter().rev().filter_map(own));
    ballots.sort_by_key(|ballot| !ballot.is_counted);
    let (vote, poll) = (result.to_election(), result.poll.id);
    let draft = vote.draft().clone();
    let query = use_query(move || Some(CountVote::of(&vote)));
    let page = move |counted: Arc<CountedVote>| match (counted.pots[0].clone(), ballots.is_empty()) {
        (counted, true) => view! { <RecalledBallot counted draft=draft.clone() poll /> }.into_any(),
        (counted, false) => {
            view! { <PhoneBallots counted draft=draft.clone() ballots=ballots.clone() /> }.into_any()
        }
    };
    view! {
        <h1>{title(&result.poll)}</h1>
        <Answered query label=say!("progress-counting") children=page />
    }
}

#[component]
fn PhoneBallots(counted: Arc<Counted>, draft: Arc<Draft>, ballots: Vec<OwnBallot>) -> impl IntoView {
    let chosen = RwSignal::new(ballots[0].code.clone());
    let choices = Vec::from_iter(ballots.iter().map(|ballot| (ballot.code.clone(), ballot.code.clone())));
    let picker = (choices.len() > 1).then(|| view! { <Dropdown label=say!("own-which") choices chosen on_choose=move |code| chosen.set(code) /> });
    let shown = move || {
        let OwnBallot { code, choices, is_counted } =
            ballots.iter().find(|it| it.code == *chosen.read())?.clone();
        let alike = if is_counted { draft.voters_with(&choices) } else { 0 };
        Some(view! {
            <p class="whose">{say!("my-vote-whose", id = code)}</p>
            {(!is_counted).then(|| view! { <p class="caution">{say!("own-not-taken")}</p> })}
            <Account counted=counted.clone() choices alike />
        })
    };
    (picker, shown)
}

/// For a pupil who voted on paper, or on another device.
#[component]
fn RecalledBallot(counted: Arc<Counted>, draft: Arc<Draft>, poll: u32) -> impl IntoView {
    let [marked, shown] = ["recalled", "shown"].map(|what| use_tab_text(format!("{what}-{poll}")));
    let ideas = draft.projects.len();
    let choices = Memo::new(move |_| ballot_from_detail(&marked.read(), ideas).unwrap_or_default());
    let turn_to = move |page: &str| {
        ignore_second_click();
        shown.set(page.to_owned());
        focus_main();
    };
    move || match shown.read().is_empty() {
        true => view! {
            <p class="lead">{say!("own-recall")} " " {say!("ballot-how", kind = draft.kind.keyword())}</p>
            <BallotForm
                draft=draft.clone()
                choices
                on_change=Callback::new(move |new| marked.set(ballot_to_detail(&new)))
                most_points=MOST_POINTS
            />
            <Button class="primary" label=say!("my-vote-see") on_press=move || turn_to("receipt") />
        }
        .into_any(),
        false => view! {
            <Account counted=counted.clone() choices=choices.get() alike=draft.voters_with(&choices.get()) />
            <Button label=say!("own-change") on_press=move || turn_to("") />
        }
        .into_any(),
    }
}

/// `alike` is how many in the class cast this ballot.
#[component]
fn Account(counted: Arc<Counted>, choices: Choices, alike: u32) -> impl IntoView {
    let narrator = counted.narrator();
    // A ballot that was not counted has no account.
    let watched = (alike > 0).then(|| account_to_watch(narrator, &choices));
    let mut player = player_for(&counted);
    if !player.steps {
        player.play_or_pause();
    }
    let Article { title, mut blocks } = narration::receipt::article(narrator, &choices, alike);
    // A project's page is about the election that is open on this phone, which is another.
    for block in &mut blocks {
        if let Block::Lines(lines) = block {
            lines.iter_mut().for_each(|line| line.project = None);
        }
    }
    let (rows, player) = (counted.explanation.projects.len().min(9), RwSignal::new(player));
    view! {
        <div>
            <Button class="quiet" label=say!("own-to-receipt") on_press=|| focus_at_top(".receipt") />
        </div>
        <div class="picture tall" style=format!("--rows:{rows}")>
            <InsetStage counted=counted.clone() player is_quiz=false group=None watched />
        </div>
        <article class="card receipt prose" tabindex="-1">
            <h2>{title}</h2>
            <ArticleBlocks counted blocks level=3 />
        </article>
    }
}
