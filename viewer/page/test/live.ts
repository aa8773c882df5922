import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import type { Browser } from "playwright-core";
import { launchBrowser } from "./browser";
import { type Server, startServer } from "./server";
import { Tab } from "./tab";

export let server: Server;
export let browser: Browser;
export let tab: Tab;

/** Gives a suite one server and one tab. A console error fails the test that caused it. */
export function useLivePage({
  source,
  browserFlags,
}: {
  source?: string;
  browserFlags?: string[];
} = {}): void {
  before(async () => {
    server = await startServer(source);
    browser = await launchBrowser(browserFlags);
    tab = await Tab.open(browser, server.address);
  });
  afterEach(() => assert.deepEqual(tab.errors.splice(0), []));
  after(async () => {
    await browser?.close();
    await server?.stop();
  });
}

export async function startServerAgain(): Promise<void> {
  server = await startServer(undefined, new URL(server.address).port);
}
