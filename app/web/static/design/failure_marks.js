// Marks each place on the plan at which the server says that a check fails. The worst of each check gets its figures.

import { auditLink } from "../shared/badges.js";
import { circleAt, drawOverlay, pathThrough, svgElement, textHeightOf } from "./plan_overlay.js";

export function drawFailureMarks(plan, marks) {
  const em = textHeightOf(plan);
  const worst = marks.filter(
    ({ name, load }, index) => name !== marks[index - 1]?.name || load !== marks[index - 1].load,
  );
  const taken = [];
  drawOverlay(plan, "failures", [marks.map((mark) => place(mark, em)), worst.map((mark) => label(mark, em, taken))]);
}

const describe = ({ title, figures }) => (figures ? `${title}: ${figures}` : title);

function place(mark, em) {
  const { points, name } = mark;
  const ends = points.length > 1 ? [points[0], points.at(-1)] : points;
  return svgElement(
    "g",
    { class: "failure", "data-check": name },
    points.length > 1 && svgElement("path", { d: pathThrough(points) }),
    ends.map((end) => circleAt(end, (points.length > 1 ? 0.45 : 0.7) * em)),
  );
}

// Returns a link to the check's working, beside the middle of its mark and clear of the labels that are `taken`.
function label(mark, em, taken) {
  const { points, figures, title, name, load } = mark;
  const middle = [Math.floor, Math.ceil].map((round) => points[round((points.length - 1) / 2)]);
  const at = [(middle[0][0] + middle[1][0]) / 2, (middle[0][1] + middle[1][1]) / 2 + 0.9 * em];
  while (taken.some(([x, y]) => Math.abs(x - at[0]) < 8 * em && Math.abs(y - at[1]) < 1.2 * em)) at[1] += 0.4 * em;
  taken.push(at);
  return svgElement(
    "a",
    { href: auditLink(name, { load }), "aria-label": describe(mark), "data-key": `failure ${name} ${load}` },
    svgElement("title", {}, title),
    svgElement(
      "text",
      { transform: `translate(${at.join(" ")}) scale(1 -1)`, x: figures ? 0 : 2 * em },
      figures || "FAIL",
    ),
  );
}
