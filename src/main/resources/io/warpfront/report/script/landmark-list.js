// The list of landmarks: edited in place, and taken away as a file or a command.

/** @import { Landmark, Pair } from "./types.js" */
import { copy, copyCommand, showCommand } from "./command.js";
import { report } from "./data.js";
import { byId, download, find, html } from "./dom.js";
import { conflictsOf } from "./landmark-conflicts.js";
import { storeLandmarks, storedLandmarks } from "./landmark-store.js";
import { CSV_NAME, commandOf, csvOf, frameText, needsFile, optionsOf } from "./landmark-text.js";

/**
 * Weight 1 only chooses the stride, and leaves the last frames to the poses. A pair that someone
 * picked is meant to the frame. Unlike a hard bound, a weight never leaves the match without a warp.
 */
const PICKED_WEIGHT = 1000;

export class LandmarkList {
  #landmarks = storedLandmarks() ?? report.landmarks;
  /** @type {Landmark[][]} */
  #history = this.#landmarks === report.landmarks ? [] : [report.landmarks];
  #body = find("#landmarks tbody", HTMLTableSectionElement);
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
    byId("copy-landmarks").addEventListener(
      "click",
      () => void copy(optionsOf(this.#landmarks), "Copied. Add them to your own command."),
    );
    byId("undo").addEventListener("click", () => this.#undo());
    byId("download").addEventListener("click", () =>
      download(CSV_NAME, "text/csv", csvOf(this.#landmarks)),
    );
    this.#redraw(this.#history.length > 0 ? "Your earlier picks are back." : "");
  }

  /**
   * Pairs the nearest whole frames. A frame of A can meet only one of B, so it loses an earlier one.
   * @param {Pair} frames
   */
  add(frames) {
    const [a, b] = [Math.round(frames.a), Math.round(frames.b)];
    const earlier = this.#landmarks.find((landmark) => landmark.a === a);
    const others = this.#landmarks.filter((landmark) => landmark.a !== a);
    const added = { a, b, weight: PICKED_WEIGHT, within: null, miss: null };
    this.#set([...others, added].sort((one, other) => one.a - other.a));
    if (!earlier) this.#redraw();
    else if (earlier.b === b) this.#redraw(`${a}:${b} was in the list already.`);
    else
      this.#redraw(
        `${a}:${b} replaces ${a}:${frameText(earlier.b)}, which repeats its frame of A.`,
      );
  }

  /** @param {Landmark[]} landmarks */
  #set(landmarks) {
    this.#history.push(this.#landmarks);
    this.#landmarks = landmarks;
  }

  #undo() {
    this.#landmarks = this.#history.pop() ?? this.#landmarks;
    this.#redraw();
    if (this.#history.length === 0) byId("pair").focus({ preventScroll: true });
  }

  /** Keeps the focus on the same control of the nearest row, or else gives it to Undo. */
  #redraw(news = "") {
    const cell = document.activeElement?.closest("#landmarks td");
    const row = [...this.#body.rows].findIndex((line) => line === cell?.parentElement);
    this.#body.replaceChildren(...this.#landmarks.map((_, index) => this.#row(index)));
    this.#announce(news);
    if (!(cell instanceof HTMLTableCellElement)) return;
    const nearest = this.#body.rows.item(Math.min(row, this.#landmarks.length - 1));
    const control = nearest?.cells[cell.cellIndex].firstElementChild;
    (control instanceof HTMLElement ? control : byId("undo")).focus();
  }

  #announce(news = "") {
    const landmarks = this.#landmarks;
    const changed = this.#history.length > 0;
    const kept = storeLandmarks(landmarks);
    const conflicts = conflictsOf(landmarks);
    showCommand(report.command ? commandOf(report.command, landmarks) : "");
    byId("undo").hidden = !changed;
    byId("landmarks").hidden = landmarks.length === 0;
    for (const id of ["#download", "#copy-landmarks"]) {
      find(id, HTMLButtonElement).disabled = landmarks.length === 0;
    }
    [...this.#body.rows].forEach((line, row) =>
      line.classList.toggle(
        "conflict",
        conflicts.some(({ rows }) => rows.includes(row)),
      ),
    );
    byId("status").replaceChildren(
      ...conflicts.slice(0, 3).map(({ words }) => html("strong", {}, `${words} `)),
      [
        news,
        changed ? "Match again to see the new warp." : "",
        changed && !kept ? "This browser will not keep the list: download it." : "",
        report.command && needsFile(landmarks) ? `The command reads ${CSV_NAME}: download it.` : "",
      ].join(" "),
    );
    this.#onChange(landmarks);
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
      this.#redraw();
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
      this.#announce();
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
