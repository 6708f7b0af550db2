import { expect, test, vi } from "vitest";
import { makeProject, textAt, urlOf } from "./project.ts";

const withMain = (source) =>
  makeProject({ "main.ts": `import { createApp, get, serve } from "@iolite/core";\n${source}` }, ["@iolite/core"]);
const says = (value) => `createApp({ routes: [get("/", () => ${value})], onShutdown: () => console.log("stopped") })`;

test("the flags win over the module's own serve(), and the code after it has the real server", async () => {
  const running = withMain(`
    const server = await serve(${says('"up"')}, { port: -1, host: "::1" });
    console.log("Mine is", server.url);`).start(["runserver", "--port", "0", "--host", "127.0.0.1"]);
  const url = await urlOf(running);
  expect(await textAt(url)).toBe("up");
  running.child.kill("SIGTERM");
  expect(await running.ended).toEqual({
    status: 0,
    stdout: `Mine is ${url}\nListening on ${url}\nstopped\n`,
    stderr: "",
  });
});

test("a named export is served in place of what the module serves, on PORT, and a taken port is one line", async () => {
  const project = withMain(`export const admin = ${says('"admin"')}; await serve(${says('"shop"')}, { port: -1 });`);
  const url = await urlOf(project.start(["--app", "main.ts#admin", "runserver"], { PORT: "0" }));
  expect(await textAt(url)).toBe("admin");
  expect(await project.run(`runserver --port ${new URL(url).port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^IOLITE_LISTEN_FAILED: .*\n$/),
  });
});

test("workers share the port, one that dies is replaced, and a signal stops them all", async () => {
  const running = withMain(`export default ${says("process.pid")};`).start(["runserver", "-p", "0", "--workers", "2"]);
  const url = await urlOf(running);
  const pids = new Set();
  const meets = (count) =>
    vi.waitFor(async () => expect(pids.add(Number(await textAt(url))).size).toBe(count), { timeout: 20_000 });
  await meets(2);
  process.kill([...pids][0], "SIGKILL");
  await running.see(/ended with SIGKILL/);
  await meets(3);

  running.child.kill("SIGTERM");
  const { status, stdout } = await running.ended;
  expect([status, stdout.match(/stopped/g).length]).toEqual([0, 2]);
  await expect(textAt(url)).rejects.toThrow();
});

test("a mistake is reported once, however many workers are asked for", async () => {
  const { status, stderr } = await withMain("export default createApp({ rotues: [] });").run("runserver -p 0 -w 4");
  expect([status, stderr.match(/IOLITE_OPTION_UNKNOWN/g).length]).toEqual([1, 1]);
});

test("reloading outlives a broken file, and leaves no server behind when it is killed", async () => {
  const project = withMain(`import { text } from "./text.ts";\nexport default ${says("text")};`);
  const running = project.start(["runserver", "--reload", "--port", "0"]);
  await running.see(/Waiting for a change/);
  project.write("text.ts", 'export const text = "mended";');
  const url = await urlOf(running);
  expect(await textAt(url)).toBe("mended");

  running.child.kill("SIGKILL");
  expect((await running.ended).stdout).toMatch(/stopped\n$/);
});
