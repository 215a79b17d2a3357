import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { type Message, refuse } from "../base/diagnostics/diagnostic.js";
import { help } from "../base/diagnostics/messages/help.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { closest } from "../base/diagnostics/suggest.js";
import { packageFile } from "../base/package-files.js";
import { DOCUMENT_KINDS } from "../set/deliverables/table.js";
import type { BuildOptions } from "./build.js";
import { type CheckOptions, check } from "./check.js";
import type { DiffOptions } from "./diff.js";
import type { EditOptions } from "./edit.js";
import { DEFAULT_FILE, filesOf, isPattern } from "./files.js";
import { EXIT, type Status, type Voice } from "./terminal.js";

/** Commander's own complaints are English only, so each becomes a message of ours. */
function complaint({ code, message }: CommanderError, program: Command): Message {
  const typed = /'(.*?)'/s.exec(message)?.[1] ?? "";
  const command = program.commands.find((each) => each.name() === program.args[0]);
  if (code === "commander.optionMissingArgument") return messages.optionNeedsValue(typed.split(" ")[0] ?? "");
  if (code === "commander.unknownCommand" || code === "commander.unknownOption") {
    const options = [...program.options, ...(command?.options ?? [])].map(({ long }) => long ?? "");
    return messages.unknownOption(typed, closest(typed, [...program.commands.map((each) => each.name()), ...options]));
  }
  return messages.wrongArguments(`pzsdoc ${command?.name() ?? ""} ${(command ?? program).usage()}`);
}

/** Reads the command line and runs its command. All but `check` load only when they are run. */
export async function run(words: readonly string[], voice: Voice): Promise<Status> {
  const { language } = voice;
  let status: Status = EXIT.fine;
  const program = new Command("pzsdoc")
    .description(help.program[language])
    .version(
      JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version,
      "-V, --version",
      help.version[language],
    )
    .option("--lang <cs|en>", help.lang[language], (typed) =>
      typed.toLowerCase() === language ? typed : refuse(messages.badOptionValue("--lang", typed, ["cs", "en"])),
    )
    .helpOption("-h, --help", help.help[language])
    .helpCommand("help [command]", help.help[language])
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => (language === "cs" && help.titles.get(title)) || title,
    })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  program
    .command("build [files...]")
    .description(help.build[language])
    .option("--out <folder>", help.out[language])
    .option("--format <formats>", help.format[language])
    .option("--only <documents>", help.only(DOCUMENT_KINDS.join(", "))[language])
    .option("--draft", help.draft[language])
    .option("--watch", help.watch[language])
    .action(async (typed: string[], options: BuildOptions) => {
      const isSet = typed.length > 1 || typed.some(isPattern);
      status = await (await import("./build.js")).build(filesOf(typed), isSet, options, voice);
    });
  program
    .command("check [files...]")
    .description(help.check[language])
    .option("--json", help.json[language])
    .option("--strict", help.strict[language])
    .action(async (typed: string[], options: CheckOptions) => {
      status = await check(filesOf(typed), options, voice);
    });
  program
    .command("propose [file]")
    .description(help.propose[language])
    .option("--write", help.write[language])
    .action(async (file: string | undefined, { write = false }: { write?: boolean }) => {
      status = (await import("./propose.js")).propose(file ?? DEFAULT_FILE, write, voice);
    });
  program
    .command("diff <old> [new]")
    .description(help.diff[language])
    .option("--rev <revision>", help.rev[language])
    .option("--json", help.json[language])
    .option("--out <folder>", help.out[language])
    .action(async (first: string, second: string | undefined, options: DiffOptions) => {
      status = await (await import("./diff.js")).diff(first, second, options, voice);
    });
  program
    .command("init [file]")
    .description(help.init[language])
    .action(async (file: string = DEFAULT_FILE) => {
      status = (await import("./init.js")).init(file, voice);
    });
  program
    .command("preview [file]")
    .description(help.preview[language])
    .option("--port <number>", help.port[language])
    .action(async (file: string | undefined, { port }: { port?: string }) => {
      status = await (await import("./preview.js")).preview(file ?? DEFAULT_FILE, port, voice);
    });
  program
    .command("edit [file]")
    .description(help.edit[language])
    .option("--port <number>", help.port[language])
    .option("--no-open", help.noOpen[language])
    .action(async (file: string | undefined, options: EditOptions) => {
      status = await (await import("./edit.js")).edit(file, options, voice);
    });

  try {
    await program.parseAsync(words, { from: "user" });
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    if (thrown.exitCode === 0) return EXIT.fine;
    return thrown.code === "commander.help" ? EXIT.unusable : refuse(complaint(thrown, program));
  }
  return status;
}
