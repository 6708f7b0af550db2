import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";

// The "iolite-source" condition resolves workspace packages to their `src/`, so tests need no build.
// They reach Node too, so "import" must not be among them: `require()` would then be given ES modules.
const conditions = ["iolite-source", "node"];

const seeded = fileURLToPath(new URL("tooling/stress/src/seeded-fast-check.ts", import.meta.url));

/** Puts every property test on the run's one seed. */
const seedProperties: Plugin = {
  name: "seed-properties",
  enforce: "pre",
  resolveId: (id, importer) => (id === "fast-check" && !importer?.endsWith("/seeded-fast-check.ts") ? seeded : null),
};

export default defineConfig({
  plugins: [seedProperties],
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 30_000 * Math.max(1, Number(process.env.IOLITE_TEST_SCALE ?? 1)),
    hookTimeout: 120_000,
    // Spares the processes that tests start the stripping of the same sources' types.
    env: { NODE_COMPILE_CACHE: fileURLToPath(new URL("node_modules/.cache/iolite-tests", import.meta.url)) },
    // Many tests wait on a server or a process, so there is one worker more than there are cores.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,apps,tooling}/*/{src,test}/**/*.test.ts"],
          globalSetup: "tooling/test-servers/src/global-setup.ts",
          isolate: false,
          setupFiles: "tooling/config/fresh-file.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "types",
          include: [],
          typecheck: { enabled: true, only: true, include: ["{packages,apps}/*/src/**/*.test-d.ts"] },
        },
      },
    ],
  },
});
