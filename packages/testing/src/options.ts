import type { CallDefaults } from "@iolite/client";
import type { FetchOptions } from "@iolite/core";
import { assertKnownOptions, type Binding, IoliteError } from "@iolite/types";

export interface TestClientOptions extends CallDefaults {
  /** What `provide` makes. These win over the bindings of every level and child app. */
  readonly dependencies?: readonly Binding[];
  /** `"process"`, the default, calls the app directly. `"socket"` serves it on a free loopback port. */
  readonly transport?: "process" | "socket";
  /** The scheme and host that the app sees. Nothing is ever sent there. The default is `http://localhost`, or the socket's. */
  readonly baseUrl?: string;
  /** The caller's address, in process. The default is 127.0.0.1. */
  readonly client?: FetchOptions["client"];
}

const KNOWN = ["dependencies", "transport", "baseUrl", "client", "headers", "signal", "init"];

export function checkOptions(options: TestClientOptions): void {
  assertKnownOptions(options, KNOWN, "testClient()");
  const { transport = "process", baseUrl = "http://localhost", client } = options;
  if (transport !== "process" && transport !== "socket") {
    throw invalid(`There is no transport "${transport}".`, 'Give "process" or "socket".');
  }
  if (!/^https?:\/\/[^?#]+$/.test(baseUrl) || !URL.canParse(baseUrl)) {
    throw invalid(`The baseUrl "${baseUrl}" is not an address.`, 'Give one such as "https://shop.example.com".');
  }
  if (transport === "socket" && (client || baseUrl.startsWith("https:"))) {
    throw invalid("A socket is plain HTTP from 127.0.0.1.", "Test another client address, or HTTPS, in process.");
  }
}

function invalid(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_TEST_OPTION_INVALID", problem, { hint });
}
