// The browser's own controls, so that touch, keyboard and screen readers need nothing from us.

/**
 * Strings among the children become text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @type {(label: string, press: () => void) => HTMLButtonElement} */
export function button(label, press) {
  const made = element("button", { type: "button" }, label);
  made.addEventListener("click", press);
  return made;
}

let named = 0;

/** A name or id that no other control of the page has. */
const freshName = () => `play-control-${++named}`;

/** A few choices, all in sight. */
export class Choice {
  #inputs;

  /**
   * @param {string} label
   * @param {Record<string, string>} choices The words for each value. The first is chosen.
   * @param {() => void} change
   */
  constructor(label, choices, change) {
    const name = freshName();
    this.#inputs = Object.keys(choices).map((value) => element("input", { type: "radio", name, value }));
    this.#inputs[0].checked = true;
    const options = this.#inputs.map((input) =>
      element("label", {}, input, element("span", {}, choices[input.value])),
    );
    this.element = element(
      "div",
      { class: "play-control", role: "radiogroup", "aria-label": label },
      element("span", { class: "play-label" }, label),
      element("span", { class: "play-choices" }, ...options),
    );
    this.element.addEventListener("change", change);
  }

  get value() {
    return this.#inputs.find((input) => input.checked)?.value ?? "";
  }

  set value(value) {
    for (const input of this.#inputs) input.checked = input.value === value;
  }
}

/** Many choices, in a list that drops down. */
export class Menu {
  /**
   * @param {string} label
   * @param {string[][]} choices Each a value and the words for it. The first is chosen.
   * @param {() => void} change
   */
  constructor(label, choices, change) {
    const id = freshName();
    const options = choices.map(([value, words]) => element("option", { value }, words));
    this.select = element("select", { id }, ...options);
    this.select.addEventListener("change", change);
    const words = element("label", { class: "play-label", for: id }, label);
    this.element = element("div", { class: "play-control" }, words, this.select);
  }

  get value() {
    return this.select.value;
  }

  set value(value) {
    this.select.value = value;
  }
}

export class Slider {
  #shown = element("span", { class: "play-value", "aria-hidden": "true" });

  /**
   * @param {string} label
   * @param {{ min: number, max: number, step?: number, value: number }} range
   * @param {() => void} change
   */
  constructor(label, { min, max, step = 1, value }, change) {
    const id = freshName();
    this.input = element("input", { id, type: "range", min: `${min}`, max: `${max}`, step: `${step}` });
    this.value = value;
    this.input.addEventListener("input", change);
    const words = element("label", { class: "play-label", for: id }, label);
    this.element = element("div", { class: "play-control play-slider" }, words, this.input, this.#shown);
  }

  get value() {
    return this.input.valueAsNumber;
  }

  set value(value) {
    this.input.valueAsNumber = value;
  }

  /** @param {string} words The value, as the reader sees and hears it. */
  show(words) {
    this.#shown.textContent = words;
    this.input.setAttribute("aria-valuetext", words);
  }
}
