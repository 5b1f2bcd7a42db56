META
key;value
num_projects;2
num_votes;2
budget;1
vote_type;approval
rule;unknown
comment;#1: No official count decided this election. #2: Blank ballots that VOTES leaves out, each with its place and cells: 2|8
PROJECTS
project_id;cost;name
A;1;A
B;1;B
VOTES
voter_id;vote
7;A
9;A,B
