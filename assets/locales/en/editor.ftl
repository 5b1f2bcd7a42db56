# $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## The editor

editor-heading = The election
undo = Undo
redo = Redo
editor-import = Are the votes in a spreadsheet or an online form already?
purpose-label = The vote is on
purpose = { $of ->
        [seats] Seats for candidates
       *[money] Money for projects
    }
kind-label = Voters give
kind-name = { $kind ->
       *[approval] Ticks
        [score] Points
        [ranked] Rankings
    }
hint-title = Our class vote
hint-currency = $, €, zł
cell-title = Title
cell-currency = Currency
cell-budget = { $of ->
        [seats] Seats
       *[money] Budget
    }
cell-name = Name of { $of ->
        [seats] candidate
       *[money] project
    } { $project }
cell-cost = Cost of project { $project }
cell-voters = Voters in row { $row }
cell-choice = Row { $row }, { $project }
in-cell = { $cell }: { $cause }
mistake-kept = The count still uses the last good value.
mistake-revert = Put it back
projects-heading = { $of ->
        [seats] Candidates
       *[money] Projects
    }
projects-empty = { $of ->
        [seats] Who is standing?
       *[money] What could the money be spent on?
    }
name-heading = Name
add-project = Add a { $of ->
        [seats] candidate
       *[money] project
    }
projects-more = Categories and descriptions
category-heading = Category
description-heading = Description
ballots-heading = Ballots
ballots-how = One row can stand for many voters who voted alike. { $kind ->
       *[approval] Tick all that they want.
        [score] Type the points that they gave. Blank is 0.
        [ranked] Type 1 for their first choice, 2 for their second. Or press a row, and rank with the buttons below.
    }
ballot-new = + Voter
add-ballot = Add a ballot
ballot-shared = Several people voted like this
ballot-place = Ballot { $place } of { $count }
page-place = { $what ->
       *[columns] Columns
        [money] Projects
        [seats] Candidates
    } { $first }–{ $last } of { $count }
page-earlier = Earlier
page-later = Later
and-more = and { $count } more

## Lines and cells

cell-category = Category of { $project }
cell-description = Description of { $project }
line-project = The chosen line
line-ballot = The chosen ballot
line-duplicate = Duplicate
line-up = Move up
line-down = Move down
line-delete = Delete
row-name = Row { $row }
row-blank = A blank ballot
rank-next = Rank next
rank-step = { $step ->
       *[up] Rank { $project } higher
        [down] Rank { $project } lower
        [tie] Rank { $project } the same as the one above
        [remove] Leave { $project } unranked
    }
paste-refused = Nothing was pasted. { $cell }: { $cause } To read a whole table with its header, paste it outside the cells.
paste-too-wide = Nothing was pasted. The block is { $cells } cells wide, and there is room for { $room } from here.
paste-several = Nothing was pasted. This place takes one value.
paste-only-headings = Nothing was pasted. The block has only headings.
paste-two-costs = Nothing was pasted. Two columns hold numbers. Put the heading “Cost” over the costs.
paste-unclear = Nothing was pasted. The block is { $cells } cells wide, and a ballot has { $projects } choices. If it holds only votes, paste it under its first choice. Paste numbers of voters as a column by themselves.
note-paste-votes = The block has a column for each choice, so it was read as votes, with no numbers of voters. Rows pasted: { $count }.
note-paste-by-name = Names that were here already kept their lines and their votes. Any others were added.
note-paste-numbered = The column with “{ $first }” at its top was left out, so each row is one voter.
note-paste-voters = The column with “{ $first }” at its top was read as numbers of voters: { $voters } in all.
note-paste-left-out = The column with “{ $first }” at its top was left out.
note-paste-header = The first row was read as headings.
note-paste-gaps = Empty rows were left out.
note-paste-last-row = The last row, “{ $first }”, was left out.
note-paste-totals = Row { $row } is the sum of the others. Delete it if it is no ballot.
paste-otherwise = Read it the other way
paste-unknown-column = Nothing was pasted. The column “{ $first }” has no match here, or comes twice. Correct its heading, or leave it out.
# Headings that a pasted block may have, in lower case. Other languages also list the English ones.
paste-headings = { $column ->
       *[voters] voters, number of voters, count, ballots, weight
        [name] name, project, projects, candidate, candidates, title, voter, idea, ideas
        [total] total, totals, sum
        [cost] cost, costs, price, amount
        [category] category
        [description] description
    }
note-kind = { $from ->
       *[score] The points are set aside.
        [ranked] The rankings are set aside.
    } Switch back to get them again.
note-reordered = Ballots with a new order: { $count }. { $kind ->
       *[score] Their points now follow from their ranks.
        [ranked] Their ranks now follow from their points.
    }
note-seats = The amounts are set aside. Switch back to get them again.
paste-too-large = Nothing was pasted. The limit is { $limit } cells at a time. Open the table as a file instead.
ballots-search = Search the ballots
ballots-search-hint = Find a { $of ->
        [seats] candidate
       *[money] project
    } or a voter’s id
ballots-tally = { $voters ->
        [one] 1 voter
       *[other] { $voters } voters
    } in { $rows ->
        [one] 1 row
       *[other] { $rows } rows
    }
keys-heading = Keys and pasting
keys-list =
    The arrow keys and Enter move between cells. Escape leaves a table.
    The space bar or X ticks.
    Alt with ↑ or ↓ moves a line. Ctrl+D duplicates it, and Ctrl+Shift+Delete deletes it.
    Ctrl+Z undoes, and Ctrl+Y redoes.
    Copy a block of cells in a spreadsheet, and paste it where its first cell belongs.
    To find ballots that have two things, put + between them.

## Limits and details

limits-heading = Limits on a ballot
limits-about = A ballot that breaks a limit is marked. It still counts, until you change it.
cell-limit = { $limit ->
       *[min_length] Fewest choices
        [max_length] Most choices
        [max_points] Most points for one
        [max_sum_points] Most points in all
        [max_sum_cost] Most that choices cost
    }
limit-rule = { $limit ->
       *[min_length] A voter had to choose at least { $allowed }.
        [max_length] A voter could choose at most { $allowed }.
        [max_points] One choice could get at most { $allowed } of a voter’s points.
        [max_sum_points] A voter’s points could add up to at most { $allowed }.
        [max_sum_cost] Together, the choices could cost at most { $allowed }.
    }
breach = { $limit ->
       *[min_length] Too few choices: { $found }, and it needs { $allowed }.
        [max_length] Too many choices: { $found }, and the limit is { $allowed }.
        [max_points] Too many points for one choice: { $found }, and the limit is { $allowed }.
        [max_sum_points] Too many points: { $found }, and the limit is { $allowed }.
        [max_sum_cost] Its choices cost { $found }, and the limit is { $allowed }.
    }
ballots-breaches = { $count ->
        [0] No row breaks a limit now. Show only those that did
        [one] 1 row breaks a limit. Show only that
       *[other] { $count } rows break a limit. Show only those
    }
details-heading = Place and dates
details-about = These go into a .pb file. Pabulib asks for them before it publishes one.
cell-detail = { $detail ->
       *[country] Country
        [unit] Town or school
        [instance] Year
        [date_begin] First day (DD.MM.YYYY)
        [date_end] Last day (DD.MM.YYYY)
    }
