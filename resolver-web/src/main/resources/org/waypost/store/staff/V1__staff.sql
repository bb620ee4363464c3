-- Times are milliseconds since 1970, and days are counted from then.

CREATE TABLE account (
  name TEXT PRIMARY KEY,
  -- Empty for an administrator.
  registrant TEXT NOT NULL,
  role TEXT NOT NULL,
  password_hash TEXT NOT NULL
);

-- Only the token's SHA-256, so that a backup signs nobody in.
CREATE TABLE session (
  token_hash TEXT PRIMARY KEY,
  account TEXT NOT NULL,
  expires BIGINT NOT NULL
);

-- Sign-ins since the last good one, by 20 bits of the name's hash: people type passwords as names.
CREATE TABLE attempt (
  bucket INTEGER PRIMARY KEY,
  tries INTEGER NOT NULL,
  made BIGINT NOT NULL
);

CREATE TABLE audit (
  number ${key} PRIMARY KEY,
  made BIGINT NOT NULL,
  who TEXT NOT NULL,
  action TEXT NOT NULL,
  detail TEXT NOT NULL
);

CREATE TABLE problem (
  number ${key} PRIMARY KEY,
  made BIGINT NOT NULL,
  target TEXT NOT NULL,
  package TEXT NOT NULL,
  link TEXT NOT NULL,
  openurl TEXT NOT NULL,
  title TEXT NOT NULL,
  kind TEXT NOT NULL,
  comment TEXT NOT NULL,
  settled INTEGER NOT NULL
);
CREATE INDEX problem_target ON problem (target, number);

-- What name and detail hold depends on the kind: see org.waypost.usage.Kind.
CREATE TABLE tally (
  kind TEXT NOT NULL,
  day INTEGER NOT NULL,
  name TEXT NOT NULL,
  detail TEXT NOT NULL,
  requests BIGINT NOT NULL,
  fulltext BIGINT NOT NULL,
  clicks BIGINT NOT NULL,
  PRIMARY KEY (kind, day, name, detail)
) ${compact};

-- The batches of counts that have been added, so that one sent again is not added twice.
CREATE TABLE tally_batch (
  id TEXT PRIMARY KEY,
  day INTEGER NOT NULL
) ${compact};
