// Writes index.html, page.js and page.css into the folder that the first argument names.
import { copyFile, readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const outdir = resolve(process.argv[2] ?? join(here, "target"));

// uPlot's own notice is in a kind of comment that minifying drops.
const uplotLicense = await readFile(join(here, "node_modules/uplot/LICENSE"), "utf8");

await build({
  absWorkingDir: here,
  entryPoints: [
    { in: "src/main.ts", out: "page" },
    { in: "src/style/page.css", out: "page" },
  ],
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  legalComments: "eof",
  footer: { js: `/*! uPlot\n${uplotLicense}*/` },
  logLevel: "warning",
});
await copyFile(join(here, "src/index.html"), join(outdir, "index.html"));
