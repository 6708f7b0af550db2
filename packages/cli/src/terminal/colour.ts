const STYLES = { heading: "1;4", name: "36", error: "31" };

/** Colour is for a person at a terminal who has not declined it. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function paint(style: keyof typeof STYLES, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColour(stream) ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}
