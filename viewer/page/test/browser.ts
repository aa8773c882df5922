import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("found no Chromium; install it, or set CHROMIUM to its program");
  return found;
}

export function launchBrowser(flags = SOFTWARE_WEBGL): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-quic", ...flags] });
}
