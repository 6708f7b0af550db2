import type { Logger } from "@iolite/types";

const CONTROL = /\p{Cc}/gu;

function writer(method: "log" | "error") {
  return (fields: object, message: string) => {
    const { err, ...rest }: { err?: unknown } = fields;
    const details = Object.entries(rest).map(([name, value]) => `${name}=${plain(value)}`);
    // A caller's text must not start a log line of its own, or be taken for a format.
    const line = [message, ...details].join(" ").replace(CONTROL, " ");
    console[method]("%s", line, ...(err === undefined ? [] : ["\n", err]));
  };
}

function plain(value: unknown): string {
  try {
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    return "[unprintable]";
  }
}

/** The logger of an app that was given none. */
export function consoleLogger(debug: boolean): Logger {
  return {
    debug: debug ? writer("log") : () => {},
    info: writer("log"),
    warn: writer("error"),
    error: writer("error"),
  };
}
