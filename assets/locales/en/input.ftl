## Places

at-line = Line { $line }: { $cause }
in-budget = The budget: { $cause }
in-cost = The cost of project “{ $project }”: { $cause }
in-points = The points for project “{ $project }”: { $cause }
in-default-score = The default score: { $cause }
in-projects = In the table of projects: { $cause }
in-vote = A vote: { $cause }
in-voters = The number of voters: { $cause }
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
tick-unreadable = “{ $text }” is neither a tick nor a blank.
amount-unreadable = “{ $text }” is not a whole number or a fraction.
keyword-unknown = “{ $text }” is not one of these: { $known }.
option-unknown = There is no such option.
option-undefined = { $option } is not defined for --rule { $rule }.
option-highest-undefined = --raise highest is not defined with --exclusive or --category-limit.
regulation-unknown-project = The regulation names the project “{ $id }”, but no project has that id.
regulation-unknown-category = The regulation limits the category “{ $name }”, but no project is in it.
regulation-all-spoiled = Every ballot has too few or too many choices for the regulation, so none is left to count.
regulation-across-pots = The projects { $ids } are in different pots. Only a merged count can keep one from winning beside another.
regulation-not-a-count = “{ $text }” is not a whole number of choices.
regulation-group-small = It needs at least two different ids, with commas between them.
regulation-limit-form = “{ $text }” is not of the form NAME=AMOUNT or NAME=30%.
engine-option-value = It must be a text, a number, true or false.
option-pair = “{ $text }” is not a name, an equals sign and a value.
engine-options-not-object = The options must be an object, such as {"{"} raise: "none" {"}"}.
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
engine-file-not-bytes = The file must be given as a Uint8Array, an ArrayBuffer or a string, or as an object with “projects”.
engine-id = The second argument must be an id, as a string or a number, or a list of ids.
engine-path = “{ $name }” looks like a file’s name. Give the file’s contents.
files-unclear = Open one file of ballots at a time, with at most one table of projects.
file-empty = The file is empty.
file-packed = This is an archive. Unpack it, and open the file inside.
file-not-text = This file is neither text nor a workbook.
file-document = This is a { $kind } document, which cannot be read. Copy its table or its ballots, and paste them, or save them as CSV.
file-foreign = The file’s format is { $format }, which cannot be read. Save the ballots as a table, or as lines such as 3: A > B.
file-prose = This looks like a letter or some other text. It has no ballots.
answers-none = The table has its headings, but no answers yet.
pb-cut-off = The file ends before its ballots, so it was probably cut short. Download or copy it again.
key-unapplied = “{ $key }” is “{ $value }”, which changes what the ballots are worth. The count cannot apply that. It can only take them as plain ticks, points or rankings.
column-unapplied = The column “{ $column }” changes what the ballots are worth, and the count cannot apply it. Rename it to “points” or “weight” if it means one of those.
weight-not-whole = The weight “{ $text }” is not a whole number. A weight says how many voters a ballot stands for, so multiply all weights until they are whole.
file-unrecognised = No ballots were found in this file. It should be a table with a header, typed ballots, a PrefLib file or a Pabulib .pb file.
cli-file-unreadable = The file cannot be read: { $cause }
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
project-without-name = The project has no name or id.
project-id-shared = Two projects have the id or name “{ $id }”.
project-ambiguous = “{ $name }” is the name of more than one project. Give their ids instead.
project-unknown = The ballot names project “{ $id }”, which is not in the list of projects.
points-mismatch = The ballot names { $projects ->
        [one] 1 project
       *[other] { $projects } projects
    }, but has points for { $points }.
points-too-many = With the default score, the ballots give points too many times. The limit is { $limit }.

## Tables and lists

