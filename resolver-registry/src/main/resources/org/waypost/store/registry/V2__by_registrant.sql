-- For the staff pages, which list one registrant's records.
CREATE INDEX record_registrant ON record (registrant, serial);
CREATE INDEX record_withdrawn ON record (registrant, serial) WHERE withdrawn IS NOT NULL;
