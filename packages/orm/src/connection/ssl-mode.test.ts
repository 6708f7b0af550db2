import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { createRegistry } from "../index.ts";
import { mysqlSslOf, splitSslMode } from "./ssl-mode.ts";

function connect(database) {
  const db = createRegistry({ database, models: {} });
  onTestFinished(() => db.disconnect());
  return db.connect();
}

describeDatabases(
  "a server that has no TLS",
  ({ createDatabase }) => {
    test("is refused if the URL or the options ask for TLS", async () => {
      const url = await createDatabase();
      const refusal = /not support (SSL|secure)/;
      await connect(`${url}?sslmode=disable`);
      await expect(connect(`${url}?sslmode=verify-full`)).rejects.toThrow(refusal);
      await expect(connect({ url: `${url}?sslmode=disable`, driverOptions: { ssl: {} } })).rejects.toThrow(refusal);
    });
  },
  ["postgres", "mysql"],
);

test.each([
  ["ssl-mode=DISABLED", undefined],
  ["ssl-mode=REQUIRED", { rejectUnauthorized: false }],
  ["sslmode=require", { rejectUnauthorized: false }],
  ["ssl-mode=VERIFY_CA", { rejectUnauthorized: true, verifyIdentity: false }],
  ["ssl-mode=VERIFY_IDENTITY", { rejectUnauthorized: true, verifyIdentity: true }],
  ["sslmode=requir", { rejectUnauthorized: true, verifyIdentity: true }],
])("MySQL's %s is read, and the rest of the query is kept", (pair, ssl) => {
  const { url, mode } = splitSslMode(`mysql://localhost/app?a=1&${pair}&b=%20`);
  expect([url, mysqlSslOf(mode)]).toEqual(["mysql://localhost/app?a=1&b=%20", ssl]);
});
