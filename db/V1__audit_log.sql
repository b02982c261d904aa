-- Makes a table append-only: SELECT make_append_only('revision');
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'restrict_violation';
END $$;

CREATE FUNCTION make_append_only(target regclass) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %s '
                   'FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', target);
END $$;

-- One leaf of the RFC 9162 Merkle log.
CREATE TABLE audit_entry (
    index   bigint PRIMARY KEY,
    at      timestamptz NOT NULL,
    kind    text NOT NULL,
    actor   text NOT NULL,
    subject text NOT NULL,
    -- The exact bytes that were hashed: a JSON object that repeats the columns above and adds the details.
    leaf    bytea NOT NULL,
    -- 32 bytes each: the leaf's hash, then those of the subtrees of 2, 4, 8... leaves that end at this one.
    hashes  bytea NOT NULL
);
CREATE INDEX audit_entry_subject ON audit_entry (subject, index);
SELECT make_append_only('audit_entry');

-- Writers queue on this one row, so that indices have no gaps. A sequence would leave one at each rollback.
CREATE TABLE audit_head (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    log_id   uuid NOT NULL DEFAULT gen_random_uuid(),
    size     bigint NOT NULL DEFAULT 0,
    -- The hashes of the complete subtrees that make up the tree, smallest first.
    frontier bytea NOT NULL DEFAULT ''
);
INSERT INTO audit_head DEFAULT VALUES;
CREATE TRIGGER keep BEFORE DELETE OR TRUNCATE ON audit_head FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TABLE audit_checkpoint (
    size       bigint NOT NULL,
    root       bytea NOT NULL,
    at         timestamptz NOT NULL,
    public_key bytea NOT NULL,
    signature  bytea NOT NULL,
    PRIMARY KEY (size, public_key)
);
SELECT make_append_only('audit_checkpoint');

-- Appends in one round trip, because every other writer waits from here until the caller commits.
-- `members` is the rest of the leaf's JSON object, after the index and the time.
CREATE FUNCTION audit_append(new_kind text, new_actor text, new_subject text, members bytea) RETURNS audit_entry
LANGUAGE plpgsql AS $$
DECLARE
    entry audit_entry;
    peaks bytea;
    node  bytea;
    carry bigint;
BEGIN
    SELECT size, frontier INTO STRICT entry.index, peaks FROM audit_head WHERE only_row FOR NO KEY UPDATE;
    entry.at := clock_timestamp();
    entry.kind := new_kind;
    entry.actor := new_actor;
    entry.subject := new_subject;
    entry.leaf := convert_to(format('{"index":%s,"at":"%s",', entry.index,
        to_char(entry.at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')), 'UTF8') || members;
    node := sha256('\x00'::bytea || entry.leaf);
    entry.hashes := node;
    carry := entry.index;
    WHILE carry & 1 = 1 LOOP
        node := sha256('\x01'::bytea || substr(peaks, 1, 32) || node);
        peaks := substr(peaks, 33);
        entry.hashes := entry.hashes || node;
        carry := carry >> 1;
    END LOOP;
    INSERT INTO audit_entry VALUES (entry.*);
    UPDATE audit_head SET size = entry.index + 1, frontier = node || peaks WHERE only_row;
    RETURN entry;
END $$;
