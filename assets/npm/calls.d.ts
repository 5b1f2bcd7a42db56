// What the functions take, and their overloads. What they give is put together from the generated types below.

/** The bytes of a file in any format that the command line reads, its text, or an election as an object. */
export type ElectionFile = Uint8Array | ArrayBuffer | string | Election | Vote;

/** An id. A number stands for its text. */
export type Id = string | number;

/** The shape of our JSON file. An amount may also be a number or a decimal, such as 12.5 or "12.5". */
export interface Election {
  title?: string;
  currency?: string;
  budget?: Amount | number | null;
  /** It may be left out only if the ballots are ticks. */
  kind?: BallotKind;
  /** Rules, named as the command line's flags. */
  options?: Record<string, string | number | boolean>;
  meta?: [string, string][];
  projects: { id: Id; name?: string; cost: Amount | number; columns?: [string, string][] }[];
  /** `choices` lists ticks or a ranking, or gives each project its points or rank. `voters` is 1 if left out. */
  ballots: { voters?: number; choices: readonly Id[] | Record<string, Amount | number> }[];
  voter_columns?: string[];
  /** Each voter's place in `ballots`, and their cells. */
  voters?: [number, string[]][];
}

/** The shape of our JSON file for a vote with pots. */
export interface Vote {
  title?: string;
  pots: { name: string; election: Election }[];
}

/** The module `workbooks.js`. */
export interface Workbooks {
  work(task: Uint8Array): Uint8Array;
}

/** How to read the file. Named as the command line's flags. */
export interface InputOptions {
  /** A table of projects, for a file that holds only ballots. */
  projects?: ElectionFile;
  budget?: string | number;
  seats?: string | number;
  ballots?: BallotKind;
  encoding?: string;
  decimal?: "point" | "comma";
  sheet?: string;
  /** The question or contest that is the vote, or "all". */
  question?: string;
  /** Such as "Status=Valid". */
  only?: string | string[];
  /** Answers that are no project. "unknown" stands for all that the table of projects lacks. */
  ignore?: string | string[];
  /** What stands between ballots on one line, or "none". */
  separator?: string;
  /** Such as "Yes=2,Maybe=1". */
  answers?: string;
  /** Such as "Age=skip,C=list". */
  columns?: string | string[];
  /** Whether rows are ballots, by their lines, such as "7=ballot,30=skip". */
  rows?: string | string[];
  /** Settles a doubt about the reading, with the word that its question gives. */
  assume?: string | string[];
  header?: string | number;
  "keep-last"?: boolean;
  keepLast?: boolean;
  /** Which ballots are one person's, where ids are missing or in doubt: those with equal ids, none, or not known. */
  join?: "ids" | "none" | "unknown";
}

/** How to read the file and count it. What is left out follows the file and the defaults. */
export interface Options extends InputOptions {
  rule?: Rule;
  utility?: Utility;
  raise?: Raise;
  step?: string | number;
  fill?: Fill;
  compare?: boolean;
  /** Such as "votes,cost" or ["votes", "lot:2027"]. */
  ties?: string | TieStep[];
  "min-votes"?: string | number;
  minVotes?: string | number;
  /** Applies each file's own minimum of votes and limits on spending. */
  "own-limits"?: boolean;
  ownLimits?: boolean;
  "min-choices"?: string | number;
  minChoices?: string | number;
  "max-choices"?: string | number;
  maxChoices?: string | number;
  "max-cost-ratio"?: string | number;
  maxCostRatio?: string | number;
  /** Groups of ids of which only one may win, such as [["A", "B"], ["C", "D"]] or "A,B;C,D". */
  exclusive?: string | string[] | string[][];
  /** Such as ["parks=5000", "roads=30%"]. */
  "category-limit"?: string | string[];
  categoryLimit?: string | string[];
  /** Adds `measures` and `districts` to the transcript. */
  measures?: boolean;
}

