// Runs the hosted program as WebAssembly, and prints what it writes.
import { readFileSync } from "node:fs";

const bytes = [];
const host = { write_byte: (byte) => void bytes.push(byte) };
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
instance.exports.main(0, 0);
process.stdout.write(Uint8Array.from(bytes));
