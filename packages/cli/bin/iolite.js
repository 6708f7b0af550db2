#!/usr/bin/env node
// Plain JavaScript, so that it is linked before any build and starts on a Node that is too old for the rest.
const { runCli } = await import("@iolite/cli").catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  console.error('This copy of Iolite is not built. Run "npm run build" in its checkout.');
  process.exit(1);
});

await runCli(process.argv.slice(2));
