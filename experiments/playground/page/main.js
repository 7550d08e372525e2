// Brings each <div data-widget="NAME"> of the page to life. Its still stays in sight unless that succeeds.

import moduleBytes from "playground.wasm";

import { Engine } from "./engine.js";
import { Front } from "./widgets/front.js";
import { Methods } from "./widgets/methods.js";
import { Morphology } from "./widgets/morphology.js";
import { Paths } from "./widgets/paths.js";
import { Scan } from "./widgets/scan.js";
import { Sequence } from "./widgets/sequence.js";
import { Skeleton } from "./widgets/skeleton.js";
import { Stack } from "./widgets/stack.js";
import { Stream } from "./widgets/stream.js";
import { ThreeSites } from "./widgets/three-sites.js";

/** @type {Record<string, new (engine: Engine) => import("./widget.js").Widget>} */
const widgets = {
  front: Front,
  methods: Methods,
  morphology: Morphology,
  paths: Paths,
  scan: Scan,
  sequence: Sequence,
  skeleton: Skeleton,
  stack: Stack,
  stream: Stream,
  "three-sites": ThreeSites,
};

async function start() {
  const exhibits = document.querySelectorAll("[data-widget]");
  if (exhibits.length === 0 || typeof WebAssembly === "undefined") return;
  const engine = await Engine.start(moduleBytes);
  for (const exhibit of exhibits) {
    const name = exhibit.getAttribute("data-widget") ?? "";
    try {
      if (!Object.hasOwn(widgets, name)) throw new Error("there is no such widget");
      new widgets[name](engine).mount(exhibit);
    } catch (error) {
      console.error(`The widget "${name}" could not start:`, error);
    }
  }
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
