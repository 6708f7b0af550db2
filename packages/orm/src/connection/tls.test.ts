import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { createRegistry } from "../index.ts";
import { tlsOf } from "./tls.ts";
import { parseDatabaseUrl } from "./url.ts";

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

test("what is read leaves the URL, and the rest of the query is kept as typed", () => {
  const address = parseDatabaseUrl("postgres://localhost/app?a=1?&SSL_Mode=require&sslnegotiation=direct&b=%20");
  expect(tlsOf(address, undefined)).toMatchObject({
    url: "postgres://localhost/app?a=1?&b=%20",
    negotiation: "direct",
  });
});

test.each([
  ["a=1", undefined],
  ["ssl-mode=DISABLED", false],
  ["ssl-mode=PREFERRED", false],
  ["ssl=Amazon+RDS", "Amazon RDS"],
  ['ssl={"minVersion":"TLSv1.3"}', { minVersion: "TLSv1.3", rejectUnauthorized: true, verifyIdentity: true }],
  ["ssl-mode=VERIFY_CA", { rejectUnauthorized: true, verifyIdentity: true }],
])("MySQL's %s is read", (pair, ssl) => {
  expect(tlsOf(parseDatabaseUrl(`mysql://localhost/app?${pair}`), undefined).ssl).toEqual(ssl);
});
