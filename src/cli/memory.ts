const LARGE_HEAP = 48 * 2 ** 20;

/** V8 lets garbage grow to several times the live data, which for a long line would be most of the memory used. */
export async function spareMemoryIfLarge(): Promise<void> {
  // Not at every start: once a flag is set, Node compiles its own modules and ours without their caches.
  if (process.memoryUsage().heapUsed > LARGE_HEAP)
    (await import("node:v8")).setFlagsFromString("--heap-growing-percent=50");
}
