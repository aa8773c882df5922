import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { tab, useLivePage } from "./live";

describe("a browser without WebGL", () => {
  useLivePage({ browserFlags: ["--disable-3d-apis"] });

  it("is told so, and still gets the charts", async () => {
    await tab.shows("[role=alert]", "no WebGL");
    await tab.shows("figure[aria-label=polarization] .value", /\d/);
    // three.js logs its own failure to get a context.
    assert.deepEqual(
      tab.errors.splice(0).filter((error) => !error.includes("WebGL")),
      [],
    );
  });
});
