import { constants } from "node:os";

/** Ctrl+C, a request to end, a closed terminal, and Ctrl+Break on Windows. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, end);
}

function end(signal: (typeof SIGNALS)[number]): void {
  stopListening();
  // Windows cannot raise a signal. Elsewhere a shell stops its script only if the command died of one.
  if (process.platform === "win32") process.exit(128 + constants.signals[signal]);
  process.kill(process.pid, signal);
}

let release: NodeJS.Immediate | undefined;
let isForGood = false;

/**
 * For a command that only a signal ends: once there, the listener stays. Node loses a signal that comes just as its
 * listener is taken off, and the command would run on.
 */
export function keepListening(): void {
  isForGood = true;
}

/**
 * Lets synchronous work finish before a signal ends the process. A signal that has a listener waits for the event
 * loop, and so the listener stays until the loop has gone round once.
 */
export function uninterrupted<T>(work: () => T): T {
  clearImmediate(release);
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(end as never)) process.on(signal, end);
  try {
    return work();
  } finally {
    if (!isForGood)
      release = setImmediate(() => {
        release = setImmediate(stopListening);
      });
  }
}
