-- Fleet impact runs. They are working data, and no part of the record.
CREATE TABLE impact (
    id               uuid PRIMARY KEY,
    rule_set         text NOT NULL,
    rule_digest      text NOT NULL,
    actor            text NOT NULL,
    at               timestamptz NOT NULL,
    status           text NOT NULL DEFAULT 'running' CHECK (status IN ('running', 'done', 'cancelled', 'failed')),
    total            integer NOT NULL,
    examined         integer NOT NULL DEFAULT 0,
    changed          integer NOT NULL DEFAULT 0,
    verdicts_changed integer NOT NULL DEFAULT 0,
    -- The last dossier examined. Dossiers are taken in the order of their ids.
    last_dossier     uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000000',
    -- Until then a node is working on it. After that, any node may carry on.
    leased_until     timestamptz NOT NULL DEFAULT '-infinity',
    ended_at         timestamptz,
    failure          text
);
CREATE INDEX impact_order ON impact (at, id);
CREATE INDEX impact_running ON impact (at) WHERE status = 'running';

-- What one revision would come to. What it came to is in the revision.
CREATE TABLE impact_change (
    impact_id     uuid NOT NULL REFERENCES impact ON DELETE CASCADE,
    dossier_id    uuid NOT NULL,
    revision      integer NOT NULL,
    verdict       text,
    attained_eedi text,
    required_eedi text,
    margin_pct    double precision,
    -- Why there is no index: the findings that make it incomplete, or why it could not be evaluated at all.
    note          text,
    PRIMARY KEY (impact_id, dossier_id)
);
