//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::{Error, Options};
use formats::DecimalMark;
use i18n::say;
use model::election::{BallotKind, Fill, Keyword, Raise, Rule, Utility};
use model::vote::{Join, Pooling};

/// An exact count of the Method of Equal Shares.
#[derive(Parser)]
#[command(name = "commonpurse", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Count an election, or a vote with several pots
    Count(CountArguments),
    /// Show where one voter's money went
    Receipt {
        /// The voter's id in the file, or their number if it has no ids
        #[arg(long, value_name = "ID", allow_hyphen_values = true)]
        voter: String,
        #[command(flatten)]
        election: CountArguments,
    },
    /// Show who paid for a winner, or why a loser lost
    Explain {
        /// The project's id. With several files it is N:ID, where N is its file's place from 1
        #[arg(long, value_name = "ID", allow_hyphen_values = true)]
        project: String,
        /// Also recount, to find a lower cost and a number of extra voters with which a loser wins
        #[arg(long)]
        would_win: bool,
        #[command(flatten)]
        election: CountArguments,
    },
    /// Check a transcript against its election
    #[command(override_usage = "commonpurse verify [OPTIONS] <FILE>... <TRANSCRIPT>")]
    Verify {
        /// The election or the pots of one vote, and last the transcript: what `count --json` printed
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Count again only at the nearest shares, for some seconds. If that leaves any out, the winners are not
        /// confirmed, and the exit code is 3
        #[arg(long, overrides_with = "every_share")]
        quick: bool,
        /// Count again at every share that was tried, however long that takes [default]
        #[arg(long)]
        every_share: bool,
        #[command(flatten)]
        vote: VoteFlags,
        #[command(flatten)]
        input: InputFlags,
    },
    /// Test the count, the greedy outcome and the official result for the guarantee EJR+. It needs approval ballots,
    /// and several pots must be merged
    Audit(CountArguments),
    /// Count every vote in a folder under several rules, and print a CSV row of measures for each
    #[command(mut_arg("rule", |rule| rule.hide(true).conflicts_with("rules")))]
    Batch {
        /// A folder of .pb, .json and .zip files. The pots of one vote are counted together
        folder: PathBuf,
        /// The rules to count by [default: equal-shares,greedy]
        #[arg(long, value_name = "RULE,…", value_delimiter = ',', value_parser = one_of::<Rule>())]
        rules: Vec<String>,
        /// Take each file as a vote of its own
        #[arg(long, conflicts_with = "pots")]
        each_file: bool,
        /// Each pot of a vote counted on its own, or all as one election [default: separate]
        #[arg(long, value_name = "HOW", value_parser = one_of::<Pooling>())]
        pots: Option<String>,
        #[command(flatten)]
        rule: RuleFlags,
    },
    /// Put folders of elections into a built site, in place of those that it has
    Publish(super::publish::Flags),
    /// Print an election as a Pabulib .pb file, as JSON, or as a workbook
    Convert {
        /// The election, or its ballots, in any format that `count` reads
        file: PathBuf,
        /// The format to print
        #[arg(long, value_name = "FORMAT")]
        to: Format,
        /// Set a descriptive key, such as country=Poland. Give it once for each key
        #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
        meta: Vec<(String, String)>,
        #[command(flatten)]
        input: InputFlags,
    },
}

#[derive(Args)]
pub struct CountArguments {
    /// The election, or its ballots: .pb, JSON, CSV, TSV, xlsx, ods, typed lines, BLT or PrefLib. Several files,
    /// or a zip of them, are the pots of one vote
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Print JSON, with every amount exact
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub vote: VoteFlags,
    #[command(flatten)]
    pub input: InputFlags,
    #[command(flatten)]
    pub rule: RuleFlags,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    /// A .pb file with every ballot, key and column
    Pb,
    /// A .pb file to submit to Pabulib, without the blank ballots and the columns that it refuses
    PbSubmission,
    Json,
    Xlsx,
}

fn key_and_value(text: &str) -> Result<(String, String), String> {
    let (key, value) = text
        .split_once('=')
        .filter(|(key, _)| !key.trim().is_empty())
        .ok_or_else(|| say!("option-pair", text))?;
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}

fn one_of<Choice: Keyword>() -> PossibleValuesParser {
    PossibleValuesParser::new(Choice::ALL.iter().map(|choice| choice.keyword()))
}

