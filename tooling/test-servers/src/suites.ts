import { afterAll, beforeAll, describe, test } from "vitest";
import { createDatabase, type Dialect, type TestDatabase } from "./databases.ts";
import { howToInstall, isInstalled, type Requirement } from "./programs.ts";
import { askBroker, sharedServerUrl } from "./shared-servers.ts";

/** A suite that needs a program. Without it, the suite is skipped and named, or fails if servers are required. */
export function describeWith(requirement: Requirement, name: string, define: () => void): void {
  if (isInstalled(requirement)) {
    describe(name, define);
  } else if (process.env.IOLITE_TEST_REQUIRE_SERVERS === "1") {
    test(name, () => {
      throw new Error(howToInstall(requirement));
    });
  } else {
    describe.skip(name, async () => {
      define();
      await askBroker({ missing: requirement, suite: name });
    });
  }
}

export interface DatabaseSuite {
  readonly dialect: Dialect;
  /** Makes an empty database, which is dropped when the suite ends, and gives its URL. */
  createDatabase(): Promise<string>;
}

/** Defines a suite once for each database. */
export function describeDatabases(
  name: string,
  define: (suite: DatabaseSuite) => void,
  dialects: readonly Dialect[] = ["sqlite", "postgres", "mysql"],
): void {
  for (const dialect of dialects) {
    const suite = () => {
      const made: TestDatabase[] = [];
      // The server starts in a hook, so that its start is not charged to the first test's time.
      if (dialect !== "sqlite") beforeAll(async () => void (await sharedServerUrl(dialect)));
      afterAll(async () => void (await Promise.all(made.map((database) => database.drop()))));
      define({
        dialect,
        async createDatabase() {
          const database = await createDatabase(dialect);
          made.push(database);
          return database.url;
        },
      });
    };
    if (dialect === "sqlite") describe(`${name} on sqlite`, suite);
    else describeWith(dialect, `${name} on ${dialect}`, suite);
  }
}
