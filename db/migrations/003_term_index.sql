-- The index by which entries are found from their terms.

-- Each row is a sorted list of 64-bit little-endian numbers: the fingerprint of a run of terms, then an A-number.
-- The bucket is their first 16 bits.
CREATE TABLE term_index (
    bucket   INTEGER PRIMARY KEY,
    postings BLOB NOT NULL
) STRICT;

-- Entries whose present terms are not in it yet. A search reads these too, so it never misses one.
CREATE TABLE unindexed (
    entry INTEGER PRIMARY KEY
) STRICT;

INSERT INTO unindexed SELECT id FROM entry WHERE data != '';

CREATE TRIGGER entry_gets_terms BEFORE INSERT ON entry
WHEN NEW.data != '' AND NEW.data IS NOT (SELECT data FROM entry WHERE id = NEW.id)
BEGIN
    INSERT OR REPLACE INTO unindexed VALUES (NEW.id);
END;

-- Counts the entries that a search covers without reading them.
CREATE INDEX entry_with_terms ON entry (id) WHERE data != '';
