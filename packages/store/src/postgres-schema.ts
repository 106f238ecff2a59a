import { checkVersion, SCHEMA_VERSION } from './links.js'

/** What the store needs of a `pg` client or pool. */
export interface Queryable {
  query(sql: string, params?: unknown[]): Promise<{ rows: unknown[] }>
}

/** The channel on which each change is announced: with its source, or with `''` for "read everything". */
export const CHANNEL = 'linkweave_links'

// One statement, so one transaction. The lock lets several processes start on an empty database at once.
// Triggers announce the changes, so that links written with plain SQL spread too.
const CREATE = `DO $$ BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('linkweave_schema'));
  CREATE TABLE IF NOT EXISTS linkweave_schema (version integer NOT NULL);
  IF EXISTS (SELECT FROM linkweave_schema) THEN RETURN; END IF;
  INSERT INTO linkweave_schema VALUES (${SCHEMA_VERSION});
  CREATE TABLE linkweave_links (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    source text NOT NULL, rel text NOT NULL, href text NOT NULL, title text, link_group text,
    UNIQUE (source, rel, href)
  );
  CREATE OR REPLACE FUNCTION linkweave_announce() RETURNS trigger LANGUAGE plpgsql AS $body$ BEGIN
    IF TG_OP = 'TRUNCATE' THEN PERFORM pg_notify('${CHANNEL}', ''); RETURN NULL; END IF;
    IF TG_OP <> 'INSERT' THEN PERFORM pg_notify('${CHANNEL}', OLD.source); END IF;
    IF TG_OP <> 'DELETE' THEN PERFORM pg_notify('${CHANNEL}', NEW.source); END IF;
    RETURN NULL;
  END $body$;
  CREATE TRIGGER linkweave_rows AFTER INSERT OR UPDATE OR DELETE ON linkweave_links FOR EACH ROW EXECUTE FUNCTION linkweave_announce();
  CREATE TRIGGER linkweave_all AFTER TRUNCATE ON linkweave_links EXECUTE FUNCTION linkweave_announce();
END $$`

/** Creates the tables if they are missing, and refuses ones from a later release. */
export async function prepareTables(db: Queryable): Promise<void> {
  // Asked first, so that a role without the right to create can still use tables that exist.
  const { rows: found } = await db.query("SELECT 1 WHERE to_regclass('linkweave_schema') IS NOT NULL")
  if (found.length === 0) await db.query(CREATE)
  const { rows } = await db.query('SELECT version FROM linkweave_schema')
  checkVersion((rows[0] as { version: number } | undefined)?.version)
}
