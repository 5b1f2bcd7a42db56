use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::analysis::losers::dropped_after;
use crate::analysis::timeline::{last_scene, round_at};
use crate::narration::fate::why_it_lost;
use crate::narration::page::caption::{caption, details};
use crate::narration::page::maths::maths;
use crate::narration::page::statement::{Focus, statement};
use crate::narration::rules::page::{how_it_won, status_heading};
use crate::narration::{Counted, Narrator, receipt};
use formats::examples::{Example, Variation};
use model::election::{CountOptions, Draft, Election, RoundIndex, Settings};
use model::election::{Keyword, ProjectIndex, Rule};
use testing::{from_file, generate, seeded};

fn example(example: Example, variation: Option<Variation>) -> Arc<Counted> {
    let mut draft = Draft::clone(formats::read(example.file(), &Default::default()).unwrap().vote.draft());
    // Example 1 keeps its bare letters here, as its file has them.
    if example != Example::First {
        example.translate(&mut draft);
    }
    count_of(&draft, &variation.map(Variation::settings).unwrap_or_default().options_for(&draft))
}

fn count_of(draft: &Draft, options: &CountOptions) -> Arc<Counted> {
    let election = Election::new(draft).unwrap();
    Arc::new(Counted::new(draft, &election, &count::count(&election, options, &mut |_| {})))
}

fn counted(case: &generate::Case) -> Arc<Counted> {
    count_of(&case.draft(), &case.options)
}

fn said(narrator: Narrator, scene: usize) -> String {
    Vec::from_iter(details(narrator, scene).into_iter().map(|(_, sentence)| sentence)).join(" ")
}

fn desktop(narrator: Narrator) -> BoardLayout {
    BoardLayout::new(narrator, 1216.0, 440.0, 16.0)
}

fn rows_at(narrator: Narrator, time: f64) -> Vec<String> {
    let rows = frame(Stage::new(narrator), &desktop(narrator), Moment::at(time), None, None).rows;
    let twins = |row: &ProjectRow| if row.twins > 0 { format!(" +{}", row.twins) } else { String::new() };
    rows.iter()
        .map(|row| format!("{}{}: {}", narrator.names.label(row.project), twins(row), row.status))
        .collect()
}

/// Every word that the stage and the results have for a story.
fn all_words(narrator: Narrator) -> String {
    let mut words = Vec::new();
    for scene in 0..=last_scene(narrator.story) {
        words.extend([
            caption(narrator, scene).heading,
            caption(narrator, scene).sentence,
            said(narrator, scene),
            status_heading(narrator, scene),
        ]);
        words.extend(maths(narrator, scene).into_iter().chain(rows_at(narrator, scene as f64)));
        let projects = ProjectIndex::all(narrator.count.projects.len()).map(Focus::Project);
        words.extend(
            projects.chain([Focus::Column(0)]).map(|focus| statement(narrator, &[], focus, scene).spoken()),
        );
        for shape in
            frame(Stage::new(narrator), &desktop(narrator), Moment::at(scene as f64), None, None).shapes
        {
            words.extend(if let Shape::Text { text, .. } = shape { Some(text) } else { None });
        }
    }
    let fate = |project| {
        narrator
            .story
            .round_of(project)
            .map_or_else(|| why_it_lost(narrator, project), |round| how_it_won(narrator, round))
    };
    words.extend(ProjectIndex::all(narrator.count.projects.len()).map(fate));
    words.join("\n")
}

#[test]
fn example_1_says_why_h_wins_and_e_loses() {
    let counted = example(Example::First, None);
    let narrator = Narrator::new(&counted, false);
    assert_eq!(
        said(narrator, 2),
        "It has the lowest price per supporter. Its 60 supporters pay $3.33 each. \
         B and E drop out: their supporters have too little left."
    );
    assert_eq!(
        said(narrator, 6),
        "Why does H win with 20 votes, while B and E lose with 46 votes? \
         The losers’ 46 supporters had helped to buy D and A, which left only $167 of the $200 needed. \
         The winner’s 20 supporters still held $200, and it cost $200. \
         If most votes won, 20 voters would get nothing; here everyone gets something."
    );
    let fates = [
        "D: $3.03 · round 1",
        "A: $3.33 · round 2",
        "C: $3.64 · round 3",
        "G: up to $6.97 · round 4",
        "H: $10.00 · round 5",
    ];
    assert_eq!(rows_at(narrator, 6.0)[..5], fates);
    assert_eq!(
        rows_at(narrator, 6.0)[5..],
        ["B: out after round 2", "E: out after round 2", "F: out after round 1", "I: never in reach"]
    );
}

