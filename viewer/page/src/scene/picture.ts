import { Scene } from "three";
import type { Frame, Setup } from "../protocol";
import { meanSpeed } from "./agents";
import { AllZones } from "./all-zones";
import type { SceneOptions } from "./api";
import { Birds } from "./birds";
import { Bodies } from "./bodies";
import { Columns } from "./columns";
import { drawCenter, drawPlaces, drawRoles } from "./landmarks";
import { Paths } from "./paths";
import { createPens, type Pens } from "./pen";
import { longestSide } from "./sizes";
import { Sky } from "./sky";
import { Trails } from "./trails";
import type { View } from "./view";
import { Watched } from "./watched";

/** A followed bird is seen with at least this many of its lengths above and below it. */
const CLOSE_UP_LENGTHS = 8;
/** A recorded animal has no length or zones to go by, so it is seen with this share of the box. */
const CLOSE_UP_SHARE = 0.1;

/** All that is drawn, kept in step with the simulation. */
export class Picture {
  readonly scene = new Scene();
  private readonly view: View;
  private readonly pens: Pens;
  private readonly columns = new Columns();
  private readonly sky = new Sky();
  private readonly bodies = new Bodies();
  private readonly birds = new Birds(this.columns);
  private readonly allZones = new AllZones(this.columns);
  private readonly trails = new Trails();
  private readonly paths = new Paths();
  private readonly watched = new Watched();
  private leastCloseUp = 0;

  constructor(view: View) {
    this.view = view;
    this.pens = createPens(view);
    const parts = [
      this.sky,
      this.bodies,
      this.birds,
      this.allZones,
      this.trails,
      this.paths,
      this.watched,
    ];
    for (const part of [...parts, ...Object.values(this.pens)]) this.scene.add(part.object);
    this.birds.object.visible = false;
    this.allZones.object.visible = false;
  }

  /** Half the height of a view that suits following the watched bird. */
  get closeUp(): number {
    return Math.max(this.leastCloseUp, this.watched.closeUp, CLOSE_UP_LENGTHS * this.birds.length);
  }

  setSetup(setup: Setup): void {
    for (const part of [this.bodies, this.birds, this.allZones, this.watched]) part.setSetup(setup);
    this.leastCloseUp = setup.recording ? CLOSE_UP_SHARE * longestSide(setup) : 0;
  }

  /** `before` is the last frame of the same run, if there was one. */
  setFrame(setup: Setup, frame: Frame, before: Frame | null, options: SceneOptions): void {
    this.birds.setFrame(setup, frame, before);
    this.watched.setFrame(setup, frame, before);
    this.allZones.setCount(frame.header.count);
    if (options.trails && !setup.recording && before && frame.header.step > before.header.step) {
      this.trails.extend(setup, before, frame);
    }
  }

  clearTrails(): void {
    this.trails.clear();
  }

  /** Readies the scene for the camera's present place; `overlay` may add lines of its own. */
  compose(
    setup: Setup,
    frame: Frame | null,
    options: SceneOptions,
    overlay: (pens: Pens) => void,
  ): void {
    const { pens, view, birds } = this;
    for (const pen of Object.values(pens)) pen.begin();
    this.sky.prepare(view, setup);
    this.paths.prepare(view, setup, frame, options.coloring);
    drawPlaces(pens, view, setup);
    birds.object.visible = frame !== null;
    this.watched.object.visible = frame !== null;
    this.allZones.object.visible = frame !== null && options.allZones;
    if (frame) {
      birds.prepare(view, frame, options);
      drawRoles(pens, view, setup, frame, birds.length);
      const { center, meanVelocity } = frame.header;
      if (options.center && center && meanVelocity) {
        drawCenter(pens, view, center, meanVelocity, meanSpeed(frame, setup.measured));
      }
      this.watched.draw(pens, view, setup, frame, birds.length);
    }
    overlay(pens);
    for (const pen of Object.values(pens)) pen.finish();
  }
}
