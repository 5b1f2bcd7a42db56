use std::collections::{BTreeMap, BTreeSet};

use super::columns::{Column, personal, with_only};
use super::*;
use explain::animation::{DARK, LIGHT, Theme};
use formats::{Hints, files, json};
use i18n::Language;
use model::vote::Vote;
use testing::RIVERTON;
use testing::catalogue;

const ONE_POT: &str = "META\nkey;value\nbudget;100\nvote_type;approval\ndescription;Vote 2026\n\
    PROJECTS\nproject_id;cost;url;Proposer\npark;60;https://example.org;Ada\npool;50;;Bo\n\
    VOTES\nvoter_id;vote;Age\nada@example.org;park;77\nbo@example.org;pool;88\n";
const MARKUP: &str = "</title><script>alert(\"x\")</script><body> & =\"build/";

fn one_pot() -> Vote {
    formats::read(ONE_POT.as_bytes(), &Hints::default()).unwrap().vote
}

fn riverton() -> Vote {
    let files = RIVERTON.map(|(name, text)| (name.to_owned(), text));
    files::read_pots(&files, &Hints::default(), &mut |_| {}).unwrap().vote
}

fn of_voters(headings: &[&str]) -> BTreeSet<Column> {
    headings.iter().map(|&heading| Column::OfVoters(heading.to_owned())).collect()
}

fn site(town: Town) -> TownSite {
    let polish = catalogue(Language::Polish).source;
    let app = [
        ("manifest.webmanifest", include_str!("../../../../assets/web/manifest.webmanifest")),
        ("build-1/page-template.txt", include_str!("../../../../index.html")),
        ("build-1/service-worker.js", include_str!("../../../../assets/web/service-worker.js")),
        ("build-1/locales/pl.txt", &polish),
    ];
    TownSite {
        town: Town { language: Language::Polish, ..town },
        vote: one_pot(),
        personal_columns: BTreeSet::new(),
        build: "build-1".to_owned(),
        app: app.map(|(path, text)| (path.to_owned(), text.as_bytes().to_vec().into())).into(),
    }
}

#[test]
fn personal_columns_are_left_out_unless_chosen() {
    let vote = one_pot();
    let all = personal(&vote);
    assert_eq!(
        all,
        of_voters(&["age", "voter_id"]).into_iter().chain([Column::OfProjects("proposer".into())]).collect()
    );
    let has = |chosen: &BTreeSet<Column>| {
        let text = json::write(&with_only(&vote, chosen).unwrap());
        ["ada@", "77", "Ada", "https://example.org"].map(|part| text.contains(part))
    };
    assert_eq!(has(&BTreeSet::new()), [false, false, false, true]);
    assert_eq!(has(&of_voters(&["age"])), [false, true, false, true]);
    assert_eq!(has(&all), [true; 4]);
}

#[test]
fn people_stay_joined_over_the_pots_whichever_columns_are_chosen() {
    let vote = riverton();
    let counted = |vote: &Vote| {
        let options = commonpurse::Options::new().with("pots", "merged").unwrap();
        let count = commonpurse::count(json::write(vote).as_bytes(), &options).unwrap();
        (vote.voters(), Vec::from_iter(count.winners().map(String::from)))
    };
    for chosen in [&[][..], &["age"], &["voter_id"], &["age", "voter_id"]] {
        let public = with_only(&vote, &of_voters(chosen)).unwrap();
        assert_eq!(counted(&public), counted(&vote), "{chosen:?}");
        let text = json::write(&public);
        assert_eq!(
            [text.contains("\"28\""), text.contains("\"v8\"")],
            ["age", "voter_id"].map(|it| chosen.contains(&it))
        );
    }
}

#[test]
fn a_towns_text_stays_text() {
    let town = Town {
        name: MARKUP.into(),
        paragraph: MARKUP.into(),
        colour: "#123456}*{".into(),
        ..Town::default()
    };
    let files = BTreeMap::from_iter(site(town).files().unwrap());
    let text = |path: &str| str::from_utf8(&files[path]).unwrap();
    let (page, template) = (text("index.html"), include_str!("../../../../index.html"));
    for tag in ["<script", "</title>", "<body", "<style"] {
        assert_eq!(page.matches(tag).count(), template.matches(tag).count(), "{tag}");
    }
    assert!(page.contains("<html lang=\"pl\">") && page.contains(" data-home=\"vote.json\""));
    assert!(
        text("service-worker.js").contains("\"elections/counts/vote.json.bin\",\"elections/vote.json\"]")
    );
    assert!(text("service-worker.js").contains("\"build-1/locales/pl.txt\""));
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(text("manifest.webmanifest")).unwrap()["name"],
        MARKUP
    );
    assert!(text("README.txt").starts_with("Rozpakuj") && !text("elections/vote.json").contains("ada@"));
}

#[test]
fn a_site_needs_a_name_and_takes_only_a_png_as_its_logo() {
    let cause = |town| site(town).zip().unwrap_err().id;
    assert_eq!(cause(Town { name: " ".into(), ..Town::default() }), "website-name-missing");
    assert_eq!(cause(Town { name: "x".repeat(81), ..Town::default() }), "website-name-long");
    for logo in
        ["data:image/svg+xml;base64,PHN2Zz4=", "data:image/png;base64,PHN2Zz4=", "https://example.org/a.png"]
    {
        assert_eq!(
            cause(Town { name: "Town".into(), logo: logo.into(), ..Town::default() }),
            "website-logo-unreadable"
        );
    }
}

#[test]
fn text_in_any_towns_colour_can_be_read_on_every_background() {
    for rgb in (0..1 << 24).step_by(4099).chain([0xff_ff_ff, 0xff_ff_00, 0x00_00_ff]) {
        let accent = Accent::parse(&format!("#{rgb:06x}")).unwrap();
        for (theme, palette) in [(Theme::Light, &LIGHT), (Theme::Dark, &DARK)] {
            let shade = accent.readable_on(palette);
            let backgrounds = ["paper", "white", "gold-wash", "track", "bad-wash", "on-colour"]
                .map(|name| theme.colour(name));
            assert!(backgrounds.iter().all(|&background| shade.contrast(background) >= 4.5), "{rgb:06x}");
        }
    }
}

#[test]
fn only_web_addresses_are_followed() {
    assert_eq!(web_address(" HTTPS://example.org/a?b=c "), Some("HTTPS://example.org/a?b=c"));
    for text in [
        "",
        "javascript:alert(1)",
        "javascript://%0aalert(1)",
        "data:text/html,http://a",
        "//a.org",
        "http://",
        "ftp://a.org",
        "http://a\n.org",
    ] {
        assert_eq!(web_address(text), None, "{text}");
    }
}