#[test]
fn a_winner_that_came_before_the_loser_dropped_out_is_not_set_against_it() {
    let counted = example(Example::BigOrSmall, Some(Variation::Points));
    let narrator = Narrator::new(&counted, false);
    let pair = narrator.story.surprise.as_ref().unwrap();
    assert!(
        narrator.story.round_of(pair.winner).map(RoundIndex::get)
            >= dropped_after(narrator.story, pair.losers[0]).map(|(round, _)| round)
    );
    assert!(
        statement(narrator, &[], Focus::Project(pair.losers[0]), 6)
            .about
            .starts_with("Out after round 2, with only $550")
    );
}

#[test]
fn a_project_whose_money_is_not_followed_gets_a_whole_sentence() {
    let projects = String::from_iter((0..500).map(|id| format!("{id};900\n")));
    let ballots = String::from_iter((0..500).map(|id| format!("{id};0,{}\n", id.max(1))));
    let file = format!(
        "META\nbudget;1000\nvote_type;approval\nPROJECTS\nproject_id;cost\n{projects}VOTES\nvoter_id;vote\n{ballots}"
    );
    let draft = formats::read(file.as_bytes(), &Default::default()).unwrap().vote.draft().clone();
    for (rule, ending) in
        [(Rule::EqualShares, "open the project in the results."), (Rule::Greedy, "Supporters: 1.")]
    {
        let counted =
            count_of(&draft, &Settings { rule: Some(rule), ..Settings::default() }.options_for(&draft));
        let about =
            |at| statement(Narrator::new(&counted, false), &[], Focus::Project(ProjectIndex::new(at)), 1);
        assert!((0..500).map(about).all(|it| !it.about.ends_with(':') || !it.lines.is_empty()));
        assert!(about(499).about.ends_with(ending), "{}", about(499).about);
    }
}

#[test]
fn a_raised_share_is_explained() {
    let counted = example(Example::RedAndBlue, None);
    let opening = said(Narrator::new(&counted, false), 0);
    assert!(
        opening.contains("would buy only $900 of projects. So everyone’s share is raised to $11"),
        "{opening}"
    );
}

#[test]
fn projects_that_are_alike_share_rows_without_losing_any() {
    let counted = example(Example::RedAndBlue, None);
    let rows = rows_at(Narrator::new(&counted, false), 0.0);
    assert_eq!(rows[2..6], ["Red 3: $1.96", "Red 4 +6: $1.96", "Blue 1: $2.04", "Blue 2: $2.04"]);
    assert_eq!(rows.len(), 8);
    let result = ["Red 5 +4: $1.96 · round 5", "Blue 5 +4: $2.04 · round 10", "Red 6 +4: out after round 5"];
    assert_eq!(rows_at(Narrator::new(&counted, false), 11.0)[..3], result);
}

#[test]
fn a_files_colour_is_used_only_if_it_is_dark_enough() {
    let mut counted = Arc::unwrap_or_clone(example(Example::RedAndBlue, None));
    assert_eq!(
        Stage::new(Narrator::new(&counted, false)).winner_colour(RoundIndex::new(0)).css(),
        "#c62828ff"
    );
    counted.explanation.projects[0].colour = Some(0xffff00);
    assert_eq!(
        Stage::new(Narrator::new(&counted, false)).winner_colour(RoundIndex::new(0)).css(),
        "#0072b2ff"
    );
}

#[test]
fn the_search_widens_and_first_choices_pay_first() {
    let counted = example(Example::Ranked, None);
    let narrator = Narrator::new(&counted, false);
    let headings = [2.05, 2.14, 2.24].map(|time| band_heading(narrator, Moment::at(time)));
    assert_eq!(
        headings,
        ["Counting 1st choices only", "Counting 1st and 2nd choices", "Counting the top 3 choices"]
    );
    let midway = Moment::at(1.74);
    assert_eq!(
        [0, 1].map(|level| flights::flight_progress(&narrator.story.rounds[1], midway, level).round()),
        [1.0, 0.0]
    );
}

#[test]
fn a_statement_lists_each_payment() {
    let counted = example(Example::First, None);
    assert_eq!(
        statement(Narrator::new(&counted, false), &[], Focus::Column(0), 2).spoken(),
        "Each of these 46 voters. Voted for A, B, C, D and E. At the start $10.00. \
         Project D −$3.03. Project A −$3.33. Left now $3.64."
    );
}

#[test]
fn each_press_of_next_or_back_is_one_round_however_quick() {
    let mut player = Player::default();
    player.open(&example(Example::First, None).explanation.story);
    let mut scenes = Vec::new();
    for press in [
        Player::next,
        Player::next,
        Player::next,
        Player::back,
        Player::back,
        Player::next,
        Player::back,
        Player::back,
        Player::back,
    ] {
        press(&mut player);
        player.advance(0.1);
        scenes.push(player.destination().scene);
    }
    assert_eq!(scenes, [1, 2, 3, 2, 1, 2, 1, 0, 0]);
}

