-- A file is stored once, in parts, under "DIGEST/PART".
CREATE TABLE document_part (
    id      text PRIMARY KEY,
    content bytea NOT NULL
);
ALTER TABLE document_part ALTER content SET STORAGE EXTERNAL;
SELECT make_append_only('document_part');

CREATE TABLE document (
    id         uuid PRIMARY KEY,
    dossier_id uuid NOT NULL REFERENCES dossier,
    revision   integer NOT NULL,
    stage      text NOT NULL,
    kind       text NOT NULL,
    file_name  text NOT NULL,
    size       bigint NOT NULL,
    digest     text NOT NULL,
    actor      text NOT NULL,
    at         timestamptz NOT NULL
);
CREATE INDEX document_dossier ON document (dossier_id, at, id);
SELECT make_append_only('document');

-- The latest mark on a point says whether it is closed.
CREATE TABLE survey_mark (
    id         uuid PRIMARY KEY,
    dossier_id uuid NOT NULL REFERENCES dossier,
    revision   integer NOT NULL,
    stage      text NOT NULL,
    point      text NOT NULL,
    closed     boolean NOT NULL,
    date       date NOT NULL,
    remark     text,
    actor      text NOT NULL,
    at         timestamptz NOT NULL
);
CREATE INDEX survey_mark_dossier ON survey_mark (dossier_id, at, id);
SELECT make_append_only('survey_mark');

CREATE TABLE decision (
    id         uuid PRIMARY KEY,
    dossier_id uuid NOT NULL,
    revision   integer NOT NULL,
    kind       text NOT NULL CHECK (kind IN ('approve', 'return', 'reject', 'withdraw', 'reopen')),
    reason     text NOT NULL,
    actor      text NOT NULL,
    at         timestamptz NOT NULL,
    FOREIGN KEY (dossier_id, revision) REFERENCES revision (dossier_id, number)
);
CREATE INDEX decision_dossier ON decision (dossier_id, at, id);
CREATE INDEX decision_order ON decision (at, id);
CREATE INDEX decision_actor ON decision (actor, at, id);
SELECT make_append_only('decision');

CREATE TABLE waiver (
    id          uuid PRIMARY KEY,
    decision_id uuid NOT NULL REFERENCES decision,
    position    integer NOT NULL,
    code        text NOT NULL,
    pointer     text,
    reason      text NOT NULL,
    UNIQUE (decision_id, position)
);
CREATE INDEX waiver_code ON waiver (code, decision_id);
SELECT make_append_only('waiver');
