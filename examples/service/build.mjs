import { build } from "esbuild";
import sidef from "sidef-js/esbuild";

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/main.mjs",
  bundle: true,
  format: "esm",
  platform: "node",
  sourcemap: true,
  plugins: [sidef()],
});
