import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { ADA, BOB, openAccounts } from "../test/support.ts";
import { runCreateSuperuser } from "./index.ts";

const { password, ...NAMES } = ADA;

async function run(command, answers?) {
  const { accounts } = await openAccounts();
  await accounts.createUser(BOB);
  const seen = [];
  const answer = (mark) => async (question) => {
    seen.push(mark + question);
    return answers.shift() ?? Promise.reject(new Error(`No answer to ${question}`));
  };
  const prompter = answers && { ask: answer(""), askHidden: answer("(hidden) ") };
  const output = (line) => seen.push(line);
  await runCreateSuperuser(accounts, { values: {}, env: {}, prompter, output, ...command });
  return { seen, user: await accounts.checkCredentials("ada", password) };
}

test.each([
  ["a flag", { values: ADA, env: { IOLITE_SUPERUSER_PASSWORD: "loses to the flag" } }],
  ["the environment", { values: NAMES, env: { IOLITE_SUPERUSER_PASSWORD: password } }],
  ["standard input", { values: NAMES, stdin: Readable.from(["\ufeffanalytical", " engine\r\n"]) }],
])("takes the password from %s, and asks nothing", async (_, command) => {
  expect(await run(command, [])).toMatchObject({
    seen: ["Created the superuser ada (ada@example.com)."],
    user: { isStaff: true, isSuperuser: true },
  });
});

test("asks again for only what was refused", async () => {
  const { seen } = await run({}, ["bob", ADA.email, "a", "b", "short", "short", password, password, "ada"]);
  const twice = ["(hidden) Password:", "(hidden) Password again:"];
  expect(seen.slice(0, -1)).toEqual([
    ...["Username:", "Email:", ...twice, "The passwords differ.", ...twice],
    ...["password: Expected at least 8 characters.", ...twice, "username: Already taken.", "Username:"],
  ]);
});

test("with no terminal, names all that is missing and how to give it", async () => {
  await expect(run({ values: { username: "ada" }, env: { IOLITE_SUPERUSER_PASSWORD: "" } })).rejects.toThrow(
    "Give --email, and IOLITE_SUPERUSER_PASSWORD or --password-stdin.",
  );
});

test("a refused flag ends the command, at a terminal too", async () => {
  await expect(run({ values: { ...ADA, email: BOB.email } }, [])).rejects.toThrow("email: Already taken.");
});
