-- Two users that one token of the sign-on provider has shown to be the same person. Each pair is held both ways round.
CREATE TABLE account_alias (
    account_id uuid NOT NULL REFERENCES account,
    alias_id   uuid NOT NULL REFERENCES account,
    PRIMARY KEY (account_id, alias_id)
);
SELECT make_append_only('account_alias');
