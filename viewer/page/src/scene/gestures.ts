import { Vector2 } from "three";

/** A press that strays farther than this many pixels is a drag. */
const CLICK_SLOP = 5;

export interface Stroke {
  from: Vector2;
  to: Vector2;
  dragged: boolean;
  byTouch: boolean;
}

/** Follows one pointer over the canvas. A second finger or button belongs to the camera. */
export class Gestures {
  /** Where the pointer is, in the canvas's CSS pixels; null if it is elsewhere. */
  hover: Vector2 | null = null;
  /** The press in progress. */
  stroke: Stroke | null = null;

  constructor(canvas: HTMLCanvasElement, changed: () => void, finished: (stroke: Stroke) => void) {
    const listen = (
      type: "pointerdown" | "pointermove" | "pointerup" | "pointercancel" | "pointerleave",
      handle: (event: PointerEvent, pixel: Vector2) => void,
    ) =>
      canvas.addEventListener(type, (event) => {
        const { left, top } = canvas.getBoundingClientRect();
        handle(event, new Vector2(event.clientX - left, event.clientY - top));
        changed();
      });

    listen("pointerdown", (event, pixel) => {
      const ours = event.isPrimary && event.button === 0;
      const byTouch = event.pointerType === "touch";
      this.hover = ours ? pixel : null;
      this.stroke = ours ? { from: pixel, to: pixel, dragged: false, byTouch } : null;
    });
    listen("pointermove", (event, pixel) => {
      if (!event.isPrimary || (event.pointerType === "touch" && !this.stroke)) return;
      this.hover = pixel;
      if (!this.stroke) return;
      this.stroke.to = pixel;
      this.stroke.dragged ||= pixel.distanceTo(this.stroke.from) > CLICK_SLOP;
    });
    listen("pointerup", () => {
      const { stroke } = this;
      this.stroke = null;
      if (stroke) finished(stroke);
    });
    for (const type of ["pointercancel", "pointerleave"] as const) {
      listen(type, () => {
        this.hover = null;
        this.stroke = null;
      });
    }
  }
}
