// Each bundler, building a folder's `main.mjs` into `out.mjs`.
import path from "node:path";
import * as esbuild from "esbuild";
import { rollup, watch } from "rollup";
import sidefRollup from "sidef-js/rollup";
import sidefVite from "sidef-js/vite";
import sidefWebpack from "sidef-js/webpack";
import * as vite from "vite";
import webpack from "webpack";
import { esbuildOptions } from "./bundle.mjs";

const rollupInput = (cwd) => ({ input: path.join(cwd, "main.mjs"), plugins: [sidefRollup()], onwarn: () => {} });
const rollupOutput = (cwd) => ({ file: path.join(cwd, "out.mjs"), sourcemap: true });

const viteBuild = (cwd, more) =>
  vite.build({
    root: cwd,
    configFile: false,
    logLevel: "silent",
    plugins: [sidefVite()],
    build: {
      outDir: ".",
      emptyOutDir: false,
      sourcemap: true,
      lib: { entry: "main.mjs", formats: ["es"], fileName: () => "out.mjs" },
      ...more,
    },
  });

const webpackConfig = (cwd) => ({
  context: cwd,
  mode: "production",
  devtool: "source-map",
  optimization: { minimize: false },
  entry: "./main.mjs",
  output: { path: cwd, filename: "out.mjs" },
  plugins: [sidefWebpack()],
});

export const BUILDERS = {
  rollup: async (cwd) => (await rollup(rollupInput(cwd))).write(rollupOutput(cwd)),
  vite: (cwd) => viteBuild(cwd),
  webpack: (cwd, more) =>
    new Promise((resolve, reject) =>
      webpack({ ...webpackConfig(cwd), ...more }, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? new Error(stats.toJson().errors[0].message)) : resolve(),
      ),
    ),
};

/** Each starts watching, calls `built` after every attempt, and gives a function that stops it. */
export const WATCHERS = {
  async esbuild(cwd, built) {
    const options = esbuildOptions(cwd);
    options.plugins.push({ name: "observer", setup: (build) => build.onEnd(() => void built()) });
    const context = await esbuild.context(options);
    await context.watch();
    return () => context.dispose();
  },
  rollup: (cwd, built) => observed(watch({ ...rollupInput(cwd), output: rollupOutput(cwd) }), built),
  vite: async (cwd, built) => observed(await viteBuild(cwd, { watch: {}, outDir: "built" }), built),
  webpack(cwd, built) {
    const watching = webpack(webpackConfig(cwd)).watch({}, built);
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

function observed(watcher, built) {
  watcher.on("event", ({ code }) => (code === "END" || code === "ERROR") && built());
  return () => watcher.close();
}
