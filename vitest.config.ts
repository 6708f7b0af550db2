import { defineConfig } from "vitest/config";

// The "iolite-source" condition resolves workspace packages to their `src/`, so tests need no build.
// They reach Node too, so "import" must not be among them: `require()` would then be given ES modules.
const conditions = ["iolite-source", "node"];

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,apps,tooling}/*/{src,test}/**/*.test.ts"],
          globalSetup: "tooling/test-servers/src/global-setup.ts",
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
