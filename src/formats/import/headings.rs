//! What a column's heading says about it, in the languages of the places that use the method.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Id,
    Voter,
    Voters,
    Name,
    Person,
    Time,
    Project,
    Vote,
    Points,
    Rank,
    Cost,
    Budget,
    Category,
    Description,
    Total,
    /// Known to hold no votes.
    Aside,
}

const WORDS: [(Word, &str); 16] = [
    (
        Word::Id,
        "id,#,no,nr,number,lp,code,project id,projectid,project number,project no,candidate id,index,unnamed: 0",
    ),
    (
        Word::Voter,
        "voter,voter id,voterid,voter number,voter no,ballot id,ballot no,ballot number,respondent,respondent id,\
         response id,pupil,student,student id,participant,user,user id,person,member,wyborca,głosujący,uczeń,wähler,\
         schüler,kiezer,stemmer,leerling,votant,électeur,élève",
    ),
    (Word::Voters, "voters,count,number of voters,how many,weight,frequency,multiplicity,anzahl,aantal"),
    (Word::Name, "name,title,nazwa,tytuł,titel,naam,nom,titre"),
    (
        Word::Person,
        "email,e mail,mail,email address,e mail address,username,user name,authentication id,full name,first name,\
         last name,surname,your name,voter name,student name,pupil name,phone,imię,nazwisko,imię i nazwisko,\
         adres e mail,e mail adresse,vorname,nachname,e mailadres,adresse e mail,prénom",
    ),
    (
        Word::Time,
        "timestamp,time,date,start time,completion time,last modified time,submitted,submitted at,created at,\
         sygnatura czasowa,data,zeitstempel,startzeit,fertigstellungszeit,datum,tijdstempel,horodateur",
    ),
    (
        Word::Project,
        "project,projects,project name,project title,idea,ideas,proposal,proposals,option,item,candidate,candidates,\
         candidate name,alternative,projekt,projektname,pomysł,kandydat,idee,kandidat,voorstel,kandidaat,projet,candidat",
    ),
    (
        Word::Vote,
        "vote,votes,your vote,ballot,ballots,choice,choices,ranking,selection,approved,approvals,głos,głosy,stimme,\
         stimmen,stem,stemmen,choix",
    ),
    (Word::Points, "points,point,score,scores,rating,value,punkty,punkte,punten"),
    (Word::Rank, "rank,position,place,preference,order,miejsce,rang,platz,plaats"),
    (
        Word::Cost,
        "cost,costs,price,prices,amount,project cost,estimated cost,koszt,cena,kosten,preis,prijs,coût,cout,prix",
    ),
    (Word::Budget, "budget,total budget,budżet,begroting"),
    (Word::Category, "category,categories,kategoria,kategorie,categorie,catégorie"),
    (Word::Description, "description,details,opis,beschreibung,beschrijving,omschrijving"),
    (
        Word::Total,
        "total,totals,sum,grand total,total points,total votes,average,razem,suma,summe,gesamt,totaal,somme",
    ),
    (
        Word::Aside,
        "age,sex,gender,class,year,grade,group,district,neighborhood,neighbourhood,postcode,zip,zip code,comment,\
         comments,note,notes,remarks,feedback,quiz feedback,consent,wiek,płeć,klasa,uwagi,alter,klasse,leeftijd,klas,âge",
    ),
];

const CHOICE_WORDS: [&str; 9] =
    ["choice", "preference", "pick", "rank", "vote", "wybór", "wahl", "keuze", "choix"];

/// A text without what differs between two people's typing of it: case, spacing, and the forms of accents and quotes.
pub fn fold(text: &str) -> String {
    let plain = text.nfkc().flat_map(char::to_lowercase).map(|c| match c {
        '’' | '‘' => '\'',
        '“' | '”' | '„' => '"',
        '–' | '—' => '-',
        other => other,
    });
    plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn word(heading: &str) -> Option<Word> {
    // Most cells that are asked about are no heading, and long.
    if heading.len() > 60 {
        return None;
    }
    let bare = heading.split(['(', '[']).next().unwrap_or_default().replace(['_', '-'], " ");
    let folded = fold(bare.trim_matches(|c: char| c.is_whitespace() || ":?.*€$£".contains(c)));
    let priced_in = ["in eur", "in usd", "eur", "usd", "pln", "zł", "in"]
        .iter()
        .find_map(|unit| folded.strip_suffix(unit));
    let find = |text: &str| {
        WORDS.iter().find(|(_, words)| words.split(',').any(|word| word == text)).map(|(word, _)| *word)
    };
    // A Microsoft quiz has two of these for each question.
    let is_quiz_column = heading.starts_with("Points - ") || heading.starts_with("Feedback - ");
    find(&folded)
        .or_else(|| find(priced_in?.trim_end()).filter(|&word| word == Word::Cost))
        .or(is_quiz_column.then_some(Word::Aside))
}

/// The project in a Google Forms heading: `Question [Project]`.
pub fn bracketed(heading: &str) -> Option<&str> {
    let inside = heading.strip_suffix(']')?;
    let mut depth = 0;
    let start = inside.rfind(|c| {
        depth += i32::from(c == ']') - i32::from(c == '[');
        depth < 0
    })?;
    Some(inside[start + 1..].trim()).filter(|label| !label.is_empty())
}

/// Such as "1st choice".
pub fn names_a_choice(heading: &str) -> bool {
    let folded = fold(heading);
    let words: Vec<_> = folded.split(|c: char| !c.is_alphabetic()).collect();
    super::cells::ordinal(&folded).is_some() || words.iter().any(|word| CHOICE_WORDS.contains(word))
}

pub fn asks_who(heading: &str) -> bool {
    fold(heading).split(|c: char| !c.is_alphabetic()).any(|word| ["name", "email", "mail"].contains(&word))
}
