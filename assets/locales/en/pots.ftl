
## A vote with several pots: refusals

pots-in-file = { $file }: { $cause }
pots-file-number = File { $place }
pots-none = No file was given.
cli-pots-no-transcript = Give the election’s file or files, and then the transcript.
pots-not-one-vote = { $first } and { $second } are not pots of one vote: “{ $key }” is “{ $one }” in the first and “{ $other }” in the second.
pots-same-file = The same file is given twice, as { $first } and as { $second }. Leave one out.
pots-view = { $view } is another view of the same money as { $whole }: all its projects stand there too, with the same id, name and cost. Leave one out.
pots-seats = It fills seats, since every cost is 1. Only budgets of money can be the pots of one vote.
pots-together = In all the files together: { $cause }
pots-option-for-one = It describes one file, so it cannot be used with several. Write it into each file first, with “convert”.
pots-no-ids = Some or all of its ballots have no voter_id, so it is not known who also voted in another pot.
pots-ids-disagree = The voter_id “{ $id }” may be two people: “{ $column }” is “{ $one }” in { $first }, but “{ $other }” in { $second }.
flag-join = Say who is who: --join ids takes ballots with the same id as one person’s, and --join none takes every ballot as a different person’s. --join unknown counts each pot, and tells nothing about people across pots.
pots-one-election = This file holds a vote with several pots, and that can be done only with one election.
audit-needs-one = The audit tests one election. Give one pot’s file, or set the option “pots” to “merged”.
pots-voter-unclear = Voters in several files have the id “{ $id }”. Put the file’s place before it, as in “{ $example }”.
pots-project-unknown = No project has the id “{ $id }”. With pots, a project is N:ID, where N is its file’s place from 1.

## A zip

zip-damaged = The zip is damaged or cut short. Download it again, or make it anew.
zip-unsupported = It has a password, or is packed in an unusual way. Unpack the zip, and open the files themselves.
zip-unexpected = It is a zip. Unpack it, and give the file inside.
zip-passed-over = “{ $file }” in the zip is no election, and was passed over.
zip-empty = The zip holds no files.
zip-too-large = The zip is too large once unpacked. The limit is { $limit } MiB.
zip-too-many = The zip holds too many files. The limit is { $limit }.
zip-unwritable = The zip could not be made, since a file’s name is too long.

## Notices

pots-lacks-city = This vote seems incomplete: every file is of a district or another part, and none is city-wide.
pots-lacks-districts = This vote seems incomplete: no file is the pot of { $names }.
pots-notice-unnamed = The files give no country, unit or instance, so nothing confirms that they are one vote.
pots-notice-repeated-id = { $file } repeats the id “{ $id }”. Ballots with one id are one person’s, whose points add up in the measures and in merged pots. A file counted on its own gives each ballot a share.
pots-notice-shared-project = “{ $project }” stands in both { $first } and { $second }, with the same id and cost. It was taken as two projects.
pots-notice-mixed = The pots have different kinds of ballot. A tick counts as 1 point, a ranking as its own file’s Borda points, and points as they are.
pots-notice-saved-rules = The rules saved in this file do not apply to merged pots.

## The count, on the command line

# A pot’s place among the files, and its name.
cli-pots-heading = Pot { $place } · { $title }
cli-pots-whole = All pots together
cli-pots-share = Each voter’s share would have been { $share }.
cli-pots-share-raised = Each voter’s share would have been raised from { $base } to { $share }.

## The measures

cli-measures-official = Measures of the official result
cli-measures-heading = { $would ->
        [yes] Measures of the simulation
       *[no] Measures of this count
    }
cli-measures-nothing = Voters who { $would ->
        [yes] would have got
       *[no] got
    } none of their choices: { $nothing } of { $voters }.
cli-measures-gap = District gap: { $gap }. At 0, every district gets just its part of the budget.
cli-measures-no-districts = There is no district gap, since no file names a district.
cli-measures-district = District
cli-measures-deserved = Deserves
cli-measures-got = { $would ->
        [yes] Would get
       *[no] Gets
    }

## The verifier

checked-pots = Each pot’s transcript is a true count of its file, round by round. Pots checked: { $pots }.
checked-pot-rounds = Each pot’s rounds follow from the share that it states.
checked-sums = The whole vote’s winners, spending, budget and number of people follow from the pots.
checked-merged = It counts the pots as one election, with one account for each person. Pots merged: { $pots }.
checked-measures = The measures follow from the ballots and the winners.
unchecked-pots = Not checked: whether the share stops rising where the rules say. Pots affected: { $pots }.
fault-no-pots = This is not the transcript of a vote with pots: it has no “simulated” key.
fault-not-as-asked = The transcript is not of a count with { $flag }.
pots-ids-numbered = The voter ids in { $first } and in { $second } have no gaps. They may only number the rows, so equal ids need not be one person.
pots-ids-apart = Of its { $ballots } ballots cast by “{ $way }”, { $elsewhere } have an id that is in another pot too. One person may have several ids.
pots-notice-joined = Equal ids were taken as one person, which may be wrong. { $cause }
pots-people-unknown = It is not known which ballots are one person’s. So the pots cannot be merged, and people cannot be counted across them.
cli-people-unknown = No figure about people across pots is given. { $cause }
