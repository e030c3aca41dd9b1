import js from "@eslint/js";
import globals from "globals";

const bundled = "ScriptBundle.java joins only named imports and exported declarations.";
const text = "Users' names must stay text: build elements with dom.js.";

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  { files: ["src/test/resources/**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["src/main/resources/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: text,
        })),
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "ImportDefaultSpecifier",
          "ImportNamespaceSpecifier",
          "ExportDefaultDeclaration",
          "ExportSpecifier",
        ].map((selector) => ({ selector, message: bundled })),
      ],
    },
  },
];