table-too-wide = The table has too many columns. The limit is { $limit }.
table-too-large = The table is too large. The limits are { $cells } filled cells and { $limit } MiB of text.
workbook-old = This workbook is in the old .xls format, or has a password. Save it as .xlsx or CSV, with no password.
workbook-damaged = The workbook is damaged, or of a kind that cannot be read. Save it again as .xlsx or CSV.
workbook-too-large = The workbook is too large once unpacked. The limit is { $limit } MiB.
workbook-unwritable = The workbook could not be made: { $cause }.
workbook-module-missing = Workbooks need the module workbooks.js. Load it, and hand it to useWorkbooks. In Rust, turn on the feature “workbooks”.
sheet-needed = It is not clear which sheet holds the ballots: { $known }.
sheet-unknown = The workbook has no sheet “{ $name }”. It has { $known }.
projects-unrecognised = No column of names and column of costs were found. Head them “Project” and “Cost”.
columns-unrecognised = No column seems to hold votes.
column-unknown = The table has no column “{ $name }”.
project-column-twice = Columns { $first } and { $second } are both headed “{ $name }”.
vote-without-voter = The row does not say whose vote it is.
vote-without-project = The row has points, but no project.
answers-needed = It is not known how many points { $count ->
        [one] the answer { $words } is
       *[other] these answers are
    } worth{ $count ->
        [one] .
       *[other] : { $words }.
    }
numbers-ambiguous = The ballots hold numbers such as 1, 2, 3. If those are ranks, row { $line } likes “{ $lowest }” best. If they are points, it likes “{ $highest }” best.
amounts-ambiguous = Some voters gave a project only a part of its cost. The amounts could be ticks, or points.
codes-ambiguous = Each project has the same number on every ballot. The numbers could be codes that stand for ticks, or points.
question-needed = The table has { $count } questions that could be the vote: { $known }.
question-unknown = “{ $name }” does not name one of the table’s questions. They are { $known }.
column-odd = Column { $column }, “{ $heading }”, is unlike the others. It could be a project, or something else, such as a precinct.
projects-down-the-side = Each row seems to be a project or a place, such as “{ $first }”, but the count needs a row for each voter. If the voters are across the top, swap rows and columns in your spreadsheet. Totals cannot be counted.
counts-like-numbering = The numbers before the colons run from { $first } up, one by one. They could say how many voters cast each ballot, or only number the lines.
doubt-header = This row was taken for a heading, but it could be a ballot.
doubt-skipped-row = This row starts with “{ $label }”, as a row of totals or costs might, but it could be a voter’s ballot.
doubt-odd-row = This row is unlike the others. It could be a ballot, or something else, such as totals or a remark.
doubt-joined-rows = This row has the same voter as an earlier one. Column { $column } could hold more votes of that voter, or a ballot of its own in each row.
doubt-left-out = Column { $column }, “{ $heading }”, was left out, but its cells look like votes.
doubt-beside-votes = Column { $column }, “{ $heading }”, was left out, but it could say how much each row counts.
doubt-split-name = “{ $name }” could be one name with a comma in it.
doubt-repeats = { $count } ballots name “{ $name }” more than once. It could be a word for no choice, or a part of a longer name.
doubt-word = “{ $word }” was read as no choice, but it stands among projects as if it were one.
doubt-signs = “{ $name }” was read as a project’s name, but its signs may mean something else.
doubt-numbers = Both “{ $name }” and the number { $number } were read as projects. The numbers may mean something else.
doubt-series = “{ $name }” and the like were read as projects. The table may hold totals, or have its voters across the top.
doubt-variants = “{ $one }” and “{ $other }” were read as two projects, but they may be the same names, written with numbers or without commas.
doubt-once = { $count } of the { $all } projects are named only once, so this may not be a vote, or its names may be misread.
doubt-lone = Only one project was found, “{ $name }”.
doubt-blocks = Each line names one project, and empty lines part them into blocks.
voter-left-blank = The row names no voter. The projects in column { $column } could be further votes of the voter above, or each a ballot of its own.
rows-invalid = The column “{ $heading }” says “{ $value }” here. { $count ->
        [one] This ballot may be invalid.
       *[other] In all, { $count } ballots may be invalid.
    }
