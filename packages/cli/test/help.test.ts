import { join } from "node:path";
import { expect, test } from "vitest";
import { renderHelp } from "../src/command/help.ts";
import { COMMANDS } from "../src/commands/index.ts";
import { makeProject, PACKAGES } from "./project.ts";

const ESCAPE = "\u001b[";

test("help lists every command, with no project and no package of Iolite's at hand", async () => {
  const project = makeProject({}, []);
  const { status, stdout } = await project.exec([process.execPath, join(PACKAGES, "cli/bin/iolite.js"), "--help"]);
  expect(status).toBe(0);
  for (const name of COMMANDS.keys()) expect(stdout).toMatch(new RegExp(`^  ${name} +\\w`, "m"));
  expect(stdout).not.toContain(ESCAPE);
  const [help, version] = await project.runAll("help makemigrations", "--version");
  expect(help.stdout).toContain("--allow-data-loss");
  expect(version.stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([...COMMANDS])("%s has help", async (name, { load, description }) => {
  expect(await renderHelp(`iolite ${name}`, description, (await load()).args)).toContain(`USAGE iolite ${name}`);
});

test("a terminal gets colour, unless NO_COLOR has any value", async () => {
  const project = makeProject({}, []);
  expect((await project.onTerminal("--help").ended).stdout).toContain(ESCAPE);
  expect((await project.onTerminal("--help", { NO_COLOR: "please" }).ended).stdout).not.toContain(ESCAPE);
});

test.each([
  ["runsever", 'Did you mean "runserver"?'],
  ["startapp books", 'Did you mean "createapp"?'],
  ["runserver --prot 80", 'Did you mean "--port"?'],
  ["runserver --port 70000", "from 0 to 65535"],
  ["createproject", "DIRECTORY is required."],
  ["createapp ../up", "cannot name an app"],
])("iolite %s is refused in one line, with status 2", async (line, message) => {
  const { status, stdout, stderr } = await makeProject({}, []).run(line);
  expect([status, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringContaining(message), ""]]);
});

test("on an old Node, one line says which is needed", async () => {
  const project = makeProject({ "old.mjs": 'Object.defineProperty(process.versions, "node", { value: "20.19.0" });' });
  const env = { NODE_OPTIONS: "--conditions=iolite-source --import ./old.mjs" };
  const { status, stderr } = await project.run("migrate", { env });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^IOLITE_NODE_TOO_OLD: .*22\.18.*20\.19\.0.*\n$/)]);
});
