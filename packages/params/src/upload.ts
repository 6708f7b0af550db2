import {
  assertKnownOptions,
  type Form,
  type Input,
  type Upload,
  ValidationError,
  type ValidationIssue,
  type WirePart,
} from "@iolite/types";
import { essenceOf, isWithin, toMediaRanges } from "./body/media-types.ts";
import { readBody } from "./body/read-body.ts";
import { describeBodyPart, planRouteBody } from "./body/route-body.ts";
import { declareInput, invalidOption } from "./declaration.ts";
import { isUnder } from "./form/expand-keys.ts";

interface FileOptions<Alias> {
  /** The form field's name, where it is not the input's key. */
  readonly alias?: Alias;
  /** The most bytes in one file. */
  readonly maxSize?: number;
  /** The media types allowed, such as `["image/*", "application/pdf"]`. A file's type is its sender's claim. */
  readonly types?: readonly string[];
  readonly description?: string;
}

export interface UploadOptions<
  Alias extends string | undefined = string | undefined,
  Optional extends boolean = boolean,
> extends FileOptions<Alias> {
  /** Gives `undefined` where no file was sent. */
  readonly optional?: Optional;
}

export interface UploadsOptions<Alias extends string | undefined = string | undefined> extends FileOptions<Alias> {
  /** The fewest files. The default is none. */
  readonly minCount?: number;
  readonly maxCount?: number;
}

type Absent<Optional> = Optional extends true ? undefined : never;

const FILE_OPTIONS = ["alias", "maxSize", "types", "description"];

/**
 * Reads one file of a multipart form.
 *
 * @example
 * inputs: { cover: upload({ maxSize: 2_000_000, types: ["image/*"] }) }
 */
export function upload<const Alias extends string | undefined = undefined, Optional extends boolean = false>(
  options?: UploadOptions<Alias, Optional>,
): NoInfer<Input<Upload | Absent<Optional>, WirePart<"file", Blob | Absent<Optional>, Alias>>>;
export function upload(options: UploadOptions = {}): Input<Upload | undefined> {
  assertKnownOptions(options, [...FILE_OPTIONS, "optional"], "upload()");
  return declareFiles("file", { ...options, minCount: options.optional ? 0 : 1, maxCount: 1 }, (files) => files[0]);
}

/**
 * Reads all the files that a multipart form has under one name. There may be none.
 *
 * @example
 * inputs: { scans: uploads({ types: ["application/pdf"], maxCount: 10 }) }
 */
export function uploads<const Alias extends string | undefined = undefined>(
  options: UploadsOptions<Alias> = {},
): Input<Upload[], WirePart<"file", readonly Blob[] | undefined, NoInfer<Alias>>> {
  assertKnownOptions(options, [...FILE_OPTIONS, "minCount", "maxCount"], "uploads()");
  return declareFiles("files", options, (files) => files);
}

function declareFiles<Value>(
  part: "file" | "files",
  options: UploadsOptions,
  pick: (files: Upload[]) => Value,
): Input<Value> {
  const { alias, description, minCount = 0 } = options;
  for (const option of ["maxSize", "minCount", "maxCount"] as const) {
    const value = options[option];
    if (value === undefined || (Number.isInteger(value) && value >= 0)) continue;
    throw invalidOption(`The ${option} of an upload is not a whole number from 0 up.`, "Sizes are in bytes.");
  }
  const types =
    options.types &&
    toMediaRanges(options.types, "The types option of an upload", 'Write ["image/png"] or ["image/*"].');
  const required = minCount > 0;

  return declareInput(
    { place: "file", alias, isRequiredFile: required },
    {
      describe: (name, route) => describeBodyPart(route, { part, name, required, description, fileTypes: types }),
      plan(name, route) {
        const take = (form?: Form) => pick(checkFiles(sentUnder(name, form), name, part, { ...options, types }));
        const none = () => take();
        return readBody(planRouteBody(route).mediaTypes, { form: take, json: none, other: async () => none() });
      },
    },
  );
}

function sentUnder(name: string, form: Form | undefined): (string | Upload)[] {
  return [...(form ?? [])].filter(([key, value]) => value !== "" && isUnder(key, name)).map(([, value]) => value);
}

function checkFiles(
  sent: (string | Upload)[],
  name: string,
  part: "file" | "files",
  options: UploadsOptions,
): Upload[] {
  const loc = ["body", name];
  const countFault = faultInCount(sent.length, options);
  if (countFault) throw new ValidationError([{ loc, ...countFault }]);
  const issues = sent.flatMap((file, index) =>
    faultsInFile(file, options).map((fault) => ({ loc: part === "file" ? loc : [...loc, index], ...fault })),
  );
  if (issues.length > 0) throw new ValidationError(issues);
  return sent.filter((file) => typeof file !== "string");
}

type Fault = Omit<ValidationIssue, "loc">;

function faultInCount(count: number, { minCount = 0, maxCount = count }: UploadsOptions): Fault | undefined {
  if (count > maxCount)
    return { type: "too_big", msg: `Must have at most ${maxCount} ${maxCount === 1 ? "file" : "files"}.` };
  if (count >= minCount) return undefined;
  return count === 0
    ? { type: "missing", msg: "Required." }
    : { type: "too_small", msg: `Must have at least ${minCount} files.` };
}

function faultsInFile(file: string | Upload, { maxSize, types }: UploadsOptions): Fault[] {
  if (typeof file === "string") return [{ type: "invalid_type", msg: "Expected a file, in a multipart form." }];
  const faults: Fault[] = [];
  if (maxSize !== undefined && file.size > maxSize)
    faults.push({ type: "too_big", msg: `Must be at most ${maxSize} bytes.` });
  if (types && !types.some((range) => isWithin(essenceOf(file.type), range))) {
    faults.push({ type: "invalid_format", msg: `Expected a file of type ${types.join(" or ")}.` });
  }
  return faults;
}
