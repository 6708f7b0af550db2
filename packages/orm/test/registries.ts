import { afterAll, afterEach, beforeAll, beforeEach } from "vitest";
import { type AnyModel, createRegistry, type Registry } from "../src/index.ts";

/** A suite's registry. Its tables are made once and emptied after each test, and `statements` lists what a test ran. */
export function useRegistry<Models extends Record<string, AnyModel>>(
  createDatabase: () => Promise<string>,
  models: Models,
  { keepRows = false } = {},
) {
  let registry: Registry<Models>;
  const statements: string[] = [];
  beforeAll(async () => {
    registry = createRegistry({
      database: { url: await createDatabase(), onQuery: ({ sql }) => statements.push(sql) },
      models,
    });
    await registry.createAll();
  });
  beforeEach(() => {
    statements.length = 0;
  });
  afterEach(async () => {
    if (keepRows) return;
    for (const name of Object.keys(registry.models).reverse()) await registry.query(name).everyRow().delete();
  });
  afterAll(() => registry?.disconnect());

  const forward = (_: object, key: string) => {
    const value = registry[key];
    return typeof value === "function" ? value.bind(registry) : value;
  };
  return { db: new Proxy({}, { get: forward }) as Registry<Models>, statements };
}

/** Fills the library with three authors and four books. */
export async function stock(db) {
  const [ace, tor] = await db.Publisher.bulkCreate([{ name: "Ace" }, { name: "Tor" }]);
  const ursula = await db.Author.create({
    name: "Ursula K. Le Guin",
    born: "1929-10-21",
    password: "s3cret",
    publisher: ace,
  });
  const octavia = await db.Author.create({
    name: "Octavia Butler",
    born: "1947-06-22",
    mentor: ursula,
    publisher: tor,
  });
  const anon = await db.Author.create({ name: "Anonymous" });
  const [fantasy, space, classic] = await db.Tag.bulkCreate([
    { label: "fantasy" },
    { label: "space" },
    { label: "classic" },
  ]);
  const [earthsea, dispossessed, kindred, dawn] = await db.Book.bulkCreate([
    { title: "Earthsea", price: "9.90", year: 1968, author: ursula, tags: [fantasy, classic] },
    { title: "The Dispossessed", price: "10.00", year: 1974, author: ursula, tags: [classic, space] },
    { title: "Kindred", price: "100.5", year: 1979, author: octavia, tags: [classic] },
    { title: "Dawn", price: "8", author: octavia },
  ]);
  return { ace, tor, ursula, octavia, anon, fantasy, space, classic, earthsea, dispossessed, kindred, dawn };
}

/** What a promise is rejected with. */
export function failure(promise: Promise<unknown>) {
  return promise.then(
    () => Promise.reject(new Error("It did not fail.")),
    (error) => error,
  );
}
