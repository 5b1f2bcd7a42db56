/** A whole number or a reduced fraction, such as "10" or "100/33". */
export type Amount = string;

/** The bytes of a file in any format that the command line reads, or its text. */
export type ElectionFile = Uint8Array | ArrayBuffer | string;

/** The module `workbooks.js`. */
export interface Workbooks {
  work(task: Uint8Array): Uint8Array;
}

export type BallotKind = "approval" | "score" | "ranked";
export type Rule = "equal-shares" | "greedy" | "spent-score";
export type Utility = "cost" | "points";
export type Raise = "none" | "exhaustive" | "overspend" | "highest";
export type Fill = "none" | "utilitarian" | "spent-score" | "phragmen";
export type TieStep = "cost" | "votes" | "order" | `lot:${string}`;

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
  /** Such as "Yes=2,Maybe=1". */
  answers?: string;
  /** Such as "Age=skip,C=list". */
  columns?: string;
  header?: string | number;
  "keep-last"?: boolean;
  keepLast?: boolean;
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
}

export interface Round {
  project: string;
  phase: "free" | "equal-shares" | "utilitarian" | "spent-score" | "phragmen" | "greedy";
  cap?: Amount;
  position?: number;
  factor?: Amount;
  credit?: Amount;
  from_common_budget?: Amount;
  tie?: { rivals: number; with: string[]; settled_by: TieStep };
}

export interface Outcome {
  share: Amount;
  spent: Amount;
  winners: string[];
  rounds: Round[];
  raising?: {
    step: Amount;
    spent_at_base: Amount;
    stopped: "all-fit" | "nothing-else-fits" | "next-overspends" | "all-higher-overspend";
    next?: { share: Amount; spent: Amount };
  };
}

export interface Transcript extends Outcome {
  format: 1;
  /** A SHA-256 fingerprint of the election. */
  election: string;
  ballots: BallotKind;
  budget: Amount;
  voters: number;
  options: {
    rule: Rule;
    utility: Utility;
    raise: Raise;
    step: Amount | null;
    fill: Fill;
    compare: boolean;
    ties: TieStep[];
    min_votes: Amount;
  };
  totals: Record<string, Amount>;
  comparison?: { for_outcome: number; for_greedy: number };
  set_aside?: Outcome;
}
