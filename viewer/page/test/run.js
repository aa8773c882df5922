// Compiles the tests, since Node 20 reads no TypeScript, and runs them one file at a time.
// Arguments name the files to run, as in `npm test -- saving`; with none, all run.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const page = fileURLToPath(new URL("..", import.meta.url));
const all = readdirSync(`${page}/test`).flatMap((file) => file.match(/^.*(?=\.test\.ts$)/) ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;

await build({
  absWorkingDir: page,
  entryPoints: names.map((name) => `test/${name}.test.ts`),
  outdir: "target/test",
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  sourcemap: "inline",
});
const flags = ["--enable-source-maps", "--test", "--test-concurrency=1", "--test-reporter=spec"];
const files = names.map((name) => `target/test/${name}.test.js`);
const { status } = spawnSync(process.execPath, [...flags, ...files], {
  cwd: page,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