#[test]
fn play_runs_to_the_end_and_with_reduced_motion_it_steps() {
    for steps in [false, true] {
        let mut player = Player::default();
        player.steps = steps;
        player.open(&example(Example::First, None).explanation.story);
        player.play_or_pause();
        let times: Vec<_> = (0..1200).map(|_| (player.advance(0.05), player.time()).1).collect();
        assert!(times.is_sorted() && !player.is_moving());
        assert_eq!((player.time(), times.iter().all(|time| time.fract() == 0.0)), (6.0, steps));
    }
}

#[test]
fn neither_next_nor_play_passes_over_a_raise_of_the_share() {
    for press in [Player::next, Player::play_or_pause] {
        let mut player = Player::default();
        player.open(&example(Example::RedAndBlue, None).explanation.story);
        press(&mut player);
        player.advance(1.0);
        assert!(player.destination().scene == 0 && !player.moment().is_before_raise());
        player.next();
        assert_eq!(player.destination().scene, 1);
    }
}

#[test]
fn play_waits_until_a_caption_can_have_been_read() {
    let seconds_in_round_2 = |words| {
        let mut player = Player::default();
        player.open(&example(Example::First, None).explanation.story);
        player.words = words;
        player.play_or_pause();
        (0..10_000).filter(|_| (player.advance(0.01), player.moment().scene).1 == 2).count() / 100
    };
    assert_eq!([5, 34].map(seconds_in_round_2), [7, 13]);
}

#[test]
fn a_picture_names_its_rule_and_a_count_that_was_set_aside_says_so() {
    let counted =
        generate::sample(1500).iter().map(counted).find(|it| it.explanation.set_aside.is_some()).unwrap();
    for set_aside in [false, true] {
        let narrator = Narrator::new(&counted, set_aside);
        let picture = picture(Stage::new(narrator), Moment::at(1.0), "").to_file("");
        assert!(picture.contains(&format!("{} · ", crate::narration::rules::name(narrator.story.rule))));
        assert_eq!(picture.contains("It is not the result."), set_aside);
    }
}

#[test]
fn a_class_is_drawn_as_people_and_no_two_labels_under_them_touch() {
    let counted = example(Example::Ranked, None);
    let narrator = Narrator::new(&counted, false);
    for width in [300.0, 500.0, 800.0, 1216.0] {
        let layout = BoardLayout::new(narrator, width, 440.0, 16.0);
        let (mut ends, mut parts_of_people) = (Vec::new(), 0);
        for shape in frame(Stage::new(narrator), &layout, Moment::at(0.0), None, None).shapes {
            let is_under = |y: f64| (1.0..32.0).contains(&(y - layout.plot.bottom()));
            match shape {
                Shape::Text { text, x, y, size, .. } if is_under(y) => {
                    ends.extend([-0.5, 0.5].map(|side| x + side * (shapes::width_in_ems(&text) + 0.5) * size))
                }
                Shape::Fill { rect, .. } if is_under(rect.y) => parts_of_people += 1,
                _ => {}
            }
        }
        assert!(ends.is_sorted() && parts_of_people == 2 * 12, "{width}: {parts_of_people}, {ends:?}");
    }
}

/// The height of each column's gold. The purse, which is gold too, stands clear of the floor.
fn gold_heights(narrator: Narrator, layout: &BoardLayout, moment: Moment) -> Vec<f64> {
    let shapes = frame(Stage::new(narrator), layout, moment, None, None).shapes;
    let height = |&(x, _): &(f64, f64)| {
        let is_its = |rect: &Rect| rect.x == x && (rect.bottom() - layout.plot.bottom()).abs() < 0.001;
        shapes.iter().find_map(|shape| match shape {
            Shape::Fill { rect, colour, .. } if colour.rgb() == LIGHT.gold.rgb() && is_its(rect) => {
                Some(rect.height)
            }
            _ => None,
        })
    };
    layout.columns.iter().map(|column| height(column).expect("every account has its gold")).collect()
}

