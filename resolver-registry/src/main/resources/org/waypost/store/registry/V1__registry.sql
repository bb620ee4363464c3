-- Times are milliseconds since 1970. ${compact} is WITHOUT ROWID in SQLite, and else nothing.

-- One transaction. It holds the records whose serials are above the last change's, up to its own.
CREATE TABLE change (
  number BIGINT PRIMARY KEY,
  last_serial BIGINT NOT NULL,
  made BIGINT NOT NULL,
  -- Set after the commit, so that no harvester sees a record later than its datestamp.
  visible BIGINT,
  who TEXT NOT NULL,
  what TEXT NOT NULL
) ${compact};
CREATE INDEX change_visible ON change (visible, last_serial);

CREATE TABLE record (
  number ${key} PRIMARY KEY,
  serial BIGINT NOT NULL UNIQUE,
  id TEXT NOT NULL,
  registrant TEXT NOT NULL,
  collection TEXT NOT NULL,
  origin TEXT NOT NULL,
  issue BIGINT,
  withdrawn TEXT,
  created BIGINT NOT NULL,
  change BIGINT NOT NULL,
  metadata TEXT NOT NULL
);
CREATE UNIQUE INDEX record_id ON record (lower(id));
CREATE INDEX record_issue ON record (issue) WHERE issue IS NOT NULL;

-- Each state that a change has replaced.
CREATE TABLE version (
  record BIGINT NOT NULL,
  serial BIGINT NOT NULL,
  collection TEXT NOT NULL,
  withdrawn TEXT,
  change BIGINT NOT NULL,
  metadata TEXT NOT NULL,
  PRIMARY KEY (record, serial)
);

-- The first eight bytes of the SHA-256 of each key.
CREATE TABLE record_key (
  hash BIGINT NOT NULL,
  record BIGINT NOT NULL,
  PRIMARY KEY (hash, record)
) ${compact};

-- Every record is also in the set whose spec is empty. The source is empty unless it is harvested.
CREATE TABLE member (
  spec TEXT NOT NULL,
  serial BIGINT NOT NULL,
  source TEXT NOT NULL,
  article INTEGER NOT NULL,
  PRIMARY KEY (spec, serial)
) ${compact};

CREATE TABLE record_set (
  spec TEXT NOT NULL,
  source TEXT NOT NULL,
  name TEXT NOT NULL,
  PRIMARY KEY (spec, source)
);

CREATE TABLE issue (
  number BIGINT PRIMARY KEY,
  journal TEXT NOT NULL,
  owner TEXT NOT NULL,
  title TEXT NOT NULL,
  issn TEXT NOT NULL,
  eissn TEXT NOT NULL,
  volume TEXT NOT NULL,
  issue TEXT NOT NULL,
  year INTEGER NOT NULL,
  articles INTEGER NOT NULL,
  online INTEGER NOT NULL,
  forthcoming INTEGER NOT NULL,
  planned INTEGER NOT NULL
);
CREATE INDEX issue_journal ON issue (journal);

CREATE TABLE harvest (
  source TEXT PRIMARY KEY,
  -- The address, set and format that "since" is good for.
  request TEXT NOT NULL,
  since BIGINT NOT NULL,
  last_full BIGINT NOT NULL,
  started BIGINT NOT NULL,
  -- The run in progress holds the source until then, and keeps renewing that.
  held_until BIGINT NOT NULL,
  failed INTEGER NOT NULL,
  outcome TEXT NOT NULL
);
