import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { PATIENCE, put, pzsdoc, start, workFolder } from "../support/cli.js";
import { examplePath } from "../support/project.js";
import { launch } from "./chromium.js";

let browser: Browser;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser.close());

/** A page that must end its test with no script error, and without asking anyone else for anything. */
async function open(address) {
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
  const problems: string[] = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on(
    "request",
    (request) => /^(http:\/\/127\.0\.0\.1:|data:|file:)/.test(request.url()) || problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(address);
  return page;
}

async function previewOfStarter() {
  const folder = workFolder();
  pzsdoc(folder, "init");
  const starter = readFileSync(join(folder, "projekt.yaml"), "utf8");
  const preview = start(folder, "preview --lang cs");
  await expect.poll(preview.output, PATIENCE).toContain("http:");
  const page = await open(/http:\S+/.exec(preview.output())![0]);
  return {
    page,
    preview,
    save: (from, to) => put(folder, { "projekt.yaml": starter.replace(from, to) }),
    textOf: (selector) =>
      expect.poll(async () => (await page.locator(selector).innerText()).replaceAll("\u00a0", " "), PATIENCE),
  };
}

test("the preview shows margins, and findings with their source lines", async () => {
  const { page, save, textOf } = await previewOfStarter();
  await textOf(".margins").toMatch(/lichý\s+\d+\s+846\s+\+\d+/);
  save("km: 9,150", "km: 9,450");
  await textOf(".findings").toMatch(/lichý směr.*\d+ \| +km: 9,450/s);
  expect([await page.locator("tr.short").count(), await page.locator("input, .cure").count()]).toEqual([1, 0]);
});

test("a save refreshes the document in place, and an error keeps the last good one", async () => {
  const { page, preview, save, textOf } = await previewOfStarter();
  await page.getByLabel("Dokument", { exact: true }).selectOption("report");
  await page.getByRole("link", { name: "2.3 Výpočty" }).click();
  const scrolled = () => page.locator(".paper").evaluate(({ scrollTop }) => scrollTop);
  const place = await scrolled();
  expect(place).toBeGreaterThan(500);

  save("name: Název stavby", 'name: "A & <b> *x*"');
  await textOf("article").toContain("A & <b> *x*");
  expect(await scrolled()).toBe(place);

  save("speed: 60 km/h", "speed: 60 m/s");
  await textOf(".results").toMatch(/poslední úplný stav.*nesprávnou jednotku.*speed: 60 m\/s/s);
  await textOf("article").toContain("A & <b> *x*");

  save("speed: 60 km/h", "speed: 55");
  await textOf("article").toContain("55 km/h");
  await textOf(".results").not.toContain("poslední úplný stav");
  expect(await scrolled()).toBe(place);

  preview.stop();
  await page.getByText("Náhled neběží.").waitFor();
});

test("a drawing zooms, and stays zoomed through a save", async () => {
  const { page, save } = await previewOfStarter();
  const view = () => page.locator(".paper").evaluate(({ scrollLeft, scrollWidth }) => ({ scrollLeft, scrollWidth }));
  await page.getByRole("button", { name: "Celý list" }).click();
  const whole = await view();
  for (let step = 0; step < 3; step++) await page.getByRole("button", { name: "Přiblížit" }).click();
  const zoomed = await view();
  expect(zoomed.scrollWidth).toBeGreaterThan(2.5 * whole.scrollWidth);
  expect(zoomed.scrollLeft).toBeGreaterThan(0);

  save("km: 9,150", "km: 9,100");
  await page.locator(".sheet text", { hasText: "9,100" }).waitFor();
  expect(await view()).toEqual(zoomed);
});

test("the comparison page stands alone, with its redlines and its overlay", async () => {
  const folder = workFolder();
  pzsdoc(folder, ["diff", examplePath("p7881"), examplePath("p7881-rev-b"), "--out", "."]);
  const page = await open(pathToFileURL(join(folder, "porovnani.html")).href);
  expect(await page.locator("ins").allInnerTexts()).toContain("1069");
  expect(await page.locator("tr.short").first().innerText()).toMatch(/margin shrank\s+32 m\s+4 m/);
  const shown = await page
    .locator(".overlay img")
    .evaluateAll((images) => images.map((image: any) => image.naturalWidth > 0));
  // The cable plan, the cable schema and the situation schema.
  expect(shown).toEqual([true, true, true]);
});

test("a drawing's labels keep their widths in a font that is not ours", async () => {
  const folder = workFolder();
  pzsdoc(folder, ["build", examplePath("p5488"), "--format", "svg", "--only", "schema", "--out", "."]);
  const page = await open(pathToFileURL(join(folder, "0200-situacni-schema.svg")).href);
  const widths = (font) =>
    page.evaluate((family) => {
      document.documentElement.setAttribute("font-family", family);
      return [...document.querySelectorAll("text")].map((label) => label.getBBox().width);
    }, font);
  const [own, foreign] = [await widths("Arial"), await widths("monospace")];
  expect(own.length).toBeGreaterThan(50);
  expect(Math.max(...own.map((width, index) => Math.abs(width - foreign[index])))).toBeLessThan(1);
});
