import { assertParamNames, formatParams, interleave, type ParamValues, unmatchable } from "./format-segment.ts";
import { invalidTemplate, parseSegment } from "./parse-segment.ts";
import { isSpan, type Segment, type TemplateParam } from "./segment.ts";
import type { Transformers } from "./transformer.ts";

/** A parsed host, such as `{tenant}.example.com`. A parameter stays within one label. */
export interface HostTemplate {
  readonly source: string;
  readonly params: readonly TemplateParam[];
  /** What a router matches against. */
  readonly segments: readonly Segment[];
  /** The host that matches with these values, with the declared port. It throws if there is none. */
  format(params?: ParamValues): string;
}

const LABEL_TEXT = /^[\w-]*$/;
const IPV6 = /^\[[0-9a-f:]+\]$/i;
const HOST_HEADER = /^([\w.-]+?|\[[0-9a-f:]+\])\.?(?::\d*)?$/i;

/** Parses a host template. Matching ignores the port, letter case and a trailing dot. */
export function parseHost(source: string, transformers: Transformers = {}): HostTemplate {
  const port = /:\d+$/.exec(source)?.[0] ?? "";
  const name = source.slice(0, source.length - port.length).replace(/\.$/, "");
  const segments: Segment[] = IPV6.test(name)
    ? [{ literals: [name.toLowerCase()], params: [] }]
    : name.split(".").map((label) => parseLabel(label, source, transformers));
  const params = segments.flatMap((segment) => segment.params);
  return {
    source,
    params,
    segments,
    format(values = {}) {
      assertParamNames(source, params, values);
      return segments.map((segment) => formatLabel(source, segment, values)).join(".") + port;
    },
  };
}

/** A `Host` header as templates see it, or `undefined` if it is not a host. */
export function normaliseHost(header: string): string | undefined {
  return HOST_HEADER.exec(header)?.[1]?.toLowerCase();
}

function parseLabel(label: string, source: string, transformers: Transformers): Segment {
  const notAHost = () =>
    invalidTemplate(source, "is not a host", "Write it as {tenant}.example.com, with no scheme, path or wildcard.");
  if (label === "") throw notAHost();
  const segment = parseSegment(toPunycode(label), source, transformers, (literal) => {
    if (!LABEL_TEXT.test(literal)) throw notAHost();
    return literal.toLowerCase();
  });
  if (isSpan(segment)) throw invalidTemplate(source, "has a `path` parameter", "Give each label its own parameter.");
  return segment;
}

/** Clients send `bücher` as `xn--bcher-kva`. */
function toPunycode(label: string): string {
  if (LABEL_TEXT.test(label) || !/^[\p{L}\p{M}\p{N}-]+$/u.test(label)) return label;
  const url = `http://${label}.test`;
  return URL.canParse(url) ? new URL(url).hostname.slice(0, -".test".length) : label;
}

function formatLabel(source: string, segment: Segment, values: ParamValues): string {
  const texts = formatParams(source, segment, values);
  if (!texts.every((text) => LABEL_TEXT.test(text))) {
    throw unmatchable(source, segment.params, "a label holds only ASCII letters, digits, hyphens and underscores");
  }
  return interleave(segment.literals, texts).toLowerCase();
}
