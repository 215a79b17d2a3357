import { error } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { run } from "./program.js";
import { describe, EXIT, print, refused, type Status, type Voice } from "./terminal.js";

/** The language is needed before the command line is parsed, for the help and for complaints about it. */
function voiceOf(
  words: readonly string[],
  { LC_ALL, LC_MESSAGES, LANG, NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv,
): Voice {
  const chosen = /(?:^| )--lang[ =](cs|en)(?: |$)/i.exec(words.join(" "))?.[1];
  const locale = chosen || LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  const isTerminal = process.stdout.isTTY && process.stderr.isTTY && TERM !== "dumb";
  return {
    language: /^(cs|czech)/i.test(locale) ? "cs" : "en",
    colour: !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : Boolean(isTerminal)),
  };
}

/** Output that was lost, as on a full disk, fails the command whatever else it found. */
function failOnLostOutput(voice: Voice): void {
  let isLost = false;
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", ({ code = "" }: NodeJS.ErrnoException) => {
      // A reader that has seen enough, such as `head`, closes the pipe. The work still has to be finished.
      if (isLost || ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(code)) return;
      isLost = true;
      process.on("exit", () => {
        process.exitCode = EXIT.unusable;
      });
      print({ status: EXIT.unusable, out: [], err: describe([error(messages.cannotPrint(code))], voice) });
    });
  }
}

export async function main(words: readonly string[]): Promise<Status> {
  const voice = voiceOf(words, process.env);
  failOnLostOutput(voice);
  return run(words, voice).catch((thrown) => print(refused(thrown, voice)));
}
