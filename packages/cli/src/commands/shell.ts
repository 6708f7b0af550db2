import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { type ReplOptions, start } from "node:repl";
import { PassThrough } from "node:stream";
import { inspect, types } from "node:util";
import type { AnyRegistry } from "@iolite/orm";
import { command } from "../command/command.ts";
import { withStarted } from "../project/with-started.ts";
import { hasColour } from "../terminal/colour.ts";
import { describeError } from "../terminal/describe-error.ts";

export const shell = command({
  async run(_args, { project, output }) {
    const { app, registry } = await project.load("app", "registry");
    // With neither, the error says how to name one.
    if (!app && !registry) await project.app();
    const {
      shellBanner = true,
      shellPrompt = "iolite> ",
      shellStartup,
    } = (await project.findPackage("orm-settings"))?.ormSettings ?? {};

    const open = async () => {
      await registry?.connect();
      const variables = {
        ...(app && { app, settings: app.settings }),
        ...(registry && { db: registry, ...modelsOf(registry) }),
        ...(shellStartup && (await project.import(resolve(shellStartup)))),
      };
      project.releaseServe();
      if (!process.stdin.isTTY) return await runScript(variables);
      if (shellBanner) output(`Loaded ${Object.keys(variables).join(", ")}. Leave with Ctrl-D.`);
      await once(openRepl(variables, { prompt: shellPrompt, useColors: hasColour(process.stdout) }), "exit");
    };
    try {
      await (app ? withStarted(app, open) : open());
    } finally {
      await registry?.disconnect();
    }
  },
});

function modelsOf(registry: AnyRegistry): Record<string, unknown> {
  // The variables are globals, which the app shares: a model named Request or Event must not hide the real one.
  const names = Object.keys(registry.models).filter((name) => !(name in globalThis));
  return Object.fromEntries(names.map((name) => [name, registry.query(name)]));
}

function openRepl(variables: object, options: ReplOptions) {
  // In a context of its own, a date or an object typed here would not be an instance of the app's `Date` or `Object`.
  const server = start({ ...options, useGlobal: true });
  for (const [name, value] of Object.entries(variables)) {
    Object.defineProperty(server.context, name, { value, configurable: true, writable: true });
  }
  return server;
}

/** Runs piped lines one by one, and stops at the first error. Left to itself, a REPL would not wait for an `await`. */
async function runScript(variables: object): Promise<void> {
  const input = new PassThrough();
  let failure: unknown;
  const print = (value: unknown) => {
    if (!types.isNativeError(value)) return inspect(value, { colors: hasColour(process.stdout) });
    failure = value;
    return describeError(value);
  };
  const server = openRepl(variables, {
    input,
    output: process.stdout,
    prompt: "",
    terminal: false,
    ignoreUndefined: true,
    writer: print,
  });
  let isOver = false;
  let onReady = () => {};
  server.displayPrompt = () => onReady();
  server.once("exit", () => {
    isOver = true;
    onReady();
  });
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    await new Promise<void>((ready) => {
      onReady = ready;
      input.write(`${line}\n`);
    });
    if (failure) process.exitCode = 1;
    if (failure || isOver) break;
  }
}
