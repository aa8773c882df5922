import type { FrameHeader } from "../protocol";

export const MOST_SAMPLES = 5000;

type Sample = Pick<FrameHeader, "run" | "step" | "time" | "metrics">;

/** The watched metrics in the latest frames of this run. */
export class History {
  private samples: Sample[] = [];

  add({ run, step, time, metrics }: Sample): void {
    const last = this.samples.at(-1);
    // The step also falls when another server takes over, whose runs count from the start again.
    if (last && (run !== last.run || step < last.step)) this.samples = [];
    else if (last?.step === step) this.samples.pop();
    this.samples.push({ run, step, time, metrics });
    if (this.samples.length > MOST_SAMPLES) this.samples.shift();
  }

  steps(): number[] {
    return this.samples.map(({ step }) => step);
  }

  values(metric: string): (number | null)[] {
    return this.samples.map(({ metrics }) => metrics[metric] ?? null);
  }

  /** With the columns of `metrics.csv`; an undefined value is an empty cell. */
  csv(names: string[]): string {
    const rows = this.samples.map(({ step, time, metrics }) => [
      step,
      time,
      ...names.map((name) => metrics[name] ?? ""),
    ]);
    return [["step", "time", ...names], ...rows].map((row) => `${row.join(",")}\n`).join("");
  }
}