rows-of-contests = The column “{ $heading }” seems to part the rows into several votes: { $known }.
rows-none = No row has { $wanted } in the column “{ $heading }”. It has { $known }.
separator-ambiguous = If “{ $sign }” stands between ballots, there are { $count } of them. If each line is one ballot, the number is { $lines }.
separator-empty = Give a sign such as ; or the word none.
blt-names = The file starts by stating { $stated } candidates, but only { $found } names follow its ballots. It may have been cut short.
blt-line = “{ $text }” is not a number of voters, their choices and a 0, such as 3 2 1 0.
own-results = These are results that Common Purse wrote. They hold no ballots. Open the election’s own file instead.
in-sheet = In the sheet “{ $name }”: { $cause }
sheet-missing = This workbook is from Common Purse, but its sheet “{ $name }” is missing.
header-changed = The first columns must be headed { $headings }.
cli-workbook-on-terminal = A workbook is no text. Send it to a file, as in > election.xlsx.
order-ambiguous = The order of each voter’s choices could be a ranking, or could mean nothing.
categories-ambiguous = The voters sorted the projects into { $count } categories. Those could be ranks, or points, or ticks for “{ $first }” alone.
list-ambiguous = “{ $text }” can be split into the projects’ names in two ways. Put semicolons between the names.
list-mixed = Other ballots are rankings, but “{ $text }” is not. Put > or = between the names.
list-without-points = Other ballots give points, but “{ $text }” does not. Write each as a name, = and a number.
preflib-line = “{ $text }” is not a count, a colon and an order, such as 13: 1,{"{"}4,3{"}"},2.
costs-missing = “{ $project }” { $more ->
        [0] has
        [one] and 1 more project have
       *[other] and { $more } more projects have
    } no cost.

## The answers to a doubt. Each is a button.

reply-role = { $role ->
       *[skip] Leave it out
        [project] It is a project
        [item] Same voter as before
        [list] It holds ballots
        [points] It holds points
        [rank] It holds ranks
        [voters] It counts voters
        [id] It tells voters apart
        [person] No, each row is a voter
    }
reply-ballot = It is a ballot
reply-no-ballot = It is not a ballot
reply-own-ballots = Each row is its own ballot
reply-blocks = Each block is one ballot
reply-valid-rows = Leave those out
reply-all-rows = Count every row
reply-value = { $value }
reply-separator = { $sign ->
        [none] Each line is one ballot
       *[other] “{ $sign }” stands between ballots
    }
reply-numbering = They number the lines
reply-counts = They count voters
reply-joined-names = It is one name
reply-separate-names = They are separate projects
reply-no-project = It is not a project
reply-project = It is a project
reply-names = The projects are right

## Our own files and links

saved-damaged = The saved election is damaged.
saved-newer = This was saved by a newer Common Purse, in format { $version }. This one knows formats up to { $known }. Nothing in it was changed.
link-damaged = The link is damaged, or was cut short. Ask for it again, and copy all of it.
link-too-long = This election is too large for a link.
link-too-large = The link is too large once unpacked. The limit is { $limit } MiB.
json-unreadable = The JSON cannot be read: { $cause }.
json-cut-off = The file ends too early, so it was probably cut short. Download or copy it again.
json-broken = The file is damaged at line { $line }, character { $column }. A comma, a bracket or a quotation mark is missing or out of place.
json-foreign = This JSON is not an election that Common Purse saved.
json-transcript = This is the transcript of a count. It does not hold the ballots.
json-project-unknown = Ballot { $ballot } names project “{ $id }”, which is not in the list of projects.
json-voter-wrong = Voter { $voter } has no such ballot, or the wrong number of cells.
engine-ballot-repeats = Ballot { $ballot } names project “{ $id }” twice.
engine-ballot-kind = Ballot { $ballot } is of another kind than the first. Ticks, points and rankings cannot be mixed.
engine-object-at = { $place }: { $cause }
engine-object-choices = Give a number for each project. Ticks and rankings may also be a list that names each project once.
engine-object-key-unknown = This key is unknown. The keys here are: { $keys }.
engine-object-needs-kind = These numbers may be points or ranks. Set “kind” to “score” or “ranked”.
pb-equal-ranks = The ballot in row { $row } has equal ranks, which a .pb file cannot hold. Save the election as JSON instead.

