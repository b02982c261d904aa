CREATE TABLE approval (
    id             uuid PRIMARY KEY REFERENCES decision,
    year           integer NOT NULL,
    serial         integer NOT NULL,
    public_code    text NOT NULL UNIQUE,
    dossier_id     uuid NOT NULL,
    revision       integer NOT NULL,
    stage          text NOT NULL,
    -- What identifies the ship across dossiers: its IMO number, or else its yard and hull number.
    imo_number     text,
    organisation   text,
    hull_key       text,
    ship_type      text,
    phase          integer,
    issued_flag    text,
    surveyor       text NOT NULL,
    at             timestamptz NOT NULL,
    log_index      bigint NOT NULL,
    -- Set when the ship must be reported to IMO under regulation 22.3.
    report_due     date,
    flag           text,
    status         text NOT NULL CHECK (status IN ('valid', 'superseded', 'withdrawn')),
    superseded_at  timestamptz,
    superseded_by  text,
    withdrawn_at   timestamptz,
    withdrawn_for  text,
    reported_on    date,
    UNIQUE (year, serial),
    FOREIGN KEY (dossier_id, revision) REFERENCES revision (dossier_id, number)
);
CREATE INDEX approval_order ON approval (at, id);
CREATE INDEX approval_dossier ON approval (dossier_id, at, id);
CREATE INDEX approval_flag ON approval (flag, at, id);
CREATE INDEX approval_imo_number ON approval (imo_number, at, id);
CREATE INDEX approval_hull ON approval (organisation, hull_key);
CREATE INDEX approval_type ON approval (ship_type, at, id);
CREATE INDEX approval_phase ON approval (phase, at, id);
CREATE INDEX approval_ended ON approval (status, at, id) WHERE status <> 'valid';
CREATE INDEX approval_report ON approval (flag, at, id) WHERE report_due IS NOT NULL AND status = 'valid';
SELECT make_fixed_except('approval', 'flag', 'status', 'superseded_at', 'superseded_by', 'withdrawn_at',
                         'withdrawn_for', 'reported_on');

CREATE TABLE flag_change (
    id         uuid PRIMARY KEY,
    dossier_id uuid NOT NULL REFERENCES dossier,
    old_flag   text,
    new_flag   text NOT NULL,
    -- Set when the change came with the approval of a revision that names the new flag.
    revision   integer,
    reason     text NOT NULL,
    actor      text NOT NULL,
    at         timestamptz NOT NULL
);
CREATE INDEX flag_change_dossier ON flag_change (dossier_id, at);
CREATE INDEX flag_change_old ON flag_change (old_flag, at);
SELECT make_append_only('flag_change');
