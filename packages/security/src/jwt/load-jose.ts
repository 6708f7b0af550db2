let loading: Promise<typeof import("jose")> | undefined;

/** Imports jose when the first token is signed or verified, so that it costs an app nothing at start. */
export function loadJose(): Promise<typeof import("jose")> {
  loading ??= import("jose");
  return loading;
}
