import type Database from 'libsql'

/** A category or a product, with the slug of the category that it is in. */
export interface Item {
  readonly slug: string
  readonly name: string
  readonly category: string | null
}

/** A stored product. */
export interface Product extends Item {
  readonly cents: number
}

const SCHEMA_AND_SEED = `
  CREATE TABLE categories (slug TEXT PRIMARY KEY, name TEXT NOT NULL, category TEXT REFERENCES categories);
  CREATE TABLE products (
    slug TEXT PRIMARY KEY, name TEXT NOT NULL, category TEXT NOT NULL REFERENCES categories, cents INTEGER NOT NULL
  );
  INSERT INTO categories VALUES
    ('hardware', 'Hardware', NULL), ('fasteners', 'Fasteners', 'hardware'), ('bolts', 'Bolts', 'fasteners'),
    ('nuts', 'Nuts & washers', 'fasteners'), ('drives', 'Drives', NULL), ('bearings', 'Bearings', 'drives');
  INSERT INTO products VALUES
    ('hex-bolt-m8', 'Hex bolt M8', 'bolts', 35), ('eye-bolt-m10', 'Eye bolt M10', 'bolts', 240),
    ('wing-nut-m8', 'Wing nut M8', 'nuts', 28), ('rivet-set', 'Rivet set', 'fasteners', 1290),
    ('bearing-6204', 'Bearing 6204', 'bearings', 615), ('drive-belt', 'Drive belt', 'drives', 1850)`

// One statement checks and writes, so that two moves at once cannot make a loop either.
const MOVE = `
  WITH RECURSIVE inside (slug) AS (
    SELECT :slug UNION SELECT categories.slug FROM categories JOIN inside ON categories.category = inside.slug
  )
  UPDATE categories SET category = :into WHERE slug = :slug AND NOT EXISTS (SELECT 1 FROM inside WHERE slug = :into)`

/** The tables of categories and products. */
export class CatalogStore {
  constructor(private readonly db: Database.Database) {
    if (this.all("SELECT name FROM sqlite_master WHERE name = 'categories'").length === 0)
      db.transaction(() => db.exec(SCHEMA_AND_SEED))()
  }

  categories(): Item[] {
    return this.all('SELECT * FROM categories ORDER BY name COLLATE NOCASE')
  }

  products(): Product[] {
    return this.all('SELECT * FROM products ORDER BY name')
  }

  productsIn(category: string): Product[] {
    return this.all('SELECT * FROM products WHERE category = ? ORDER BY name', category)
  }

  product(slug: string): Product | undefined {
    return this.all<Product>('SELECT * FROM products WHERE slug = ?', slug)[0]
  }

  /** Adds a category, unless its slug is taken. */
  add({ slug, name, category }: Item): boolean {
    const insert = this.db.prepare('INSERT INTO categories VALUES (?, ?, ?) ON CONFLICT DO NOTHING')
    return insert.run([slug, name, category]).changes > 0
  }

  /** Moves a category into another or, for `null`, to the top, unless it would then lie inside itself. */
  move(slug: string, into: string | null): boolean {
    return this.db.prepare(MOVE).run({ slug, into }).changes > 0
  }

  private all<Row = Item>(sql: string, ...params: (string | null)[]): Row[] {
    return this.db.prepare(sql).all(params) as Row[]
  }
}
