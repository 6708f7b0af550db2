// Runs each argument as a command line. After each, both streams get its status between two NUL characters.
import { registerHooks } from "node:module";
import { pathToFileURL } from "node:url";
import { findPackage } from "../src/project/packages.ts";
import { runLine } from "../src/run-cli.ts";

const PROJECT = `${pathToFileURL(process.cwd())}/`;
let count = 0;

// Each line gets the project's own modules anew, as it would in a process of its own.
registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    return resolved.url.startsWith(PROJECT) ? { ...resolved, url: `${resolved.url}#${count}` } : resolved;
  },
});

for (const line of process.argv.slice(2)) {
  await runLine(line.split(" "));
  for (const stream of [process.stdout, process.stderr]) stream.write(`\0${process.exitCode ?? 0}\0`);
  process.exitCode = 0;
  (await findPackage("orm-settings", process.cwd()))?.resetOrmRuntime();
  count++;
}
