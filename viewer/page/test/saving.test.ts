import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, it } from "node:test";
import { promisify } from "node:util";
import { browser, tab, useLivePage } from "./live";
import { pair, WEIGHT } from "./pair";
import { decode, detail } from "./picture";
import { DUNLIN } from "./server";
import { until } from "./tab";

function numbers(csv: string): number[][] {
  return csv
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
}

describe("saving", () => {
  useLivePage();

  it("gives a scenario that `run` accepts, with the changes made on the page", async (test) => {
    const folder = await mkdtemp(join(tmpdir(), "dunlin-page-"));
    test.after(() => rm(folder, { recursive: true }));
    await tab.load(pair());
    await tab.enter(WEIGHT, "0.5");
    await writeFile(join(folder, "saved.toml"), await tab.saved("Scenario"));
    await promisify(execFile)(DUNLIN, ["run", "saved.toml", "--out", "out"], { cwd: folder });
    const metrics = await readFile(join(folder, "out", "metrics.csv"), "utf8");
    assert.deepEqual(numbers(metrics)[1], [1, 1, 0.5 * 50, 1]);
  });

  it("gives the charts' data as CSV", async () => {
    await tab.load(pair());
    await tab.stepOnce();
    assert.equal(await tab.saved("Chart data"), "step,time,speed,alive\n0,0,0,1\n1,1,0.5,1\n");
  });

  it("gives a PNG of the scene, also while it stands still", async () => {
    await tab.load(pair());
    const { name, bytes } = await tab.receive(() => tab.chooseToSave("Picture"));
    assert.match(name, /-0\.png$/);
    assert.equal(bytes.toString("latin1", 1, 4), "PNG");
    assert.ok(detail(await decode(tab.page, bytes)) > 100);
  });

  it("gives a WebM video that plays", async () => {
    await tab.load(pair());
    await tab.press("Play");
    await until("it runs", async () => (await tab.step()) > 0);
    const { name, bytes } = await tab.receive(() => tab.chooseToSave("video"));
    assert.match(name, /\.webm$/);
    const player = await browser.newPage();
    const width = await player.evaluate(async (base64) => {
      const video = document.createElement("video");
      video.muted = true;
      video.src = `data:video/webm;base64,${base64}`;
      await video.play();
      return video.videoWidth;
    }, bytes.toString("base64"));
    assert.equal(width, Number(await tab.page.getAttribute("#scene", "width")));
  });
});
