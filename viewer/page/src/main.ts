import { bindKeys } from "./controls/keys";
import { TOOLS } from "./controls/tools";
import { onClick } from "./dom";
import { Page } from "./page";
import { download } from "./saving/download";
import { bindSaveMenu } from "./saving/menu";
import { savePicture } from "./stage";

const page = new Page();
const { canvas, charts, display, scene, tools, transport } = page;

onClick("pick-bird", () => page.pickNext());
onClick("drop-bird", () => page.pick(null));
onClick("reset-camera", () => scene?.resetCamera());

bindSaveMenu({
  scenario: () => page.send({ type: "save" }),
  charts: () => download(page.moment(), "csv", charts.history.csv(charts.metrics())),
  picture: () => savePicture(scene, canvas, page.moment()),
  video: () => page.video.record(page.moment()),
});

bindKeys([
  { keys: [" "], does: "Pause or play", act: () => transport.togglePause() },
  { keys: ["."], does: "One step", act: () => page.send({ type: "step" }) },
  { keys: ["R"], does: "Restart", act: () => transport.restart() },
  { keys: ["N"], does: "Next seed", act: () => transport.nextSeed() },
  { keys: ["[", "]"], does: "Slower, faster", act: (i) => transport.changeSpeed(2 * i - 1) },
  {
    keys: TOOLS.map((_, i) => `${i + 1}`),
    does: "Pointer tools",
    act: (i) => tools.choose(TOOLS[i]),
  },
  { keys: ["B"], does: "Pick the next bird", act: () => page.pickNext() },
  { keys: ["F"], does: "Follow the bird", act: () => display.toggle("follow") },
  {
    keys: ["Escape"],
    does: "Let go of bird and tool",
    act: () => {
      page.pick(null);
      tools.choose("look");
    },
  },
  { keys: ["C"], does: "Next coloring", act: () => display.nextColoring() },
  { keys: ["T"], does: "Trails", act: () => display.toggle("trails") },
  { keys: ["M"], does: "Flock's center", act: () => display.toggle("center") },
  { keys: ["Z"], does: "Every bird's zones", act: () => display.toggle("allZones") },
  { keys: ["0"], does: "Reset the camera", act: () => scene?.resetCamera() },
]);

page.start();
