-- Times are ISO 8601 text. Terms are decimal and comma-separated, so any size survives exactly.

CREATE TABLE entry (
    id            INTEGER PRIMARY KEY, -- 45 for A000045
    name          TEXT NOT NULL,
    data          TEXT NOT NULL,
    first_offset  INTEGER,
    second_offset INTEGER,
    keywords      TEXT NOT NULL,
    formulas      TEXT NOT NULL,       -- one a line
    links         TEXT NOT NULL,       -- one a line
    revision      INTEGER,
    revised       TEXT,
    detail        INTEGER NOT NULL,    -- 0: from the bulk files; 1: without offset and keywords; 2: whole
    copied        TEXT,                -- the date of the copy, where the source gives one
    name_copied   TEXT,                -- the same for the bulk file of names
    fetched       TEXT,                -- when the server last confirmed it
    etag          TEXT,
    last_modified TEXT
) STRICT;

-- Versions of an entry that a later one has replaced.
CREATE TABLE former_entry (
    id            INTEGER PRIMARY KEY,
    entry         INTEGER NOT NULL,
    name          TEXT NOT NULL,
    data          TEXT NOT NULL,
    first_offset  INTEGER,
    second_offset INTEGER,
    keywords      TEXT NOT NULL,
    formulas      TEXT NOT NULL,
    links         TEXT NOT NULL,
    revision      INTEGER,
    revised       TEXT,
    replaced      TEXT NOT NULL
) STRICT;
CREATE INDEX former_entry_by_entry ON former_entry (entry);

-- Each distinct list of terms, once, whether computed or published.
CREATE TABLE term_list (
    id          INTEGER PRIMARY KEY,
    hash        BLOB NOT NULL UNIQUE,
    first_index INTEGER NOT NULL,
    count       INTEGER NOT NULL,
    terms       TEXT NOT NULL
) STRICT;

-- Every version of an entry's b-file, in the order seen.
CREATE TABLE bfile_version (
    id       INTEGER PRIMARY KEY,
    entry    INTEGER NOT NULL,
    terms    INTEGER NOT NULL REFERENCES term_list,
    revision INTEGER,                  -- of the entry at the time
    seen     TEXT NOT NULL
) STRICT;
CREATE INDEX bfile_version_by_entry ON bfile_version (entry);

-- The current one.
CREATE TABLE bfile (
    entry         INTEGER PRIMARY KEY,
    terms         INTEGER NOT NULL REFERENCES term_list,
    fetched       TEXT,
    etag          TEXT,
    last_modified TEXT
) STRICT;

-- B-files that a run wrote before their terms were seen published.
CREATE TABLE bfile_written (
    entry   INTEGER NOT NULL,
    terms   INTEGER NOT NULL REFERENCES term_list,
    written TEXT NOT NULL,
    PRIMARY KEY (entry, terms)
) STRICT, WITHOUT ROWID;

-- Lets separate processes keep the crawl delay between them.
CREATE TABLE server (
    host         TEXT PRIMARY KEY,
    last_request INTEGER NOT NULL      -- Unix milliseconds
) STRICT, WITHOUT ROWID;

-- The bulk files that have been fetched and imported.
CREATE TABLE download (
    name          TEXT PRIMARY KEY,
    fetched       TEXT NOT NULL,
    etag          TEXT,
    last_modified TEXT
) STRICT, WITHOUT ROWID;
