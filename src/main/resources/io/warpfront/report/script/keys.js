// Keyboard shortcuts that leave the browser's own, and those of the focused control, alone.

/** Whether the focus was last moved by a click. Space then is not meant for the clicked control. */
let clicked = false;
document.addEventListener("pointerdown", () => (clicked = true));
document.addEventListener("keydown", ({ key }) => (clicked &&= key !== "Tab"));

/** @param {Record<string, (event: KeyboardEvent) => void>} actions by key, in lower case */
export function onKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key.toLowerCase()];
    if (action && !isTaken(event)) {
      event.preventDefault();
      action(event);
    }
  });
}

/** @param {KeyboardEvent} event */
function isTaken(event) {
  const { target, key } = event;
  // Many keyboards reach brackets through AltGr, which some systems report as Ctrl and Alt.
  if (event.metaKey || event.ctrlKey !== event.altKey) return !"[]".includes(key) || event.metaKey;
  if (!(target instanceof Element)) return false;
  if (key === " ") return !clicked && target.matches("button, select, [type=checkbox]");
  if (target.matches("select, [type=number]")) return true;
  return key.length > 1 && target.matches("input:not(#time, [type=checkbox])");
}
