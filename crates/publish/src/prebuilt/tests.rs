use super::*;
use formats::archive;
use model::election::{Rule, Settings};
use testing::RIVERTON;

fn counted(vote: &Vote) -> CountedVote {
    CountedVote::new(&count::count_vote(vote, Pooling::Separate, &mut |_| {}).unwrap(), false)
}

fn each_damaged(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let flipped = |at: usize| [&bytes[..at], &[bytes[at] ^ 1], &bytes[at + 1..]].concat();
    (0..bytes.len()).step_by(7).flat_map(move |at| [flipped(at), bytes[..at].to_vec()])
}

#[test]
fn an_outline_opens_only_whole_under_its_own_name_and_stamp() {
    let (outline, _) = Outline::of(&archive::write(&RIVERTON).unwrap()).unwrap();
    let (path, bytes) = outline.to_file("a.zip", "stamp");
    assert_eq!(path, "elections/counts/a.zip.bin");
    assert_eq!(Outline::read(&bytes, "a.zip", "stamp"), Some(outline));
    assert_eq!(
        [Outline::read(&bytes, "b.zip", "stamp"), Outline::read(&bytes, "a.zip", "older")],
        [None, None]
    );
    assert!(each_damaged(&bytes).all(|damaged| Outline::read(&damaged, "a.zip", "stamp").is_none()));
}

#[test]
fn a_pot_opens_only_whole_and_in_its_own_place() {
    let (outline, pots) = Outline::of(&archive::write(&RIVERTON).unwrap()).unwrap();
    let (first, bytes) = (PotIndex::new(0), &pots[0].1);
    assert!(!outline.read_pot(first, bytes).unwrap().counted.is_abridged());
    assert_eq!(outline.read_pot(PotIndex::new(1), bytes), None);
    assert!(each_damaged(bytes).all(|damaged| outline.read_pot(first, &damaged).is_none()));
}

#[test]
fn only_the_same_count_agrees() {
    let zip = archive::write(&RIVERTON).unwrap();
    let (outline, vote, second) =
        (Outline::of(&zip).unwrap().0, read_published(&zip).unwrap().vote, PotIndex::new(1));
    assert!(
        outline.agrees_with(None, &counted(&vote))
            && outline.agrees_with(Some(second), &counted(&vote.only(second)))
    );
    let other = vote.with_settings(Settings { rule: Some(Rule::Greedy), ..Settings::default() });
    assert!(
        !outline.agrees_with(None, &counted(&other))
            && !outline.agrees_with(Some(second), &counted(&other.only(second)))
    );
}
