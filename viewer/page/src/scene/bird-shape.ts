import type { Point } from "../protocol";

type Triangle = [Point, Point, Point];

// The left half of a bird about one unit long: x is forward, y is left and z is up.

/** A swallow from above, which still reads as an arrowhead at a few pixels. */
const FLAT: Triangle[] = [
  [
    [0.55, 0, 0],
    [0.1, 0.3, 0],
    [-0.02, 0.08, 0],
  ],
  [
    [0.1, 0.3, 0],
    [-0.3, 0.48, 0],
    [-0.02, 0.08, 0],
  ],
  [
    [0.55, 0, 0],
    [-0.02, 0.08, 0],
    [-0.34, 0, 0],
  ],
  [
    [-0.02, 0.08, 0],
    [-0.52, 0.12, 0],
    [-0.34, 0, 0],
  ],
];

/** Body, tail, inner wing and outer wing. */
const WINGED: Triangle[] = [
  [
    [0.48, 0, 0],
    [0.16, 0.1, 0],
    [-0.36, 0, 0],
  ],
  [
    [-0.1, 0, 0],
    [-0.52, 0.13, 0],
    [-0.48, 0, 0],
  ],
  [
    [0.24, 0, 0],
    [0.24, 0.34, 0],
    [-0.16, 0, 0],
  ],
  [
    [0.24, 0.34, 0],
    [-0.08, 0.34, 0],
    [-0.16, 0, 0],
  ],
  [
    [0.24, 0.34, 0],
    [-0.16, 0.8, 0],
    [-0.08, 0.34, 0],
  ],
];

/** Keeps a bird visible from the side. */
const KEEL: Triangle[] = [
  [
    [0.48, 0, 0],
    [0.16, 0, 0.07],
    [-0.5, 0, 0],
  ],
  [
    [0.48, 0, 0],
    [0.1, 0, -0.11],
    [-0.5, 0, 0],
  ],
];

/** The corners of a bird's triangles, three numbers each. */
export function birdShape(dimensions: 2 | 3): number[] {
  const left = (dimensions === 2 ? FLAT : WINGED).flat();
  const right = left.map(([x, y, z]) => [x, -y, z]);
  return [...left, ...right, ...(dimensions === 3 ? KEEL.flat() : [])].flat();
}
