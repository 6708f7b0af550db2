import {
  type InputReader,
  isPromise,
  isValidationError,
  type MaybePromise,
  ValidationError,
  type ValidationIssue,
} from "@iolite/types";
import type { AppRequest } from "../request/request.ts";

/** One input of one route. Its value is kept in the request's `slot`. */
export interface Step {
  readonly slot: number;
  readonly isParameter: boolean;
  readonly children: readonly Entry[];
  read: InputReader<unknown>;
}

export interface Entry {
  readonly key: string;
  readonly step: Step;
}

/** In a slot: a read that is under way or has failed. Whoever else asks for it gets the same outcome. */
class Unsettled {
  readonly outcome: () => Promise<unknown>;

  constructor(outcome: () => Promise<unknown>) {
    this.outcome = outcome;
  }
}

/** In a slot: the value `undefined`, which would look like an input that has not been read. */
const ABSENT = Symbol("absent");
const NO_CHILDREN = Object.freeze({});

/**
 * Reads steps in order, each at most once per request, then goes on. It makes a promise only where a reader does. Once
 * a parameter has failed validation, only the other parameters are read, so that one 422 names every fault.
 */
export function readSteps<Result>(
  steps: readonly Step[],
  request: AppRequest,
  then: (request: AppRequest) => MaybePromise<Result>,
  from = 0,
  earlierIssues?: ValidationIssue[],
): MaybePromise<Result> {
  const { slots } = request;
  let issues = earlierIssues;
  for (let index = from; index < steps.length; index++) {
    const step = steps[index];
    if (!step || (issues && !(step.isParameter && step.children.length === 0))) continue;
    const held = slots[step.slot];
    if (held !== undefined && !(held instanceof Unsettled)) continue;

    let value: unknown;
    try {
      value = held ? held.outcome() : step.read(request, childValues(step, request));
    } catch (error) {
      slots[step.slot] = new Unsettled(() => Promise.reject(error));
      issues = collect(step, error, issues);
      continue;
    }
    if (!isPromise(value)) {
      slots[step.slot] = value === undefined ? ABSENT : value;
      continue;
    }
    const pending = Promise.resolve(value);
    slots[step.slot] = new Unsettled(() => pending);
    return pending.then(
      (settled) => {
        slots[step.slot] = settled === undefined ? ABSENT : settled;
        return readSteps(steps, request, then, index + 1, issues);
      },
      (error: unknown) => readSteps(steps, request, then, index + 1, collect(step, error, issues)),
    );
  }
  if (issues) throw new ValidationError(issues, `Validation failed for ${request.method} ${request.route?.template}.`);
  return then(request);
}

/** Adds to an object the values of steps that have been read. */
export function valuesOf(entries: readonly Entry[], request: AppRequest, into: Record<string, unknown>) {
  for (const { key, step } of entries) {
    const value = request.slots[step.slot];
    into[key] = value === ABSENT ? undefined : value;
  }
  return into;
}

function childValues(step: Step, request: AppRequest): Readonly<Record<string, unknown>> {
  return step.children.length === 0 ? NO_CHILDREN : valuesOf(step.children, request, {});
}

function collect(step: Step, error: unknown, issues: ValidationIssue[] = []): ValidationIssue[] {
  if (!step.isParameter || !isValidationError(error)) throw error;
  // Two inputs may read the same parameter, and its fault is told once.
  const told = new Set(issues.map((issue) => JSON.stringify(issue)));
  return issues.concat(told.size ? error.errors.filter((issue) => !told.has(JSON.stringify(issue))) : error.errors);
}
