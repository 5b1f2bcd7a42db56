import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { files: ["assets/**/*.js"], languageOptions: { globals: globals.browser } },
  // Parts of the tests run in the page.
  { files: ["{bench,scripts,tests}/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
