// Draws docs/images/throughput.svg from the first table of docs/performance.md, so that the figures are kept once.
import { readFileSync, writeFileSync } from "node:fs";

const DOCS = new URL("../../../docs/", import.meta.url);
const [LEFT, UNIT, BAR, GAP, TOP] = [130, 260, 15, 34, 40];

const table = /^(\|.*\n)+/m.exec(readFileSync(new URL("performance.md", DOCS), "utf8"))?.[0] ?? "";
const cellsOf = (line: string) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.replace(/[*`]/g, "").trim());
const [names = [], , ...rows] = table.trim().split("\n").map(cellsOf);

let y = TOP;
let widest = 1;
const shapes: string[] = [];
const label = (x: number, text: string, attributes = "") => `<text x="${x}" y="${y + 11}" ${attributes}>${text}</text>`;

for (const [title = "", ...cells] of rows) {
  shapes.push(label(8, title, 'font-weight="600" font-size="13"'));
  y += 20;
  const top = y;
  for (const [index, cell] of cells.entries()) {
    const name = names[index + 1] ?? "";
    if (name === "target") continue;
    const width = Math.round(Number(cell) * UNIT);
    const fill = name === "Iolite" ? "#4f46c8" : "#b9b7c6";
    widest = Math.max(widest, width);
    shapes.push(label(LEFT - 8, name, 'text-anchor="end"'), label(LEFT + width + 6, cell));
    shapes.push(`<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR - 2}" rx="2" fill="${fill}"/>`);
    y += BAR;
  }
  shapes.unshift(`<path d="M${LEFT + UNIT} ${top - 3}V${y + 1}" stroke="#8a879b" stroke-dasharray="3 3"/>`);
  y += GAP - 20;
}

writeFileSync(
  new URL("images/throughput.svg", DOCS),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + widest + 50}" height="${y}" font-family="system-ui, sans-serif" font-size="11" fill="#1c1a27">
<title>Requests per CPU-second, as a ratio to Fastify</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="8" y="22" font-size="13">Requests per CPU-second, as a ratio to Fastify (the dashed line)</text>
${shapes.join("\n")}
</svg>
`,
);
