// Works out a sum that is typed in place of a number, such as 1.35*600 + 1.5*200. Nothing in it is ever run as code.

const TOKEN = /\s*(\d+\.?\d*(?:e[-+]?\d+)?|\.\d+(?:e[-+]?\d+)?|[-+*/^()])/giy;
const LONGEST = 200;
// A unit, as in kN/m or kip-ft.
const UNIT = /\s*([a-z%°][a-z%°]*(?:[-/ ]?[a-z]+)*[23²³]?)$/i;
// Drawings write 7-5/8 for 7 5/8. In a field of inches, 75/8 has more likely lost its space than meant 9.375.
const MIXED_FRACTION = /(^|[^\d.])\d+-\d+\/(2|4|8|16|32|64)(?![\d.])/;
const JOINED_FRACTION = /^\d+(1\/2|[13]\/4|[1357]\/8|(1[135]|[13579])\/16)$/;

// Returns a whole sum's value, as a number or as text with the unit that follows it. Anything else gives undefined: a
// sum that is half typed, one that may be a fraction of an inch, and one whose unit may belong to its last term alone.
export function valueOfSum(typed, inInches = false) {
  if (typed.length > LONGEST) return undefined;
  const plain = typed.replaceAll("×", "*").replaceAll("−", "-").replaceAll("÷", "/").replace(/^=/, "").trim();
  // A last e is an exponent that is still being typed.
  const unit = /\de$/i.test(plain) ? null : UNIT.exec(plain);
  const text = unit ? plain.slice(0, unit.index) : plain;
  const found = [...text.matchAll(TOKEN)];
  if (found.map(([whole]) => whole).join("") !== text || MIXED_FRACTION.test(text)) return undefined;
  const fraction = /^\d+\/\d+$/.test(text);
  if (fraction && (unit || (inInches && JOINED_FRACTION.test(text) && !/^1[135]\/16$/.test(text)))) return undefined;
  if (found.length < (unit ? 3 : 1)) return undefined;
  const tokens = found.map(([, token]) => token);
  const value = unit ? product(tokens) : sum(tokens);
  if (tokens.length || !Number.isFinite(value)) return undefined;
  const rounded = Number(value.toPrecision(12)) + 0;
  return unit ? `${rounded} ${unit[1]}` : rounded;
}

// Each of these takes its tokens from the front of the list, and gives NaN if they make no sense.
function sum(tokens) {
  let value = product(tokens);
  while (tokens[0] === "+" || tokens[0] === "-") value += (tokens.shift() === "+" ? 1 : -1) * product(tokens);
  return value;
}

function product(tokens) {
  let value = factor(tokens);
  while (tokens[0] === "*" || tokens[0] === "/") {
    value = finite(tokens.shift() === "*" ? value * factor(tokens) : value / factor(tokens));
  }
  return value;
}

function factor(tokens) {
  const token = tokens.shift();
  if (token === "-" || token === "+") return (token === "-" ? -1 : 1) * factor(tokens);
  const base = token === "(" ? bracketed(tokens) : finite(Number(token));
  if (tokens[0] !== "^") return base;
  tokens.shift();
  const power = factor(tokens);
  return Number.isNaN(base) ? NaN : finite(base ** power);
}

function bracketed(tokens) {
  const value = sum(tokens);
  return tokens.shift() === ")" ? value : NaN;
}

const finite = (number) => (Number.isFinite(number) ? number : NaN);
