// Marks printed ballots and photographs them badly. The pictures are synthetic: Chromium draws them.

const FRAME = { width: 1600, height: 1200 };
const PIXELS_PER_MM = 96 / 25.4;
const STYLES = ["cross", "tick", "fill"];

/** Numbers from 0 to 1 that are the same in every run. */
export function dice(seed) {
  const roll = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return Object.assign(roll, { within: (low, high) => low + (high - low) * roll(), pick: (list) => list[Math.floor(roll() * list.length)] });
}

/** A hand's mark in the box with this centre, as SVG in millimetres. */
function mark(roll, style, pen, [x, y]) {
  const [size, shift] = [roll.within(1.8, 2.9), [roll.within(-0.5, 0.5), roll.within(-0.5, 0.5)]];
  const point = (across, down) => `${x + shift[0] + across * size + roll.within(-0.25, 0.25)} ${y + shift[1] + down * size + roll.within(-0.25, 0.25)}`;
  const strokes = {
    cross: () => `M${point(-1, -1)}Q${point(0, 0)} ${point(1, 1)}M${point(1, -1)}Q${point(0, 0)} ${point(-1, 1)}`,
    tick: () => `M${point(-0.8, 0)}L${point(-0.25, 0.7)}Q${point(0.3, -0.4)} ${point(1.2, -1.2)}`,
    fill: () => `M${Array.from({ length: 15 }, (_, at) => point(at % 2 ? 1 : -1, at / 7 - 1)).join("L")}`,
  };
  const width = pen.width * (style === "fill" ? 1.6 : 1);
  return `<path d="${strokes[style]()}" fill="none" stroke="${pen.colour}" stroke-opacity="${pen.darkness}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

/** Runs in the browser: lays the sheet on a desk, and gives the centre of each of its boxes. */
function lay(sheet) {
  document.querySelector("#paper").innerHTML = sheet;
  const centre = (box) => [box.x.baseVal.value + box.width.baseVal.value / 2, box.y.baseVal.value + box.height.baseVal.value / 2];
  return { boxes: [...document.querySelectorAll("#paper svg rect")].map(centre), size: ["offsetWidth", "offsetHeight"].map((side) => document.querySelector("#paper")[side]) };
}

/** Runs in the browser. */
function pose({ ink, styles }) {
  document.querySelector("#paper svg").insertAdjacentHTML("beforeend", ink);
  for (const [id, style] of Object.entries(styles)) document.getElementById(id).style.cssText = style;
}

/** Runs in the browser: a sensor's noise. */
function addGrain() {
  const canvas = document.querySelector("#grain");
  const grain = new ImageData(canvas.width, canvas.height);
  for (let at = 3, seed = 1; at < grain.data.length; at += 4) grain.data[at] = (seed = (seed * 48271) % 2147483647) % 18;
  canvas.getContext("2d").putImageData(grain, 0, 0);
}

/** `style` is the site's stylesheet, which places a ballot's words. */
export async function startStudio(browser, style) {
  const page = await (await browser.newContext({ viewport: FRAME })).newPage();
  await page.setContent(`<style>${style}
    body { display: block; margin: 0; overflow: hidden; }
    #scene, #light, #shadow, #grain { position: fixed; inset: 0; }
    #paper { position: absolute; top: 50%; left: 50%; width: max-content; padding: 8mm; }
    </style><div id="scene"><div id="paper"></div><div id="light"></div><div id="shadow"></div></div>
    <canvas id="grain" width="${FRAME.width}" height="${FRAME.height}"></canvas>`);
  await page.evaluate(addGrain);

  /** Takes a printed page's HTML and the places of the boxes to mark. `more` draws anything else. Gives a JPEG. */
  async function photograph(roll, sheet, marked, more = () => "") {
    const { boxes, size } = await page.evaluate(lay, sheet);
    const isFaint = roll() < 0.5;
    const pen = isFaint
      ? { colour: "#333", darkness: roll.within(0.35, 0.55), width: roll.within(0.4, 0.7) }
      : { colour: roll.pick(["#111", "#1a2a9c", "#b01818"]), darkness: roll.within(0.8, 1), width: roll.within(0.35, 0.9) };
    const hand = roll.pick(STYLES);
    const ink = marked.map((box) => mark(roll, hand, pen, boxes[box])).join("") + more(boxes);

    const turn = roll.pick([0, 90, 180, 270]) + roll.within(-20, 20);
    const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of((turn * Math.PI) / 180)));
    const scale = roll.within(0.72, 0.88) * Math.min(FRAME.width / (size[0] * cos + size[1] * sin), FRAME.height / (size[0] * sin + size[1] * cos));
    const tilt = `rotate3d(${roll.within(-1, 1)}, ${roll.within(-1, 1)}, 0, ${roll.within(0, 20)}deg)`;
    const [edge, softness] = [roll.within(25, 75), roll.within(0.3, 12)];
    const styles = {
      scene: `background: hsl(${roll.within(0, 360)} 30% ${roll.within(15, 85)}%); filter: blur(${roll.within(0.1, 0.4) * scale * PIXELS_PER_MM}px)`,
      paper: `background: hsl(45 ${roll.within(0, 40)}% ${roll.within(88, 100)}%); transform: translate(-50%, -50%) perspective(2200px) ${tilt} rotate(${turn}deg) scale(${scale})`,
      light: `background: radial-gradient(at ${roll.within(0, 100)}% ${roll.within(0, 100)}%, transparent, rgb(0 0 0 / ${roll.within(0, 0.3)}))`,
      shadow: `background: linear-gradient(${roll.within(0, 360)}deg, transparent ${edge}%, rgb(0 0 20 / ${roll.within(0.15, 0.55)}) ${edge + softness}%)`,
    };
    await page.evaluate(pose, { ink, styles });
    return page.screenshot({ type: "jpeg", quality: Math.round(roll.within(50, 90)) });
  }
  return Object.assign(photograph, { close: () => page.context().close() });
}
