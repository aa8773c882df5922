import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "./browser";
import { DUNLIN } from "./server";

const TITLE = "</title><img src=x onerror=alert(1)> & more";
const STUDY = `title = '${TITLE}'
scenario = "vicsek"
trials = 3
set.steps = 10
vary.dt = [0.5, 1]
outcomes.order = { last = "polarization" }
`;

describe("a study's report", () => {
  const folder = mkdtempSync(join(tmpdir(), "dunlin-report-"));
  const address = pathToFileURL(join(folder, "out", "report.html")).href;
  const requests: string[] = [];
  const errors: string[] = [];
  let browser: Browser;
  let page: Page;

  before(async () => {
    writeFileSync(join(folder, "study.toml"), STUDY);
    execFileSync(DUNLIN, ["sweep", "study.toml", "--out", "out"], { cwd: folder });
    browser = await launchBrowser([]);
    page = await browser.newPage();
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => errors.push(message.text()));
    await page.goto(address);
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  it("shows its title as text, and asks for nothing but itself", async () => {
    assert.equal(await page.textContent("h1"), TITLE);
    assert.deepEqual(requests, [address]);
    assert.deepEqual(errors, []);
  });

  it("saves a plot as an SVG file that stands alone", async () => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.click("#figure-1 button"),
    ]);
    assert.equal(download.suggestedFilename(), "figure-1.svg");
    const saved = join(folder, "saved.svg");
    await download.saveAs(saved);
    assert.match(readFileSync(saved, "utf8"), /<rect width="100%" height="100%" fill="#fff"/);

    await page.goto(pathToFileURL(saved).href);
    assert.equal(await page.locator("parsererror").count(), 0);
    const texts = await page.locator("text").allTextContents();
    for (const text of ["Each metric over time", "dt", "0.5", "step", "polarization"]) {
      assert.ok(texts.includes(text), text);
    }
    assert.deepEqual(errors, []);
  });
});
