/**
 * Two birds, simple enough for arithmetic. The first starts at rest in the middle of the world.
 * The second stays 30 to its right and 40 above, so cohesion pulls with 0.01 × 50 = 0.5.
 */
export function pair(title = "A pair"): string {
  return `format = 1
title = ${JSON.stringify(title)}
steps = 5
metrics = ["speed", "alive"]

[world]
size = [200, 200]

[species.mover]
count = 1
start = { at = [100, 100] }

[species.mover.rules]
cohesion = { weight = 0.01, radius = 80, species = "sitter" }

[species.sitter]
count = 1
start = { at = [130, 140] }
`;
}

export const WEIGHT = "species.mover.rules.cohesion.weight";
