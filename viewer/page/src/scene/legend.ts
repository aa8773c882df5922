import type { Frame, Setup } from "../protocol";
import { ruleNames } from "./all-zones";
import type { Coloring, LegendEntry, SceneOptions } from "./api";
import {
  CENTER_COLOR,
  GOAL_COLOR,
  GROUP_COLORS,
  HEADING_RAMP,
  LEADER_COLOR,
  OBSTACLE_COLOR,
  PUSH_COLOR,
  ruleColor,
  SPEED_RAMP,
  speciesColor,
} from "./palette";

const STRIPES = GROUP_COLORS.map(
  (color, index) => `${color} 0 ${(100 * (index + 1)) / GROUP_COLORS.length}%`,
);

const RAMPS: Record<Exclude<Coloring, "species">, LegendEntry> = {
  heading: ramp("heading, 0° to 360°", [...HEADING_RAMP, ...HEADING_RAMP.slice(0, 1)]),
  speed: ramp("slow to fast", SPEED_RAMP),
  group: ramp("groups", STRIPES),
  individual: ramp("individuals", STRIPES),
};

function ramp(label: string, stops: string[]): LegendEntry {
  return { label, color: `linear-gradient(to right, ${stops.join(", ")})`, shape: "ramp" };
}

function colorsOf({ recording }: Setup, coloring: Coloring): LegendEntry[] {
  if (coloring === "individual" && recording?.names.length) {
    return recording.names.map((label, id) => ({ label, color: GROUP_COLORS[id], shape: "dot" }));
  }
  return coloring === "species" ? [] : [RAMPS[coloring]];
}

/** The key to what is drawn now. */
export function legendOf(setup: Setup, frame: Frame | null, options: SceneOptions): LegendEntry[] {
  const entries = colorsOf(setup, options.coloring);
  const add = (shown: boolean, label: string, color: string, shape: LegendEntry["shape"]) => {
    if (shown) entries.push({ label, color, shape });
  };
  setup.species.forEach(({ name, role }, index) => {
    const colored = role !== "flock" || options.coloring === "species";
    add(
      colored && (frame?.species.includes(index) ?? true),
      name,
      speciesColor(setup, index),
      setup.recording ? "dot" : "bird",
    );
  });
  add((frame?.header.markers.length ?? 0) > 0, "marker", LEADER_COLOR, "arrow");
  add(setup.obstacles.length > 0, "obstacle", OBSTACLE_COLOR, "dot");
  add(setup.turbulence.length > 0, "turbulence", PUSH_COLOR, "ring");
  add(setup.goals.length > 0, "goal", GOAL_COLOR, "ring");
  add(options.center, "center and mean velocity", CENTER_COLOR, "arrow");
  const measured = setup.species[setup.measured];
  if (options.allZones && measured) {
    const rules = ruleNames(setup, measured.name);
    for (const { rule, radius } of measured.zones) {
      add(radius !== null, `${rule} zone`, ruleColor(rules.indexOf(rule)), "ring");
    }
  }
  return entries;
}
