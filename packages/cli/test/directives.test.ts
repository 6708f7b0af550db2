import { expect, test } from "vitest";
import { makeProject } from "./project.ts";

const INSTALLED = ["@iolite/cli", "@iolite/core", "@iolite/di"];
const MAIN = `
  import { createApp, serve } from "@iolite/core";
  import { dependency, provide } from "@iolite/di";
  export const greeting = dependency("greeting");
  export const tx = dependency(
    "tx",
    { commit: () => console.log("commit"), dispose: (_, error) => console.log(error ? "rollback" : "release") },
    () => ({}),
  );
  const app = createApp({
    dependencies: [provide(greeting, () => "Hello")],
    onStartup: () => console.log("start"),
    onShutdown: () => console.log("stop"),
  });
  await serve(app, { port: -1 });`;
const HEAD = `import { BaseDirective, CommandError, directive } from "@iolite/cli";
  import { greeting, tx } from "#main";\n`;

function withDirectives(files) {
  const sources = Object.entries(files).map(([path, source]) => [
    path.includes("/") ? path : `directives/operations/${path}.ts`,
    HEAD + source,
  ]);
  const manifest = JSON.stringify({ type: "module", imports: { "#main": "./main.ts" } });
  return makeProject({ "package.json": manifest, "main.ts": MAIN, ...Object.fromEntries(sources) }, INSTALLED);
}

const GREET = `export default directive(
  { description: "Greets someone.", args: { firstName: { type: "string", required: true } }, inputs: { greeting, tx } },
  ({ args, greeting }, { output }) => { output(greeting + " " + args.firstName); return 3; },
);`;
const says = (text, options = "{}") => `export default directive(${options}, () => console.log("${text}"));`;

test("a directive runs inside the lifespan with the app's dependencies, by either spelling", async () => {
  const project = withDirectives({ greet: GREET, broken: "this is no code" });
  const done = { status: 0, stdout: "start\nHello Ada\ncommit\nrelease\nstop\n", stderr: "" };
  const lines = ["run greet --first-name Ada", "--app main.ts run --directive greet --first-name=Ada"];
  expect(await project.runAll(...lines)).toEqual([done, done]);
});

test("help and wrong arguments come before the app starts", async () => {
  const project = withDirectives({ greet: GREET });
  const [own, ofRun, missing, mistyped] = await project.runAll("run greet -h", "run --help", "run greet", "run gret");
  expect(own.stdout).toMatch(/^Greets someone\..*--first-name.*Required/s);
  expect(ofRun.stdout).toContain("--directive");
  expect(missing).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("--first-name is required") });
  expect(mistyped).toMatchObject({ status: 1, stderr: expect.stringContaining('Did you mean "greet"?') });
});

test("a class is a directive, with fields or getters", async () => {
  const project = withDirectives({
    count: `export class Directive extends BaseDirective {
      args = { to: { type: "number" } };
      get inputs() { return { greeting }; }
      async handle({ args, greeting }) { console.log(greeting, args.to + this.step); }
      step = 1;
    }`,
  });
  expect((await project.run("run count --to 2")).stdout).toBe("start\nHello 3\nstop\n");
});