#[test]
fn no_column_changes_in_a_round_unless_its_voters_pay_or_are_credited() {
    let (mut rules, mut raised) = (std::collections::BTreeSet::new(), 0);
    for counted in generate::sample(600).iter().map(counted) {
        let narrator @ Narrator { story, .. } = Narrator::new(&counted, false);
        rules.insert(story.rule.keyword());
        raised += usize::from(story.raised().is_some());
        let layout = desktop(narrator);
        for (at, round) in story.indexed_rounds().filter(|_| story.rule.has_accounts()) {
            let before = gold_heights(narrator, &layout, Moment::at(at.get() as f64));
            for progress in [0.2, 0.5, 0.75, 1.0] {
                let now = gold_heights(narrator, &layout, Moment { scene: at.number(), progress });
                for (column, paid) in
                    round.payments.by_column.iter().enumerate().filter(|_| round.credit().is_zero())
                {
                    let lost = before[column] - now[column];
                    assert!(!paid.is_zero() || lost.abs() < 0.001, "{:?}, round {}", story.rule, at.number());
                    assert!(
                        progress < 1.0 || paid.approximate() < 0.001 || lost > 0.0,
                        "a payment drains it"
                    );
                }
            }
        }
    }
    assert!(rules.len() == Rule::ALL.len() && raised > 20, "{rules:?}, {raised}");
}

#[test]
fn scrubbing_settles_on_a_round_only_when_near_it() {
    let mut player = Player::default();
    player.open(&example(Example::First, None).explanation.story);
    assert_eq!([1.95, 1.5].map(|time| (player.scrub(time, 600.0), player.time()).1), [2.0, 1.5]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_frame_fits_its_board_and_shows_the_winner(case in generate::any_case(), set_aside: bool, width in 300.0..1900.0) {
        let counted = counted(&case);
        let narrator = Narrator::new(&counted, set_aside);
        let layout = BoardLayout::new(narrator, width, 440.0, 16.0);
        for tenths in -9..=10 * last_scene(narrator.story) as i32 {
            let moment = Moment::at(f64::from(tenths) / 10.0);
            let frame = frame(Stage::new(narrator), &layout, moment, None, None);
            for shape in &frame.shapes {
                if let Shape::Fill { rect, .. } | Shape::Stripes { rect, .. } = shape {
                    let is_inside = rect.x > -1.5 && rect.right() < width + 1.5 && rect.y > 0.0 && rect.bottom() < layout.height;
                    prop_assert!(is_inside, "{shape:?} at {moment:?}");
                }
            }
            if let Some(round) = round_at(narrator.story, moment.scene).filter(|_| (0.2..0.85).contains(&moment.progress)) {
                let first_unfunded = frame.rows.iter().find(|row| !matches!(row.state, RowState::Funded(_)));
                prop_assert_eq!(first_unfunded.map(|row| row.project), Some(round.project));
            }
        }
    }

    #[test]
    fn every_story_has_its_words_and_a_committee_never_speaks_of_money(case in generate::any_case(), set_aside: bool) {
        let counted = counted(&case);
        let words = all_words(Narrator::new(&counted, set_aside)).to_lowercase();
        prop_assert!(!words.contains('{'), "{words}");
        for word in ["money", "cost", "price", "budget", "purse", "project", "fund"].into_iter().filter(|_| counted.overview.units.is_committee) {
            prop_assert!(!words.contains(word), "{:?}", words.lines().find(|line| line.contains(word)));
        }
    }
}

#[test]
fn a_board_fits_any_height_from_its_least_upwards() {
    for (&shown, width) in Example::ALL.iter().flat_map(|shown| [(shown, 300.0), (shown, 1216.0)]) {
        let counted = example(shown, None);
        let narrator = Narrator::new(&counted, false);
        let least = BoardLayout::new(narrator, width, 0.0, 16.0).height;
        for height in (0..40).map(|more| least + f64::from(5 * more)) {
            let layout = BoardLayout::new(narrator, width, height, 16.0);
            assert!(
                layout.height < height + 0.01 && layout.row_height >= 24.0,
                "{shown:?} in {width} by {height}"
            );
        }
    }
}

#[test]
fn a_picture_keeps_a_users_text_as_text() {
    let mut draft = from_file("examples/example-1.pb");
    draft.projects.iter_mut().for_each(|project| project.name = format!("<script>{}\u{1}&", project.id));
    let counted = count_of(&draft, &Settings::default().options_for(&draft));
    let narrator = Narrator::new(&counted, false);
    let receipt =
        article_picture(narrator, &receipt::article(narrator, &draft.rows[0].choices, 1), "</svg>", "");
    let mut recording = Recording::new(Stage::new(narrator), "</title><script>");
    while recording.add_frame(Stage::new(narrator)) < 1.0 {}
    let picture = receipt.to_file("<b>");
    assert!(
        picture.contains("&lt;script&gt;A")
            && !picture.contains(['\u{1}'])
            && picture.matches("</svg>").count() == 1
    );
    assert_eq!(recording.to_html(Stage::new(narrator)).matches("</script>").count(), 2);
}
