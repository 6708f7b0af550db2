import { createApp } from "@iolite/core";
import { onTestFinished } from "vitest";

/** Makes an app for one test. `ask` gives the status, then the challenge if there is one, or else the body. */
export function openApp(options) {
  const app = createApp({ logger: { debug() {}, info() {}, warn() {}, error() {} }, ...options });
  onTestFinished(() => app.stop());
  const call = (path, headers, init) => app.fetch(new Request(`http://localhost${path}`, { headers, ...init }));
  async function ask(...request) {
    const response = await call(...request);
    const text = await response.text();
    return `${response.status} ${response.headers.get("www-authenticate") ?? text}`.trim();
  }
  return { app, call, ask };
}

export const bearer = (token) => ({ authorization: `Bearer ${token}` });