#[derive(Args, Default)]
#[command(next_help_heading = "A whole vote")]
pub struct VoteFlags {
    /// Each file counted on its own, or all as one election [default: separate]
    #[arg(long, value_name = "HOW", value_parser = one_of::<Pooling>())]
    pots: Option<String>,
    /// With the number of voters who get nothing, and how far districts are from their part of the budget
    #[arg(long)]
    measures: bool,
    /// Which ballots are one person's, where ids are missing or in doubt: those with equal ids, none, or unknown
    #[arg(long, value_name = "WHICH", value_parser = one_of::<Join>())]
    join: Option<String>,
}

#[derive(Args, Default)]
#[command(next_help_heading = "Reading the file")]
pub struct InputFlags {
    /// A table of the projects: name, cost, and optionally id, category and description
    #[arg(long, value_name = "FILE")]
    pub projects: Option<PathBuf>,
    /// Use this budget in place of the file's
    #[arg(long, value_name = "AMOUNT", conflicts_with = "seats")]
    budget: Option<String>,
    /// Elect a committee of this size: every cost becomes 1
    #[arg(long, value_name = "K")]
    seats: Option<String>,
    /// Read the ballots as this kind
    #[arg(long, value_name = "KIND", value_parser = one_of::<BallotKind>())]
    ballots: Option<String>,
    /// The file's text encoding, such as windows-1250
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The file's decimal mark, where an amount such as 1,200 could mean two things
    #[arg(long, value_name = "MARK", value_parser = one_of::<DecimalMark>())]
    decimal: Option<String>,
    /// The workbook's sheet that holds the ballots
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The question or contest that is the vote: its heading, the part that its columns share, or "all"
    #[arg(long, value_name = "TEXT")]
    question: Option<String>,
    /// Count only the rows that have this value in this column [repeatable]
    #[arg(long, value_name = "COLUMN=VALUE")]
    only: Vec<String>,
    /// Answers that are no project. "unknown" stands for all that the table of projects lacks [repeatable]
    #[arg(long, value_name = "WORD,…")]
    ignore: Vec<String>,
    /// What stands between ballots on one line, or "none"
    #[arg(long, value_name = "SIGN")]
    separator: Option<String>,
    /// The points for each word that voters answered with, such as 'Yes=2,Maybe=1'
    #[arg(long, value_name = "WORDS")]
    answers: Option<String>,
    /// What columns hold, by heading or letter, such as 'Age=skip,C=list'. The roles are skip, project, list,
    /// item, points, rank, voters, id, person and time [repeatable]
    #[arg(long, value_name = "ROLES")]
    columns: Vec<String>,
    /// Whether rows are ballots, by their lines, such as '7=ballot,30=skip' [repeatable]
    #[arg(long, value_name = "ROLES")]
    rows: Vec<String>,
    /// Settle a doubt about the reading, with the word that its question gives [repeatable]
    #[arg(long, value_name = "WORD,…")]
    assume: Vec<String>,
    /// The line of the table's header, or 0 if it has none
    #[arg(long, value_name = "LINE")]
    header: Option<String>,
    /// Where one person seems to have voted twice, count only their last ballot
    #[arg(long)]
    keep_last: bool,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "The rules")]
