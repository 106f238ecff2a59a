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

type Table = 'categories' | 'products'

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

/** The tables of categories and products. */
export class CatalogStore {
  constructor(private readonly db: Database.Database) {
    if (this.all("SELECT name FROM sqlite_master WHERE name = 'categories'").length === 0)
      db.transaction(() => db.exec(SCHEMA_AND_SEED))()
  }

  category(slug: string): Item | undefined {
    return this.all('SELECT * FROM categories WHERE slug = ?', slug)[0]
  }

  product(slug: string): Product | undefined {
    return this.all<Product>('SELECT * FROM products WHERE slug = ?', slug)[0]
  }

  /** What lies directly in a category or, for `null`, at the top. */
  within(category: string | null): { categories: Item[]; products: Product[] } {
    return {
      categories: this.all('SELECT * FROM categories WHERE category IS ? ORDER BY name', category),
      products: this.all('SELECT * FROM products WHERE category IS ? ORDER BY name', category),
    }
  }

  slugs(table: Table): string[] {
    return this.all(`SELECT slug FROM ${table} ORDER BY slug`).map(({ slug }) => slug)
  }

  private all<Row = Item>(sql: string, ...params: (string | null)[]): Row[] {
    return this.db.prepare(sql).all(params) as Row[]
  }
}
