// Times the page from a keystroke in a 32-bar chart until the frame that shows it has been painted.
// Run scripts/web --build first. CHROMIUM names a browser that is not at /usr/bin/chromium.
import { launch, screens, serve, settled } from "../tests/web/host.js";

const keystrokes = 200;

/** Runs in the page. A message that is posted from a frame's callback arrives once that frame is painted. */
function watch() {
  let pressed = 0;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => window.report(performance.now() - pressed);
  const view = document.querySelector("#view");
  const observer = new MutationObserver(() => requestAnimationFrame(() => port2.postMessage(null)));
  observer.observe(view, { childList: true, characterData: true, subtree: true });
}

process.env.CHROMIUM ??= "/usr/bin/chromium";
const [browser, host] = await Promise.all([launch(), serve()]);
for (const [name, screen] of Object.entries(screens)) {
  const page = await browser.newPage(screen);
  await page.goto(host.address);
  await settled(page);
  /** @type {(milliseconds: number) => void} */
  let report = () => {};
  await page.exposeFunction("report", (milliseconds) => report(milliseconds));
  await page.evaluate(watch);
  await page.getByLabel("Your chart").evaluate((editor) => {
    editor.focus();
    editor.selectionStart = editor.selectionEnd = editor.value.indexOf("Dm7") + 3;
  });

  // Dm7 becomes Dm and Dm7 again, at the pace of a quick typist.
  const times = [];
  for (let stroke = 0; stroke < keystrokes; ++stroke) {
    const painted = new Promise((resolve) => (report = resolve));
    await page.keyboard.press(stroke % 2 === 0 ? "Backspace" : "7");
    times.push(await painted);
    await new Promise((resolve) => setTimeout(resolve, 80));
  }
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.ceil(share * keystrokes) - 1].toFixed(1);
  console.log(`${name}: median ${at(0.5)} ms, 95% within ${at(0.95)} ms, slowest ${at(1)} ms`);
  await page.close();
}
host.stop();
await browser.close();
