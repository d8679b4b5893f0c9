// Finding text that overlaps other text, runs under a box, or is cut off.

/**
 * Runs in the page, and describes each fault among the elements that match `scope`. Text in a box that scrolls is not
 * cut off, nor is text that ends in an ellipsis.
 * @param {string} scope
 * @returns {string[]}
 */
export function findClashes(scope) {
  /** Pixels by which two things may touch. */
  const SLACK = 1.5;
  /** A line's box is taller than its letters, by about this share at each end. */
  const LEADING = 0.22;
  const SMALLEST_TEXT = 11;
  const faults = [];
  const name = (element) => `“${(element.value ?? "") || element.textContent.trim().slice(0, 40)}”`;
  const sticksOut = (inner, outer, low, high) => inner[low] < outer[low] - SLACK || inner[high] > outer[high] + SLACK;
  const AXES = [["overflowX", "left", "right"], ["overflowY", "top", "bottom"]];

  /** What shows of a box, after every ancestor has clipped it. */
  const clipped = (element, box) => {
    const scrolls = new Set();
    for (let parent = element; parent !== document.body; parent = parent.parentElement) {
      const [style, outer] = [getComputedStyle(parent), parent.getBoundingClientRect()];
      for (const [overflow, low, high] of AXES.filter(([overflow]) => style[overflow] !== "visible")) {
        if (style[overflow] === "auto" || style.textOverflow === "ellipsis") scrolls.add(overflow);
        if (!scrolls.has(overflow) && sticksOut(box, outer, low, high)) faults.push(`${name(element)} is cut off`);
        box = { ...box, [low]: Math.max(box[low], outer[low]), [high]: Math.min(box[high], outer[high]) };
      }
    }
    return box;
  };

  const pieces = [];
  const add = (element, { left, right, top, bottom }, leading) => {
    const margin = leading * (bottom - top);
    const box = clipped(element, { left, right, top: top + margin, bottom: bottom - margin });
    if (box.right - box.left < SLACK || box.bottom - box.top < SLACK) return;
    // The parts of one formula, or of one label in a picture, are set close on purpose.
    pieces.push({ box, whole: element.closest(".math, text") ?? element });
    const room = element.closest("[role=radio]")?.querySelector(".face") ?? element.closest("button, .panel, body");
    if (sticksOut(box, room.getBoundingClientRect(), "left", "right")) faults.push(`${name(element)} leaves its box`);
  };
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  for (const root of document.querySelectorAll(scope)) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const [text, range] = [walker.currentNode, document.createRange()];
      if (!text.data.trim() || !isShown(text.parentElement) || text.parentElement.closest("select, title")) continue;
      range.selectNodeContents(text);
      for (const box of range.getClientRects()) add(text.parentElement, box, LEADING);
    }
    for (const box of root.querySelectorAll("input, select")) {
      if (isShown(box)) add(box, box.getBoundingClientRect(), 0);
    }
    for (const label of root.querySelectorAll("[role=radio] text")) {
      const size = parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a;
      if (size < SMALLEST_TEXT) faults.push(`${name(label)} is only ${size.toFixed(1)} px high`);
    }
  }

  const overlap = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > SLACK;
  for (const [i, a] of pieces.entries()) {
    for (const b of pieces.slice(i + 1)) {
      if (a.whole !== b.whole && AXES.every(([, low, high]) => overlap(a.box, b.box, low, high))) {
        faults.push(`${name(a.whole)} overlaps ${name(b.whole)}`);
      }
    }
  }
  return [...new Set(faults)];
}