## The flag that settles a refusal or takes up an offer

flag-budget = Give one with --budget.
flag-ballots = Say which it is with --ballots approval, score or ranked.
flag-decimal = Say which with --decimal point or --decimal comma.
flag-encoding = Name the file’s encoding with --encoding.
flag-sheet = Name one with --sheet.
flag-columns = Say what a column holds with --columns, as in --columns 'B=list,C=skip'.
flag-answers = Give each word’s points with --answers, as in --answers 'Yes=2,Maybe=1'.
flag-costs = List every project and its cost in a table for --projects, or elect a committee with --seats.
flag-question = Name the vote with --question, or take them together with --question all.
flag-only = Say which rows count with --only COLUMN=VALUE, once for each value that counts.
flag-ignore = Add it to the table for --projects, or leave out all such answers with --ignore unknown.
flag-separator = Say which with --separator and that sign, or with --separator none.
flag-reply = { $reply }: add { $flags }.
flag-names = List the projects in a table for --projects, or say what the columns hold with --columns. { $replies }
flag-offer = To apply that, add { $flags }.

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
notice-threshold = A project needs a total of { $votes } to win.
sentences = { $first } { $second }
notice-category-limits = { $count ->
        [one] Spending is limited in 1 category.
       *[other] Spending is limited in { $count } categories.
    }
clause-min-choices = A ballot with fewer choices than { $count } is spoiled.
clause-max-choices = A ballot with more choices than { $count } is spoiled.
notice-clauses-kept = The file has rules of its own. { $clauses } This count applies them only if you ask.
notice-clauses-broken = The file has rules of its own. { $clauses } This count applies them only if you ask, and it breaks them. { $breaches }
breach-category = It gives { $spent } to “{ $name }”, whose limit is { $limit }.
breach-threshold = { $count ->
        [one] It picks 1 project under the minimum.
       *[other] It picks { $count } projects under the minimum.
    }
breach-choices = { $count ->
        [one] It takes in 1 ballot with too few or too many choices.
       *[other] It takes in { $count } ballots with too few or too many choices.
    }
notice-spoiled = { $count ->
        [one] 1 ballot has too few or too many choices. It is left out, and holds no share.
       *[other] { $count } ballots have too few or too many choices. They are left out, and hold no share.
    }
notice-no-votes = { $count ->
        [one] “{ $project }” is funded with leftover money, though it has no votes. A minimum of 1 vote would stop that.
       *[other] { $count } projects are funded with leftover money, though they have no votes. A minimum of 1 vote would stop that.
    }
notice-own-projects = This file lists its own projects, so the table of projects was not used.
notice-sheet = The ballots were read from the sheet “{ $name }”.
notice-sheet-projects = The projects were read from the sheet “{ $name }”.
notice-title = { $count ->
        [one] Line { $line } looks like a title, and was skipped.
       *[other] { $count } lines from line { $line } on look like a title, and were skipped.
    }
notice-column-skipped = Column { $column }, “{ $heading }”, does not seem to be part of the vote, and was skipped.
notice-column-voters = Column { $column }, “{ $heading }”, was read as the number of voters that each row stands for.
notice-personal = Names, e-mail addresses and times were left out.
notice-total-row = { $count ->
        [one] Line { $line } holds totals or the like, and was skipped.
       *[other] { $count } lines hold totals or the like and were skipped, the first being line { $line }.
    }
notice-cost-row = Line { $line } holds the costs{ $listed ->
        [yes] . Where the table of projects gives a cost too, that one stands.
       *[no] , and is no ballot.
    }
notice-empty-rows = { $count ->
        [one] Line { $line } is wholly empty, and was skipped.
       *[other] Wholly empty rows were skipped in { $count } places, the first at line { $line }.
    } To count a blank ballot, give its row a voter’s number.
notice-header-again = { $count ->
        [one] Line { $line } repeats the header, and was skipped.
       *[other] { $count } lines repeat the header and were skipped, the first being line { $line }.
    }
notice-blank = { $count ->
        [one] The ballot on line { $line } is blank. Its voter still has a share.
       *[other] { $count } ballots are blank, the first on line { $line }. Their voters still have a share.
    }
