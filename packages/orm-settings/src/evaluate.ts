import { assertKnownOptions, IoliteError, isPromise, type MaybePromise } from "@iolite/types";
import { type Extension, type ExtensionSource, type Instance, toExtension } from "./extension.ts";
import { runPreload } from "./preloads.ts";
import { ormSettings, runtime } from "./runtime.ts";
import { isInStep, runStep } from "./step.ts";

interface State {
  readonly extensions: Map<string, Extension>;
  readonly preloaded: Set<string>;
  /** The extensions that have been applied to the active instance, or are being applied. */
  applied: Set<Extension>;
  instance?: Instance;
  evaluation?: Promise<void>;
  /** Whether the preloads have run and the settings' extensions are registered. */
  isReady: boolean;
  /** An asynchronous extension that is still at work. */
  pending?: Promise<void>;
}

const fresh = (): State => ({ extensions: new Map(), preloaded: new Set(), applied: new Set(), isReady: false });
let state = fresh();

/**
 * Imports the preloads, registers the settings' extensions, and applies all extensions if there is an active instance.
 * It does so once: later calls wait for the first. After a failure, the next call goes on from the step that failed.
 */
export function evaluateSettingsOnceReady(): Promise<void> {
  if (isInStep()) return Promise.resolve();
  const own = state;
  own.evaluation ??= evaluate(own).catch((error: unknown) => {
    own.evaluation = undefined;
    throw error;
  });
  return own.evaluation;
}

async function evaluate(own: State): Promise<void> {
  await runtime.ready();
  for (const path of ormSettings.preloads) {
    if (!own.preloaded.has(path)) await runStep(() => runPreload(path));
    own.preloaded.add(path);
  }
  for (const extension of ormSettings.extensions.map(toExtension)) register(own, extension);
  own.isReady = true;
  await applyExtensions(own);
}

/** Registers an extension in code. After the evaluation it is applied at once: await that if it is asynchronous. */
export function addSettingsExtension(extension: ExtensionSource): MaybePromise<void> {
  register(state, toExtension(extension));
  return applyExtensions(state);
}

/** The active instance, if one has been set. */
export function getInstance(): Instance | undefined {
  return state.instance;
}

/**
 * Makes a registry and its app the project that commands and extensions work on. After the evaluation, the extensions
 * are applied to it at once: await that if one is asynchronous.
 */
export function setInstance(instance: Instance | undefined): MaybePromise<void> {
  if (instance !== undefined) {
    if (typeof instance?.registry !== "object" || instance.registry === null) {
      throw new IoliteError("IOLITE_INSTANCE_INVALID", "setInstance() was given no registry.", {
        hint: "Call setInstance({ registry, app }).",
      });
    }
    assertKnownOptions(instance, ["registry", "app"], "setInstance()");
  }
  if (instance?.registry !== state.instance?.registry) state.applied = new Set();
  state.instance = instance;
  return applyExtensions(state);
}

/** For tests: forgets the instance, the extensions and the evaluation, and loads the settings again. */
export function resetOrmRuntime(): void {
  state = fresh();
  runtime.reload();
}

function register({ extensions }: State, extension: Extension): void {
  if (!extensions.has(extension.name)) extensions.set(extension.name, extension);
}

/** Applies, one after another, the extensions that the instance has not had. */
function applyExtensions(own: State): MaybePromise<void> {
  // What a step adds or sets is taken up when that step is over.
  if (!own.isReady || isInStep()) return;
  if (own.pending) return own.pending;
  const { instance, applied } = own;
  if (!instance) return;
  for (const extension of own.extensions.values()) {
    if (applied.has(extension)) continue;
    const fail = (error: unknown): never => {
      own.pending = undefined;
      applied.delete(extension);
      throw error;
    };
    applied.add(extension);
    try {
      const result = runStep(() => extension.apply({ settings: ormSettings, instance }));
      if (!isPromise(result)) continue;
      own.pending = Promise.resolve(result).then(() => {
        own.pending = undefined;
        return applyExtensions(own);
      }, fail);
      return own.pending;
    } catch (error) {
      fail(error);
    }
  }
}
