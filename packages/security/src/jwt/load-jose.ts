let loading: Promise<typeof import("jose")> | undefined;

/** Imports jose at its first use, so that it costs an app nothing at start. */
export function loadJose(): Promise<typeof import("jose")> {
  loading ??= import("jose");
  return loading;
}