pub struct RuleFlags {
    /// How winners are chosen [default: equal-shares]
    #[arg(long, value_parser = one_of::<Rule>())]
    rule: Option<String>,
    /// What a project is worth to a voter [default: points for score ballots, else cost]
    #[arg(long, value_parser = one_of::<Utility>())]
    utility: Option<String>,
    /// How far to raise the share while money is unspent [default: the file's rule, else exhaustive]
    #[arg(long, value_parser = one_of::<Raise>())]
    raise: Option<String>,
    /// Raise the share by this much at a time [default: 1, or less for a share under 10]
    #[arg(long, value_name = "AMOUNT")]
    step: Option<String>,
    /// How to spend what the rounds leave [default: the file's rule, else utilitarian]
    #[arg(long, value_parser = one_of::<Fill>())]
    fill: Option<String>,
    /// Adopt the greedy outcome if more voters prefer it
    #[arg(long, overrides_with = "no_compare")]
    compare: bool,
    /// Skip that comparison, even if the file's rule has it
    #[arg(long)]
    no_compare: bool,
    /// Steps that settle a tie, from cost, votes, order and lot:SEED [default: cost,votes,order]
    #[arg(long, value_name = "STEPS")]
    ties: Option<String>,
    /// Fund no project whose total is under this
    #[arg(long, value_name = "N")]
    min_votes: Option<String>,
    /// Apply each file's own minimum of votes and limits on spending. Merged pots have none
    #[arg(long)]
    own_limits: bool,
    /// Leave out each ballot that supports fewer projects than this
    #[arg(long, value_name = "N")]
    min_choices: Option<String>,
    /// Leave out each ballot that supports more projects than this
    #[arg(long, value_name = "N")]
    max_choices: Option<String>,
    /// Fund no project that costs more than R times its supporters' equal shares
    #[arg(long, value_name = "R")]
    max_cost_ratio: Option<String>,
    /// Fund at most one of these projects [repeatable]
    #[arg(long, value_name = "ID,ID,…")]
    exclusive: Vec<String>,
    /// Spend at most an amount, or a percentage of the budget, on a category [repeatable]
    #[arg(long, value_name = "NAME=AMOUNT|NAME=30%")]
    category_limit: Vec<String>,
}

pub fn options(input: &InputFlags, rule: &RuleFlags, vote: &VoteFlags) -> Result<Options, Error> {
    let options = unchecked(input, rule, vote)?;
    options.settings.check()?;
    Ok(options)
}

fn unchecked(input: &InputFlags, rule: &RuleFlags, vote: &VoteFlags) -> Result<Options, Error> {
    let compare = (rule.compare || rule.no_compare).then(|| rule.compare.to_string());
    let flags = [
        ("budget", &input.budget),
        ("seats", &input.seats),
        ("ballots", &input.ballots),
        ("encoding", &input.encoding),
        ("decimal", &input.decimal),
        ("sheet", &input.sheet),
        ("answers", &input.answers),
        ("question", &input.question),
        ("separator", &input.separator),
        ("header", &input.header),
        ("keep-last", &Some(input.keep_last.to_string())),
        ("rule", &rule.rule),
        ("utility", &rule.utility),
        ("raise", &rule.raise),
        ("step", &rule.step),
        ("fill", &rule.fill),
        ("compare", &compare),
        ("ties", &rule.ties),
        ("min-votes", &rule.min_votes),
        ("own-limits", &rule.own_limits.then(|| true.to_string())),
        ("min-choices", &rule.min_choices),
        ("max-choices", &rule.max_choices),
        ("max-cost-ratio", &rule.max_cost_ratio),
        ("pots", &vote.pots),
        ("measures", &Some(vote.measures.to_string())),
        ("join", &vote.join),
    ];
    let repeated = [
        ("columns", &input.columns),
        ("rows", &input.rows),
        ("assume", &input.assume),
        ("only", &input.only),
        ("ignore", &input.ignore),
        ("exclusive", &rule.exclusive),
        ("category-limit", &rule.category_limit),
    ];
    let repeated = repeated
        .into_iter()
        .flat_map(|(name, values)| values.iter().map(move |value| (name, value.as_str())));
    let mut given =
        flags.into_iter().filter_map(|(name, value)| Some((name, value.as_deref()?))).chain(repeated);
    given.try_fold(Options::new(), |options, (name, value)| options.with(name, value))
}

/// The options of each rule of a batch.
pub fn batch_options(
    rules: &[String],
    pots: Option<String>,
    flags: &RuleFlags,
) -> Result<Vec<Options>, Error> {
    let mut rules = Vec::from_iter(rules.iter().chain(&flags.rule).map(String::as_str));
    if rules.is_empty() {
        rules = vec![Rule::default().keyword(), Rule::Greedy.keyword()];
    }
    let vote = VoteFlags { pots, ..VoteFlags::default() };
    let of_rule = |rule: &str| {
        unchecked(&InputFlags::default(), &RuleFlags { rule: Some(rule.into()), ..flags.clone() }, &vote)
    };
    let mut all = rules.into_iter().map(of_rule).collect::<Result<Vec<_>, _>>()?;
    // The flags must suit one of the rules. The others pass over what they do not take.
    if all.iter().all(|options| options.settings.check().is_err()) {
        all[0].settings.check()?;
    }
    all.iter_mut().for_each(|options| options.settings = options.settings.defined());
    Ok(all)
}
