import uPlot from "uplot";
import { element, setText } from "../dom";
import { brief, spoken } from "../wording";
import type { History } from "./history";

const HEIGHT = 96;

/** One metric against the step. Its heading gives the latest value, or the one pointed at. */
export class Chart {
  readonly node: HTMLElement;
  private readonly value = element("span", { className: "value" });
  private readonly plot: uPlot;
  private readonly resizes: ResizeObserver;

  constructor(
    private readonly metric: string,
    remove: () => void,
  ) {
    const area = element("div", { className: "plot" });
    const close = element(
      "button",
      { className: "quiet", ariaLabel: `Remove the chart of ${metric}`, onclick: remove },
      "×",
    );
    const caption = element("figcaption", {}, spoken(metric), this.value, close);
    this.node = element("figure", { ariaLabel: metric }, caption, area);
    this.plot = new uPlot({ ...look(), hooks: { setCursor: [() => this.read()] } }, [[], []], area);
    this.resizes = new ResizeObserver(() =>
      this.plot.setSize({ width: area.clientWidth, height: HEIGHT }),
    );
    this.resizes.observe(area);
  }

  draw(history: History): void {
    this.plot.setData([history.steps(), history.values(this.metric)]);
    this.read();
  }

  destroy(): void {
    this.resizes.disconnect();
    this.plot.destroy();
    this.node.remove();
  }

  private read(): void {
    const [steps, values] = this.plot.data;
    const pointed = this.plot.cursor.idx ?? null;
    const value = brief(values[pointed ?? values.length - 1] ?? null);
    setText(
      this.value,
      pointed === null ? value : `${value} at step ${brief(steps[pointed] ?? null)}`,
    );
  }
}

function look(): uPlot.Options {
  const style = getComputedStyle(document.documentElement);
  const axis: uPlot.Axis = {
    stroke: style.getPropertyValue("--muted"),
    font: "11px system-ui, sans-serif",
    ticks: { show: false },
    grid: { stroke: style.getPropertyValue("--line"), width: 1 },
    gap: 4,
  };
  const tick = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 5 });
  return {
    width: 200,
    height: HEIGHT,
    padding: [6, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: { x: { time: false, range: (_, first, last) => [first, Math.max(last, first + 10)] } },
    axes: [
      { ...axis, size: 20, space: 70, grid: { show: false } },
      { ...axis, size: 46, space: 20, values: (_, ticks) => ticks.map(tick.format) },
    ],
    series: [
      {},
      { stroke: style.getPropertyValue("--accent"), width: 1.5, points: { show: false } },
    ],
  };
}
