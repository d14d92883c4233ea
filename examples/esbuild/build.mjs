import { build } from "esbuild";
import sidef from "sidef-js/esbuild";

await build({
  entryPoints: ["main.mjs"],
  outfile: "dist/main.mjs",
  bundle: true,
  format: "esm",
  platform: "node",
  sourcemap: true,
  plugins: [sidef()],
});
