import type { Row } from "./speed.ts";

const [LEFT, UNIT, ROW, WIDTH] = [190, 220, 20, 760];
const LONGEST = 2;

/** An SVG bar chart of each job's ratio to its fastest peer, in titled groups. */
export function chart(groups: [title: string, rows: Row[]][]): string {
  const parts: string[] = [];
  const text = (x: number, y: number, content: string, more = "") =>
    parts.push(`<text x="${x}" y="${y}" ${more}>${content}</text>`);
  let y = 24;
  text(12, y, "Time over that of the fastest peer. Left of the line, Keelson is faster.");
  for (const [title, rows] of groups) {
    text(12, y += ROW * 1.6, title, 'font-weight="bold"');
    const top = y + 6;
    for (const { job, ratio, peers: [[peer]] } of rows) {
      const width = Math.round(Math.min(ratio, LONGEST) * UNIT);
      text(LEFT - 8, y += ROW, job, 'text-anchor="end"');
      parts.push(
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="14" fill="${
          ratio <= 1 ? "#2a6f97" : "#c1662f"
        }"/>`,
      );
      text(LEFT + Math.max(width, UNIT) + 6, y, `${ratio.toFixed(2)} of ${peer}`);
    }
    parts.push(`<path d="M${LEFT + UNIT} ${top}V${y + 4}" stroke="#222"/>`);
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${
    y + ROW
  }" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
