import { describeWith, makeCertificate, startMariadb, startPostgres } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createRegistry, sql } from "../src/index.ts";

const UNTRUSTED = /self.signed certificate/;
const MISNAMED = /does not match certificate/;

for (const dialect of ["postgres", "mysql"] as const) {
  describeWith(dialect, `TLS to ${dialect}`, () => {
    let server, own, other, client;
    beforeAll(async () => {
      [own, other, client] = ["own", "other", "client"].map(makeCertificate);
      server = await (dialect === "postgres"
        ? startPostgres({}, own)
        : startMariadb([`--ssl-cert=${own.path}`, `--ssl-key=${own.keyPath}`, `--ssl-ca=${client.path}`]));
    });
    afterAll(() => server?.close());

    async function run(url, statement, ssl?) {
      const db = createRegistry({ database: { url, driverOptions: ssl === undefined ? {} : { ssl } }, models: {} });
      const { rows } = await sql
        .raw(statement)
        .execute(db.kysely)
        .finally(() => db.disconnect());
      return rows[0];
    }
    async function isEncrypted(query, { ssl, host = "127.0.0.1" } = {}) {
      const url = `${server.url.replace("127.0.0.1", host)}?${query}`;
      if (dialect === "mysql") return (await run(url, "show session status like 'Ssl_cipher'", ssl)).Value !== "";
      return (await run(url, "select ssl from pg_stat_ssl where pid = pg_backend_pid()", ssl)).ssl;
    }
    /** The same server, by a name that its certificate lacks. */
    const host = "127.1";

    test("verify-full takes the server that the URL's authority vouches for", async () => {
      expect(await isEncrypted(`sslmode=verify-full&sslrootcert=${own.path}`)).toBe(true);
      expect(await isEncrypted(`ssl-mode=VERIFY_IDENTITY&ssl-ca=${encodeURIComponent(own.path)}`)).toBe(true);
    });

    test.each(["verify-full", "verify-ca", "require", "requir"])("%s refuses another authority's server", (mode) =>
      expect(isEncrypted(`sslmode=${mode}&sslrootcert=${other.path}`)).rejects.toThrow(UNTRUSTED),
    );

    test.each(["sslmode=verify-full", "sslmode=verify-ca", "ssl=true", "sslrootcert=system", "sslaccept=strict"])(
      "%s refuses a server that no public authority vouches for",
      (query) => expect(isEncrypted(query)).rejects.toThrow(UNTRUSTED),
    );

    test("verify-full checks the host's name, and verify-ca does not", async () => {
      await expect(isEncrypted(`sslmode=verify-full&sslrootcert=${own.path}`, { host })).rejects.toThrow(MISNAMED);
      expect(await isEncrypted(`sslmode=verify-ca&sslrootcert=${own.path}`, { host })).toBe(true);
    });

    test("an authority with no mode gets every check", async () => {
      expect(await isEncrypted(`sslrootcert=${own.path}`)).toBe(true);
      await expect(isEncrypted(`sslrootcert=${own.path}`, { host })).rejects.toThrow(MISNAMED);
    });

    test("no-verify only encrypts, and disable does not", async () => {
      expect(await isEncrypted("sslmode=no-verify")).toBe(true);
      expect(await isEncrypted(`sslmode=disable&sslrootcert=${own.path}`)).toBe(false);
    });

    test("require checks the certificate on PostgreSQL alone", async () => {
      if (dialect === "postgres") await expect(isEncrypted("sslmode=require")).rejects.toThrow(UNTRUSTED);
      const query = dialect === "postgres" ? "sslmode=require&uselibpqcompat=true" : "ssl-mode=REQUIRED";
      expect(await isEncrypted(query)).toBe(true);
    });

    test("the ssl option adds to the URL, and takes no check away unasked", async () => {
      const ssl = { ca: own.cert };
      expect(await isEncrypted("", { ssl })).toBe(true);
      await expect(isEncrypted("", { ssl, host })).rejects.toThrow(MISNAMED);
      await expect(isEncrypted("sslmode=verify-full", { ssl, host })).rejects.toThrow(MISNAMED);
      await expect(isEncrypted("sslmode=require", { ssl: { ca: other.cert } })).rejects.toThrow(UNTRUSTED);
      await expect(isEncrypted(`sslrootcert=${own.path}`, { ssl: { ca: other.cert } })).rejects.toThrow(UNTRUSTED);
      expect(await isEncrypted("sslmode=verify-full", { ssl: { rejectUnauthorized: false } })).toBe(true);
      expect(await isEncrypted("sslmode=verify-full", { ssl: false })).toBe(false);
    });

    test("a file that cannot be read is named", async () => {
      await expect(isEncrypted("sslrootcert=absent.pem")).rejects.toThrow(/IOLITE_ORM_URL_INVALID.*absent\.pem/);
    });

    if (dialect !== "mysql") return;
    test("a client's certificate is shown", async () => {
      await run(server.url, "create user holder@'127.0.0.1' require x509");
      const url = `mysql://holder@${new URL(server.url).host}/?sslrootcert=${own.path}`;
      await expect(run(url, "select 1 as one")).rejects.toThrow("Access denied");
      expect(await run(`${url}&sslcert=${client.path}&sslkey=${client.keyPath}`, "select 1 as one")).toEqual({
        one: 1,
      });
    });
  });
}
