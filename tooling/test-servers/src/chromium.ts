import type { Browser } from "playwright-core";
import { requireProgram } from "./programs.ts";

// Left alone, Chromium calls its maker's hosts at every start.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Launches the installed Chromium, headless, with an empty profile. Call `close()` on it when done. */
export async function launchChromium(): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: requireProgram("chromium", "chromium"), args: FLAGS });
}
