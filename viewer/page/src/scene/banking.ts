import type { Frame } from "../protocol";
import { forSurvivors } from "./agents";

/** tan(bank) = v ω / g, which for a starling is about 30 times its turn in one step. */
const LEAN = 30;
const SMOOTHING_STEPS = 5;

/** Each bird's roll into its turn, in radians by row. For 3D frames. */
export function nextBanks(before: Frame, banks: Float32Array, now: Frame): Float32Array {
  const steps = now.header.step - before.header.step;
  const blend = 1 - Math.exp(-steps / SMOOTHING_STEPS);
  const next = new Float32Array(now.ids.length);
  forSurvivors(before, now, (oldRow, row) => {
    const ux = before.velocities[3 * oldRow] ?? 0;
    const uy = before.velocities[3 * oldRow + 1] ?? 0;
    const vx = now.velocities[3 * row] ?? 0;
    const vy = now.velocities[3 * row + 1] ?? 0;
    const vz = now.velocities[3 * row + 2] ?? 0;
    const turn = (ux * vy - uy * vx) / (vx * vx + vy * vy + vz * vz) / steps || 0;
    const bank = banks[oldRow] ?? 0;
    next[row] = bank + blend * (Math.atan(LEAN * turn) - bank);
  });
  return next;
}
