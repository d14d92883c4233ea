import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.mjs"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxConcurrency: 3,
    server: { deps: { external: [/\/dist\//] } },
  },
});
