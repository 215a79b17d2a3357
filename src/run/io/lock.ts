import { randomBytes, randomInt } from "node:crypto";
import { existsSync, mkdirSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { digest } from "../../base/digest.js";
import { attempt, disk, systemCode } from "./disk.js";

// The lock is a folder with one file in it, named after its owner. A stale lock is broken by removing that very file,
// so two builds that break it together cannot remove each other's.

const LOCK = ".pzsdoc-lock";
const OWNER = /^([0-9a-f]+)-(\d+)-[0-9a-f]+$/;
const HEARTBEAT_MS = 1000;
/** An owner that gives no sign of life for so long is gone. Computers' clocks differ, so we count on our own. */
const SILENCE_MS = 15_000;

export interface Lock {
  /** Call it before every step. It shows that we are alive, and refuses if the lock was taken from us. */
  renew(): void;
  release(): void;
}

const thisHost = (): string => digest(hostname()).slice(0, 12);

function hasEnded(owner: string): boolean {
  const [, host, pid] = OWNER.exec(owner) ?? [];
  if (host !== thisHost()) return false;
  // We never hold two locks, so one with our number is left over.
  if (Number(pid) === process.pid) return true;
  try {
    return !process.kill(Number(pid), 0);
  } catch (thrown) {
    return systemCode(thrown) === "ESRCH";
  }
}

const ownersOf = (lock: string): string[] => disk.list(lock).filter((name) => OWNER.test(name));

function take(lock: string, owner: string): boolean {
  if (ownersOf(lock).length > 0) return false;
  try {
    mkdirSync(lock, { recursive: true });
    writeFileSync(join(lock, owner), "");
  } catch (thrown) {
    // The last owner has just removed the folder.
    if (systemCode(thrown) === "ENOENT" && existsSync(join(lock, ".."))) return false;
    attempt(() => rmdirSync(lock));
    throw thrown;
  }
  if (ownersOf(lock).length === 1) return true;
  rmSync(join(lock, owner), { force: true });
  return false;
}

function held(folder: string, lock: string, owner: string): Lock {
  const file = join(lock, owner);
  let renewed = performance.now();
  return {
    renew() {
      if (performance.now() - renewed < HEARTBEAT_MS) return;
      if (!existsSync(file)) refuse(messages.lockLost(folder));
      renewed = performance.now();
      attempt(() => writeFileSync(file, String(renewed), { flag: "r+" }));
    },
    release() {
      attempt(() => rmSync(file));
      attempt(() => rmdirSync(lock));
    },
  };
}

/** Waits until no other build, on any computer, is writing into the folder. `onWait` is called if that takes a while. */
export function lockFolder(folder: string, onWait?: () => void, silence: number = SILENCE_MS): Lock {
  const [lock, owner] = [join(folder, LOCK), [thisHost(), process.pid, randomBytes(6).toString("hex")].join("-")];
  const started = performance.now();
  const seenAt = new Map<string, number>();
  const isSilent = (other: string): boolean => {
    const sign = `${other} ${statSync(join(lock, other), { throwIfNoEntry: false })?.mtimeMs}`;
    const since = seenAt.get(sign) ?? performance.now();
    seenAt.set(sign, since);
    return performance.now() - since > silence;
  };
  mkdirSync(folder, { recursive: true });
  for (let tell = onWait; ; ) {
    for (const other of ownersOf(lock))
      if (hasEnded(other) || isSilent(other)) rmSync(join(lock, other), { force: true });
    if (take(lock, owner)) return held(folder, lock, owner);
    if (performance.now() - started > HEARTBEAT_MS) {
      tell?.();
      tell = undefined;
    }
    // Two that came together have both stepped back, and must not come together again.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, randomInt(20, 120));
  }
}
