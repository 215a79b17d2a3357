/** One visit to a field, or one burst of typing in the YAML tab. It is what one undo takes back. */
let current = crypto.randomUUID();

export function gesture(): string {
  return current;
}

export function endGesture(): void {
  current = crypto.randomUUID();
}
