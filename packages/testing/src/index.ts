export type { TestCookies } from "./cookies.ts";
export type { TestEvent, TestEvents } from "./events.ts";
export type { TestClientOptions } from "./options.ts";
export { ConnectionRefused } from "./refused.ts";
export {
  type TestClient,
  type TestControls,
  type TestEventsOptions,
  type TestSocketOptions,
  testClient,
} from "./test-client.ts";
export type { TestSocket } from "./websocket.ts";
