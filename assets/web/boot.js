// Starts the app. The query string is the build's stamp.

/** @type {string} */
const stamp = new URL(import.meta.url).search;

try {
  /** @type {{ default: (options: { module_or_path: URL }) => Promise<unknown> }} */
  const app = await import(`./app/app.js${stamp}`);
  await app.default({ module_or_path: new URL(`./app/app_bg.wasm${stamp}`, import.meta.url) });
  document.getElementById("splash")?.remove();
} catch (error) {
  document.getElementById("splash")?.classList.add("failed");
  throw error;
}
