import { defineConfig } from "vitest/config";

// These install from the npm registry and build from git, so they are kept out of `npm test`.
export default defineConfig({
  test: {
    include: ["outside/*.test.ts"],
    globalSetup: "outside/global-setup.ts",
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
