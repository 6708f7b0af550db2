import { defineConfig } from "vitest/config";

// The "iolite-source" condition resolves workspace packages to their `src/`, so tests need no build.
const conditions = ["iolite-source", "node", "import", "default"];

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["{packages,apps,tooling}/*/{src,test}/**/*.test.ts"] },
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
