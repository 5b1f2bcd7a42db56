// Gives the front door its language, and moves its picture. The build has counted every split already.

const root = document.documentElement;
const [front, door] = [document.getElementById("front"), document.getElementById("door")];
const slider = door?.querySelector("input");

/** @param {string} name */
function chosen(name) {
  try {
    return localStorage.getItem(`common-purse-${name}`);
  } catch {
    return null;
  }
}

if (front && door && slider) {
  /** @type {Record<string, Record<string, string>>} */
  const words = JSON.parse(door.dataset.words ?? "{}");
  // The app moves these into its own page.
  const texts = [.../** @type {NodeListOf<HTMLElement>} */ (front.querySelectorAll("[data-word]"))];

  const show = () => {
    for (const text of texts) {
      const [row, voters] = [text.parentElement, slider.valueAsNumber];
      const marks = row?.querySelectorAll(":scope > span > i") ?? [];
      const red = row?.dataset.reds ? JSON.parse(row.dataset.reds)[voters - 1] : voters;
      marks.forEach((mark, at) => mark.classList.toggle("red", at < red));
      text.textContent = words[root.lang][text.dataset.word ?? ""].replace("{red}", red).replace("{blue}", String(marks.length - red));
    }
  };
  const follow = () => (front.hidden = location.hash.length > 2 || /[?&](election|embed)/.test(location.search));

  const wanted = [new URLSearchParams(location.search).get("lang"), chosen("language"), ...navigator.languages];
  root.lang = wanted.map((tag) => tag?.split(/[-_]/)[0].toLowerCase() ?? "").find((code) => code in words) ?? root.lang;
  const isDark = chosen("theme") === "dark" || (chosen("theme") !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
  root.dataset.theme = isDark ? "dark" : "light";
  door.querySelector("nav a")?.setAttribute("href", "#/cities");
  slider.addEventListener("input", show);
  addEventListener("hashchange", follow);
  new MutationObserver(show).observe(root, { attributeFilter: ["lang"] });
  follow();
  show();
}

export {};