/** One file of a vote. Errors call it by its name, or else "File 1", "File 2" and so on. */
export type PotFile = ElectionFile | { name: string; file: ElectionFile };

/** For several files. `budget`, `seats` and `projects` describe one file, and are refused with more. */
export interface VoteOptions extends Options {
  /** Each file counted on its own, which is the default, or all as one election. */
  pots?: "separate" | "merged";
}

export type Transcript = PotTranscript & Measured;

/** All pots as one election. A project is "N:ID", where N is its file's place from 1. */
export type MergedTranscript = Transcript & {
  /** False only if the vote is not a real one. */
  simulated: boolean;
};

/** Each pot counted on its own. */
export type SeparateTranscript = Omit<SeparatePots, "pots"> & Measured & {
  /** False only if this count is the official outcome of every pot. */
  simulated: boolean;
  /** Each file's own transcript, with its own ids. */
  pots: Transcript[];
};

export type VoteTranscript = SeparateTranscript | MergedTranscript;

/** What an answer tells of the whole count. */
export type Answer = Pick<Measured, "simulated" | "measures">;

export type Receipt = Omit<Account, "pot" | "pots"> & Answer & {
  /** With separate pots: the account in each that the person voted in. The other amounts are their sums. */
  pots?: (Account & { pot: number })[];
};

export type Winner = Fate & Win & Answer & { funded: true };
export type Loser = Fate & Loss & Answer & { funded: false };
export type Explanation = Winner | Loser;
export type Audit = AuditedOutcomes & Answer;

/** One election, or the pots of one vote. */
export type Files = ElectionFile | readonly PotFile[];

// Each of these counts once. So ask about many voters or projects in one call.

/** Where each voter's money went. An id is the file's, or a number from 1 if it has none. */
export function receipt(files: Files, voters: readonly Id[], options?: VoteOptions): Receipt[];
export function receipt(files: Files, voter: Id, options?: VoteOptions): Receipt;
/** Who paid for a winner, or why a loser lost. With pots an id is "N:ID". */
export function explain(files: Files, projects: readonly Id[], options?: VoteOptions): Explanation[];
export function explain(files: Files, project: Id, options?: VoteOptions): Explanation;
/** As `explain`. For a loser it also recounts, to find a lower cost and more voters with which it wins. */
export function wouldWin(files: Files, projects: readonly Id[], options?: VoteOptions): Explanation[];
export function wouldWin(files: Files, project: Id, options?: VoteOptions): Explanation;
/** Tests the count, the greedy outcome and any official result for EJR+. The ballots must be ticks. */
export function audit(files: Files, options?: VoteOptions): Audit;
/** How many people get nothing, and how far each district is from its part of the budget. */
export function measures(files: Files, options?: VoteOptions): Measures;
/** Each repair that the files needed, and anything surprising in the result. */
export function notices(files: Files, options?: VoteOptions): string[];

// The overload for one file comes last, since `ReturnType` and `Parameters` read the last.

/** Counts the pots of one vote as one election. Refused input throws an `Error` that names the files. */
export function count(files: readonly PotFile[], options: VoteOptions & { pots: "merged" }): MergedTranscript;
/** Counts each pot of one vote on its own. Refused input throws an `Error` that names the files. */
export function count(files: readonly PotFile[], options?: VoteOptions & { pots?: "separate" }): SeparateTranscript;
export function count(files: readonly PotFile[], options?: VoteOptions): VoteTranscript;
/** Reads an election file and counts it. Refused input throws an `Error` with the cause and its line. */
export function count(file: ElectionFile, options?: Options): Transcript;

/** Checks a whole vote's transcript against its files. It throws an `Error` with the first thing that is wrong. */
export function verify(files: readonly PotFile[], transcript: VoteTranscript | string, options?: VoteOptions): void;
/** Checks a transcript against an election file. It throws an `Error` with the first thing that is wrong. */
export function verify(file: ElectionFile, transcript: Transcript | string, options?: InputOptions): void;
