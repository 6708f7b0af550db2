import { once } from "node:events";
import { resolve } from "node:path";
import type { AnyRegistry } from "@iolite/orm";
import { command } from "../command/command.ts";
import { withStarted } from "../project/with-started.ts";
import { hasColour } from "../terminal/colour.ts";
import { openRepl, runPipedLines } from "../terminal/repl.ts";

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
      if (!process.stdin.isTTY) return await runPipedLines(variables);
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
