CREATE TABLE run (
    id        INTEGER PRIMARY KEY,
    command   TEXT NOT NULL,
    workbook  TEXT NOT NULL,           -- its full path; empty for the built-in one
    layout    TEXT NOT NULL,
    started   TEXT NOT NULL,
    previous  INTEGER REFERENCES run,  -- the run before it on the same workbook
    holds     INTEGER NOT NULL,
    caveats   INTEGER NOT NULL,
    fails     INTEGER NOT NULL,
    known     INTEGER NOT NULL,
    unchecked INTEGER NOT NULL,
    exit      INTEGER NOT NULL
) STRICT;

-- Each distinct finding, once, however many runs repeat it.
CREATE TABLE finding (
    id         INTEGER PRIMARY KEY,
    hash       BLOB NOT NULL UNIQUE,
    subject    TEXT NOT NULL,
    check_name TEXT NOT NULL,
    verdict    TEXT NOT NULL,
    source     TEXT NOT NULL,
    compared   INTEGER NOT NULL,
    line       INTEGER,
    text       TEXT,
    at         TEXT,                   -- n=17,k=3
    expected   TEXT,
    actual     TEXT,
    diagnosis  TEXT,
    known      TEXT,
    conjecture INTEGER NOT NULL,
    message    TEXT NOT NULL
) STRICT;
CREATE INDEX finding_by_subject ON finding (subject);

CREATE TABLE run_finding (
    run      INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    finding  INTEGER NOT NULL REFERENCES finding,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

-- What a run compared.
CREATE TABLE run_subject (
    run      INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    subject  TEXT NOT NULL,
    shape    TEXT NOT NULL,
    computed INTEGER REFERENCES term_list,
    source   TEXT,
    revision INTEGER,
    revised  TEXT,
    fetched  TEXT,
    data     INTEGER REFERENCES term_list,
    bfile    INTEGER REFERENCES term_list,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX run_subject_by_subject ON run_subject (subject, run);

-- The last verdict of each check that was made. An unchecked night leaves it as it was.
CREATE TABLE standing (
    workbook   TEXT NOT NULL,
    subject    TEXT NOT NULL,
    check_name TEXT NOT NULL,
    statement  BLOB NOT NULL,          -- a hash of its text
    fails      INTEGER NOT NULL,
    PRIMARY KEY (workbook, subject, check_name, statement)
) STRICT, WITHOUT ROWID;

-- What was different in a run.
CREATE TABLE change (
    run      INTEGER NOT NULL REFERENCES run,
    position INTEGER NOT NULL,
    subject  TEXT NOT NULL,
    kind     TEXT NOT NULL,
    message  TEXT NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
