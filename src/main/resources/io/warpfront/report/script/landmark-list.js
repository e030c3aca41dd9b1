// The list of landmarks: edited in place, and taken away as a file or a command.

/** @import { Landmark, Pair } from "./types.js" */
import { report } from "./data.js";
import { byId, download, find, html } from "./dom.js";
import { CSV_NAME, commandOf, csvOf, frameText, needsFile } from "./landmark-text.js";

export class LandmarkList {
  #landmarks = report.landmarks;
  /** @type {Landmark[][]} */
  #history = [];
  #onChange;
  #onShow;

  /**
   * @param {string} how tells the user how to pick one
   * @param {(landmarks: Landmark[]) => void} onChange also called at the start
   * @param {(frames: Pair) => void} onShow
   */
  constructor(how, onChange, onShow) {
    this.#onChange = onChange;
    this.#onShow = onShow;
    byId("how").textContent = how;
    byId("rerun").hidden = report.command === null;
    byId("copy").addEventListener("click", () => void copyCommand());
    byId("undo").addEventListener("click", () => this.#undo());
    byId("download").addEventListener("click", () =>
      download(CSV_NAME, "text/csv", csvOf(this.#landmarks)),
    );
    this.#drawRows();
    this.#announce();
  }

  /**
   * Pairs the nearest whole frames. A frame of A can meet only one of B, so it loses an earlier one.
   * @param {Pair} frames
   */
  add(frames) {
    const [a, b] = [Math.round(frames.a), Math.round(frames.b)];
    const others = this.#landmarks.filter((landmark) => landmark.a !== a);
    const added = { a, b, weight: 1, within: null, miss: null };
    this.#set([...others, added].sort((one, other) => one.a - other.a));
    this.#drawRows();
  }

  /** @param {Landmark[]} landmarks */
  #set(landmarks) {
    this.#history.push(this.#landmarks);
    this.#landmarks = landmarks;
    this.#announce();
  }

  #undo() {
    this.#landmarks = this.#history.pop() ?? this.#landmarks;
    this.#drawRows();
    this.#announce();
  }

  #announce() {
    const landmarks = this.#landmarks;
    const command = report.command ? commandOf(report.command, landmarks) : "";
    // Each option has a span of its own, so that no line breaks between its dashes.
    const parts = command.split(/( )(?=-)/);
    byId("command").replaceChildren(
      ...parts.map((part, k) => (k > 0 && part !== " " ? html("span", {}, part) : part)),
    );
    byId("undo").hidden = this.#history.length === 0;
    byId("landmarks").hidden = landmarks.length === 0;
    find("#download", HTMLButtonElement).disabled = landmarks.length === 0;
    byId("status").textContent = [
      this.#history.length > 0 ? "Match again to see the new warp." : "",
      report.command && needsFile(landmarks) ? `The command reads ${CSV_NAME}: download it.` : "",
    ].join(" ");
    this.#onChange(landmarks);
  }

  #drawRows() {
    const rows = this.#landmarks.map((_, index) => this.#row(index));
    find("#landmarks tbody", HTMLElement).replaceChildren(...rows);
  }

  /** @param {number} index */
  #row(index) {
    const name = `landmark ${index + 1}`;
    const show = html("button", { class: "show", "aria-label": `Show ${name}` }, `${index + 1}`);
    const remove = html("button", { class: "remove", "aria-label": `Remove ${name}` }, "✕");
    const miss = html("span", {}, missText(this.#landmarks[index]));
    show.addEventListener("click", () => this.#onShow(this.#landmarks[index]));
    remove.addEventListener("click", () => {
      this.#set(this.#landmarks.toSpliced(index, 1));
      this.#drawRows();
    });
    const fields = /** @type {const} */ (["a", "b", "weight"]).map((key) => {
      const field = numberField(this.#landmarks[index], key, `${key} of ${name}`);
      field.addEventListener("change", () => {
        this.#edit(index, key, field);
        miss.textContent = missText(this.#landmarks[index]);
      });
      return field;
    });
    return html("tr", {}, ...[show, ...fields, miss, remove].map((cell) => html("td", {}, cell)));
  }

  /**
   * Takes a field's value, or says why not and puts the old one back.
   * @param {number} index
   * @param {"a" | "b" | "weight"} key
   * @param {HTMLInputElement} field
   */
  #edit(index, key, field) {
    const landmark = this.#landmarks[index];
    if (field.checkValidity()) {
      this.#set(
        this.#landmarks.with(index, { ...landmark, [key]: field.valueAsNumber, miss: null }),
      );
    } else {
      byId("status").textContent = `Not changed: ${field.validationMessage}`;
      field.value = valueText(landmark, key);
    }
  }
}

/**
 * @param {Landmark} landmark
 * @param {"a" | "b" | "weight"} key
 */
const valueText = (landmark, key) =>
  key === "weight" ? `${landmark.weight}` : frameText(landmark[key]);

/**
 * @param {Landmark} landmark
 * @param {"a" | "b" | "weight"} key
 * @param {string} name
 */
function numberField(landmark, key, name) {
  const field = html("input", { type: "number", step: "any", required: "", "aria-label": name });
  field.value = valueText(landmark, key);
  field.min = key === "weight" ? "0" : `${report[key].from}`;
  if (key !== "weight") field.max = `${report[key].to}`;
  return field;
}

/** @param {Landmark} landmark */
function missText({ miss }) {
  if (miss === null) return "new";
  return miss.toLocaleString("en", {
    signDisplay: "exceptZero",
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
}

/** A browser may keep a page that came by mail away from the clipboard. */
async function copyCommand() {
  try {
    await navigator.clipboard.writeText(byId("command").textContent);
    byId("status").textContent = "Copied. Run it in the folder where this page was made.";
  } catch {
    getSelection()?.selectAllChildren(byId("command"));
    byId("status").textContent = "The browser refused to copy. The command is selected: copy it.";
  }
}
