import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-throw-literal": "error",
      "no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-useless-return": "error",
      "no-var": "error",
      "object-shorthand": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["site/**"],
    // site/js/modules.d.ts says what the extra ones are.
    languageOptions: {
      globals: {
        ...globals.browser, module: "readonly", process: "readonly", require: "readonly",
        nerodeScript: "readonly", nerodePieces: "readonly",
      },
    },
  },
  { files: ["build/**"], languageOptions: { globals: globals.node } },
  {
    // Go's tests run these in a page, and are what uses their names.
    files: ["build/internal/**", "build/browser/**"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { "no-unused-vars": ["error", { vars: "local" }] },
  },
];
