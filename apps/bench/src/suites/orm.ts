import { deepStrictEqual } from "node:assert";
import { createDatabase } from "@iolite/test-servers/servers";
import { median, ROUNDS } from "../measure/rounds.ts";
import type { Queries } from "../orm/contract.ts";
import { openDrizzlePostgres } from "../orm/drizzle-postgres.ts";
import { openDrizzleSqlite } from "../orm/drizzle-sqlite.ts";
import { BOOKS, openIolite } from "../orm/iolite.ts";
import { openRawPostgres, openRawSqlite } from "../orm/raw.ts";
import { report } from "../report.ts";

const SLICE_MS = 250;
const EVENTS = Array.from({ length: 10_000 }, (_, n) => ({ name: `Event ${n}`, amount: n, done: n % 2 === 0 }));

type Job = (queries: Queries, turn: number) => unknown;

const JOBS: Record<string, Job> = {
  "one row by id": (queries, turn) => queries.byId(1 + (turn % BOOKS)),
  "a filtered list of 100": (queries, turn) => queries.list(1950 + (turn % 20)),
  "100 rows with two relations": (queries) => queries.withRelations(),
  "10,000 rows inserted": (queries) => queries.insert(EVENTS),
};

const PEERS = {
  sqlite: { drizzle: openDrizzleSqlite, raw: openRawSqlite },
  postgres: { drizzle: openDrizzlePostgres, raw: openRawPostgres },
};

/** Queries per second, one at a time, on one database. The three libraries take short turns. */
export async function orm(only: readonly string[]): Promise<void> {
  for (const dialect of ["sqlite", "postgres"] as const) {
    if (only.length && !only.includes(dialect)) continue;
    const database = await createDatabase(dialect);
    try {
      await using own = await openIolite(database.url);
      await using drizzle = PEERS[dialect].drizzle(database.url);
      await using raw = await PEERS[dialect].raw(database.url);
      for (const [title, job] of Object.entries(JOBS)) {
        deepStrictEqual(withoutNewIds(await job(own, 1)), withoutNewIds(await job(drizzle, 1)));
        const rate = (queries: Queries) => own.reset().then(() => rateOf(job, queries));
        const rounds = [];
        for (let round = 0; round <= 2 * ROUNDS; round++) {
          rounds.push({ own: await rate(own), drizzle: await rate(drizzle), raw: await rate(raw) });
        }
        // The first round is the warm-up.
        const measured = rounds.slice(1);
        const ratio = (name: "own" | "raw") => median(measured.map((round) => round[name] / round.drizzle));
        report(`${dialect}, ${title}: iolite / drizzle`, ratio("own"), { atLeast: 1.1 });
        report(`${dialect}, ${title}: raw driver / drizzle`, ratio("raw"));
      }
    } finally {
      await database.drop();
    }
  }
}

async function rateOf(job: Job, queries: Queries): Promise<number> {
  const began = performance.now();
  let turns = 0;
  while (performance.now() - began < SLICE_MS) await job(queries, turns++);
  return turns / (performance.now() - began);
}

/** Each insert gets later ids than the last, and the order of a book's reviews is left to the database. */
function withoutNewIds(result: unknown): unknown {
  return JSON.parse(JSON.stringify(result), (key, value) => {
    if (key === "reviews") return value.toSorted((a: { id: number }, b: { id: number }) => a.id - b.id);
    return value?.amount === undefined ? value : { ...value, id: 0 };
  });
}
