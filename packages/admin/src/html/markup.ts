const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** What a template takes. Text is escaped, and `false`, `null` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** HTML whose every tag was written in this package's source. Nothing turns a string into one. */
class Markup {
  readonly #html: string;

  constructor(pieces: TemplateStringsArray, contents: readonly Content[]) {
    this.#html = pieces.reduce((html, piece, index) => html + Markup.#render(contents[index - 1]) + piece);
  }

  toString(): string {
    return this.#html;
  }

  static #render(content: Content): string {
    if (content instanceof Markup) return content.#html;
    if (Array.isArray(content)) return content.map(Markup.#render).join("");
    if (content === false || content === null || content === undefined) return "";
    return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
  }
}

export type { Markup };

/** The one way to make markup. A value may stand in text or in a quoted attribute. */
export function markup(pieces: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(pieces, contents);
}

/** Attributes, each with a space before it. `true` gives a bare one, and `false` or `undefined` none. */
export function attributes(values: Readonly<Record<string, string | number | boolean | undefined>>): Content {
  return Object.entries(values).map(([name, value]) =>
    value === true ? markup` ${name}` : value !== false && value !== undefined && markup` ${name}="${value}"`,
  );
}
