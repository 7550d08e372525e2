// CommonJS, because the packages are under the build folder and only `require` looks along NODE_PATH.
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "max-lines-per-function": ["error", { max: 80 }],
      "no-var": "error",
      "prefer-const": "error",
      // A reader's text, such as a file's name, must never become markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["experiments/playground/browser/*.js", "**/*.cjs"], languageOptions: { globals: globals.node } },
];
