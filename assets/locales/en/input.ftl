## Places

at-line = Line { $line }: { $cause }
in-budget = The budget: { $cause }
in-cost = The cost of project “{ $project }”: { $cause }
in-points = The points for project “{ $project }”: { $cause }
in-default-score = The default score: { $cause }
in-option = The option “{ $option }”: { $cause }

## Numbers and words

number-missing = There is no number.
number-unreadable = “{ $text }” is not a number.
number-negative = “{ $text }” is below 0.
number-too-large = “{ $text }” is too large. The limit is { $limit } digits before the decimal mark.
number-too-fine = “{ $text }” has too many decimal places. The limit is { $limit }.
number-ambiguous = “{ $text }” could mean { $point } or { $comma }.
number-zero = It must be more than 0.
number-not-whole = “{ $text }” is not a whole number from { $least } to { $most }.
amount-unreadable = “{ $text }” is not a whole number or a fraction.
keyword-unknown = “{ $text }” is not one of these: { $known }.
option-unknown = There is no such option.
option-value = It must be a text, a number, true or false.
options-not-object = The options must be an object, such as {"{"} raise: "none" {"}"}.
options-clash = Give a budget or a number of seats, not both.

## An election

budget-missing = The election has no budget.
budget-zero = The budget is 0. It must be more.
projects-missing = The election has no projects.
projects-too-many = There are too many projects. The limit is { $limit }.
ballots-missing = The election has no ballots.
ballots-too-many = There are too many ballots. The limit is { $limit }.

## A file

file-too-large = The file is too large. The limit is { $limit } MiB.
file-not-bytes = The file must be given as a Uint8Array, an ArrayBuffer or a string.
file-empty = The file is empty.
file-packed = This is an archive or a workbook, not a Pabulib .pb file.
file-not-text = This file is not text, so it is not a Pabulib .pb file.
file-not-pb = This is not a Pabulib .pb file. It has no line META, PROJECTS or VOTES.
file-unreadable = The file cannot be read: { $cause }
encoding-unknown = “{ $name }” is not a known text encoding. Some that are: utf-8, utf-16, windows-1250.
encoding-wrong = This is not valid { $encoding } text.
section-missing = The file has no { $section } section, so it gives no budget and no kind of ballot.
section-twice = A second { $section } section starts here. A file has only one.
column-missing = The header of { $section } has no column “{ $column }”.
column-twice = The header has the column “{ $column }” twice.
row-too-long = The row has { $cells } cells, but the header has only { $columns }.
key-twice = “{ $key }” was given another value on line { $first }.
vote-type-missing = The file has no vote_type, so the kind of ballot is not known.
vote-type-unknown = The vote_type “{ $text }” is none of approval, choose-1, cumulative, scoring and ordinal.
project-without-id = The project has no id.
project-twice = The project id “{ $id }” is already used on line { $first }.
project-unknown = The ballot names project “{ $id }”, which is not in the list of projects.
points-mismatch = The ballot names { $projects ->
        [one] 1 project
       *[other] { $projects } projects
    }, but has points for { $points }.
points-too-many = With the default score, the ballots give points too many times. The limit is { $limit }.

## The flag that settles a refusal or takes up an offer

flag-budget = Give one with --budget.
flag-ballots = Say which it is with --ballots approval, score or ranked.
flag-decimal = Say which with --decimal point or --decimal comma.
flag-encoding = Name the file’s encoding with --encoding.
flag-min-votes = To leave out projects under that minimum, add --min-votes { $votes }.

## Notices

notice-encoding = The file is not UTF-8. It was read as { $encoding }; check that the names look right.
notice-preamble = The text before line { $line } is in no section, and was skipped.
notice-separator = The cells are parted by { $separator ->
        [tab] tabs
       *[comma] commas
    }, not by semicolons.
notice-number = “{ $text }” on line { $line } was read as { $value }, and other amounts likewise.
notice-stray-quote = { $count ->
        [one] Line { $line } has a stray quotation mark.
       *[other] { $count } rows have a stray quotation mark, the first on line { $line }.
    } It was read as text.
notice-split-name = { $count ->
        [one] Line { $line } has more cells than the header.
       *[other] { $count } rows have more cells than the header, the first on line { $line }.
    } The extra cells were read as part of the project’s name.
notice-short-row = { $count ->
        [one] Line { $line } has fewer cells than the header.
       *[other] { $count } rows have fewer cells than the header, the first on line { $line }.
    } The missing cells were read as empty.
notice-repeat = { $count ->
        [one] The ballot on line { $line } names a project twice.
       *[other] { $count } ballots name a project twice, the first on line { $line }.
    } { $kind ->
        [score] Its points were added up.
        [ranked] It keeps its best place.
       *[approval] It counts once.
    }
notice-voter-twice = { $count ->
        [one] The ballot on line { $line } repeats an earlier voter’s id.
       *[other] { $count } ballots repeat an earlier voter’s id, the first on line { $line }.
    } Every ballot was counted.
notice-stated-size = The file gives { $key } as { $stated }, but it lists { $found }. What it lists was counted.
notice-stated-total = The “{ $column }” column disagrees with the ballots for { $count ->
        [one] 1 project
       *[other] { $count } projects
    }. It gives project “{ $project }” { $stated }, and the ballots give { $counted }. The ballots were counted.
notice-withdrawn = { $count ->
        [one] 1 project has the cost 999999999, which marks it as withdrawn. It cannot win.
       *[other] { $count } projects have the cost 999999999, which marks them as withdrawn. They cannot win.
    }
notice-threshold = The file says that a project needs a total of { $votes } to win. This count applies that minimum only if you ask.
notice-no-votes = { $count ->
        [one] “{ $project }” is funded with leftover money, though it has no votes. A minimum of 1 vote would stop that.
       *[other] { $count } projects are funded with leftover money, though they have no votes. A minimum of 1 vote would stop that.
    }
