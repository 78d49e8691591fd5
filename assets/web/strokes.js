// Borders and Braille, painted on a canvas. Many fonts lack them, or leave gaps between the rows.

/**
 * The thickness of each border character's arms, in the order up, right, down, left.
 * @type {Map<string, number[]>}
 */
const ARMS = new Map([
  ["─", [0, 1, 0, 1]], ["│", [1, 0, 1, 0]], ["┼", [1, 1, 1, 1]],
  ["┌", [0, 1, 1, 0]], ["┐", [0, 0, 1, 1]], ["└", [1, 1, 0, 0]], ["┘", [1, 0, 0, 1]],
  ["━", [0, 2, 0, 2]], ["┃", [2, 0, 2, 0]], ["╋", [2, 2, 2, 2]],
  ["┏", [0, 2, 2, 0]], ["┓", [0, 0, 2, 2]], ["┗", [2, 2, 0, 0]], ["┛", [2, 0, 0, 2]],
]);

const DASHED = "╌";
const FIRST_BRAILLE = 0x2800;

/** The column and row of the dot for each bit of a Braille character. */
const DOTS = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]];

/** A dot's radius, in cell widths. */
const DOT_RADIUS = 0.16;

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/** @type {(run: CellRun) => boolean} */
function isStroked(run) {
  const bits = run.text.charCodeAt(0) - FIRST_BRAILLE;
  return ARMS.has(run.text[0]) || run.text[0] === DASHED || (bits >= 0 && bits < 2 ** DOTS.length);
}

/**
 * Paints a run that is stroked: one Braille character, or one border character and any repeats of it.
 * @param {CanvasRenderingContext2D} pen
 * @param {CellRun} run
 * @param {Box} box
 */
function paintStrokes(pen, run, box) {
  const arms = ARMS.get(run.text[0]);
  if (arms) paintArms(pen, arms, box);
  else if (run.text[0] === DASHED) paintDashes(pen, run.columns, box);
  else paintDots(pen, run.text.charCodeAt(0) - FIRST_BRAILLE, box);
}

/** @type {(pen: CanvasRenderingContext2D, arms: number[], box: Box) => void} */
function paintArms(pen, [up, right, down, left], { x, y, width, height }) {
  // Where the arms meet, on whole pixels. Each reaches across the others, which fills the corner.
  const thickness = Math.max(up, right, down, left);
  const across = Math.floor((width - thickness) / 2);
  const along = Math.floor((height - thickness) / 2);
  pen.fillRect(x + across, y, up, along + thickness);
  pen.fillRect(x + across, y + along, width - across, right);
  pen.fillRect(x + across, y + along, down, height - along);
  pen.fillRect(x, y + along, across + thickness, left);
}

/** @type {(pen: CanvasRenderingContext2D, count: number, box: Box) => void} */
function paintDashes(pen, count, { x, y, width, height }) {
  const pitch = width / count;
  for (let dash = 0; dash < count; dash++) pen.fillRect(x + dash * pitch, y + Math.floor(height / 2), pitch / 2, 1);
}

/** @type {(pen: CanvasRenderingContext2D, bits: number, box: Box) => void} */
function paintDots(pen, bits, { x, y, width, height }) {
  for (const [column, row] of DOTS.filter((_, bit) => bits & (1 << bit))) {
    pen.beginPath();
    pen.arc(x + (width * (column + 0.5)) / 2, y + (height * (row + 0.5)) / 4, width * DOT_RADIUS, 0, 2 * Math.PI);
    pen.fill();
  }
}
