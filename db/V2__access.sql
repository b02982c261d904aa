-- For a table that holds present state: its rows stay, and only the named columns may change.
CREATE FUNCTION refuse_other_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF to_jsonb(NEW) - TG_ARGV IS DISTINCT FROM to_jsonb(OLD) - TG_ARGV THEN
        RAISE EXCEPTION 'In %, only % may change', TG_TABLE_NAME, array_to_string(TG_ARGV, ', ')
            USING ERRCODE = 'restrict_violation';
    END IF;
    RETURN NEW;
END $$;

CREATE FUNCTION make_fixed_except(target regclass, VARIADIC changeable text[]) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('CREATE TRIGGER keep BEFORE DELETE OR TRUNCATE ON %s '
                   'FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', target);
    EXECUTE format('CREATE TRIGGER fixed BEFORE UPDATE ON %s FOR EACH ROW EXECUTE FUNCTION refuse_other_change(%s)',
                   target, array_to_string(changeable, ', '));
END $$;

CREATE TABLE account (
    id            uuid PRIMARY KEY,
    -- How the record names this person. It never changes.
    login         text NOT NULL UNIQUE,
    name          text NOT NULL,
    role          text NOT NULL CHECK (role IN ('yard', 'surveyor', 'auditor', 'flag', 'admin')),
    organisation  text CHECK (role <> 'yard' OR organisation IS NOT NULL),
    flag          text CHECK (role <> 'flag' OR flag IS NOT NULL),
    password_hash text,
    -- The issuer and subject of a user who signs in through OIDC.
    oidc_identity text UNIQUE,
    disabled      boolean NOT NULL,
    at            timestamptz NOT NULL
);
CREATE INDEX account_order ON account (at, id);
CREATE INDEX account_name ON account (name);
SELECT make_fixed_except('account', 'name', 'role', 'organisation', 'flag', 'password_hash', 'disabled');

CREATE TABLE token (
    id            uuid PRIMARY KEY,
    account_id    uuid NOT NULL REFERENCES account,
    digest        text NOT NULL UNIQUE,
    label         text NOT NULL,
    from_settings boolean NOT NULL,
    at            timestamptz NOT NULL,
    expires_at    timestamptz,
    revoked_at    timestamptz
);
CREATE INDEX token_account ON token (account_id, at, id);
SELECT make_fixed_except('token', 'revoked_at');

-- The two tables below are working state shared by the replicas. They are no part of the record.
CREATE TABLE browser_session (
    digest     text PRIMARY KEY,
    account_id uuid NOT NULL REFERENCES account,
    expires_at timestamptz NOT NULL
);
CREATE INDEX browser_session_account ON browser_session (account_id);
CREATE INDEX browser_session_expiry ON browser_session (expires_at);

CREATE TABLE sign_in_attempt (
    source   text PRIMARY KEY,
    attempts integer NOT NULL,
    ends_at  timestamptz NOT NULL
);
CREATE INDEX sign_in_attempt_expiry ON sign_in_attempt (ends_at);
