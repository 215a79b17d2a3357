import { run } from "./program.js";
import { print, refused, type Status, type Voice } from "./terminal.js";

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

export async function main(words: readonly string[]): Promise<Status> {
  // A reader that has seen enough, such as `head`, closes the pipe. The work still has to be finished.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  const voice = voiceOf(words, process.env);
  return run(words, voice).catch((thrown) => print(refused(thrown, voice)));
}
