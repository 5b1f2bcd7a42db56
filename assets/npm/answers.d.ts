// Generated from the Rust types by `cargo test --lib typescript`.

/**
 * One voter's account: share + credited − payments = left.
 */
export type Account = {
/**
 * What the account started with.
 */
share: Amount,
/**
 * What Phragmén's rule added to it.
 */
credited: Amount,
/**
 * Each payment above 0, in the order of the rounds.
 */
payments: Array<Payment>, left: Amount,
/**
 * The account in a count that the comparison step replaced.
 */
set_aside?: Account,
/**
 * With separate pots, the account in each pot that the person voted in. The amounts above are their sums.
 */
pots?: Array<Account>,
/**
 * For one of those accounts, its file's place from 1.
 */
pot?: number,
/**
 * For a vote with pots whose files all have the official result.
 */
official?: OfficialReceipt, };

/**
 * An exact amount, zero or more. As text it is a whole number or a reduced fraction, such as `100/33`.
 */
export type Amount = string;

/**
 * One set of winners.
 */
export type AuditedOutcome = {
/**
 * `count`, `adopted-greedy`, `set-aside`, `greedy` or `official`.
 */
source: `count` | `adopted-greedy` | `set-aside` | `greedy` | `official`,
/**
 * Whether it is of a real vote, and is not what happened.
 */
simulated: boolean, winners: Array<string>,
/**
 * `None` if the outcome has EJR+.
 */
violation: Violation | null, };

/**
 * The count that stands comes first.
 */
export type AuditedOutcomes = { outcomes: Array<AuditedOutcome>,
/**
 * The projects that were not tested, because a minimum of votes or a limit on cost bars them.
 */
untested?: Array<string>, };

export type BallotKind = "approval" | "score" | "ranked";

export type CategoryLimit = { category: string, limit: Amount,
/**
 * Whether the limit is a percentage of the budget, and not an amount.
 */
is_percentage: boolean, };

/**
 * How many voters support more winners under each outcome.
 */
export type Comparison = { for_outcome: number, for_greedy: number, };

/**
 * Everything that a count needs besides the election.
 */
export type CountOptions = { rule: Rule, utility: Utility, raise: Raise,
/**
 * Above 0. `None` leaves it to [`CountOptions::step`].
 */
step: Amount | null, fill: Fill, compare: boolean, ties: Ties, min_votes: Amount, regulation?: Regulation, };

/**
 * A district's part of the budget by its voters, and what the winners give them.
 */
export type District = { name: string, deserved: Amount, got: Amount, };

/**
 * How strong a project was in one round.
 */
export type EffectiveVotes = { round: number,
/**
 * Its cost ÷ its cap, as a decimal rounded down to nine places.
 */
votes: string, };

/**
 * What became of one project in the count.
 */
export type Fate = {
/**
 * Whether the count funds it. In a simulation that is not what happened.
 */
funded: boolean,
/**
 * What really happened, where the files tell: `funded`, `not-funded` or `funded-otherwise`.
 */
official?: OfficialResult,
/**
 * Why it really lost, if it did, and if another rule than equal shares decided.
 */
real?: RealLoss, };

/**
 * How the money that a rule's rounds leave is spent.
 */
export type Fill = "utilitarian" | "spent-score" | "phragmen" | "none";

/**
 * Where a loser's supporters' money went: held + credited − spent = left.
 */
export type Loss = { supporters_held: Amount, supporters_credited: Amount, spent_on: Array<Payment>, supporters_left: Amount, out_of_reach: OutOfReach,
/**
 * One for each round in which its supporters could have bought it.
 */
effective_votes: Array<EffectiveVotes>, shut_out?: ShutOut,
/**
 * The part of the support that it needed in this count, in whole percent. It is defined for most votes, and for
 * equal shares on ticks or points.
 */
support?: number,
/**
 * Only [`Count::would_win`] fills it in.
 */
would_win?: WouldWin, };

