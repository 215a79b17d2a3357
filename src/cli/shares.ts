import { shareMessages } from "../base/diagnostics/messages/reach.js";
import type { Host } from "../input/source/host.js";
import { EXIT, print, type Voice } from "./terminal.js";

const announced = new Set<string>();

/** The same files, with a warning before each other computer is first asked. No project can waive that one. */
export function announcing(host: Host, { language }: Voice): Host {
  return {
    ...host,
    mayContact(computer, { typed }) {
      if (!announced.has(computer))
        print({ status: EXIT.fine, out: [], err: [shareMessages.aboutToRead(typed, computer)[language]] });
      announced.add(computer);
      return true;
    },
  };
}
