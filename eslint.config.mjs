import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "max-len": ["error", 120] } },
  {
    files: ["www/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, wasm_bindgen: "readonly" } },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  // These hand functions to the browser to run.
  { files: ["{tests/browser,benches}/*.mjs"], languageOptions: { globals: globals.browser } },
];