/**
 * With none of its optional keys, its JSON is that of the transcript alone.
 */
export type Measured = {
/**
 * `true` for a count of a real vote that is not what happened. Otherwise only a vote with pots has it.
 */
simulated?: boolean, measures?: MeasuresInBrief,
/**
 * What the district gap comes from.
 */
districts?: Array<District>, };

/**
 * One set of winners, measured.
 */
export type Measures = {
/**
 * Whether it is of a real vote, and is not what happened.
 */
simulated: boolean,
/**
 * People, each counted once.
 */
voters: number,
/**
 * Those who support no winner.
 */
voters_with_nothing: number,
/**
 * Whether the vote seems to lack a pot. `voters_with_nothing` can then be double the true figure.
 */
incomplete: boolean,
/**
 * The mean of |got ÷ deserved − 1| over the districts, to four places. `None` without districts.
 */
district_gap: number | null, districts: Array<District>,
/**
 * The same for what really happened, where the count is a simulation and the files tell.
 */
official?: Measures, };

export type MeasuresInBrief = {
/**
 * `null` for a vote that seems to lack a pot.
 */
voters_with_nothing: number | null,
/**
 * `None` without districts.
 */
district_gap: number | null, };

/**
 * One project that a person supported.
 */
export type OfficialChoice = { project: string,
/**
 * `funded`, `not-funded` or `funded-otherwise`.
 */
result: OfficialResult,
/**
 * Its cost times their part of its votes, if it was funded.
 */
part: Amount, };

/**
 * What really happened to a person's choices.
 */
export type OfficialReceipt = { choices: Array<OfficialChoice>,
/**
 * Their parts of all that this budget paid for.
 */
part: Amount,
/**
 * The whole budget divided by the people.
 */
equal_part: Amount, };

/**
 * What the organisers decided about a project.
 */
export type OfficialResult = "not-funded" | "funded" | "funded-otherwise";

/**
 * When a loser could no longer win. After round 0 means that it never could.
 */
export type OutOfReach = { after_round: number, supporters_left: Amount, };

/**
 * One rule's result.
 */
export type Outcome = { share: Amount,
/**
 * What each account starts with, where that is not the share.
 */
opening_balance?: Amount, spent: Amount, winners: Array<string>, rounds: Array<Round>, raising?: Raising, };

/**
 * Supporters who each paid from `least` to `most`.
 */
export type Payers = { voters: number, least: Amount, most: Amount, together: Amount, };

/**
 * Money paid for one winner.
 */
export type Payment = { project: string, amount: Amount, };

/**
 * A run of rounds that are all decided and paid for in one way.
 */
export type Phase = "free" | "equal-shares" | "utilitarian" | "spent-score" | "phragmen" | "greedy" | "bounded-overspending" | "exact-shares" | "greedy-no-skip";

export type PotTranscript = { format: 1,
/**
 * See [`fingerprint`].
 */
election: string, ballots: BallotKind, budget: Amount, voters: number,
/**
 * How many ballots a limit on choices left out, where there is such a limit. They are not among the voters.
 */
spoiled?: number, options: CountOptions, totals: { [key in string]: Amount }, comparison?: Comparison,
/**
 * The count that the comparison step replaced with greedy's.
 */
set_aside?: Outcome, share: Amount,
/**
 * What each account starts with, where that is not the share.
 */
opening_balance?: Amount, spent: Amount, winners: Array<string>, rounds: Array<Round>, raising?: Raising, };

export type Raise = "exhaustive" | "overspend" | "add1" | "highest" | "none";

/**
 * How the search for a higher share went.
 */
export type Raising = { step: Amount,
/**
 * What the rounds spend when the share is not raised.
 */
spent_at_base: Amount, stopped: Stop,
/**
 * The share one step above the one used, if it was tried.
 */
next?: Trial, };

