META
key;value
description;A keen voter runs out
num_projects;4
num_votes;6
budget;600
vote_type;scoring
currency;USD
PROJECTS
project_id;cost;name
garden;110;Garden
library;190;Library
stage;150;Stage
racks;170;Bike racks
VOTES
voter_id;vote;points
1;garden,library;5,5
2;garden,library,stage;2,1,2
3;garden,library,stage;2,1,2
4;garden,library,stage;2,1,2
5;library,racks;2,3
6;library,racks;2,3
