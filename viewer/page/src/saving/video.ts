import { find, onClick } from "../dom";
import { notify } from "../notices";
import { download } from "./download";

const LONGEST_MS = 10_000;
// VP8 is light enough to encode beside a running flock. Thousands of specks need many bits.
const FORMAT = { mimeType: "video/webm;codecs=vp8", videoBitsPerSecond: 12_000_000 };

/** Records the canvas as WebM. */
export class Video {
  private recorder: MediaRecorder | null = null;

  constructor(private readonly canvas: HTMLCanvasElement) {
    onClick("recording", () => this.recorder?.stop());
  }

  get recording(): boolean {
    return this.recorder !== null;
  }

  record(name: string): void {
    if (this.recording) return;
    if (!window.MediaRecorder?.isTypeSupported(FORMAT.mimeType)) {
      notify("This browser cannot record WebM. Chromium and Firefox can.");
      return;
    }
    const stream = this.canvas.captureStream(30);
    const recorder = new MediaRecorder(stream, FORMAT);
    const badge = find("recording", HTMLElement);
    const timer = setTimeout(() => recorder.stop(), LONGEST_MS);
    recorder.ondataavailable = ({ data }) => {
      if (data.size > 0) download(name, "webm", data);
      else notify("The video ended before its first frame, so nothing was saved.");
    };
    recorder.onstop = () => {
      clearTimeout(timer);
      for (const track of stream.getTracks()) track.stop();
      this.recorder = null;
      badge.hidden = true;
    };
    recorder.start();
    this.recorder = recorder;
    badge.hidden = false;
  }
}
