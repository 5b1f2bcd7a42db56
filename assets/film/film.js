// Shows the frames that crates/explain/src/animation/recording.rs drew.

/** @param {string} id */
const part = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @type {{ framesAScene: number, captions: string[], words: Record<string, string>, elements: string[], frames: number[][][] }} */
const { framesAScene, captions, words, elements, frames } = JSON.parse(part("film").textContent ?? "");
const SCENE_MILLISECONDS = 5000;
const REST_MILLISECONDS = 2500;
const steps = matchMedia("(prefers-reduced-motion: reduce)").matches;

let [frame, timer, isPlaying] = [0, 0, false];

/** @param {number} at */
const sceneOf = (at) => Math.floor(at / framesAScene);
/** @param {number} scene */
const restOf = (scene) => Math.min((Math.max(scene, 0) + 1) * framesAScene, frames.length) - 1;

/** @param {number} at */
function show(at) {
  frame = at;
  part("picture").innerHTML = frames[at].flatMap(([first, count]) => elements.slice(first, first + count)).join("");
  part("timeline").value = String(at);
  if (part("caption").textContent !== captions[sceneOf(at)]) part("caption").textContent = captions[sceneOf(at)];
}

/**
 * @param {number} last
 * @param {boolean} plays
 */
function runTo(last, plays = false) {
  clearTimeout(timer);
  isPlaying = plays && frame < last;
  part("play").textContent = isPlaying ? words.pause : words.play;
  if (frame >= last) return;
  show(steps ? restOf(sceneOf(frame + 1)) : frame + 1);
  const rest = frame === restOf(sceneOf(frame)) ? REST_MILLISECONDS : 0;
  timer = window.setTimeout(() => runTo(last, plays), rest + SCENE_MILLISECONDS / (steps ? 1 : framesAScene));
}

/** @param {number} at */
function stopAt(at) {
  show(at);
  runTo(at);
}

function back() {
  stopAt(restOf(sceneOf(frame) - 1));
}

function next() {
  if (frame < restOf(sceneOf(frame))) stopAt(restOf(sceneOf(frame)));
  else runTo(restOf(sceneOf(frame) + 1));
}

function play() {
  if (!isPlaying && frame === frames.length - 1) show(0);
  runTo(isPlaying ? frame : frames.length - 1, true);
}

for (const [name, press] of Object.entries({ back, play, next })) {
  part(name).textContent = words[name];
  part(name).addEventListener("click", press);
}
part("timeline").max = String(frames.length - 1);
part("timeline").ariaLabel = words.timeline;
part("timeline").addEventListener("input", () => stopAt(Number(part("timeline").value)));
addEventListener("keydown", (event) => {
  const press = { ArrowLeft: back, PageUp: back, ArrowRight: next, PageDown: next }[event.key];
  if (press) event.preventDefault();
  press?.();
});
stopAt(restOf(0));

export {};
