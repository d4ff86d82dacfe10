import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "src/main/resources/ccl/web/report", "src/main/resources/ccl/web/service/page/geometry.js"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
];
