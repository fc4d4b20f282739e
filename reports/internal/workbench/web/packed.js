// Reads the WebAssembly that the page carries as text in base 116. packed.go writes it, and describes the form.

const groupDigits = 7;
const notDigits = "\x00\t\n\v\f\r\x1a\x1b &<\x7f";
const base = 128 - notDigits.length;

/** Returns the value of each digit, by its character code. */
function digitValues() {
  const values = new Uint8Array(128);
  let next = 0;
  for (let code = 0; code < values.length; code++) {
    if (!notDigits.includes(String.fromCharCode(code))) {
      values[code] = next++;
    }
  }
  return values;
}

/** @param {string} text */
function decode(text) {
  const values = digitValues();
  const codes = new TextEncoder().encode(text);
  const bytes = new Uint8Array(codes.length - Math.ceil(codes.length / groupDigits));
  let written = 0;
  for (let start = 0; start < codes.length; start += groupDigits) {
    const digits = Math.min(groupDigits, codes.length - start);
    let value = 0;
    for (let i = 0; i < digits; i++) {
      value = value * base + values[codes[start + i]];
    }
    // The value has up to 48 bits, which is too many for shifts. Storing it keeps the lowest eight.
    for (let i = digits - 2; i >= 0; i--) {
      bytes[written + i] = value;
      value = Math.floor(value / 256);
    }
    written += digits - 1;
  }
  return bytes;
}

/**
 * Returns the bytes that were gzipped and then written as text. It is rejected if the text is damaged.
 * @param {string} text
 * @returns {Promise<ArrayBuffer>}
 */
export async function unpack(text) {
  const zipped = new Blob([decode(text.trim())]).stream();
  return new Response(zipped.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
