import { expect, test } from "vitest";
import { makeProject } from "./project.ts";

const FILES = {
  "main.ts": `
    import { AbstractUser, createAccounts, ormUserStore } from "iolite/auth";
    import { createRegistry, model } from "iolite/orm";
    const User = model("User", {}, { extends: [AbstractUser] });
    const db = createRegistry({ database: "sqlite:./app.db", models: { User } });
    await db.createAll();
    export const accounts = createAccounts({ store: ormUserStore(db.User), hashing: { cost: 4 } });
    if (!(await accounts.findByLogin("bob"))) {
      await accounts.createUser({ username: "bob", email: "bob@example.com", password: "not used here" });
    }`,
  "check.ts": `
    import { accounts } from "./main.ts";
    console.log((await accounts.checkCredentials("ada", "analytical")).isSuperuser);`,
};
const NAMED = "createsuperuser --username ada --email ada@example.com";

const logsIn = async (project) => (await project.exec([process.execPath, "check.ts"])).stdout === "true\n";

test.each([
  ["a flag", "--password analytical", ""],
  ["standard input, as Windows saves it,", "--password-stdin", "\ufeffanalytical\r\n"],
])("a password from %s beats the environment's", async (_, flags, input) => {
  const project = makeProject(FILES);
  await project.run(`${NAMED} ${flags}`, { input, env: { IOLITE_SUPERUSER_PASSWORD: "another one" } });
  expect(await logsIn(project)).toBe(true);
});

test("takes the password from the environment, and asks nothing", async () => {
  const project = makeProject(FILES);
  const ended = await project.onTerminal(NAMED, { IOLITE_SUPERUSER_PASSWORD: "analytical" }).ended;
  expect(ended).toMatchObject({ status: 0, stdout: "Created the superuser ada (ada@example.com).\r\n" });
  expect(await logsIn(project)).toBe(true);
});

test("asks again for only what was refused", async () => {
  const project = makeProject(FILES);
  const running = project.onTerminal("createsuperuser");
  for (const [question, answer] of [
    [/Username:/, "bob"],
    [/Email:/, "ada@example.com"],
    [/Password:/, "one"],
    [/again:/, "other"],
    [/The passwords differ\..*Password:/s, "short"],
    [/again:/, "short"],
    [/password: Expected at least 8 characters\..*Password:/s, "analytical"],
    [/again:/, "analytical"],
    [/username: Already taken\..*Username:/s, "ada"],
  ]) {
    await running.see(question);
    running.type(`${answer}\r`);
  }
  expect(await running.ended).toMatchObject({ status: 0 });
  expect(await logsIn(project)).toBe(true);
});

test("with no terminal, names all that is missing and how to give it", async () => {
  const env = { IOLITE_SUPERUSER_PASSWORD: "" };
  const { stderr } = await makeProject(FILES).run("createsuperuser --username ada", { env });
  expect(stderr).toContain("Give --email and IOLITE_SUPERUSER_PASSWORD (or --password-stdin).");
});

test("a refused flag ends the command, at a terminal too", async () => {
  const line = "createsuperuser --username ada --email bob@example.com --password analytical";
  const ended = await makeProject(FILES).onTerminal(line).ended;
  expect(ended).toMatchObject({ status: 1, stdout: expect.stringContaining("email: Already taken.") });
});
