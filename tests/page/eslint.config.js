import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  // A page's scripts share one scope. tsc sees them together, and finds the names that are missing.
  {
    files: ["scripts/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
  { files: ["*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
