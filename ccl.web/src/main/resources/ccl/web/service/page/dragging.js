// Drags an element with a mouse, a finger or a pen.

/** A shorter move of the pointer, in pixels, is a click. */
export const CLICK = 4;
/** Within so many pixels of the window's edge, a drag scrolls the page. */
const EDGE = 70;

/**
 * Follows the pointer from a press on an element, and calls back with the element with data-target that it ends on.
 * @param {PointerEvent} start
 * @param {(target: HTMLElement) => void} onDrop
 */
export function drag(start, onDrop) {
  if (start.button !== 0) return;
  const grip = /** @type {HTMLElement} */ (start.currentTarget);
  /** @type {HTMLElement | undefined} */
  let target;
  let moved = false;
  const finish = () => {
    grip.onpointermove = grip.onpointerup = grip.onpointercancel = null;
    grip.classList.remove("dragged");
    grip.style.translate = "";
    target?.removeAttribute("data-over");
  };
  grip.setPointerCapture(start.pointerId);
  grip.onpointermove = ({ pageX, pageY, clientX, clientY }) => {
    moved ||= Math.hypot(pageX - start.pageX, pageY - start.pageY) >= CLICK;
    if (!moved) return;
    grip.classList.add("dragged");
    grip.style.translate = `${pageX - start.pageX}px ${pageY - start.pageY}px`;
    target?.removeAttribute("data-over");
    target = document.elementFromPoint(clientX, clientY)?.closest(/** @type {"div"} */ ("[data-target]")) ?? undefined;
    target?.setAttribute("data-over", "");
    scrollBy(0, (Math.min(0, clientY - 2 * EDGE) + Math.max(0, clientY - innerHeight + EDGE)) / 3);
  };
  grip.onpointercancel = finish;
  grip.onpointerup = () => {
    finish();
    if (target) onDrop(target);
  };
}
