import { element } from "../dom";

/** Hands a file to the browser, which never overwrites one unasked. */
export function download(name: string, extension: string, content: Blob | string): void {
  const href = URL.createObjectURL(new Blob([content]));
  const stem = name.replace(/\.toml$/, "").replace(/[^\p{L}\p{N}_-]+/gu, "-");
  element("a", { href, download: `${stem}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
