-- A database and two roles for an outside PostgreSQL. Run it once with psql, as a superuser, with
-- EEDI_OWNER_PASSWORD and EEDI_DB_PASSWORD in the environment.
\getenv owner_password EEDI_OWNER_PASSWORD
\getenv service_password EEDI_DB_PASSWORD

-- Owns the tables. Only `eedi migrate` signs in as it.
CREATE ROLE eedi_owner LOGIN PASSWORD :'owner_password';
-- The service. It cannot create, alter, drop or truncate, nor turn off the triggers that keep the record append-only.
CREATE ROLE eedi_service LOGIN PASSWORD :'service_password';
CREATE DATABASE eedi OWNER eedi_owner ENCODING 'UTF8' TEMPLATE template0;

\connect eedi
REVOKE ALL ON DATABASE eedi FROM PUBLIC;
REVOKE CREATE ON SCHEMA public FROM PUBLIC;
GRANT CONNECT ON DATABASE eedi TO eedi_service;
ALTER DEFAULT PRIVILEGES FOR ROLE eedi_owner GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO eedi_service;
