import { LinkweaveError } from '@linkweave/core'
import { checkVersion, SCHEMA_VERSION } from './links.js'

/** What the store needs of a `pg` client or pool. */
export interface Queryable {
  query(sql: string, params?: unknown[]): Promise<{ rows: unknown[] }>
}

/** Where a store's links are, as quoted SQL names. */
export interface Tables {
  readonly links: string
  /** Announces each change: with its source, or with `''` for "read everything". */
  readonly channel: string
}

// Every schema announces on this one, since it is all that linkweave 0.1.0 listens to, and all that its
// triggers notify. Each also has a channel of its own, so that its stores do not hear the others.
const SHARED_CHANNEL = 'linkweave_links'
const ownChannel = (schemaSql: string): string => `'${SHARED_CHANNEL}_' || hashtext(${schemaSql})`
const MAX_NAME_BYTES = 63

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`

// Triggers announce the changes, so that links written with plain SQL spread too.
const create = (schema: string): string => `
  CREATE TABLE ${schema}.linkweave_schema (version integer NOT NULL);
  INSERT INTO ${schema}.linkweave_schema VALUES (${SCHEMA_VERSION});
  CREATE TABLE ${schema}.linkweave_links (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    source text NOT NULL, rel text NOT NULL, href text NOT NULL, title text, link_group text,
    UNIQUE (source, rel, href)
  );
  CREATE OR REPLACE FUNCTION ${schema}.linkweave_announce() RETURNS trigger LANGUAGE plpgsql AS $body$
  DECLARE channel text;
  BEGIN
    FOREACH channel IN ARRAY ARRAY['${SHARED_CHANNEL}', ${ownChannel('TG_TABLE_SCHEMA')}] LOOP
      IF TG_OP = 'TRUNCATE' THEN PERFORM pg_notify(channel, ''); END IF;
      IF TG_OP IN ('UPDATE', 'DELETE') THEN PERFORM pg_notify(channel, OLD.source); END IF;
      IF TG_OP IN ('UPDATE', 'INSERT') THEN PERFORM pg_notify(channel, NEW.source); END IF;
    END LOOP;
    RETURN NULL;
  END $body$;
  CREATE TRIGGER linkweave_rows AFTER INSERT OR UPDATE OR DELETE ON ${schema}.linkweave_links
    FOR EACH ROW EXECUTE FUNCTION ${schema}.linkweave_announce();
  CREATE TRIGGER linkweave_all AFTER TRUNCATE ON ${schema}.linkweave_links
    EXECUTE FUNCTION ${schema}.linkweave_announce()`

// A query of the catalog sees tables that were made while it waited for the lock; to_regclass() may not.
const FIND = `SELECT nspname AS name FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relname = 'linkweave_schema' AND (nspname = $1 OR $1 IS NULL AND nspname = ANY(current_schemas(true)))
  ORDER BY array_position(current_schemas(true), nspname) LIMIT 1`
const FIND_CHANNEL = `SELECT ${ownChannel('$1::text')} AS name FROM pg_trigger JOIN pg_proc p ON p.oid = tgfoid
  WHERE tgrelid = $2::regclass AND proname = 'linkweave_announce' AND prosrc LIKE '%hashtext(TG_TABLE_SCHEMA)%'`

/** Refuses a schema name that Postgres would reject, or cut short into another's. */
export function checkSchemaName(schema: unknown): void {
  if (schema === undefined) return
  const isText =
    typeof schema === 'string' && schema !== '' && !schema.includes('\0') && schema.isWellFormed()
  if (isText && new TextEncoder().encode(schema).length <= MAX_NAME_BYTES) return
  const fix = `Pass a name of 1 to ${MAX_NAME_BYTES} bytes, without a NUL, or leave the option out.`
  throw new LinkweaveError('invalid_option', `postgresLinks(): "schema" cannot name a schema. ${fix}`)
}

async function nameFrom(db: Queryable, sql: string, ...params: unknown[]): Promise<string | undefined> {
  return ((await db.query(sql, params)).rows[0] as { name: string | null } | undefined)?.name ?? undefined
}

async function createTables(db: Queryable, wanted: string | undefined): Promise<string> {
  // The lock lets several processes start on an empty database at once.
  await db.query("SELECT pg_advisory_xact_lock(hashtext('linkweave_schema'))")
  const madeMeanwhile = await nameFrom(db, FIND, wanted)
  if (madeMeanwhile) return madeMeanwhile
  const schema = wanted ?? (await nameFrom(db, 'SELECT current_schema() AS name'))
  if (!schema) {
    const problem = 'no schema on the search_path exists. Create one, or pass the "schema" option.'
    throw new LinkweaveError('store_failed', `postgresLinks(): ${problem}`)
  }
  // IF NOT EXISTS would need the right to create schemas even for one that is there.
  if (!(await nameFrom(db, 'SELECT nspname AS name FROM pg_namespace WHERE nspname = $1', schema)))
    await db.query(`CREATE SCHEMA ${quote(schema)}`)
  await db.query(create(quote(schema)))
  return schema
}

/** Finds or creates the tables, and refuses ones from a later release. Needs a READ COMMITTED transaction. */
export async function prepareTables(db: Queryable, wanted: string | undefined): Promise<Tables> {
  // Asked first, so that a role without the right to create can still use tables that exist.
  const schema = (await nameFrom(db, FIND, wanted)) ?? (await createTables(db, wanted))
  const { rows } = await db.query(`SELECT version FROM ${quote(schema)}.linkweave_schema`)
  checkVersion((rows[0] as { version: number } | undefined)?.version)
  const links = `${quote(schema)}.linkweave_links`
  return { links, channel: quote((await nameFrom(db, FIND_CHANNEL, schema, links)) ?? SHARED_CHANNEL) }
}
