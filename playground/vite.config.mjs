import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const pages = ["index.html", "tour.html"];

export default defineConfig({
  base: "./",
  worker: { format: "es" },
  // Left to itself, the dev server learns of the worker's packages only as the page runs, and has to start over.
  optimizeDeps: { entries: [...pages, "worker.ts"] },
  build: {
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { input: pages.map((page) => fileURLToPath(new URL(page, import.meta.url))) },
  },
});
