import { randomBytes } from "node:crypto";
import { hostname, userInfo } from "node:os";
import { digest } from "../../base/digest.js";
import { systemCode } from "./disk.js";

// A file that a running program keeps in a shared folder has that program's computer and process in its name.

export const OWNER = /^([0-9a-f]+)-(\d+)-[0-9a-f]+$/;

const thisHost = (): string => digest(hostname()).slice(0, 12);

export function newOwner(): string {
  return [thisHost(), process.pid, randomBytes(6).toString("hex")].join("-");
}

/** Only a process of this computer is known to have ended. A name with our own number is ours, or left over. */
export function hasEnded(owner: string): boolean {
  const [, host, pid] = OWNER.exec(owner) ?? [];
  if (host !== thisHost()) return false;
  if (Number(pid) === process.pid) return true;
  try {
    return !process.kill(Number(pid), 0);
  } catch (thrown) {
    return systemCode(thrown) === "ESRCH";
  }
}

export function thisUser(): { readonly user: string; readonly computer: string } {
  try {
    return { user: userInfo().username, computer: hostname() };
  } catch {
    // An account need not have a name.
    return { user: String(process.getuid?.()), computer: hostname() };
  }
}
