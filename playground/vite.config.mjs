import { defineConfig } from "vite";

export default defineConfig({ base: "./", worker: { format: "es" }, build: { chunkSizeWarningLimit: 3000 } });
