import { element, find, setOptions } from "../dom";
import type { Setup } from "../protocol";
import { spoken } from "../wording";
import { Chart } from "./chart";
import { History } from "./history";

/** The strip of live charts, and the choice of what they show. */
export class Charts {
  readonly history = new History();
  private readonly charts = new Map<string, Chart>();
  private readonly adder = find("add-chart", HTMLSelectElement);
  private available: string[] = [];
  private scenario: string | null = null;

  constructor(private readonly changed: () => void) {
    this.adder.addEventListener("change", () => this.choose([...this.metrics(), this.adder.value]));
  }

  metrics(): string[] {
    return [...this.charts.keys()];
  }

  show({ name, metrics, listedMetrics }: Setup): void {
    const wanted = name === this.scenario ? this.metrics() : listedMetrics.slice(0, 2);
    this.scenario = name;
    this.available = metrics;
    this.choose(wanted.filter((metric) => metrics.includes(metric)));
  }

  draw(): void {
    for (const chart of this.charts.values()) chart.draw(this.history);
  }

  private choose(metrics: string[]): void {
    const others = this.available.filter((metric) => !metrics.includes(metric));
    setOptions(this.adder, [
      new Option("Add a chart…", ""),
      ...others.map((value) => element("option", { value }, spoken(value))),
    ]);
    if (metrics.join() === this.metrics().join()) return;
    for (const chart of this.charts.values()) chart.destroy();
    this.charts.clear();
    for (const metric of metrics) {
      const chart = new Chart(metric, () => {
        this.choose(metrics.filter((other) => other !== metric));
        this.adder.focus();
      });
      this.charts.set(metric, chart);
      find("charts", HTMLElement).append(chart.node);
    }
    this.draw();
    this.changed();
  }
}
