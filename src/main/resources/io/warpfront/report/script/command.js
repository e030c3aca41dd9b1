// A command that the page offers for the user's terminal.

import { byId, html } from "./dom.js";

/** @param {string} command */
export function showCommand(command) {
  // Each option has a span of its own, so that no line breaks between its dashes.
  const parts = command.split(/( )(?=-)/);
  byId("command").replaceChildren(
    ...parts.map((part, k) => (k > 0 && part !== " " ? html("span", {}, part) : part)),
  );
}

export const copyCommand = () =>
  copy(byId("command").textContent, "Copied. Run it in the folder that holds the inputs.");

/**
 * A browser may keep a page that came by mail away from the clipboard.
 * @param {string} text the command, or a part of it
 * @param {string} advice what to do with it
 */
export async function copy(text, advice) {
  try {
    await navigator.clipboard.writeText(text);
    byId("status").textContent = advice;
  } catch {
    getSelection()?.selectAllChildren(byId("command"));
    byId("status").textContent = "The browser refused to copy. The command is selected: copy it.";
  }
}
