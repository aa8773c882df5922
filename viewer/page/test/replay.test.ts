import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { tab, useLivePage } from "./live";
import { changedAround, decode, detail, photograph } from "./picture";
import { until } from "./tab";

const NAME = "<img src=x onerror=alert(1)>";

/** Far from the origin, one goes east at 4 m/s, and is in the middle of the box at step 10. */
function rows(): string {
  const samples = Array.from({ length: 21 }, (_, i) => `${NAME},${100 + i / 4},${i - 1e9},5e8\n`);
  return `id,time,x (m),y (m)\n${samples.join("")}`;
}

async function seek(step: number): Promise<void> {
  await tab.page.fill("#time", String(step));
  await tab.shows("#pause", "Play");
  await tab.reaches(step);
}

describe("a replay", () => {
  const folder = mkdtempSync(join(tmpdir(), "dunlin-page-"));
  writeFileSync(join(folder, "walk.csv"), rows());
  after(() => rmSync(folder, { recursive: true }));
  useLivePage({ source: join(folder, "walk.csv") });

  it("offers nothing that needs a scenario", async () => {
    const unfit = "#scenario, #open, #tools, #seed, #speed, #restart, #allZones, #parameters";
    assert.equal(await tab.page.locator(unfit).filter({ visible: true }).count(), 0);
  });

  it("goes to a time by slider and keys, and the charts' cursor goes along", async () => {
    await seek(3);
    await tab.page.press("#time", "ArrowRight");
    await tab.reaches(4);
    await tab.page.keyboard.press(".");
    await tab.shows("#now", "101.25 s");
    await tab.page.locator('.present[style*="left: 25%"]').first().waitFor();
    await tab.page.keyboard.press(",");
    await tab.reaches(4);
  });

  it("goes to the time of a click on a chart", async () => {
    await tab.shows("figure[aria-label=speed] .value", /4 m\/s$/);
    await tab.page.click("figure[aria-label=speed] .u-over");
    await tab.reaches(10);
  });

  it("holds while the slider is dragged, and plays on afterward", async () => {
    await tab.press("Play");
    await tab.shows("#pause", "Pause");
    await tab.page.hover("#time");
    await tab.page.mouse.down();
    await tab.shows("#pause", "Play");
    await tab.page.mouse.up();
    await tab.shows("#pause", "Pause");
  });

  it("names a clicked animal, as text, with its speed", async () => {
    await seek(9);
    await seek(10);
    await tab.page.click("#scene");
    await tab.shows("#animal-speed", "4 m/s");
    assert.equal(await tab.page.innerText("#animal-name"), NAME);
    assert.equal(await tab.page.locator("img").count(), 0);
    await tab.page.keyboard.press("Escape");
    await tab.page.locator("#animal").waitFor({ state: "hidden" });
  });

  it("draws a trail behind the animal straight after a seek", async () => {
    await seek(10);
    const trailed = await photograph(tab.page);
    await tab.page.uncheck("#trails");
    await until("the trail to its west is gone", async () => {
      const change = changedAround(trailed, await photograph(tab.page));
      return change !== null && change.x < trailed.width / 2 - 20;
    });
  });

  it("saves the whole charts, and a picture", async () => {
    await tab.page.locator("figure", { hasText: "measuring" }).first().waitFor({ state: "hidden" });
    const lines = (await tab.saved("Chart data")).trim().split("\n");
    assert.deepEqual(
      [lines[0], lines[1], lines[21]],
      ["step,time,polarization,speed", "0,100,,", "20,105,,4"],
    );
    const { name, bytes } = await tab.receive(() => tab.chooseToSave("Picture"));
    assert.match(name, /^walk-\d+\.png$/);
    assert.ok(detail(await decode(tab.page, bytes)) > 100);
  });

  it("saves a video", async () => {
    await tab.chooseToSave("video");
    for (let step = 0; step < 16; step++) await seek(step);
    const { bytes } = await tab.receive(() => tab.page.click("#recording"));
    assert.ok(bytes.includes("webm"));
  });

  it("stops at the end unless it loops", async () => {
    await seek(17);
    await tab.page.uncheck("#loop");
    await tab.press("Play");
    await tab.reaches(20);
    await tab.shows("#pause", "Play");
  });
});
