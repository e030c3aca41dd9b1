// Keyboard shortcuts that leave the browser's own, and those of the focused control, alone.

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
  if (target.matches("select, [type=number]")) return true;
  if (key === " ") return target.matches("button");
  return key.length > 1 && target.matches("input:not(#time)");
}
