import { randomInt } from "node:crypto";
import { existsSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { makeFolder, patiently, remove, sleep } from "./changes.js";
import { attempt, disk, stampOf } from "./disk.js";
import { hasEnded, newOwner, OWNER } from "./owner.js";

// The lock is a folder with one file in it, named after its owner. A stale lock is broken by removing that very file,
// so two builds that break it together cannot remove each other's.

const LOCK = ".pzsdoc-lock";
const HEARTBEAT_MS = 1000;
/** An owner that gives no sign of life for so long is gone. Computers' clocks differ, so we count on our own. */
const SILENCE_MS = 15_000;

export interface Lock {
  /** Call it before every step. It shows that we are alive, and refuses if the lock was taken from us. */
  renew(): void;
  release(): void;
}

const ownersOf = (lock: string): string[] => disk.list(lock).filter((name) => OWNER.test(name));

/** An owner that has ended holds nothing, whether or not its file could be removed. */
const hasRival = (lock: string): boolean => ownersOf(lock).some((owner) => !hasEnded(owner));

function take(lock: string, owner: string): boolean {
  if (hasRival(lock)) return false;
  try {
    // The last owner may be removing the folder just now.
    patiently(() => {
      makeFolder(lock);
      writeFileSync(join(lock, owner), "");
    }, ["ENOENT", "EEXIST"]);
  } catch (thrown) {
    attempt(() => rmdirSync(lock));
    throw thrown;
  }
  if (!hasRival(lock)) return true;
  remove(join(lock, owner));
  return false;
}

/** A silent owner may yet wake up, and only its file being gone tells it that the lock is no longer its own. */
function takeFrom(file: string): void {
  remove(file);
  if (existsSync(file)) refuse(messages.cannotWrite(file, "EBUSY"));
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
      attempt(() => remove(file));
      attempt(() => rmdirSync(lock));
    },
  };
}

/** Waits until no other build, on any computer, is writing into the folder. `onWait` is called if that takes a while. */
export function lockFolder(folder: string, onWait?: () => void, silence: number = SILENCE_MS): Lock {
  const lock = join(folder, LOCK);
  const owner = newOwner();
  const started = performance.now();
  const seenAt = new Map<string, number>();
  const isSilent = (other: string): boolean => {
    const sign = `${other} ${stampOf(join(lock, other))}`;
    const since = seenAt.get(sign) ?? performance.now();
    seenAt.set(sign, since);
    return performance.now() - since > silence;
  };
  makeFolder(folder);
  for (let tell = onWait; ; ) {
    for (const other of ownersOf(lock)) {
      if (hasEnded(other)) attempt(() => remove(join(lock, other)));
      else if (isSilent(other)) takeFrom(join(lock, other));
    }
    if (take(lock, owner)) return held(folder, lock, owner);
    if (performance.now() - started > HEARTBEAT_MS) {
      tell?.();
      tell = undefined;
    }
    // Two that came together have both stepped back, and must not come together again.
    sleep(randomInt(20, 120));
  }
}
