import sidef from "sidef-js/vite";

export default { plugins: [sidef()] };
