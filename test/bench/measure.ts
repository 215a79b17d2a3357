import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** GNU time reports memory and processor use; without it those columns stay empty. */
const HAS_TIME = spawnSync("time", ["--version"]).status === 0;

export interface Sample {
  seconds: number;
  megabytes?: number;
  cores?: number;
}

/** One whole process, from its start to its exit. */
export function sample(cwd, [program, ...args]: string[]): Sample {
  const started = performance.now();
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stderr, error } = HAS_TIME
    ? spawnSync("time", ["-f", "%M %P", program, ...args], options)
    : spawnSync(program, args, options);
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? stderr}`);
  const [, kilobytes, percent] = /(\d+) (\d+)%\s*$/.exec(stderr) ?? [];
  return HAS_TIME ? { seconds, megabytes: Number(kilobytes) / 1024, cores: Number(percent) / 100 } : { seconds };
}

export function median(samples: Sample[]): Sample {
  const middle = samples.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(samples.length / 2)];
  return { ...middle, megabytes: middle.megabytes && Math.max(...samples.map(({ megabytes }) => megabytes!)) };
}

/** A command that keeps running. `line` waits for the next line of its output that matches. */
export function resident(cwd, [program, ...args]: string[]) {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async line(pattern: RegExp): Promise<string> {
      for (;;) {
        const { value, done } = await lines.next();
        if (done) throw new Error(`${args.join(" ")} ended`);
        if (pattern.test(value)) return value;
      }
    },
    signal: (name) => child.kill(name),
    stop: () => child.kill() && once(child, "exit"),
  };
}
