CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- The text of a rule set, under its SHA-256 digest.
CREATE TABLE rule_text (
    id      text PRIMARY KEY,
    content bytea NOT NULL
);
SELECT make_append_only('rule_text');

-- Where a dossier stands now. What happened to it is in the append-only tables.
CREATE TABLE dossier (
    id                uuid PRIMARY KEY,
    organisation      text,
    at                timestamptz NOT NULL,
    revision          integer NOT NULL,
    status            text NOT NULL,
    -- Set while it awaits a decision.
    waiting_since     timestamptz,
    -- The revision last approved, and the flag whose administration may see it.
    approved_revision integer,
    flag              text,
    -- Names and numbers of the ship and its yard, folded for searching.
    search_text       text NOT NULL
);
CREATE INDEX dossier_order ON dossier (at, id);
CREATE INDEX dossier_organisation ON dossier (organisation, at, id);
CREATE INDEX dossier_status ON dossier (status, at, id);
CREATE INDEX dossier_flag ON dossier (flag, at, id) WHERE flag IS NOT NULL;
CREATE INDEX dossier_queue ON dossier (waiting_since, id) WHERE waiting_since IS NOT NULL;
-- A short pending list keeps the pause short for the writer that has to merge it.
CREATE INDEX dossier_search ON dossier USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256);
SELECT make_fixed_except('dossier', 'revision', 'status', 'waiting_since', 'approved_revision', 'flag', 'search_text');

CREATE TABLE revision (
    id              uuid PRIMARY KEY,
    dossier_id      uuid NOT NULL REFERENCES dossier,
    number          integer NOT NULL,
    stage           text NOT NULL,
    -- The revision with which this stage's verification began.
    stage_start     integer NOT NULL,
    actor           text NOT NULL,
    at              timestamptz NOT NULL,
    ship_name       text,
    hull_number     text,
    imo_number      text,
    ship_type       text,
    flag            text,
    rule_set        text NOT NULL,
    rule_digest     text NOT NULL,
    verdict         text NOT NULL,
    attained_eedi   text,
    required_eedi   text,
    margin_pct      double precision,
    -- "r:ID" for each rule that fired and "f:CODE" for each finding.
    terms           text[] NOT NULL,
    -- A line "|maker|model|EIAPP number|" for each named engine, folded for searching.
    engines         text,
    idempotency_key text,
    request_digest  text,
    UNIQUE (dossier_id, number)
);
CREATE UNIQUE INDEX revision_idempotency ON revision (actor, idempotency_key) WHERE idempotency_key IS NOT NULL;
CREATE INDEX revision_order ON revision (at, id);
CREATE INDEX revision_actor ON revision (actor, at, id);
CREATE INDEX revision_terms ON revision USING gin (terms) WITH (gin_pending_list_limit = 256);
CREATE INDEX revision_engines ON revision USING gin (engines gin_trgm_ops) WITH (gin_pending_list_limit = 256)
    WHERE engines IS NOT NULL;
SELECT make_append_only('revision');

CREATE TABLE revision_content (
    id          uuid PRIMARY KEY REFERENCES revision,
    dossier     bytea NOT NULL,
    result      bytea NOT NULL,
    -- The file as uploaded, unless it is the bytes of `dossier`.
    upload      bytea,
    -- The yard's own load table, where the rows came from one.
    power_table bytea
);
SELECT make_append_only('revision_content');

-- LZ4 costs a fraction of the default compression, but not every build of PostgreSQL has it.
DO $$
BEGIN
    ALTER TABLE revision_content ALTER dossier SET COMPRESSION lz4, ALTER result SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
    NULL;
END $$;