/**
 * What happened to a project that a real vote did not fund.
 */
export type RealLoss = {
/**
 * It is `unknown` where the city's rule is not known, or does not give the official winners.
 */
reason: "withdrawn" | "under-minimum" | "list-stopped" | "limit" | "no-money" | "unknown",
/**
 * With `no-money`: what was left at its turn. It would have won at that cost.
 */
left?: Amount,
/**
 * The fewest whole points more with which it would have won, if any would do. On ticks, a point is a vote.
 */
points_short: number | null, };

/**
 * They hold in every rule and phase.
 */
export type Regulation = {
/**
 * A ballot that supports fewer or more projects is spoiled.
 */
min_choices: number | null, max_choices: number | null,
/**
 * A project that costs more than this many times its supporters' equal shares is barred.
 */
max_cost_ratio: Amount | null,
/**
 * Groups of ids, of which only one may win.
 */
exclusive: Array<Array<string>>, category_limits: Array<CategoryLimit>, };

/**
 * A round as its JSON states it, whether or not the keys suit its phase. The order of the fields is the format.
 */
export type Round = { project: string, phase: Phase, cap?: Amount, position?: number, factor?: Amount, credit?: Amount, from_common_budget?: Amount, tie?: Tie, };

export type Rule = "equal-shares" | "greedy" | "spent-score" | "bounded-overspending" | "exact-shares" | "phragmen" | "greedy-no-skip";

/**
 * Pots that were each counted on their own, and their sums.
 */
export type SeparatePots = { format: 1, budget: Amount,
/**
 * People, each counted once.
 */
voters: number, spent: Amount,
/**
 * Pot by pot, as `N:ID`.
 */
winners: Array<string>,
/**
 * Each is the transcript of its file alone, with the file's own ids.
 */
pots: Array<PotTranscript>, };

/**
 * The clause that kept a loser out: a group of which only one may win, or a category's limit.
 */
export type ShutOut = { after_round: number, exclusive?: Array<string>, category?: string, };

/**
 * Why the share is no higher.
 */
export type Stop = "all-fit" | "nothing-else-fits" | "next-overspends" | "all-higher-overspend" | "no-contender-left";

/**
 * Two neighbouring values that were both counted.
 */
export type Threshold<Value> = { wins: Value, loses: Value, };

export type Tie = {
/**
 * How many other projects were as good as the winner.
 */
rivals: number,
/**
 * The first of them, in the order of the tie-break.
 */
with: Array<string>,
/**
 * The step that separated the winner from the last rival left.
 */
settled_by: TieStep, };

/**
 * One way to choose between equally good projects.
 */
export type TieStep = `cost` | `votes` | `order` | `lot:${string}`;

/**
 * The steps that settle a tie, in order. Listed order settles what they leave.
 */
export type Ties = Array<TieStep>;

/**
 * What the rounds spend at one share.
 */
export type Trial = { share: Amount, spent: Amount, };

export type Utility = "cost" | "points";

/**
 * A group whose shares would pay for all that any member got, and for an unfunded project too.
 */
export type Violation = { project: string, cost: Amount,
/**
 * The project's supporters who got at most `most_got`.
 */
voters: number,
/**
 * Their shares together.
 */
owed: Amount,
/**
 * The cost of the winners that the best-served member supports.
 */
most_got: Amount, };

/**
 * Who paid for a winner.
 */
export type Win = {
/**
 * Counted from 1.
 */
round: number,
/**
 * As in the transcript.
 */
phase: Phase,
/**
 * Those who paid most come first.
 */
payers: Array<Payers>, from_common_budget: Amount, };

/**
 * Changes with which a loser wins. Each is `None` if the search found none.
 */
export type WouldWin = { cost: Threshold<Amount> | null, extra_voters: Threshold<number> | null,
/**
 * What else the extra voters back, where a minimum of choices calls for it.
 */
also_backed?: Array<string>, };
