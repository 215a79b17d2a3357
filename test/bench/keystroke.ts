import { launch } from "../external/chromium.js";
import { median, resident, type Sample } from "./measure.js";

/** From a key going down in the line speed until the new margins have been painted. The findings come with them. */
export async function keystroke(folder, command: string[], rounds: number): Promise<Sample> {
  const editor = resident(folder, command);
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${/http\S+/.exec(await editor.line(/http/))![0]}#line.speed`);
    const field = page.locator('[name="line.speed"]');
    const samples: Sample[] = [];
    for (let round = 1; round <= rounds; round++) {
      await page.waitForTimeout(1000);
      await field.evaluate((input: HTMLInputElement) => input.setSelectionRange(1, 2));
      await page.evaluate(`window.taken = new Promise((resolve) => {
        let pressed;
        const margins = document.querySelector(".margins");
        const before = margins.textContent;
        addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true });
        // Every redrawing touches empty text nodes, long before the server has answered.
        const watcher = new MutationObserver(() => {
          if (margins.textContent === before) return;
          watcher.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
        });
        watcher.observe(margins, { subtree: true, characterData: true, childList: true });
      }), 0`);
      // A new speed each time, so that no remembered text helps.
      await page.keyboard.press(String(round % 10));
      samples.push({ seconds: Number(await page.evaluate("window.taken")) / 1000 });
    }
    return median(samples);
  } finally {
    await browser.close();
    await editor.stop();
  }
}