test.each([
  ['throw new CommandError("No such user.", { status: 3 })', 3, "rollback", /^No such user\.\n$/],
  [
    'throw new Error("Broke", { cause: "disk" })',
    1,
    "rollback",
    /^Error: Broke \(directives\/operations\/x\.ts:3\)\n {2}Cause: disk\n$/,
  ],
  ['void Promise.reject(new Error("Stray"))', 1, "rollback", /^Error: Stray \(directives\/operations\/x\.ts:3\)\n$/],
  ["await new Promise(() => {})", 1, "rollback", /^The directive waits for a promise .*\n$/],
  ["process.exitCode = 4", 4, "commit\nrelease", /^$/],
])("%s ends with status %d, and the app is stopped", async (code, status, ending, stderr) => {
  const project = withDirectives({ x: `export default directive({ inputs: { tx } }, async () => { ${code}; });` });
  expect(await project.run("run x")).toEqual({
    status,
    stdout: `start\n${ending}\nstop\n`,
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  ["heeds it", "signal.onabort = resolve"],
  ["pays no heed", ""],
])("SIGTERM commits nothing and stops the app, when the directive %s", async (_, heed) => {
  const running = withDirectives({
    wait: `export default directive({ inputs: { tx } }, (_, { signal }) =>
      new Promise((resolve) => { setInterval(() => {}, 1000); ${heed}; console.log("waiting"); }));`,
  }).start(["run", "wait"]);
  await running.see(/waiting/);
  running.child.kill("SIGTERM");
  expect(await running.ended).toMatchObject({ status: 143, stdout: "start\nwaiting\nrollback\nstop\n" });
});

test("the shallowest wins, then the first by name, and the list shows what is shadowed or broken", async () => {
  const project = withDirectives({
    "a/deep/directives/operations/x.ts": says("deep"),
    "c/directives/operations/x.ts": says("c"),
    "b/directives/operations/x.ts": says("b", '{ description: "Says b." }'),
    "dist/directives/operations/built.ts": says("built"),
    "node_modules/other/directives/operations/foreign.js": says("foreign"),
    _shared: "",
    "x.test": "",
    empty: "",
    needy:
      'import { dependency } from "@iolite/di"; export default directive({ inputs: { a: dependency("a") } }, () => {});',
  });
  const [ran, listed, checked] = await project.runAll("run x", "directives", "check");
  expect(ran.stdout).toBe("start\nb\nstop\n");
  const rows = listed.stdout.trim().split("\n");
  expect(rows.slice(1).map((row) => row.split(/ {2,}/))).toEqual([
    ["empty", "directives/operations/empty.ts", expect.stringMatching(/^Broken: .*exports no directive/)],
    ["needy", "directives/operations/needy.ts"],
    ["x", "b/directives/operations/x.ts", "Says b."],
    ["x", "c/directives/operations/x.ts", "Shadowed by b/directives/operations/x.ts"],
    ["x", "a/deep/directives/operations/x.ts", "Shadowed by b/directives/operations/x.ts"],
  ]);
  expect(checked).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^.*empty\.ts: IOLITE_DIRECTIVE_INVALID.*\n.*needy\.ts: IOLITE_DEPENDENCY_MISSING.*\n$/,
    ),
  });
});

test("displayInCli makes a command of it, though never in place of a built-in one", async () => {
  const project = withDirectives({
    create_user: says("made", '{ displayInCli: true, description: "Makes a user." }'),
    routes: says("mine", '{ displayInCli: true, description: "Mine." }'),
    broken: "displayInCli is no code",
    quiet: `console.log("imported"); ${says("quiet")}`,
  });
  const [{ stdout }, shown, hidden] = await project.runAll("--help", "create-user", "quiet");
  expect(stdout).toMatch(/YOUR DIRECTIVES\n\n {2}create_user +Makes a user\.\n$/);
  expect(stdout).not.toContain("imported");
  expect(shown.stdout).toBe("start\nmade\nstop\n");
  expect(hidden).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Run "iolite run quiet".'),
  });
});

const ASK = `export default directive(async (_, { prompter }) => {
  if (!prompter) return console.log("no terminal");
  const answers = [await prompter.ask("Name:"), (await prompter.askHidden("Password:")).length, await prompter.confirm("Sure?")];
  console.log(JSON.stringify(answers));
});`;

test("a prompter asks on a terminal, shows nothing of a hidden answer, and is absent elsewhere", async () => {
  const project = withDirectives({ ask: ASK });
  expect((await project.run("run ask")).stdout).toContain("no terminal");

  const running = project.onTerminal("run ask");
  for (const [question, answer] of [
    [/Name:/, "Zoë"],
    [/Password:/, "sesamex\u007f"],
    [/Sure\? \[y\/N\]/, "perhaps"],
    [/\n.*Sure\? \[y\/N\]/, "YES"],
  ]) {
    await running.see(question);
    running.type(`${answer}\r`);
  }
  const { status, stdout } = await running.ended;
  expect([status, stdout]).toEqual([0, expect.stringContaining('["Zoë",6,true]')]);
  expect(stdout).not.toContain("sesame");
});

test("Ctrl-C at a hidden question cancels, and the app is stopped", async () => {
  const running = withDirectives({ ask: ASK }).onTerminal("run ask");
  await running.see(/Name:/);
  running.type("\r");
  await running.see(/Password:/);
  running.type("half\u0003");
  expect(await running.ended).toMatchObject({ status: 130, stdout: expect.stringMatching(/stop.*Cancelled\./s) });
});
