//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand};

use crate::election::{BallotKind, Fill, Keyword, Raise, Rule, Utility};
use crate::formats::DecimalMark;
use crate::{Error, Options};

/// An exact count of the Method of Equal Shares.
#[derive(Parser)]
#[command(name = "commonpurse", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Count an election
    Count {
        /// A Pabulib .pb file
        file: PathBuf,
        /// Print the transcript in place of a table
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        input: InputFlags,
        #[command(flatten)]
        rule: RuleFlags,
    },
    /// Check a transcript against its election
    Verify {
        /// A Pabulib .pb file
        file: PathBuf,
        /// What `count --json` printed
        transcript: PathBuf,
        /// Count again at every share that was tried, however long that takes
        #[arg(long)]
        every_share: bool,
        #[command(flatten)]
        input: InputFlags,
    },
    /// Test the count, the greedy outcome and the official result for the guarantee EJR+
    Audit {
        /// A Pabulib .pb file with approval ballots
        file: PathBuf,
        #[command(flatten)]
        input: InputFlags,
        #[command(flatten)]
        rule: RuleFlags,
    },
}

fn one_of<Choice: Keyword>() -> PossibleValuesParser {
    PossibleValuesParser::new(Choice::ALL.iter().map(|choice| choice.keyword()))
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file")]
pub struct InputFlags {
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
}

#[derive(Args, Default)]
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
}

pub fn options(input: &InputFlags, rule: &RuleFlags) -> Result<Options, Error> {
    let compare = (rule.compare || rule.no_compare).then(|| rule.compare.to_string());
    let flags = [
        ("budget", &input.budget),
        ("seats", &input.seats),
        ("ballots", &input.ballots),
        ("encoding", &input.encoding),
        ("decimal", &input.decimal),
        ("rule", &rule.rule),
        ("utility", &rule.utility),
        ("raise", &rule.raise),
        ("step", &rule.step),
        ("fill", &rule.fill),
        ("compare", &compare),
        ("ties", &rule.ties),
        ("min-votes", &rule.min_votes),
    ];
    let mut given = flags.into_iter().filter_map(|(name, value)| Some((name, value.as_deref()?)));
    given.try_fold(Options::new(), |options, (name, value)| options.with(name, value))
}
