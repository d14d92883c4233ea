import { root_two } from "./roots.sf";

const [input, output] = ["input", "output"].map((name) => document.querySelector(name));
input.oninput = () => (output.textContent = input.validity.valid && input.value ? root_two(input.valueAsNumber) : "");
input.oninput();
