META
key;value
description;Second choices count
num_projects;5
num_votes;12
budget;120
vote_type;ordinal
currency;USD
PROJECTS
project_id;cost;name
zoo;35;Zoo trip
film;45;Film night
games;34;Board games
picnic;60;Picnic
concert;50;Concert
VOTES
voter_id;vote
1;zoo,picnic,games
2;zoo,picnic,games
3;zoo,picnic,games
4;zoo,picnic,games
5;zoo,picnic,games
6;film,picnic,concert
7;film,picnic,concert
8;film,picnic,concert
9;film,picnic,concert
10;games,film,concert
11;games,film,concert
12;games,film,concert
