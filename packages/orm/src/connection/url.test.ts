import { inspect } from "node:util";
import { withOrmSettings } from "@iolite/orm-settings";
import * as fc from "fast-check";
import pg from "pg";
import { expect, test } from "vitest";
import { Database } from "./database.ts";
import { parseDatabaseUrl } from "./url.ts";

const runs = { numRuns: 300 };
const part = fc.string({
  unit: fc.oneof(fc.constantFrom(..."@:/?#%+ \\"), fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 })),
  minLength: 1,
});

test.each([
  ["sqlite::memory:", ":memory:"],
  ["sqlite:///:memory:", ":memory:"],
  ["sqlite:./app.db", "./app.db"],
  ["sqlite://app.db", "app.db"],
  ["sqlite:///var/app.db", "/var/app.db"],
  ["sqlite:///C:/data/app.db", "C:/data/app.db"],
  ["SQLite:50% #1?.db", "50% #1?.db"],
])("%s is the file %s", (url, path) => {
  expect(parseDatabaseUrl(url)).toEqual({ dialect: "sqlite", path });
});

test("a server's URL gives back the parts that it was made of", async () => {
  const schemes = {
    postgres: "postgres",
    postgresql: "postgres",
    "postgresql+asyncpg": "postgres",
    mysql: "mysql",
    MariaDB: "mysql",
  };
  const parts = fc.record({
    user: part,
    password: part,
    database: part.filter((name) => !/^\.+$/.test(name)),
    host: fc.constantFrom("localhost", "127.0.0.1", "::1", "/var/run/postgresql"),
    port: fc.option(fc.integer({ min: 1, max: 65535 }), { nil: undefined }),
  });
  await fc.assert(
    fc.property(fc.constantFrom(...Object.keys(schemes)), parts, (scheme, given) => {
      const [user, password, database, name] = [given.user, given.password, given.database, given.host].map(
        encodeURIComponent,
      );
      const host = given.host === "::1" ? "[::1]" : name;
      const address = parseDatabaseUrl(
        `${scheme}://${user}:${password}@${host}${given.port ? `:${given.port}` : ""}/${database}?a=b`,
      );
      expect(address).toMatchObject({ ...given, dialect: schemes[scheme] });
      // The client is only made, never connected.
      const client = new pg.Client({ connectionString: address.driverUrl });
      expect([client.user, client.password]).toEqual([given.user, given.password]);
    }),
    runs,
  );
});

test("a password that was not escaped is read with the right host, or refused without being repeated", async () => {
  await fc.assert(
    fc.property(fc.constantFrom("", "123"), part, (digits, text) => {
      let outcome: unknown;
      try {
        outcome = parseDatabaseUrl(`postgres://ada:${digits}${text}hunter2@localhost/app`).host;
      } catch (error) {
        expect(inspect(error)).not.toContain("hunter2");
        outcome = error.code;
      }
      expect(["localhost", "IOLITE_ORM_URL_INVALID"]).toContain(outcome);
    }),
    runs,
  );
});

test.each(["?a=b", "123?a=b&c", "/x?a=", "p@ss?a="])("the bare password %s does not choose the host", (password) => {
  expect(() => parseDatabaseUrl(`postgres://ada:${password}@localhost/app`)).toThrow("cannot be read");
});

test("a value in the query may hold an @", () => {
  expect(parseDatabaseUrl("postgres://db/app?user=ada@corp&sslrootcert=/etc/ca.pem").host).toBe("db");
});

test("a PostgreSQL URL may have a user and no host", () => {
  expect(parseDatabaseUrl("postgres://ada@/app?host=/tmp")).toMatchObject({
    user: "ada",
    host: undefined,
    database: "app",
  });
});

test.each([undefined, "", "app.db", "sqlite:", "redis://localhost", "postgres:app", "mysql://h:port/app"])(
  "%s is refused",
  (url) => {
    expect(() => parseDatabaseUrl(url)).toThrow("IOLITE_ORM_URL_INVALID");
  },
);

test("the settings add schemes", () => {
  const parse = () => parseDatabaseUrl("cockroach://localhost/app");
  expect(withOrmSettings({ postgresDialects: ["cockroach"] }, parse)).toMatchObject({
    driverUrl: "postgres://localhost/app",
  });
});

test("printing a database shows no password", () => {
  expect(inspect(new Database("postgres://ada:hunter2@localhost/app"), { depth: 9 })).not.toContain("hunter2");
});