notice-voted-twice = { $count ->
        [one] The ballot on line { $line } seems to be
       *[other] { $count } ballots, the first on line { $line }, seem to be
    } from someone who had voted already. Every ballot was counted.
notice-kept-last = { $count ->
        [one] The ballot on line { $line } took
       *[other] { $count } ballots, the first on line { $line }, took
    } the place of the same person’s earlier one.
notice-name-with-comma = “{ $name }” was read as one name, since its parts never come apart.
notice-category-ticks = The category “{ $first }” was read as a tick, and any other as none.
notice-category-points = The categories were read as points: { $points }.
notice-new-ids = A .pb file cannot hold the id “{ $old }”, so that project is now { $new }{ $count ->
        [one] .
       *[other] . In all, { $count } projects have new ids.
    }
notice-joined-lines = Line breaks within names and descriptions were written as spaces.
notice-missing = “{ $text }” was read as no vote, first on line { $line }.
notice-question-skipped = The question “{ $name }” is not the vote, and was skipped.
notice-rows-left-out = Only rows with { $wanted } in the column “{ $heading }” were counted. { $count ->
        [one] 1 row was left out.
       *[other] { $count } rows were left out.
    }
notice-ignored = { $count ->
        [one] { $words } was read as no project, first on line { $line }.
       *[other] These { $count } answers were read as no project, the first on line { $line }: { $words }.
    }
notice-voter-above = { $count ->
        [one] Line { $line } names no voter, and was read as a vote of the voter above.
       *[other] { $count } rows name no voter, the first on line { $line }. Each was read as a vote of the voter above.
    }
notice-nobody-named = No column says who voted, so nobody’s second ballot could be found. Every ballot was counted.
notice-costs-for-ticks = The cells hold the projects’ costs. Each was read as a tick.
notice-stood-down = The file marks “{ $name }” as withdrawn, so the ballots pass over that name.
notice-unpriced = { $count ->
        [one] Line { $line } gives no cost, so that project was left out.
       *[other] { $count } projects have no cost and were left out, the first on line { $line }.
    }
notice-barred = { $count ->
        [one] The project on line { $line } was not selected for the ballot, so it cannot win.
       *[other] { $count } projects were not selected for the ballot and cannot win, the first on line { $line }.
    }
export-blanks-left-out = Blank ballots left out: { $count }. The file’s comment says so, but other programs will find fewer voters, and so larger shares.
export-left-out = Keys and columns left out: { $names }.
export-needs-details = Pabulib needs the country, the town, the year, and the first and last day. Give them under “Place and dates” in the editor. (For --meta: { $keys }.)
export-needs-dates = Pabulib needs the first and the last day in order, each as DD.MM.YYYY or as a year.
export-all-blank = Every ballot is blank, and Pabulib takes no blank ballot.
export-odd-costs = Pabulib’s checker will object to a cost under 1 or over the budget. Such projects: { $count }.
export-broken-limit = Pabulib’s checker will object to the ballots that break the limit “{ $key }”.
notice-weights = { $count ->
        [one] The ballot on line { $line } has a weight other than 1.
       *[other] { $count } ballots have a weight other than 1, the first on line { $line }.
    } A ballot counts as that many voters.
reading-question = The vote is { $names }.
reading-projects = The choices are { $names }.
reading-ballot = { $kind ->
       *[approval] Row { $line } ticked { $all }.
        [score] Row { $line } gave these points: { $all }.
        [ranked] { $more ->
            [0] Row { $line } put { $first } first.
           *[other] Row { $line } put { $first } first, then { $rest }.
        }
    }
notice-remark = { $count ->
        [one] Line { $line } holds no voter and no vote, and was skipped.
       *[other] { $count } lines hold no voter and no vote and were skipped, the first being line { $line }.
    }

## Voters and projects that are asked for by id

voter-unknown = No voter has the id “{ $id }”.
voter-twice = { $count } voters with different ballots have the id “{ $id }”.
project-not-found = No project has the id “{ $id }”.
