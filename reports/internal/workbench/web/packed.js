// Reads the WebAssembly that the page carries as text. packed.go writes it.

const firstDigit = "!".charCodeAt(0);
const fourZeros = "z".charCodeAt(0);
const standIn = "~".charCodeAt(0);
const lessThan = "<".charCodeAt(0);
const base = 85;

/**
 * Decodes Ascii85 in which "~" stands for "<". Blanks and line ends are skipped.
 * @param {string} text
 */
function decode(text) {
  const codes = new TextEncoder().encode(text);
  const zeroGroups = text.split("z").length - 1;
  const bytes = new Uint8Array(4 * (Math.ceil(codes.length / 5) + zeroGroups));
  const view = new DataView(bytes.buffer);
  let length = 0;
  let value = 0;
  let digits = 0;
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i] === standIn ? lessThan : codes[i];
    if (code === fourZeros) {
      length += 4;
    } else if (code >= firstDigit) {
      value = value * base + code - firstDigit;
      digits++;
    }
    if (digits === 5) {
      view.setUint32(length, value);
      length += 4;
      value = 0;
      digits = 0;
    }
  }
  if (digits > 0) {
    // A short last group is filled with the greatest digit, and holds one byte fewer than it has digits.
    view.setUint32(length, (value + 1) * base ** (5 - digits) - 1);
    length += digits - 1;
  }
  return bytes.subarray(0, length);
}

/**
 * Returns the bytes that were gzipped and then written as text. It is rejected if the text is damaged.
 * @param {string} text
 * @returns {Promise<ArrayBuffer>}
 */
export async function unpack(text) {
  const zipped = new Blob([decode(text)]).stream();
  return new Response(zipped.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
