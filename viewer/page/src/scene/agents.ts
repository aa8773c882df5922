import { Vector3 } from "three";
import type { Frame, Point } from "../protocol";

export function vector(point: Point): Vector3 {
  return new Vector3(point[0], point[1], point[2]);
}

export function positionOf(frame: Frame, row: number, out = new Vector3()): Vector3 {
  return read(frame.positions, frame.ids.length, row, out);
}

export function velocityOf(frame: Frame, row: number, out = new Vector3()): Vector3 {
  return read(frame.velocities, frame.ids.length, row, out);
}

function read(column: Float32Array, rows: number, row: number, out: Vector3): Vector3 {
  const width = column.length / rows;
  const at = row * width;
  return out.set(column[at] ?? 0, column[at + 1] ?? 0, width === 3 ? (column[at + 2] ?? 0) : 0);
}

/** The row of an id, or −1. Rows are sorted by id. */
export function rowOf(frame: Frame, id: number): number {
  let low = 0;
  let high = frame.ids.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((frame.ids[middle] ?? 0) < id) low = middle + 1;
    else high = middle;
  }
  return frame.ids[low] === id ? low : -1;
}

/** Visits everyone who is in both frames, with their row in each. */
export function forSurvivors(
  before: Frame,
  now: Frame,
  visit: (oldRow: number, row: number) => void,
): void {
  let oldRow = 0;
  for (let row = 0; row < now.ids.length; row++) {
    const id = now.ids[row] ?? 0;
    while ((before.ids[oldRow] ?? id) < id) oldRow++;
    if (before.ids[oldRow] === id) visit(oldRow, row);
  }
}

/** Visits about a thousand evenly spaced rows: enough for a spread or a range. */
export function forSample(frame: Frame, visit: (row: number) => void): void {
  const stride = Math.ceil(frame.ids.length / 1000);
  for (let row = 0; row < frame.ids.length; row += stride) visit(row);
}

export function meanSpeed(frame: Frame, species: number): number {
  const velocity = new Vector3();
  let sum = 0;
  let count = 0;
  forSample(frame, (row) => {
    const speed = velocityOf(frame, row, velocity).length();
    if (frame.species[row] !== species || Number.isNaN(speed)) return;
    sum += speed;
    count++;
  });
  return count > 0 ? sum / count : 0;
}
