import { expect, test } from "vitest";
import { makeProject } from "./project.ts";

const DB = `
  import { AbstractUser } from "iolite/auth";
  import { createRegistry, fields, model } from "iolite/orm";
  const User = model("User", { team: fields.text({ blank: true }) }, { extends: [AbstractUser] });
  export const db = createRegistry({ database: "sqlite:./app.db", models: { User } });
  await db.createAll();`;

const ACCOUNTS = `${DB}
  import { createAccounts, ormUserStore } from "iolite/auth";
  export const accounts = createAccounts({ store: ormUserStore(db.User), hashing: { cost: 4 }, minPasswordLength: 10 });`;

const CHECK = `
  import { accounts } from "./main.ts";
  console.log(JSON.stringify(await accounts.checkCredentials("ada", "analytical")));`;

const FLAGS = "createsuperuser --username ada --email ada@example.com";
const SLOW = { timeout: 60_000 };

const stored = async (project) => JSON.parse((await project.exec([process.execPath, "check.ts"])).stdout);

test("uses the exported accounts, with flags and a piped password", SLOW, async () => {
  const project = makeProject({ "main.ts": ACCOUNTS, "check.ts": CHECK });
  const refused = await project.run(FLAGS, { env: { IOLITE_SUPERUSER_PASSWORD: "nine long" } });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining("at least 10 characters") });
  const line = `${FLAGS} --password-stdin --first-name Ada --field team=a=b`;
  expect(await project.run(line, { input: "analytical\n" })).toMatchObject({ status: 0 });
  expect(await stored(project)).toMatchObject({ isStaff: true, isSuperuser: true, firstName: "Ada", team: "a=b" });
});

test("asks at a terminal, and shows nothing of the password", SLOW, async () => {
  const project = makeProject({ "main.ts": ACCOUNTS, "check.ts": CHECK });
  const running = project.onTerminal("createsuperuser --email ada@example.com");
  for (const [question, answer] of [
    [/Username:/, "ada"],
    [/Password:/, "analytical"],
    [/again:/, "analytical"],
  ]) {
    await running.see(question);
    running.type(`${answer}\r`);
  }
  expect(await running.ended).toMatchObject({ status: 0, stdout: expect.not.stringContaining("analytical") });
  expect(await stored(project)).toMatchObject({ isSuperuser: true });
});

test("falls back on the registry's user model, and refuses with no terminal or no users", SLOW, async () => {
  const project = makeProject({ "main.ts": DB, "empty.ts": "export {};" });
  expect(await project.run(FLAGS)).toMatchObject({ status: 1, stderr: expect.stringContaining("no terminal") });
  expect((await project.run(`${FLAGS} --password analytical`)).stdout).toContain("Created the superuser ada");
  expect((await project.run(`${FLAGS} --app ./empty.ts`)).stderr).toContain('Export "accounts"');
});
